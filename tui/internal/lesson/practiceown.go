// A practice on the user's own text. The windows are drawn at random, and so are the patterns unless
// they are given. A text suits only some kinds of question, and has only so many of each.

package lesson

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"bass/engine"
	"bass/tui/internal/notice"
)

// The limits of a text and a dictionary that can be worked by hand.
const (
	shortestOwnText = 4
	mostOwnPatterns = 8
)

// checkOwnText returns an error unless the practice's text and patterns can be asked about.
func (p Practice) checkOwnText() error {
	length := utf8.RuneCountInString(p.Text)
	switch {
	case length < shortestOwnText || length > longestWorkedWindow:
		return fmt.Errorf("a text to work by hand has %d to %d letters, and this one has %d", shortestOwnText, longestWorkedWindow, length)
	case !utf8.ValidString(p.Text) || strings.ContainsFunc(p.Text, func(r rune) bool { return !unicode.IsPrint(r) }):
		return fmt.Errorf("the text %q has a character that cannot be printed", p.Text)
	case len(p.Patterns) > mostOwnPatterns:
		return fmt.Errorf("a question has room for %d patterns, not %d", mostOwnPatterns, len(p.Patterns))
	}
	for _, pattern := range p.Patterns {
		if pattern == "" {
			return errors.New("a pattern cannot be empty")
		}
		if !utf8.ValidString(pattern) || !strings.Contains(p.Text, pattern) {
			return fmt.Errorf("the pattern %s does not occur in the text", notice.Excerpt(pattern))
		}
	}
	if len(p.ownQuestions()) == 0 {
		return fmt.Errorf("%s gives no question on the topic %s: choose another topic, or a text in which more repeats", notice.Excerpt(p.Text), p.Topic)
	}
	return nil
}

// ownQuestions returns the questions on the practice's text. Where a kind runs out, the others take its turns.
func (p Practice) ownQuestions() []question {
	d := dice{rand.NewPCG(p.Seed, 1)}
	index := built(engine.New([]rune(p.Text)))
	asked := newTally()
	turns := p.kinds()
	wanted := len(turns)
	available := p.kindsOf(p.topics()...)
	spent := map[string]bool{}
	var questions []question
	for len(questions) < wanted && len(spent) < len(available) {
		if len(turns) == 0 {
			turns = available
		}
		kind := turns[0]
		turns = turns[1:]
		if spent[kind.heading] {
			continue
		}
		q, found := p.drawOwn(d, index, kind, asked)
		if !found {
			spent[kind.heading] = true
			continue
		}
		asked.add(q)
		questions = append(questions, q)
	}
	slices.SortStableFunc(questions, func(a, b question) int {
		return slices.Index(Topics, a.kind.topic) - slices.Index(Topics, b.kind.topic)
	})
	return questions
}

// drawOwn returns one more question of a kind, which may turn out to be the last.
func (p Practice) drawOwn(d dice, index *engine.Index, kind questionKind, asked tally) (q question, found bool) {
	const tries = 1500
	var given []engine.Range
	for _, pattern := range p.Patterns {
		first, _ := index.Find([]rune(pattern))
		given = append(given, first)
	}
	for range tries {
		q = drawOn(d, index, given, kind.size(p.Difficulty).patterns)
		if q.poseAs(kind) && asked.admits(q, asked.ofKind[kind.heading]+1) {
			return q, true
		}
	}
	return q, false
}

// Shortfall says which questions the practice's own text could not give, or returns "".
func (p Practice) Shortfall() string {
	if p.Text == "" {
		return ""
	}
	questions := p.ownQuestions()
	var missing, sentences []string
	for _, kind := range p.kinds() {
		isAsked := slices.ContainsFunc(questions, func(q question) bool { return q.kind.heading == kind.heading })
		if !isAsked && !slices.Contains(missing, kind.heading) {
			missing = append(missing, kind.heading)
		}
	}
	if wanted := len(p.kinds()); len(questions) < wanted {
		sentences = append(sentences, fmt.Sprintf("this text gives only %d of the %d questions", len(questions), wanted))
	}
	if missing != nil {
		sentences = append(sentences, "no question of these kinds was found: "+strings.Join(missing, ", "))
	}
	return strings.Join(sentences, "; ")
}
