// This file names the levels of detail, and chooses among them.

package grid

import (
	"math/bits"
	"strconv"
	"strings"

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

// BestZoom returns the closest level that shows the text's structure.
func (v View) BestZoom() Zoom {
	const (
		skylineRows = 18 // enough to show the repeats of an ordinary text
		spelledText = 7  // the strings of a longer text would crowd out its blocks
		tinyText    = 16 // up to which the cells' numbers matter more than seeing them all
	)
	v.Zoom = Strings
	if v.n() <= spelledText && v.frame().showsAll() {
		return Strings
	}
	v.Zoom = Cells
	cells := v.frame()
	needsTiles := v.Edges || v.n() <= tinyText && (cells.Scheme != colouring.ByClass || v.Skyline)
	if cells.showsAll() || needsTiles || v.Skyline && (cells.Y.Count >= skylineRows || v.Words != nil) {
		return Cells
	}
	v.Zoom = Pixels
	if !v.Skyline && !SkylineSuits(v.n()) && !v.frame().showsAll() {
		return Overview
	}
	return Pixels
}

// CellHeight returns how many lines high a cell of the triangle is at BestZoom. It is under ½ if
// the cells have to be sampled.
func (v View) CellHeight() float64 {
	v.Zoom = v.BestZoom()
	f := v.frame()
	return float64(f.cellH) / float64(oneLine*f.Y.Step())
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
