// The figure of the grid, close up. It is the explorer's own picture, drawn for paper.

package figure

import (
	"context"
	"fmt"

	"bass/engine"
	"bass/views/canvas"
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

// Fits reports whether a stretch of text is short enough for [Cells]. An [Overview] takes any.
func Fits(region engine.Range) bool { return region.Len() <= maxRegion }

// Cells returns the triangle of a view, whatever its size, zoom and projection. It fails if the
// window or the region is outside the text, or the region is longer than 100 symbols (60 with edges).
func Cells(v grid.View, paper grid.Paper) (Screen, error) {
	if err := checkCells(v, paper.Region); err != nil {
		return Screen{}, err
	}
	v.Paper = &paper
	v.Skyline = false
	v = sized(v)
	var err error
	if v.Picture, err = v.Sampled(context.Background()); err != nil {
		return Screen{}, err
	}
	c := canvas.New(v.W, v.H+2, PaperTheme())
	v.Draw(c)
	v.DrawLegend(c.From(0, v.H+1))
	title := fmt.Sprintf("The grid of T[%d,%d]", paper.Region.L, paper.Region.R)
	return Screen{Title: title, Canvas: c, Words: v.Words != nil}, nil
}

// sized gives a view the zoom and the size that suit its region.
func sized(v grid.View) grid.View {
	const (
		spelled, tall, wide = 7, 12, 40 // the longest regions whose cells hold strings, are three lines high, and are wide
		legendRoom          = 36
		narrowest           = 64 // that the line of the marks needs
	)
	n := v.Paper.Region.Len()
	width, lines := 3, 1
	v.Zoom = grid.Cells
	switch {
	case n <= spelled && !v.Paper.Blank:
		v.Zoom = grid.Strings
		width, lines = 20, 3
	case n <= tall:
		width, lines = 7, 3
	case n <= wide || v.Edges:
		width = 4
	case v.Scheme() == colouring.ByClass:
		width = 2
	}
	v.W, v.H = max(n*width+legendRoom, narrowest), n*lines
	return v
}

func checkCells(v grid.View, region engine.Range) error {
	ix := v.Dict.Index()
	if err := ix.Check(region); err != nil {
		return fmt.Errorf("the figure's region: %w", err)
	}
	if v.Cursor != (engine.Range{}) {
		if err := ix.Check(v.Cursor); err != nil {
			return fmt.Errorf("the figure's window: %w", err)
		}
	}
	limit := maxRegion
	condition := ""
	if v.Edges {
		limit = maxRegionWithEdges
		condition = " with edges"
	}
	if region.Len() > limit {
		return fmt.Errorf("a grid of %s symbols is too large to read%s; give a region of at most %d: export grid FILE %d %d",
			glyph.Number(region.Len()), condition, limit, region.L, region.L+limit-1)
	}
	return nil
}
