// Package grid draws the grid of BASS in a terminal. A frame costs what is
// visible, whatever the length of the text.
package grid

import (
	"math/bits"
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/colouring"
)

// A Zoom is a level of detail. From Pixels on, each level halves the scale.
type Zoom int

// The named levels, from the closest.
const (
	Strings  Zoom = -2
	Cells    Zoom = -1
	Pixels   Zoom = 0
	Overview Zoom = 40
)

var zoomNames = map[Zoom]string{Strings: "strings", Cells: "cells", Pixels: "pixels", Overview: "overview"}

func (z Zoom) String() string {
	if name, ok := zoomNames[z]; ok {
		return name
	}
	return "1:" + strconv.Itoa(1<<z)
}

// ParseZoom is the inverse of String.
func ParseZoom(name string) (Zoom, bool) {
	for z, known := range zoomNames {
		if name == known {
			return z, true
		}
	}
	scale, err := strconv.ParseUint(strings.TrimPrefix(name, "1:"), 10, 30)
	return Zoom(bits.Len64(scale) - 1), err == nil && scale > 0
}

// A Focus says which cells keep their full colour.
type Focus int

// Under OnWindow they are the window's quadrant and the blocks of its class.
const (
	OnWindow Focus = iota
	OnColumn       // the cursor's PreTree node, wherever it occurs
	OnRow          // the cursor's SufTree node
)

// A View is what to draw, and in how many terminal cells.
type View struct {
	Dict    *engine.Dictionary
	Colours colouring.Colours
	Bytes   bool
	Cursor  engine.Range
	Focus   Focus
	Edges   bool // draw the parent edges of both trees

	W, H    int
	Zoom    Zoom
	Skyline bool // position against length, instead of l against r
	Origin  Origin
	Closer  Zoom  // the level that the overview came from
	Boxed   bool  // the overview draws that level's view as a box
	Marks   Marks // optional; see Marked
}

// An Origin is the lowest visible l, and the lowest visible r or length.
type Origin struct{ X, Y int }

func (v View) n() int { return v.Dict.Index().Len() }

// height is a cell's place on the vertical axis.
func (v View) height(w engine.Range) int {
	if v.Skyline {
		return w.Len()
	}
	return w.R
}

// cell is the inverse of height. The result may lie outside the triangle.
func (v View) cell(l, height int) engine.Range {
	if v.Skyline {
		return engine.Range{L: l, R: l + height - 1}
	}
	return engine.Range{L: l, R: height}
}

// SkylineSuits reports whether a text is so long that its triangle would show
// little but the block of unique substrings.
func SkylineSuits(n int) bool { return n > 100 }

// BestZoom returns the closest level that shows the text's structure.
func (v View) BestZoom() Zoom {
	for _, v.Zoom = range []Zoom{Strings, Cells} {
		if f := v.frame(); f.x.count >= v.n() && f.y.count >= v.n() || v.Zoom == Cells && v.Skyline && f.y.count >= 18 {
			return v.Zoom
		}
	}
	if v.n() <= 16 {
		return Cells
	}
	if v.Zoom = Pixels; !v.Skyline && !SkylineSuits(v.n()) && v.n() > 2*v.frame().y.count {
		return Overview
	}
	return Pixels
}

// farthest returns the last scale at which the text does not fit across.
func (v View) farthest() Zoom {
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

// Moved returns the cursor some visible cells to the right and up. At the
// diagonal it slides along, so that no key is dead there.
func (v View) Moved(right, up int) engine.Range {
	f, w, n := v.frame(), v.Cursor, v.n()
	dx, dy := right*f.x.stride(w.L), up*f.y.stride(v.height(w))
	switch {
	case v.Skyline:
		dx = min(max(dx, 1-w.L), n-w.R)
		return engine.Range{L: w.L + dx, R: min(max(w.R+dx+dy, w.L+dx), n)}
	case dx != 0:
		l := min(max(w.L+dx, 1), n)
		return engine.Range{L: l, R: max(w.R, l)}
	}
	r := min(max(w.R+dy, 1), n)
	return engine.Range{L: min(w.L, r), R: r}
}

// Page returns how many positions are visible across.
func (v View) Page() int {
	x := v.frame().x
	return x.at(x.count) - x.at(0)
}

// lookAt returns the height to keep in view. In the skyline, a cursor far above
// the last repeat in its column has nothing around it, so the view stays low.
func (v View) lookAt(f frame) int {
	ix := v.Dict.Index()
	if at := ix.Locate(v.Cursor); v.Skyline && at.Occurrences == 1 {
		if unique := ix.PreTree().Node(at.Column).Shortest; v.Cursor.Len() >= max(unique+f.y.count/2, f.y.count) {
			return unique
		}
	}
	return v.height(v.Cursor)
}

// Followed returns an origin from which the cursor is visible.
func (v View) Followed() Origin {
	if v.Zoom == Overview {
		v.Zoom = v.Closer
	}
	f := v.frame()
	return Origin{f.x.follow(v.Cursor.L), f.y.follow(v.lookAt(f))}
}

// Centred returns the origin that has the cursor in the middle, or in the skyline
// as low as it can be.
func (v View) Centred() Origin {
	v.Origin = Origin{-v.n(), -v.n()}
	if v.Zoom == Overview {
		v.Zoom = v.Closer
	}
	f := v.frame()
	y := f.y.centre(v.lookAt(f))
	if v.Skyline && f.y.index(v.lookAt(f)) < f.y.count {
		y = 1
	}
	return Origin{f.x.centre(v.Cursor.L), y}
}

// Scrolled returns the origin some visible cells to the right and up.
func (v View) Scrolled(right, up int) Origin {
	f := v.frame()
	if v.Zoom == Overview {
		return v.Origin
	}
	return Origin{f.x.clamp(f.x.at(0) + right*f.x.stride(1)), f.y.clamp(f.y.at(0) + up*f.y.stride(1))}
}

// CellAt returns the cell drawn at a place in the view.
func (v View) CellAt(x, y int) (engine.Range, bool) {
	f := v.frame()
	if x < f.gutter || y < 0 || y >= f.rows() {
		return engine.Range{}, false
	}
	j := max(f.y.count-1-y/f.cellH, 0)
	if f.pixels {
		j = 2 * (f.rows() - 1 - y)
	}
	w := v.cell(f.x.at((x-f.gutter)/f.cellW), f.y.at(j))
	return w, v.Dict.Index().Check(w) == nil
}
