package grid

import (
	"math/bits"
	"strconv"
	"strings"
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
