package grid

import (
	"bass/engine"
	"bass/views/internal/plot"
)

// BestZoom returns the closest level that shows the text's structure.
func (v View) BestZoom() Zoom {
	const skylineRows = 18
	for _, v.Zoom = range []Zoom{Strings, Cells} {
		f := v.frame()
		if f.X.Count >= v.n() && f.Y.Count >= v.n() || v.Zoom == Cells && v.Skyline && (f.Y.Count >= skylineRows || v.Words != nil) {
			return v.Zoom
		}
	}
	if v.n() <= 16 {
		return Cells
	}
	if v.Zoom = Pixels; !v.Skyline && !SkylineSuits(v.n()) && v.n() > 2*v.frame().Y.Count {
		return Overview
	}
	return Pixels
}

// farthest returns the last scale at which the text does not fit across.
func (v View) farthest() Zoom {
	v.Zoom = Overview
	z := Pixels
	for v.n()>>(z+1) > max(v.W-v.gutter(), 1) {
		z++
	}
	return z
}

// Useful returns z, or the overview if z would shrink the text to less than the view.
func (v View) Useful(z Zoom) Zoom {
	if z > v.farthest() {
		return Overview
	}
	return z
}

// Zoomed returns the next level out (+1) or in (−1).
func (v View) Zoomed(out int) Zoom {
	if out < 0 {
		return max(min(v.Zoom-1, v.farthest()), Strings)
	}
	return v.Useful(v.Zoom + 1)
}

func clamp(value, low, high int) int { return max(min(value, high), low) }

// Moved returns the cursor some visible cells to the right and up. At the
// diagonal it slides along, so that no key is dead there.
func (v View) Moved(right, up int) engine.Range {
	f, w, n := v.frame(), v.Cursor, v.n()
	dx, dy := right*f.X.Step(), up*f.Y.Step()
	switch {
	case f.Projection == plot.Dome:
		return v.movedOnDome(f, right, up)
	case f.Projection == plot.Skyline:
		return v.movedOnSkyline(f, right, up)
	case v.Skyline:
		w = v.slid(dx)
		return engine.Range{L: w.L, R: clamp(w.R+dy, w.L, n)}
	case dx != 0:
		l := clamp(w.L+dx, 1, n)
		return engine.Range{L: l, R: max(w.R, l)}
	}
	r := clamp(w.R+dy, 1, n)
	return engine.Range{L: min(w.L, r), R: r}
}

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

// movedOnDome lands on a pixel's own window, so that the inspector gives that pixel's answer.
func (v View) movedOnDome(f frame, right, up int) engine.Range {
	length := lengthMoved(f.Y, v.Cursor.Len(), up)
	if f.X.Span < 2*f.X.Count && up == 0 {
		return v.slid(right)
	}
	w, _ := f.Centred(f.DomeColumn(v.Cursor)+right, length)
	if up != 0 && length == v.Cursor.Len() || (w.L-v.Cursor.L)*right < 0 {
		return v.Cursor
	}
	return w
}

// movedOnSkyline goes from tower to tower. A cursor on a roof stays on the roofs.
func (v View) movedOnSkyline(f frame, right, up int) engine.Range {
	w := v.Cursor
	if right != 0 {
		w = v.towerBeside(f, right)
	}
	return engine.Range{L: w.L, R: min(w.L+lengthMoved(f.Y, w.Len(), up)-1, v.n())}
}

