// What the patterns need to know of their text.

package patterns

import (
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/prose"
	"bass/tui/internal/records"
)

// A Text is an indexed text.
type Text struct {
	input.Text
	Index       *engine.Index
	nucleotides bool
	typesetting *prose.Typesetting
}

// NewText takes O(1) time. Strands and codes apply only to a text of nucleotides.
func NewText(text input.Text, ix *engine.Index, nucleotides bool) Text {
	return Text{Text: text, Index: ix, nucleotides: nucleotides, typesetting: prose.NewTypesetting(&text)}
}

func (t *Text) spell(w engine.Range) string { return t.Rules.String(t.Index.Substring(w)) }

// find returns the first occurrence of a spelling.
func (t *Text) find(spelled string) (first engine.Range, found bool) {
	return t.Index.Find(SymbolsOf(spelled, t.Rules))
}

func (t *Text) records() records.Layout { return t.Loaded() }

// isGenetic reports whether the text is meant as nucleotides, and is not just a word like "cat".
func (t *Text) isGenetic() bool {
	const (
		unlikelyByChance = 16
		symbolsRead      = 1000
	)
	switch n := t.Index.Len(); {
	case !t.nucleotides:
		return false
	case t.Rules.Sequence:
		return true
	default:
		start := t.spell(engine.Range{L: 1, R: min(n, symbolsRead)})
		return n >= unlikelyByChance && strings.ContainsAny(start, "cgtuCGTU")
	}
}

// SymbolsOf takes a string that has been through one text's rules through another's. If it is
// not UTF-8, each byte becomes the code point of the same number.
func SymbolsOf(s string, rules input.Rules) []rune {
	symbols, err := rules.Symbols(s)
	if err == nil {
		return symbols
	}
	points := make([]rune, len(s))
	for i := range len(s) {
		points[i] = rune(s[i])
	}
	symbols, _ = rules.Symbols(string(points))
	return symbols
}

// respell returns the spelling of a string under another text's rules.
func respell(s string, rules input.Rules) string { return rules.String(SymbolsOf(s, rules)) }
