// A text of words keeps the prose that it came from, so that it can be shown and saved as
// it was written, and be turned back into letters.

package input

import (
	"context"
	"errors"
	"fmt"
	"sort"

	"bass/engine"
	"bass/engine/input/internal/store"
)

// Prose is what a text of words was made from, with the place of each word in it.
type Prose struct {
	letters []rune
	spans   []span
}

// A span is a word's place: letters[start:end].
type span struct{ start, end int32 }

// Letters returns the prose in its own case, which the caller must not change. Its
// positions are those of the same text read as letters.
func (p *Prose) Letters() []rune { return p.letters }

// Span returns the letters from the start of word w.L to the end of word w.R, in O(1) time.
func (p *Prose) Span(w engine.Range) engine.Range {
	return engine.Range{L: int(p.spans[w.L-1].start) + 1, R: int(p.spans[w.R-1].end)}
}

// Words returns the words that a range of letters touches. If there are none, it returns
// the next word, or else the last. It takes O(log n) time.
func (p *Prose) Words(letters engine.Range) engine.Range {
	// Count the words that end before the range, and those that begin before its end.
	before := sort.Search(len(p.spans), func(i int) bool { return int(p.spans[i].end) >= letters.L })
	begun := sort.Search(len(p.spans), func(i int) bool { return int(p.spans[i].start) >= letters.R })
	l := min(before+1, len(p.spans))
	return engine.Range{L: l, R: max(l, begun)}
}

var errNoWord = errors.New("the text has no word, that is, no letter or digit; drop --words to read its symbols")

// AsWords returns t read as words, with a vocabulary of its own. Its Prose maps positions.
// The prose of a text whose case was folded stays folded.
func (t *Text) AsWords(ctx context.Context) (*Text, error) {
	switch {
	case t.Rules.Words != nil:
		return t, nil
	case t.Rules.Bytes:
		return nil, errors.New("a text of bytes has no words; open it without --bytes")
	case t.Rules.Sequence:
		return nil, errors.New("a sequence has no words; open it with --format text to read the file as prose")
	}
	return wordText(ctx, t.Symbols, Rules{IgnoreCase: t.Rules.IgnoreCase, Words: new(Vocabulary)}, MaxSymbols)
}

// AsLetters returns t read as letters. The Prose of t maps positions.
func (t *Text) AsLetters(ctx context.Context) (*Text, error) {
	if t.Rules.Words == nil {
		return t, nil
	}
	text, _, err := NewText(ctx, t.Written(), Rules{IgnoreCase: t.Rules.IgnoreCase}, t.Format, nil)
	return text, err
}

// wordText numbers the words of letters, which are in NFC and which it keeps.
func wordText(ctx context.Context, letters []rune, rules Rules, limit int) (*Text, error) {
	const wordsBetweenChecks = 1 << 16
	n := 0
	for range rules.Words.wordsOf(letters) {
		n++
	}
	if n == 0 {
		return nil, errNoWord
	}
	if n > limit {
		return nil, &TooLongError{Limit: limit}
	}
	memory := store.NewAccount(ctx, fmt.Sprintf("a text of %d words", n))
	symbols, _ := store.Allocate[rune](memory, n) // A refusal stays, so the next call reports it.
	spans, err := store.Allocate[span](memory, n)
	if err != nil {
		return nil, err
	}
	var spelling []byte
	for start, end := range rules.Words.wordsOf(letters) {
		spelling = rules.Words.spell(spelling, letters[start:end], rules.IgnoreCase)
		symbol, grown, err := rules.Words.number(spelling)
		if err != nil {
			return nil, err
		}
		if !memory.Spend(grown) {
			return nil, memory.Err()
		}
		if len(symbols)%wordsBetweenChecks == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		symbols = append(symbols, symbol)
		spans = append(spans, span{start: int32(start), end: int32(end)})
	}
	return &Text{Symbols: symbols, Rules: rules, Format: plainFormat, Prose: &Prose{letters: letters, spans: spans}}, nil
}
