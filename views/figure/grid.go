// The figure of the grid, close up: what it can show, and how much.

package figure

import (
	"cmp"
	"fmt"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/grid"
)

// The longest stretch of text that a grid shows, without and with the parent
// edges. Beyond it the letters cannot be read on a page or a slide, and the most
// repetitive texts would exhaust pdflatex's memory.
const (
	maxRegion          = 100
	maxRegionWithEdges = 60
)

// A Grid is a figure of the grid in the paper's orientation: l grows to the
// right and r upward.
type Grid struct {
	Dict    *engine.Dictionary // gives the text, and the patterns to mark
	Window  engine.Range       // outlined with its quadrant; zero for none
	Region  engine.Range       // the cells inside it are drawn; zero for the whole text
	Edges   bool               // draw the parent edges
	EdgesOf grid.Trees         // whose edges those are
	Bytes   bool               // the symbols are bytes
	Words   glyph.Words        // if not nil, they are words
	// Colouring is the classes unless it names another. The cells then hold their numbers, in a
	// region of up to 40 symbols.
	Colouring colouring.Scheme
	// Blank leaves the cells empty, for someone to work in. Only the axes and the window are drawn.
	Blank bool
}

// Fits reports whether a stretch of text is short enough for a Grid. An [Overview] takes any.
func Fits(region engine.Range) bool { return region.Len() <= maxRegion }

// SVG returns the figure as an SVG document. It fails if the window or the region is outside the
// text, or the region is longer than 100 symbols (60 with Edges).
func (g Grid) SVG() ([]byte, error) { return g.draw(&svg{}) }

// TikZ returns the figure as a document for pdflatex or lualatex, whose tikzpicture can also be
// pasted into another. It fails as SVG does. See [TeXNotice] for the letters that TeX may lack.
func (g Grid) TikZ() ([]byte, error) { return g.draw(&tikz{}) }

// check returns the region to draw, or the reason why there can be no figure.
func (g Grid) check() (engine.Range, error) {
	ix := g.Dict.Index()
	region := cmp.Or(g.Region, engine.Range{L: 1, R: ix.Len()})
	if err := ix.Check(region); err != nil {
		return region, fmt.Errorf("the figure's region: %w", err)
	}
	if g.Window != (engine.Range{}) {
		if err := ix.Check(g.Window); err != nil {
			return region, fmt.Errorf("the figure's window: %w", err)
		}
	}
	limit := maxRegion
	condition := ""
	if g.Edges {
		limit = maxRegionWithEdges
		condition = " with edges"
	}
	if region.Len() > limit {
		return region, fmt.Errorf("a grid of %s symbols is too large to read%s; give a region of at most %d: export grid FILE %d %d",
			glyph.Number(region.Len()), condition, limit, region.L, region.L+limit-1)
	}
	return region, nil
}

func (g Grid) hasPreTreeEdges() bool { return g.Edges && g.EdgesOf != grid.SufTreeOnly }
func (g Grid) hasSufTreeEdges() bool { return g.Edges && g.EdgesOf != grid.PreTreeOnly }

func (g Grid) draw(out surface) ([]byte, error) {
	region, err := g.check()
	if err != nil {
		return nil, err
	}
	d := &gridDrawing{Grid: g, frame: newFrame(g, region), out: out}
	if g.Blank {
		d.drawBlank()
	} else if err := d.drawFull(); err != nil {
		return nil, err
	}
	extent := d.drawAxes(out)
	size := drawLegend(out, d.legend(), extent)
	return out.document(fmt.Sprintf("The grid of T[%d,%d]", region.L, region.R), size), nil
}
