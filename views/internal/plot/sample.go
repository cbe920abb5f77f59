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
	errs, workers := make([]error, p.X.Count), 1
	if p.Scheme == colouring.ByCountDistinct || p.Scheme.Queries() && p.Dict.Pending() > 0 {
		workers = runtime.GOMAXPROCS(0) // the others are done before a second thread would wake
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
	plot.scales = plot.fit()
	return plot, nil
}

func (p Plan) fill(column []Spot, i int, heights []int, towers *Towers) error {
	p.place(column, i, heights, towers)
	if p.Exact() || !p.Scheme.Queries() {
		p.locate(column)
	}
	if p.Exact() {
		p.markPatterns(column)
	}
	return p.query(column)
}

// heights returns the r or the length that each row shows.
func (p Plan) heights() []int {
	heights := make([]int, p.Y.Count)
	for j := range heights {
		if heights[j] = p.Y.At(j); p.Projection == Triangle { // a scaled pixel on the diagonal must hold a cell
			heights[j] = min(max(p.Y.At(j+1)-1, heights[j]), p.n())
		}
	}
	return heights
}

// place gives the spots of column i their windows.
func (p Plan) place(column []Spot, i int, heights []int, towers *Towers) {
	reach := engine.Range{L: p.X.At(i), R: p.n()}
	if p.Projection == Skyline {
		reach = towers.Tallest(engine.Range{L: reach.L, R: max(p.X.At(i+1)-1, reach.L)})
	}
	for j, height := range heights {
		w := engine.Range{L: reach.L, R: reach.L + height - 1}
		shown := w.R <= reach.R
		switch p.Projection {
		case Triangle:
			w.R, shown = height, height >= w.L
		case Dome:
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
	var at engine.Cell
	shortest, end := ix.Len()+1, 0
	for j := len(column) - 1; j >= 0; j-- {
		s := &column[j]
		if s.Empty() {
			continue
		}
		if s.Window.Len() < shortest {
			at, end = ix.Locate(s.Window), s.Window.R
			shortest = ix.PreTree().Node(at.Column).Shortest
		}
		s.Ext, s.Class, s.Column, s.Row = at.Ext, int32(at.Class), int32(at.Column), int32(at.Row-(end-s.Window.R))
		s.Value, s.Bottom = int64(at.Occurrences), s.Window.Len() == shortest
	}
}

func (p Plan) markPatterns(column []Spot) {
	for j := len(column) - 1; j >= 0; j-- {
		if top := column[j].Window; !column[j].Empty() {
			for w := range p.Dict.Prefixes(top, max(top.Len()-j, 1)) {
				column[j-(top.R-w.R)].Pattern = true
			}
			return
		}
	}
}

func (p Plan) query(column []Spot) (err error) {
	for j := range column {
		if s := &column[j]; p.Scheme.Queries() && !s.Empty() {
			if s.Value, err = p.answer(s.Window); err != nil {
				return fmt.Errorf("in the window %d..%d, %w", s.Window.L, s.Window.R, err)
			}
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
