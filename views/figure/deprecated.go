// Names that are kept because they were released.

package figure

import (
	"cmp"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/grid"
)

// PreTree returns the figure of PreTree for a text of letters or bytes.
//
// Deprecated: Use [Text.PreTree], which also spells words.
func PreTree(ix *engine.Index, bytes bool) (Graph, error) {
	return Text{Index: ix, Bytes: bytes}.PreTree()
}

// SufTree returns the figure of SufTree for a text of letters or bytes.
//
// Deprecated: Use [Text.SufTree], which also spells words.
func SufTree(ix *engine.Index, bytes bool) (Graph, error) {
	return Text{Index: ix, Bytes: bytes}.SufTree()
}

// Classes returns the figure of the class graph for a text of letters or bytes.
//
// Deprecated: Use [Text.Classes], which also spells words.
func Classes(ix *engine.Index, bytes bool) (Graph, error) {
	return Text{Index: ix, Bytes: bytes}.Classes()
}

// A Grid is a figure of the grid in the paper's orientation: l grows to the
// right and r upward.
//
// Deprecated: Use [Cells], which also takes the colours and the records of a view.
type Grid struct {
	Dict    *engine.Dictionary // gives the text, and the patterns to mark
	Window  engine.Range       // marked; zero for none
	Region  engine.Range       // the cells inside it are drawn; zero for the whole text
	Edges   bool               // draw the parent edges
	EdgesOf grid.Trees         // whose edges those are
	Bytes   bool               // the symbols are bytes
	Words   glyph.Words        // if not nil, they are words
	// Colouring is the classes unless it names another. The cells then hold their numbers.
	Colouring colouring.Scheme
	// Blank leaves the cells empty, for someone to work in. Only the text and the window are drawn.
	Blank bool
}

// SVG returns the figure as an SVG document. It fails as [Cells] does.
func (g Grid) SVG() ([]byte, error) { return g.draw(&svg{}) }

// TikZ returns the figure as [Screen.TikZ] does. It fails as [Cells] does.
func (g Grid) TikZ() ([]byte, error) { return g.draw(&tikz{}) }

func (g Grid) draw(out surface) ([]byte, error) {
	ix := g.Dict.Index()
	v := grid.View{
		Dict: g.Dict, Colours: colouring.New(ix), Bytes: g.Bytes, Words: g.Words, Cursor: g.Window,
		Edges: g.Edges, EdgesOf: g.EdgesOf, Colouring: g.Colouring, Hidden: g.Blank,
	}
	cells, err := Cells(v, grid.Paper{Region: cmp.Or(g.Region, engine.Range{L: 1, R: ix.Len()}), Blank: g.Blank})
	if err != nil {
		return nil, err
	}
	return cells.draw(out), nil
}
