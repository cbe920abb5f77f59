// This file says which cell an arrow key or a click leads to.

package grid

import (
	"bass/engine"
	"bass/views/internal/plot"
)

func clamp(value, low, high int) int { return max(min(value, high), low) }

// Moved returns the cursor some visible cells to the right and up. At the
// diagonal it slides along, so that no key is dead there.
func (v View) Moved(right, up int) engine.Range {
	f := v.frame()
	w := v.Cursor
	dx, dy := right*f.X.Step(), up*f.Y.Step()
	switch {
	case f.Projection == plot.HeatMap:
		return v.movedOnHeatMap(f, right, up)
	case f.Projection == plot.Skyline:
		return v.movedOnSkyline(f, right, up)
	case v.Skyline:
		w = v.slid(dx)
		return engine.Range{L: w.L, R: clamp(w.R+dy, w.L, v.n())}
	case dx != 0:
		l := clamp(w.L+dx, 1, v.n())
		return engine.Range{L: l, R: max(w.R, l)}
	}
	r := clamp(w.R+dy, 1, v.n())
	return engine.Range{L: min(w.L, r), R: r}
}

// slid returns the cursor moved along the text, as far as the text allows.
func (v View) slid(by int) engine.Range {
	by = clamp(by, 1-v.Cursor.L, v.n()-v.Cursor.R)
	return engine.Range{L: v.Cursor.L + by, R: v.Cursor.R + by}
}

// lengthMoved returns the length some rows above another, and at least one more or less. It
// goes no further out of the axis than it already is.
func lengthMoved(y plot.Axis, length, up int) int {
	switch moved := y.At(clamp(y.Index(length)+up, 0, y.Count-1)); {
	case up > 0:
		return max(moved, min(length+1, y.Last()), length)
	case up < 0:
		return min(moved, max(length-1, y.Origin), length)
	}
	return length
}

// movedOnHeatMap lands on a pixel's own window, so that the inspector gives that pixel's answer.
func (v View) movedOnHeatMap(f frame, right, up int) engine.Range {
	length := lengthMoved(f.Y, v.Cursor.Len(), up)
	if f.X.Span < 2*f.X.Count && up == 0 {
		return v.slid(right)
	}
	w, _ := f.Centred(f.CentreColumn(v.Cursor)+right, length)
	atLastRow := up != 0 && length == v.Cursor.Len()
	wrongWay := (w.L-v.Cursor.L)*right < 0
	if atLastRow || wrongWay {
		return v.Cursor
	}
	return w
}

// movedOnSkyline goes from tower to tower. A cursor at the top of its tower stays at the top.
func (v View) movedOnSkyline(f frame, right, up int) engine.Range {
	w := v.Cursor
	if right != 0 {
		w = v.towerBeside(f, right)
	}
	return engine.Range{L: w.L, R: min(w.L+lengthMoved(f.Y, w.Len(), up)-1, v.n())}
}

// towerBeside returns the cursor in the tower some columns to the right.
func (v View) towerBeside(f frame, right int) engine.Range {
	step := f.X.Step()
	first := (v.Cursor.L-1)/step*step + 1 + right*step
	starts := engine.Range{L: first, R: first + step - 1}
	if v.Zoom == Overview && f.X.Span > f.X.Count { // Its columns differ in width.
		i := f.X.Index(v.Cursor.L) + right
		if !f.X.Has(i) {
			return v.Cursor
		}
		starts = f.X.Values(i)
	}
	if !v.Picture.towers.Covers(v.ix()) {
		return v.slid(right * step)
	}
	tower := v.Picture.towers.Tallest(starts)
	switch {
	case tower.L == 0:
		return v.slid(right * step)
	case v.Cursor.Len() < plot.RepeatAt(v.ix(), v.Cursor.L).Len():
		tower.R = min(tower.R, tower.L+v.Cursor.Len()-1)
	}
	return tower
}

// CellAt returns the cell drawn at a place in the view. Above a skyline it is the whole tower below,
// and on a line of the legend it is that repeat.
func (v View) CellAt(x, y int) (engine.Range, bool) {
	f := v.frame()
	x, y = x-f.left, y-f.top
	if repeat, ok := v.repeatAt(x, y); ok {
		return repeat, true
	}
	if x < 0 || x >= f.width() || y < 0 || y >= f.lines() {
		return engine.Range{}, false
	}
	i, j := x/f.cellW, f.rowAt(y)
	w := engine.Range{L: f.X.At(i), R: f.Y.At(j)}
	switch f.Projection {
	case plot.HeatMap:
		return f.Centred(i, f.Y.At(j))
	case plot.Skyline:
		w = plot.RepeatAt(v.ix(), w.L)
		if v.Picture.towers.Covers(v.ix()) {
			w = v.Picture.towers.Tallest(f.X.Values(i))
		}
		// A click on the tower's top line takes all of it, and a lower one takes a prefix.
		if lineAbove := min(j+2, f.Y.Count); f.Y.At(lineAbove) <= w.Len() {
			w.R = w.L + f.Y.At(j) - 1
		}
	case plot.Flat:
		w.R += w.L - 1
	}
	return w, v.ix().Check(w) == nil
}
