// Package views draws the explorer's panes. Each view is a plain value with a
// Draw method: it has no state and knows no keys, and a frame costs what is
// visible. The grid, the steps and the exported figures have packages of their own.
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
	Window  engine.Range
	Hidden  bool // answers are withheld until the learner has guessed
}

func (s Subject) ix() *engine.Index { return s.Dict.Index() }

// Spell returns the visible form of a substring, cut to a width.
func (s Subject) Spell(w engine.Range, width int) string {
	return glyph.Short(s.ix().Substring(w), s.Bytes, width)
}

// Name writes the window as the paper does.
func (s Subject) Name() string { return fmt.Sprintf("T[%d,%d]", s.Window.L, s.Window.R) }

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }
