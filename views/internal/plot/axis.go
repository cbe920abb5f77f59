// This file maps positions or lengths to the cells of an axis, and back.

package plot

import (
	"math"
	"sort"

	"bass/engine"
)

// An Axis spreads the Span values from Origin on over Count cells. If there are more
// cells than values, a value takes several.
type Axis struct {
	Origin, Span, Count int
	Log                 bool // the values grow by a factor, and the last cell has the last value
}

// Lengths returns the axis of so many cells from one length to another: logarithmic,
// unless every length can have a cell.
func Lengths(shortest, longest, count int) Axis {
	span := longest - shortest + 1
	return Axis{Origin: shortest, Span: span, Count: count, Log: span > count}
}

// Last returns the last value.
func (a Axis) Last() int { return a.Origin + a.Span - 1 }

// Step returns the values that a cell takes on average, or 1 if that is less.
func (a Axis) Step() int { return max(a.Span/a.Count, 1) }

// At returns the first value of cell i, for i from 0 to Count.
func (a Axis) At(i int) int {
	switch {
	case a.Log && i < a.Count:
		share := float64(i) / float64(max(a.Count-1, 1))
		value := float64(a.Origin) * math.Pow(float64(a.Last())/float64(a.Origin), share)
		return max(a.Origin+i, int(math.Round(value)))
	case a.Span < a.Count:
		return a.Origin + scaleDown(i, a.Span, a.Count)
	}
	return a.boundary(i)
}

// boundary returns the first value v with ⌊(v − Origin)·Count / Span⌋ ≥ i.
func (a Axis) boundary(i int) int { return a.Origin + scaleUp(i, a.Span, a.Count) }

func divideUp(a, b int) int { return (a + b - 1) / b }

// scaleDown and scaleUp return k·a/b, rounded down or up. The product may not fit a 32-bit int.
func scaleDown(k, a, b int) int { return int(int64(k) * int64(a) / int64(b)) }

func scaleUp(k, a, b int) int { return int((int64(k)*int64(a) + int64(b) - 1) / int64(b)) }

// Index returns the cell that shows a value, or the middle one if several do. It returns −1 or Count
// for a value that is out of view.
func (a Axis) Index(value int) int {
	k := value - a.Origin
	switch {
	case k < 0:
		return -1
	case k >= a.Span:
		return a.Count
	case a.Log:
		return sort.Search(a.Count, func(i int) bool { return a.At(i) > value }) - 1
	case a.Span < a.Count:
		first := scaleUp(k, a.Count, a.Span)
		last := scaleUp(k+1, a.Count, a.Span) - 1
		return (first + last) / 2
	}
	return scaleDown(k, a.Count, a.Span)
}

// Has reports whether the axis has a cell i.
func (a Axis) Has(i int) bool { return 0 <= i && i < a.Count }

// Values returns the values that cell i shows. There is always at least one.
func (a Axis) Values(i int) engine.Range {
	return engine.Range{L: a.At(i), R: max(a.At(i+1)-1, a.At(i))}
}
