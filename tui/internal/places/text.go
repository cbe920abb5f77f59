// Package places finds where a long text is worth a look: its longest and its most frequent
// repeats, the strings that are spread most unevenly, and the window that it opens on.
package places

import (
	"unicode"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/prose"
)

// checkEvery is how many steps of a long loop pass between two looks at its context.
const checkEvery = 1 << 14

// A Text is an index, with what is known of its text. NewText makes one.
type Text struct {
	*engine.Index
	Words bool // its symbols are words
	about *about
}

// An about is behind a pointer, so that Texts can be compared.
type about struct {
	text        input.Text
	licences    prose.Licences
	nucleotides bool
}

// NewText looks for Project Gutenberg's licences in the text of an index, in O(n) time.
func NewText(ix *engine.Index, text *input.Text) Text {
	known := &about{text: *text, licences: prose.FindLicences(text), nucleotides: text.Nucleotides()}
	return Text{Index: ix, Words: text.Rules.Words != nil, about: known}
}

func (t Text) isBlank(symbol rune) bool { return !t.Words && unicode.IsSpace(symbol) }

// isGap reports whether a symbol marks a base that is not known.
func (t Text) isGap(symbol rune) bool {
	return t.about.nucleotides && (symbol == 'N' || symbol == 'n' || symbol == '-')
}

// Readable reports whether a place has something to read: it is not in a licence, and does
// not begin with a run of one symbol, or with mostly white space.
func (t Text) Readable(w engine.Range) bool {
	return len(t.about.licences.Within(w)) == 0 && t.isVaried(w)
}

func (t Text) isVaried(w engine.Range) bool {
	const symbolsRead = 24
	symbols := t.Substring(w)[:min(w.Len(), symbolsRead)]
	repeated, blank := 0, 0
	for i, symbol := range symbols {
		if i > 0 && symbol == symbols[i-1] {
			repeated++
		}
		if t.isBlank(symbol) {
			blank++
		}
	}
	return 3*repeated < 2*len(symbols) && 2*blank < len(symbols)
}
