// Package plot finds the numbers behind a picture of the grid: the cell that each pixel
// shows, what the engine says of it, and the shade for that. The screen, the figures and
// the commands heat and skyline all draw on it, so they cannot disagree.
//
// A Plan is a geometry and a colouring. Sampling it costs a query or less for each pixel,
// and gives a Plot, which does not depend on the cursor.
package plot

import (
	"math"

	"bass/engine"
	"bass/views/colouring"
)

// A Projection places the cell (l,r) on two axes.
type Projection int

// The projections, with what they have across and upward.
const (
	Triangle Projection = iota // l and r
	Flat                       // l and the length
	Skyline                    // the same, but a column shows the longest repeat that starts in it
	HeatMap                    // the window's centre and its length
)

// A Plan says which cells a picture shows, and what it asks about them.
type Plan struct {
	Dict       *engine.Dictionary
	Scheme     colouring.Scheme // not Auto
	Projection Projection
	X, Y       Axis
}

// Scaled returns the plan of a skyline, or of a heat map if the scheme queries, over an
// axis of positions.
func Scaled(d *engine.Dictionary, scheme colouring.Scheme, x Axis, rows int) Plan {
	p := Plan{Dict: d, Scheme: scheme, Projection: Skyline, X: x}
	if !scheme.Queries() {
		longest, _ := d.Index().LongestRepeat()
		p.Y = Lengths(1, max(longest.Len(), 1), rows)
		return p
	}
	// The shortest windows are a column wide, so that the lowest row misses nothing.
	longest := min(x.Span, p.n())
	shortest := min(divideUp(x.Span, x.Count), longest)
	p.Projection = HeatMap
	p.Y = Lengths(shortest, longest, rows)
	return p
}

func (p Plan) n() int { return p.Dict.Index().Len() }

// IsLinear reports whether each row is one step of r or of the length above the last. The other
// projections squeeze all lengths into the rows that there are.
func (p Plan) IsLinear() bool { return p.Projection == Triangle || p.Projection == Flat }

// Exact reports whether the picture shows every cell in its range, once.
func (p Plan) Exact() bool {
	return p.IsLinear() && p.X.Span == p.X.Count && p.Y.Span == p.Y.Count
}

// Has reports whether the picture has a pixel in column i and row j, counted from the bottom.
func (p Plan) Has(i, j int) bool { return p.X.Has(i) && p.Y.Has(j) }

// Height returns a cell's value on the vertical axis.
func (p Plan) Height(w engine.Range) int {
	if p.Projection == Triangle {
		return w.R
	}
	return w.Len()
}

// Place returns the column and the row of a cell, as Axis.Index does.
func (p Plan) Place(w engine.Range) (i, j int) {
	j = p.Y.Index(p.Height(w))
	if p.Projection == HeatMap {
		return min(max(p.CentreColumn(w), -1), p.X.Count), j
	}
	return p.X.Index(w.L), j
}

func (p Plan) columnWidth() float64 { return float64(p.X.Span) / float64(p.X.Count) }

// CentreColumn returns the column of a window's centre, even if that is out of view.
func (p Plan) CentreColumn(w engine.Range) int {
	return int(math.Floor((float64(w.L-p.X.Origin) + float64(w.Len())/2) / p.columnWidth()))
}

// Centred returns the window of a length around the middle of column i, pushed inside the
// text. It fits if the push is at most half a column.
func (p Plan) Centred(i, length int) (w engine.Range, fits bool) {
	ideal := float64(p.X.Origin) + (float64(i)+0.5)*p.columnWidth() - float64(length)/2
	l := min(max(int(math.Round(ideal)), 1), p.n()-length+1)
	const roundingError = 1e-6
	push := math.Abs(float64(l) - ideal)
	return engine.Range{L: l, R: l + length - 1}, push <= max(p.columnWidth(), 1)/2+roundingError
}
