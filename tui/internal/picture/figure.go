// The grid as a figure.

package picture

import (
	"context"

	"bass/engine"
	"bass/tui/internal/workspace"
	"bass/views/colouring"
	"bass/views/figure"
	"bass/views/grid"
)

// A Figure is a stretch of a workspace's grid, for a file or a page. A short stretch shows its cells,
// and a long one its overview.
type Figure struct {
	*workspace.State
	grid.Paper
	Hidden   bool // a question is open, so no answer may be shown
	Progress engine.Progress
}

// SVG returns the figure as an SVG document.
func (f Figure) SVG(ctx context.Context) ([]byte, error) {
	return f.draw(ctx, figure.Screen.SVG, figure.Overview.SVG)
}

// TikZ returns the figure as a LaTeX document.
func (f Figure) TikZ(ctx context.Context) ([]byte, error) {
	return f.draw(ctx, figure.Screen.TikZ, figure.Overview.TikZ)
}

func (f Figure) draw(ctx context.Context, writeCells func(figure.Screen) []byte,
	writeOverview func(figure.Overview, context.Context) ([]byte, error)) ([]byte, error) {
	v, err := f.view(ctx)
	if err != nil {
		return nil, err
	}
	if !figure.Fits(f.Region) {
		return writeOverview(figure.OverviewOf(v, f.Name, f.Region), ctx)
	}
	cells, err := figure.Cells(v, f.Paper)
	if err != nil {
		return nil, err
	}
	return writeCells(cells), nil
}

// view returns the grid, with the tables and the colours that its colouring needs.
func (f Figure) view(ctx context.Context) (v grid.View, err error) {
	if err := f.Prepare(ctx, colouring.ByCount.Needs(f.Dict), f.Progress); err != nil {
		return v, err
	}
	v = Grid(f.State)
	v.Hidden = f.Hidden
	v.Zoom = grid.Overview
	if figure.Fits(f.Region) {
		v.Zoom = grid.Cells
	}
	if v.Scheme() == colouring.ByClass {
		coloured, err := f.Coloured(ctx)
		if err != nil {
			return v, err
		}
		v.Colours = coloured.Colours
	}
	if v.Cursor == f.Whole() && !f.WindowSet {
		v.Cursor = engine.Range{} // Nobody has chosen that window, so marking it tells nothing.
	}
	return v, f.Prepare(ctx, v.Scheme().Needs(f.Dict), f.Progress)
}
