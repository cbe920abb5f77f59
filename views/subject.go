// Package views draws the explorer's panes. Each view is a plain value with a
// Draw method: it has no state and knows no keys, and a frame costs what is
// visible. The grid, the steps and the exported figures have packages of their own.
//
//	subject.go, locus.go   what every pane is about, and how it names a string or a place
//	text.go, density.go    the Text pane, and the line under it that maps the patterns
//	page*.go               how a stretch of text is laid out there
//	the other files        one pane each
package views

import (
	"fmt"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
)

// A Subject is what every pane is about: a dictionary on a text, and the window.
type Subject struct {
	Dict    *engine.Dictionary
	Colours colouring.Colours
	Bytes   bool
	Words   glyph.Words // nil unless symbols are words
	Records Records     // nil unless the text joins several
	Window  engine.Range
	Hidden  bool // answers are withheld until the learner has guessed
}

// Records turn a position of a text that joins several records into the record's own.
type Records interface {
	// Locus returns the record's name and the position in it, from 1. The line feed after
	// a record counts as one more position of it.
	Locus(position int) (record string, at int)
}

// shortText is the length up to which a text is studied symbol by symbol, so that its spaces are shown
// as ␣. A longer one is read as prose.
const shortText = 100

func (s Subject) spelling() glyph.Spelling {
	return glyph.Spelling{Bytes: s.Bytes, Words: s.Words, Spaces: s.ix().Len() > shortText}
}

func (s Subject) ix() *engine.Index { return s.Dict.Index() }

// Spell returns the visible form of a substring, cut to a width.
func (s Subject) Spell(w engine.Range, width int) string {
	return s.spelling().Short(s.ix().Substring(w), width)
}

// Name writes the window as the paper does.
func (s Subject) Name() string { return fmt.Sprintf("T[%d,%d]", s.Window.L, s.Window.R) }

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }
