// This file asks the engine about every pixel of a plan.

package plot

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"sync"
	"unsafe"

	"bass/engine"
	"bass/engine/budget"
	"bass/views/colouring"
)

// A Spot is what is known about one pixel or cell of a picture.
type Spot struct {
	Window engine.Range // zero where the picture is empty
	Value  int64        // the scheme's answer, or else the number of occurrences

	// These are left out of a heat map that is not exact.
	Ext                engine.Range
	Class, Column, Row int32
	Bottom             bool // the last cell of its column in its block
	Small              bool // in a triangle of classes, its block is smaller than a pixel

	Pattern bool // known only if the picture is exact
}

// Empty reports whether the spot shows no cell.
func (s *Spot) Empty() bool { return s.Window.L == 0 }

// A Plot is a Plan that has been sampled.
type Plot struct {
	Plan
	spots  []Spot  // by column, each from the bottom
	scales []scale // one, or one for each row
}

var nowhere Spot

// At returns the spot in column i and row j, which is empty outside the picture.
func (p *Plot) At(i, j int) *Spot {
	if !p.Has(i, j) {
		return &nowhere
	}
	return &p.spots[i*p.Y.Count+j]
}

// Sample asks the engine about every pixel. Only a Skyline reads towers.
func (p Plan) Sample(ctx context.Context, towers *Towers) (*Plot, error) {
	size := p.X.Count * p.Y.Count
	if err := budget.Ask(ctx, "the picture", int64(size)*int64(unsafe.Sizeof(Spot{}))); err != nil {
		return nil, err
	}
	plot := &Plot{Plan: p, spots: make([]Spot, size)}
	heights := p.heights()
	errs := make([]error, p.X.Count)
	workers := 1 // Quick queries are done before a second thread would wake.
	if p.HasSlowQueries() {
		workers = runtime.GOMAXPROCS(0)
	}
	var group sync.WaitGroup
	for first := range workers {
		group.Go(func() {
			for i := first; i < p.X.Count && ctx.Err() == nil; i += workers {
				errs[i] = p.fill(plot.spots[i*p.Y.Count:][:p.Y.Count], i, heights, towers)
			}
		})
	}
	group.Wait()
	if err := cmp.Or(ctx.Err(), cmp.Or(errs...)); err != nil {
		return nil, err
	}
	plot.scales = plot.fitScales()
	return plot, nil
}

// HasSlowQueries reports whether a pixel takes microseconds on a long text, and not nanoseconds.
func (p Plan) HasSlowQueries() bool {
	const slowTables = engine.ForCountDistinct | engine.ForKeyPosition | engine.ForOccurrences
	return p.Scheme.Needs(p.Dict)&slowTables != 0
}

// fill samples column i.
func (p Plan) fill(column []Spot, i int, heights []int, towers *Towers) error {
	p.place(column, i, heights, towers)
	if p.Exact() || !p.Scheme.Queries() {
		p.locate(column)
	}
	if p.Exact() {
		p.markPatterns(column)
	}
	if p.Scheme.Queries() {
		return p.query(column)
	}
	return nil
}

// heights returns the r or the length that each row shows.
func (p Plan) heights() []int {
	heights := make([]int, p.Y.Count)
	for j := range heights {
		if p.Projection == Triangle {
			// A row shows the last of its values of r, so that a pixel on the diagonal holds a cell.
			heights[j] = min(p.Y.Values(j).R, p.n())
		} else {
			heights[j] = p.Y.At(j)
		}
	}
	return heights
}

// place gives the spots of column i their windows.
func (p Plan) place(column []Spot, i int, heights []int, towers *Towers) {
	longest := engine.Range{L: p.X.At(i), R: p.n()}
	if p.Projection == Skyline {
		longest = towers.Tallest(p.X.Values(i))
	}
	for j, height := range heights {
		w := engine.Range{L: longest.L, R: longest.L + height - 1}
		shown := w.R <= longest.R
		switch p.Projection {
		case Triangle:
			w.R = height
			shown = w.L <= w.R
		case HeatMap:
			w, shown = p.Centred(i, height)
		}
		if shown && w.L > 0 {
			column[j].Window = w
		}
	}
}

// locate finds the blocks of a column of windows with one start. It asks once for each
// block that the column crosses, not for each cell.
func (p Plan) locate(column []Spot) {
	ix := p.Dict.Index()
	var block engine.Cell    // of the last window that was located
	var located engine.Range // that window
	shortest := ix.Len() + 1 // the length at which the column leaves that block
	mergesSmall := p.Projection == Triangle && p.Scheme == colouring.ByClass
	stepX, stepY := p.X.Step(), p.Y.Step()
	for j := len(column) - 1; j >= 0; j-- {
		s := &column[j]
		if s.Empty() {
			continue
		}
		if s.Window.Len() < shortest {
			located = s.Window
			block = ix.Locate(located)
			shortest = ix.PreTree().Node(block.Column).Shortest
		}
		s.Value = int64(block.Occurrences)
		s.Ext = block.Ext
		s.Class = int32(block.Class)
		s.Column = int32(block.Column)
		s.Row = int32(block.Row - (located.R - s.Window.R)) // A block's rows are consecutive nodes.
		s.Bottom = s.Window.Len() == shortest
		s.Small = mergesSmall && (block.Width < stepX || block.Height < stepY)
	}
}

// markPatterns marks the patterns of an exact column, which are prefixes of its top cell.
func (p Plan) markPatterns(column []Spot) {
	j := len(column) - 1
	for j >= 0 && column[j].Empty() {
		j--
	}
	if j < 0 {
		return
	}
	top := column[j].Window
	for w := range p.Dict.Prefixes(top, max(top.Len()-j, 1)) {
		column[j-(top.R-w.R)].Pattern = true
	}
}

// query gives each spot the answer for its window.
func (p Plan) query(column []Spot) (err error) {
	for j := range column {
		s := &column[j]
		if s.Empty() {
			continue
		}
		if s.Value, err = p.answer(s.Window); err != nil {
			return fmt.Errorf("in the window %d..%d, %w", s.Window.L, s.Window.R, err)
		}
	}
	return nil
}

func (p Plan) answer(w engine.Range) (int64, error) {
	switch p.Scheme {
	case colouring.ByCountDistinct:
		return p.Dict.CountDistinct(w), nil
	case colouring.BySum:
		return p.Dict.Sum(w)
	case colouring.ByKeyPosition:
		return int64(p.Dict.Index().KeyPosition(w)), nil
	case colouring.ByA1:
		return p.Dict.A1(w), nil
	case colouring.ByA2:
		return p.Dict.A2(w), nil
	}
	return p.Dict.Count(w), nil
}