func (v View) towerBeside(f frame, right int) engine.Range {
	step := f.X.Step()
	starts := engine.Range{L: (v.Cursor.L-1)/step*step + 1 + right*step}
	starts.R = starts.L + step - 1
	if i := f.X.Index(v.Cursor.L) + right; v.Zoom == Overview && f.X.Has(i) && f.X.Span > f.X.Count {
		starts = engine.Range{L: f.X.At(i), R: f.X.At(i+1) - 1}
	} else if v.Zoom == Overview && f.X.Span > f.X.Count {
		return v.Cursor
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

// Page returns how many positions are visible across.
func (v View) Page() int { return v.frame().X.Span }

// near returns the view that the overview goes back to, or else v.
func (v View) near() View {
	if v.Zoom == Overview {
		v.Zoom = v.Closer
	}
	return v
}

// lookAt returns the position and the height to keep in view. Where the colours are the blocks',
// a cursor far above the last repeat in its column has nothing around it, so the view stays low.
func (v View) lookAt(f frame) (position, height int) {
	w := v.Cursor
	if f.Projection == plot.Dome {
		return (w.L + w.R) / 2, w.Len()
	}
	if unique := plot.RepeatAt(v.ix(), w.L).Len() + 1; v.Skyline && !f.Scheme.Queries() && w.Len() >= max(unique+f.Y.Count/2, f.Y.Count) {
		return w.L, unique
	}
	return w.L, v.height(w)
}

// from returns the origin of a linear axis that is scrolled to start near a value.
func (v View) from(a plot.Axis, value int) int {
	return scrolled(value, a.Count, v.n(), a.Step()).Origin
}

func (v View) centre(a plot.Axis, value int) int { return v.from(a, value-a.Count/2*a.Step()) }

// follow scrolls just enough to keep a margin around a value that is near, and
// centres one that is far.
func (v View) follow(a plot.Axis, value int) int {
	step, margin := a.Step(), min(a.Count/5, 3)
	switch i := (value-1)/step - (a.Origin-1)/step; {
	case i < -2 || i > a.Count+1:
		return v.centre(a, value)
	case i < margin:
		return v.from(a, a.Origin+(i-margin)*step)
	case i >= a.Count-margin:
		return v.from(a, a.Origin+(i-a.Count+margin+1)*step)
	}
	return a.Origin
}

// scrollsUp reports whether the vertical axis can scroll. Those of scaled lengths show them all.
func (f frame) scrollsUp() bool { return f.Projection <= plot.Flat }

// Followed returns an origin from which the cursor is visible.
func (v View) Followed() Origin {
	v = v.near()
	f := v.frame()
	position, height := v.lookAt(f)
	o := Origin{X: v.follow(f.X, position), Y: 1}
	if f.scrollsUp() {
		o.Y = v.follow(f.Y, height)
	}
	return o
}

// Centred returns the origin that has the cursor in the middle, or in the skyline
// as low as it can be.
func (v View) Centred() Origin {
	v = v.near()
	v.Origin = Origin{}
	f := v.frame()
	position, height := v.lookAt(f)
	if v.Skyline && (!f.scrollsUp() || height <= f.Y.Last()) {
		return Origin{X: v.centre(f.X, position), Y: 1}
	}
	v.Origin.Y = v.centre(f.Y, height) // which may widen the gutter
	return Origin{X: v.centre(v.frame().X, position), Y: v.Origin.Y}
}

// Scrolled returns the origin some visible cells to the right and up.
func (v View) Scrolled(right, up int) Origin {
	if v.Zoom == Overview {
		return v.Origin
	}
	f := v.frame()
	o := Origin{X: v.from(f.X, f.X.Origin+right*f.X.Step()), Y: 1}
	if f.scrollsUp() {
		o.Y = v.from(f.Y, f.Y.Origin+up*f.Y.Step())
	}
	return o
}

// CellAt returns the cell drawn at a place in the view. Above a skyline it is the roof below.
func (v View) CellAt(x, y int) (engine.Range, bool) {
	f := v.frame()
	x, y = x-f.left-f.gutter, y-f.top
	if x < 0 || x >= f.X.Count*f.cellW || y < 0 || y >= f.lines() {
		return engine.Range{}, false
	}
	i, j := x/f.cellW, max(f.Y.Count-1-(2*y+1-f.lift())/f.cellH, 0)
	w := engine.Range{L: f.X.At(i), R: f.Y.At(j)}
	switch f.Projection {
	case plot.Dome:
		return f.Centred(i, f.Y.At(j))
	case plot.Skyline:
		reach := plot.RepeatAt(v.ix(), w.L)
		if v.Picture.towers.Covers(v.ix()) {
			reach = v.Picture.towers.Tallest(engine.Range{L: w.L, R: max(f.X.At(i+1)-1, w.L)})
		}
		if w = reach; f.Y.At(min(j+2, f.Y.Count)) <= reach.Len() {
			w.R = w.L + f.Y.At(j) - 1
		}
	case plot.Flat:
		w.R += w.L - 1
	}
	return w, v.ix().Check(w) == nil
}
