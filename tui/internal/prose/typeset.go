// In a text of letters, "fine" does not match "ﬁne", which has a ligature, though the two look
// alike. Nor does a pattern match across a soft hyphen. To notice that, the text is spelled
// once more in plain letters, and the pattern is looked up there.

package prose

import (
	"context"
	"fmt"
	"index/suffixarray"
	"slices"
	"sync"
	"unicode/utf8"

	"bass/engine/budget"
	"bass/engine/input"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

// A Typesetting finds the matches that typeset symbols hide in one text. It does no work
// before it is asked, and is safe for concurrent use.
type Typesetting struct {
	letters    []rune // nil unless the text is prose that is read as letters
	hasTypeset func() bool

	mu     sync.Mutex
	plain  *suffixarray.Index // of the text in plain letters, as UTF-8
	origin []int32            // for each byte of that, the index of its letter in the text
}

// NewTypesetting takes O(1) time.
func NewTypesetting(text *input.Text) *Typesetting {
	t := new(Typesetting)
	if !text.Rules.Bytes && !text.Rules.Sequence && text.Rules.Words == nil {
		t.letters = text.Symbols
	}
	t.hasTypeset = sync.OnceValue(func() bool { return slices.ContainsFunc(t.letters, isTypeset) })
	return t
}

// Hidden returns a notice if the pattern looks as if it occurred somewhere, but does not.
// It takes O(|pattern|) time if neither the pattern nor the text has a typeset symbol.
// Otherwise it indexes the text once, and visits the pattern's occurrences.
func (t *Typesetting) Hidden(ctx context.Context, pattern []rune) (n input.Notice, hidden bool) {
	if t.letters == nil || len(pattern) == 0 || !t.hasTypeset() && !slices.ContainsFunc(pattern, isTypeset) {
		return n, false
	}
	// Whoever puts an invisible symbol at a pattern's end is looking for that symbol.
	if isInvisible(pattern[0]) || isInvisible(pattern[len(pattern)-1]) || !t.index(ctx) {
		return n, false
	}
	var plain []byte
	for _, symbol := range pattern {
		plain = appendPlain(plain, symbol)
	}
	first := len(t.origin)
	count := 0
	for _, at := range t.plain.Lookup(plain, -1) {
		if !slices.Equal(t.writtenAt(at, len(plain)), pattern) {
			first = min(first, at)
			count++
		}
	}
	if count == 0 {
		return n, false
	}
	culprit := cause(t.writtenAt(first, len(plain)), pattern)
	return input.Notice{
		Kind:   input.NoticeDoubt,
		Fact:   fmt.Sprintf("%s hides %s of %s", culprit, glyph.Count(count, "match", "matches"), notice.Excerpt(string(pattern))),
		Detail: fmt.Sprint("the first is at ", t.origin[first]+1),
		Option: notice.Words,
		Effect: "reads words as they look",
	}, true
}

// index builds the plain text's index unless it stands, and reports whether memory allowed that.
func (t *Typesetting) index(ctx context.Context) bool {
	const bytesPerByte = 9 // the byte, its origin and its suffix
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.plain != nil {
		return true
	}
	size := 0
	var room [2 * utf8.UTFMax]byte
	for _, symbol := range t.letters {
		size += len(appendPlain(room[:0], symbol))
	}
	if budget.Ask(ctx, "the text in plain letters", bytesPerByte*int64(size)) != nil {
		return false
	}
	plain := make([]byte, 0, size)
	t.origin = make([]int32, 0, size)
	for i, symbol := range t.letters {
		plain = appendPlain(plain, symbol)
		for len(t.origin) < len(plain) {
			t.origin = append(t.origin, int32(i))
		}
	}
	t.plain = suffixarray.New(plain)
	return true
}

// writtenAt returns the letters behind some bytes of the plain text.
func (t *Typesetting) writtenAt(start, length int) []rune {
	return t.letters[t.origin[start] : t.origin[start+length-1]+1]
}

// cause names the typeset symbol at which two strings that look alike part.
func cause(written, pattern []rune) string {
	same := 0
	for same < min(len(written), len(pattern)) && written[same] == pattern[same] {
		same++
	}
	// If neither has one just there, the match begins or ends inside a ligature of the text.
	suspects := slices.Concat(written[same:min(same+1, len(written))], pattern[same:], written)
	switch symbol := suspects[slices.IndexFunc(suspects, isTypeset)]; {
	case symbol == '\u00ad':
		return "a soft hyphen"
	case isInvisible(symbol):
		return fmt.Sprintf("%U, which is as invisible as a soft hyphen,", symbol)
	default:
		return fmt.Sprintf("the ligature %c", symbol)
	}
}

// VerbatimNotice returns a notice if the text has a verbatim vocabulary, and that matters.
func VerbatimNotice(text *input.Text) (n input.Notice, applies bool) {
	if text.Prose == nil || !text.Rules.Words.Verbatim || !slices.ContainsFunc(text.Prose.Letters(), isTypeset) {
		return n, false
	}
	return input.Notice{
		Kind:   input.NoticeDoubt,
		Fact:   "words are counted as when this was saved",
		Detail: "a soft hyphen divides a word, and a ligature differs from its letters, until words are turned off and on",
	}, true
}

func appendPlain(b []byte, symbol rune) []byte {
	if letters, typeset := input.PlainLetters(symbol); typeset {
		return append(b, letters...)
	}
	return utf8.AppendRune(b, symbol)
}

func isTypeset(symbol rune) bool {
	_, typeset := input.PlainLetters(symbol)
	return typeset
}

func isInvisible(symbol rune) bool {
	letters, typeset := input.PlainLetters(symbol)
	return typeset && letters == ""
}
