// Package grid draws the grid of BASS in a terminal. A frame costs what is
// visible, whatever the length of the text.
//
//	view.go, zoom.go       what to draw, and the colouring that Auto stands for
//	frame.go               the size and place of the cells
//	picture.go, marks.go   the engine's answers for them, kept from frame to frame
//	move.go, scroll.go     where a key, the wheel or a click leads
//	draw.go                the whole picture, from the parts below
//	tiles.go, labels.go    close up: the cells' colours, and what is written on them
//	pixels.go              further out
//	diagonal.go, axes.go   the letters and positions of the triangle, and those of the skyline
//	repeats.go, legend.go  what the colours mean: in the empty corner, and on the border
//	numbers.go             the same pictures as numbers, for scripts
package grid

import (
	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/internal/plot"
)

// A Focus says which cells keep their full colour.
type Focus int

// Under OnWindow all of them do.
const (
	OnWindow Focus = iota
	OnColumn       // the cursor's PreTree node, wherever it occurs
	OnRow          // the cursor's SufTree node
)

// Trees says whose edges are drawn.
type Trees int

// A PreTree node is a column of a block, and a SufTree node is a row.
const (
	BothTrees Trees = iota
	PreTreeOnly
	SufTreeOnly
)

// A View is what to draw, and in how many terminal cells.
type View struct {
	Dict    *engine.Dictionary
	Colours colouring.Colours // read only if the Scheme is ByClass
	Bytes   bool
	Words   glyph.Words
	// Locus, if set, gives the record that holds a position and the position within it.
	Locus   func(position int) (record string, at int)
	Cursor  engine.Range // zero in a figure that marks no window
	Focus   Focus
	Edges   bool            // draw an arrow from each node of a tree to its parent
	EdgesOf Trees           // which trees those are
	Edit    *colouring.Edit // if set, the cells whose class it changed are marked
	Hidden  bool            // answers are withheld, so only the classes are coloured

	W, H      int
	Zoom      Zoom
	Skyline   bool // position against length, instead of l against r
	Colouring colouring.Scheme
	Origin    Origin
	Closer    Zoom    // the level that the overview came from
	Paper     *Paper  // set for a figure
	Boxed     bool    // the overview draws that level's view as a box
	Marks     Marks   // optional; see Marked
	Picture   Picture // optional; see Sampled
}

// Paper says how a figure differs from the screen. It also has its blocks outlined, for a printer
// without colour.
type Paper struct {
	Region engine.Range // only the cells inside it are drawn
	Blank  bool         // the cells are left empty, for someone to work in
}

// An Origin is the lowest visible l, and the lowest visible r or length.
type Origin struct{ X, Y int }

func (v View) ix() *engine.Index        { return v.Dict.Index() }
func (v View) n() int                   { return v.ix().Len() }
func (v View) spelling() glyph.Spelling { return glyph.Spelling{Bytes: v.Bytes, Words: v.Words} }

// shown returns the stretch of text whose cells can be drawn.
func (v View) shown() engine.Range {
	if v.Paper != nil {
		return v.Paper.Region
	}
	return engine.Range{L: 1, R: v.n()}
}

func (v View) blank() bool { return v.Paper != nil && v.Paper.Blank }

// showsOnly reports whether the edges of one tree are drawn, and not those of the other.
func (v View) showsOnly(tree Trees) bool { return v.Edges && v.EdgesOf == tree }

// SkylineSuits reports whether a text is so long that its triangle would show
// little but the block of unique substrings.
func SkylineSuits(n int) bool { return n > 100 }

// overviewAbove is the length beyond which a close view shows next to nothing of a text.
const overviewAbove = 1000

// DefaultView says how a text is shown until the user chooses: as a skyline or a triangle, and as an
// overview or close up. A word that is all repeats, as Fibonacci's is, fills its triangle at any length.
func DefaultView(ix *engine.Index) (skyline, overview bool) {
	switch {
	case !SkylineSuits(ix.Len()):
		return false, false
	case plot.HasLargeBlocks(ix):
		return false, true
	}
	return true, ix.Len() > overviewAbove
}

// Scheme returns the colouring in force. Auto is the classes while blocks can be told apart.
// Beyond that it is the occurrences, and on a scaled view the patterns if they lie unevenly. A tree's
// node can be lit only among the classes.
func (v View) Scheme() colouring.Scheme {
	switch {
	case v.Hidden || v.Focus != OnWindow:
		return colouring.ByClass
	case v.Colouring != colouring.Auto:
		return v.Colouring
	case v.Zoom < Pixels || !SkylineSuits(v.n()):
		return colouring.ByClass
	case plot.HasLargeBlocks(v.ix()) && (!v.Skyline || v.Zoom == Pixels):
		return colouring.ByClass
	case v.Zoom == Pixels:
		return colouring.ByOccurrences
	}
	return v.Picture.autoSchemeOf(v.Dict)
}
