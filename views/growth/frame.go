// This file places curves in a rectangle of cells. It draws them in Braille characters,
// each of which is a cell of 2 × 4 dots.

package growth

import (
	"cmp"
	"math"
	"slices"

	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/plot"
)

const (
	dotsWide, dotsHigh = 2, 4
	blankBraille       = '\u2800'
)

// brailleDots has the bit of each dot in a Braille character, by row and column.
var brailleDots = [dotsHigh][dotsWide]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// A frame is the rectangle inside the axes.
type frame struct {
	width, height int     // in cells
	points        int     // on each curve
	top           float64 // the height that the top row shows
}

// column returns the column of cells in which a curve has its point number i.
func (f frame) column(i int) int { return i * (f.width - 1) / max(f.points-1, 1) }

// dotRow returns the row of dots that shows a height, counted from the top.
func (f frame) dotRow(height float64) int {
	return int(math.Round((1 - height/f.top) * float64(f.height*dotsHigh-1)))
}

// row returns the row of cells that shows a height.
func (f frame) row(height float64) int { return f.dotRow(height) / dotsHigh }

// drawVerticalAxis labels round multiples of n.
func (f frame) drawVerticalAxis(c canvas.Canvas) {
	for y := range f.height {
		c.Set(gutter, y, "│", canvas.Faint)
	}
	const rowsPerLabel = 2
	step := glyph.Round(int(math.Ceil(f.top * rowsPerLabel / float64(f.height))))
	for multiple := 0; float64(multiple) <= f.top; multiple += step {
		label := plot.Brief(int64(multiple), gutter-3) + " n"
		if multiple == 0 {
			label = "0"
		}
		y := f.row(float64(multiple))
		c.Right(gutter-1, y, label, canvas.Faint)
		c.Set(gutter, y, "┤", canvas.Faint)
	}
}

// drawCurves draws the lines, and then marks the selected point of each series. A mark can
// stand only in the middle of a cell, so one at every point would make a straight line
// look like a staircase.
func (f frame) drawCurves(c canvas.Canvas, curves []curve, selected int) {
	for _, curve := range curves {
		f.drawLine(c, curve)
	}
	for _, curve := range curves {
		if curve.mark != "" {
			c.Set(f.column(selected), f.row(curve.heights[selected]), curve.mark, curve.style)
		}
	}
}

// drawLine joins the points of a curve by straight lines. That of a series is two dots thick.
func (f frame) drawLine(c canvas.Canvas, curve curve) {
	type cell struct{ x, y int }
	dots := map[cell]rune{}
	addDot := func(x, y int) { dots[cell{x / dotsWide, y / dotsHigh}] |= brailleDots[y%dotsHigh][x%dotsWide] }
	for i := range curve.heights {
		next := min(i+1, len(curve.heights)-1)
		x0, x1 := f.column(i)*dotsWide, f.column(next)*dotsWide
		y0, y1 := curve.heights[i], curve.heights[next]
		steps := max(x1-x0, f.dotRow(min(y0, y1))-f.dotRow(max(y0, y1)), 1)
		for step := range steps + 1 {
			x := x0 + (x1-x0)*step/steps
			y := f.dotRow(y0 + (y1-y0)*float64(step)/float64(steps))
			addDot(x, y)
			if curve.mark != "" && y > 0 {
				addDot(x, y-1)
			}
		}
	}
	for at, bits := range dots {
		c.Set(at.x, at.y, string(blankBraille|bits), curve.style)
	}
}

// drawNames writes each curve's name beside its end. Names that would share a row are
// moved apart, and keep their order.
func (f frame) drawNames(c canvas.Canvas, curves []curve) {
	end := func(c curve) float64 { return c.heights[f.points-1] }
	highestFirst := slices.SortedStableFunc(slices.Values(curves), func(a, b curve) int { return cmp.Compare(end(b), end(a)) })
	free := 0 // the first row without a name
	for i, curve := range highestFirst[:min(len(curves), f.height)] {
		lowest := f.height - (len(curves) - i) // that leaves room for the rest
		y := max(min(f.row(end(curve)), lowest), free)
		c.Line(0, y, curve.name, curve.style)
		free = y + 1
	}
}
