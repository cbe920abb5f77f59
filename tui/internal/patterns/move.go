// Moving the patterns to another text. A range means nothing there, so it becomes an exact
// string, and every string goes through the new text's rules.

package patterns

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"bass/engine/input"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

// ErrTooLongToMove is the error of ranges whose strings are too long to be spelled out.
var ErrTooLongToMove = fmt.Errorf("the patterns are too long to move to another text: the limit is %d symbols in all", input.MaxSymbols)

// MovedTo returns the set's contents for a text with the given rules.
func (s *Set) MovedTo(ctx context.Context, rules input.Rules, r *notice.Reporter) (Contents, error) {
	m := move{from: &s.text, to: rules}
	c, err := s.contents(ctx, m.convert)
	if err != nil {
		return Contents{}, err
	}
	if m.toLetters() {
		c.words = new(s.text)
	}
	if m.lost > 0 {
		r.Tell("dropped " + notice.Count(m.lost, "pattern") + " of which the new text's rules leave nothing")
	}
	if m.stripped > 0 {
		r.Tell("words change the spelling of " + notice.Count(m.stripped, "pattern") + ", for good: " + m.example)
	}
	return c, nil
}

// A move converts patterns, and counts what they lose on the way.
type move struct {
	from *Text
	to   input.Rules

	symbols  int    // of the ranges that have become strings
	lost     int    // patterns of which nothing is left
	stripped int    // patterns of letters that hold more than their words
	example  string // tells of the first of those
}

func (m *move) toLetters() bool { return m.from.Rules.Words != nil && m.to.Words == nil }

func (m *move) toWords() bool { return m.from.Rules.Words == nil && m.to.Words != nil }

func (m *move) convert(p Pattern, action Action) (Pattern, error) {
	// A range is respelled even under the same rules, which may change a substring that stands alone.
	if p.Spelling == "" {
		m.symbols += p.Range.Len()
		if m.symbols > input.MaxSymbols {
			return Pattern{}, ErrTooLongToMove
		}
		p = Pattern{Spelling: m.from.spell(p.Range), Label: p.Label, Exact: true}
	} else if m.to == m.from.Rules {
		return p, nil
	}

	old := p.Spelling
	if m.toLetters() {
		p.Spelling = phraseOf(p.Spelling)
	}
	p.Spelling = respell(p.Spelling, m.to)
	if action == Add {
		m.countLoss(old, p.Spelling)
	}
	if p.Spelling == "" {
		return Pattern{}, nil
	}
	return p, nil
}

// countLoss notes a pattern that is gone, or that would not come back from words as it was.
func (m *move) countLoss(old, now string) {
	switch {
	case now == "":
		m.lost++
	case m.toWords() && old != now && !strings.EqualFold(phraseOf(now), old):
		if m.stripped == 0 {
			m.example = notice.Excerpt(old) + " is now " + notice.Excerpt(phraseOf(now))
		}
		m.stripped++
	}
}

// phraseOf returns the letters of a spelling in words. Chinese words, for one, get no spaces between them.
func phraseOf(words string) string { return glyph.Phrase(strings.Fields(words)) }

// phrasesAsWritten returns patterns that came from a text of words, for this text of letters.
// A phrase that occurs only with a line break or punctuation inside gets those of its first
// occurrence among the words.
func (t *Text) phrasesAsWritten(phrases []stringPattern, words *Text) []stringPattern {
	phrases = slices.Clone(phrases)
	for i, p := range phrases {
		if _, found := t.find(p.spelling); found {
			continue
		}
		first, found := words.find(p.spelling)
		if !found {
			continue
		}
		span := words.Prose.Span(first)
		written := respell(string(words.Prose.Letters()[span.L-1:span.R]), t.Rules)
		if _, found := t.find(written); found {
			phrases[i].spelling = written
		}
	}
	return phrases
}
