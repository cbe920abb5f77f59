// In a text of words, the pattern C++ is the word C. That is seldom meant, so a notice says so.

package input

import (
	"fmt"
	"strings"

	"bass/engine/internal/word"
)

// losses gathers the patterns that lose symbols on becoming words.
type losses struct {
	count    int
	examples []string
}

// check notes a pattern that was written so and has become symbols, if it lost anything.
func (l *losses) check(written []byte, symbols []rune, rules Rules) {
	if rules.Words == nil || len(symbols) == 0 || !word.LeavesOut([]rune(string(written))) {
		return
	}
	l.count++
	if l.count <= namesShown {
		l.examples = append(l.examples, excerpt(written)+" is "+excerpt([]byte(rules.String(symbols))))
	}
}

func (l *losses) notices() noticeList {
	if l.count == 0 {
		return nil
	}
	examples := strings.Join(l.examples, ", ")
	if more := l.count - len(l.examples); more > 0 {
		examples += fmt.Sprintf(", and so on for %d more", more)
	}
	return noticeList{noticef(NoticeDoubt, "as words, %s", examples).because("only letters and digits count")}
}
