// Package picture has the pictures that a step is made of: the grid, a tree, lanes under the text,
// tables and gauges. It also shares the room among them and writes their legend. It knows nothing
// of queries.
package picture

import (
	"slices"

	"bass/engine"
	"bass/views/canvas"
)

// A Picture draws itself in any room, folding what does not fit.
type Picture struct {
	kind  kind
	sizes []size // by level; the last stands for all further levels
	draw  func(c canvas.Canvas)
	keys  []Key // of its own glyphs
}

// Explained returns the picture with further keys to its glyphs.
func (p Picture) Explained(keys ...Key) Picture {
	p.keys = slices.Concat(p.keys, keys)
	return p
}

// A kind fixes a picture's place, so that it stays there from step to step.
type kind int

const (
	gridKind kind = iota
	treeKind
	textKind
	tableKind
)

type size struct{ w, h int }

// The levels of a picture's size.
const (
	least = iota // below which it is not worth showing beside another
	whole        // nothing is folded that could be shown
	roomy
	roomiest
)

func (p Picture) size(level int) size { return p.sizes[min(level, len(p.sizes)-1)] }

// Remark is one line of text.
func Remark(line string) Picture {
	return Picture{
		kind:  tableKind,
		sizes: []size{{w: canvas.Width(line), h: 1}},
		draw:  func(c canvas.Canvas) { c.Line(0, 0, line, canvas.Plain) },
	}
}

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }
