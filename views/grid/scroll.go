// This file says which part of the grid is in view.

package grid

import "bass/views/internal/plot"

// Page returns how many positions are visible across.
func (v View) Page() int { return v.frame().X.Span }

// closerView returns the view that the overview goes back to, or else v.
func (v View) closerView() View {
	if v.Zoom == Overview {
		v.Zoom = v.Closer
	}
	return v
}

// lookAt returns the position and the height to keep in view. Where the colours are the blocks',
// a cursor far above the last repeat in its column has nothing around it, so the view stays low.
func (v View) lookAt(f frame) (position, height int) {
	w := v.Cursor
	if f.Projection == plot.HeatMap {
		return (w.L + w.R) / 2, w.Len()
	}
	shortestUnique := plot.RepeatAt(v.ix(), w.L).Len() + 1
	farAbove := w.Len() >= max(shortestUnique+f.Y.Count/2, f.Y.Count)
	if v.Skyline && !f.Scheme.Queries() && farAbove {
		return w.L, shortestUnique
	}
	return w.L, f.Height(w)
}

// originNear returns the origin of a linear axis that is scrolled to start near a value.
func (v View) originNear(a plot.Axis, value int) int {
	return scrolled(value, a.Count, v.n(), a.Step()).Origin
}

// centre returns the origin that has a value in the middle.
func (v View) centre(a plot.Axis, value int) int { return v.originNear(a, value-a.Count/2*a.Step()) }

// follow scrolls just enough to keep a margin around a value that is near, and
// centres one that is far.
func (v View) follow(a plot.Axis, value int) int {
	step := a.Step()
	margin := min(a.Count/5, 3)
	switch i := (value-1)/step - (a.Origin-1)/step; {
	case i < -2 || i > a.Count+1:
		return v.centre(a, value)
	case i < margin:
		return v.originNear(a, a.Origin+(i-margin)*step)
	case i >= a.Count-margin:
		return v.originNear(a, a.Origin+(i-a.Count+margin+1)*step)
	}
	return a.Origin
}

// Followed returns an origin from which the cursor is visible.
func (v View) Followed() Origin {
	v = v.closerView()
	f := v.frame()
	position, height := v.lookAt(f)
	o := Origin{X: v.follow(f.X, position), Y: 1}
	if f.IsLinear() {
		o.Y = v.follow(f.Y, height)
	}
	return o
}

// Centred returns the origin that has the cursor in the middle, or in the skyline
// as low as it can be.
func (v View) Centred() Origin {
	v = v.closerView()
	v.Origin = Origin{}
	f := v.frame()
	position, height := v.lookAt(f)
	if v.Skyline && (!f.IsLinear() || height <= f.Y.Last()) {
		return Origin{X: v.centre(f.X, position), Y: 1}
	}
	v.Origin.Y = v.centre(f.Y, height) // Longer lengths may widen the gutter, so the frame is made again.
	return Origin{X: v.centre(v.frame().X, position), Y: v.Origin.Y}
}

// Scrolled returns the origin some visible cells to the right and up.
func (v View) Scrolled(right, up int) Origin {
	if v.Zoom == Overview {
		return v.Origin
	}
	f := v.frame()
	o := Origin{X: v.originNear(f.X, f.X.Origin+right*f.X.Step()), Y: 1}
	if f.IsLinear() {
		o.Y = v.originNear(f.Y, f.Y.Origin+up*f.Y.Step())
	}
	return o
}
