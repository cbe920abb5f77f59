// This file places lines in a rectangle of cells. It draws them in Braille characters,
// each of which is a cell of 2 × 4 dots.

package growth

import (
	"image"
	"math"
	"slices"

	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/chart"
)

const (
	dotsWide, dotsHigh = 2, 4
	blankBraille       = '\u2800'
	leaderWidth        = 3 // cells between the lines and their names
)

// brailleDots has the bit of each dot in a Braille character, by row and column.
var brailleDots = [dotsHigh][dotsWide]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// A frame is the rectangle inside the axes.
type frame struct {
	chart.Layout
	width, height int // in cells
	gutter        int // cells left of the vertical axis, for its numbers
	ticks         []chart.Tick
}

// newFrame leaves room, in a total width, for the numbers on the left and the names on the right.
func newFrame(layout chart.Layout, total, height int) frame {
	const rowsPerTick = 2
	f := frame{Layout: layout, height: height, ticks: layout.Ticks(max(height/rowsPerTick, 2))}
	for i := range f.ticks {
		tick := &f.ticks[i]
		if f.Guides != nil && tick.Label != "0" {
			tick.Label += " n"
		}
		f.gutter = max(f.gutter, len(tick.Label)+1)
	}
	names := len("length n")
	for _, line := range f.Lines {
		names = max(names, canvas.Width("● "+line.Name))
	}
	f.width = total - f.gutter - 1 - leaderWidth - min(names, total*2/5)
	return f
}

// column returns the column of cells that shows the length with index i.
func (f frame) column(i int) int { return int(math.Round(f.X(i) * float64(f.width-1))) }

// dotRow returns the row of dots at a position. The axis runs from the middle of the top row of
// cells to the middle of the bottom one, so that row and dotRow agree.
func (f frame) dotRow(y float64) int {
	return int(math.Round(y*float64((f.height-1)*dotsHigh) + 1.5))
}

// row returns the row of cells at a position.
func (f frame) row(y float64) int { return f.dotRow(y) / dotsHigh }

// dot returns the dot of a line's point with index i.
func (f frame) dot(line chart.Line, i int) image.Point {
	return image.Pt(f.column(i)*dotsWide, f.dotRow(f.Y(line.Heights[i])))
}

func (f frame) drawVerticalAxis(c canvas.Canvas) {
	for y := range f.height {
		c.Set(f.gutter, y, "│", canvas.Faint)
	}
	for _, tick := range f.ticks {
		c.Right(f.gutter-1, f.row(tick.Y), tick.Label, canvas.Faint)
		c.Set(f.gutter, f.row(tick.Y), "┤", canvas.Faint)
	}
}

// drawLines draws the cursor at the selected length, and over it the guides and the curves.
func (f frame) drawLines(c canvas.Canvas, selected int) {
	for y := range f.height {
		c.Set(f.column(selected), y, "┆", canvas.Faint)
	}
	paper := braille{Canvas: c, dots: map[image.Point]rune{}}
	for _, guide := range f.Guides {
		f.drawLine(paper, guide, canvas.Faint)
	}
	f.drawNames(paper)
	for i, line := range f.Lines {
		f.drawLine(paper, line, styleOf(i))
	}
	for i := range f.Lines {
		f.drawMarks(c, i)
	}
}

// drawLine joins a line's neighbouring points.
func (f frame) drawLine(paper braille, line chart.Line, style canvas.Style) {
	for i, height := range line.Heights {
		if math.IsNaN(height) {
			continue
		}
		next := i
		if i+1 < len(line.Heights) && !math.IsNaN(line.Heights[i+1]) {
			next++
		}
		paper.segment(f.dot(line, i), f.dot(line, next), 1, style)
	}
}

// drawMarks marks a curve at a few of its points. The curves take turns, so that those that
// coincide all show.
func (f frame) drawMarks(c canvas.Canvas, curve int) {
	const cellsPerMark = 5 // of all curves together
	line := f.Lines[curve]
	turn := len(f.Lengths)*cellsPerMark/f.width + 1 // points from one curve's mark to the next's
	round := turn * len(f.Lines)
	first := slices.IndexFunc(line.Heights, func(height float64) bool { return !math.IsNaN(height) })
	if first < 0 {
		return
	}
	for i := first + curve*turn%(line.End()-first+1); i < len(line.Heights); i += round {
		// In the last column the mark could stand beside another curve's name.
		if last := i > 0 && i == len(line.Heights)-1; !last && !math.IsNaN(line.Heights[i]) {
			at := f.dot(line, i)
			c.Set(at.X/dotsWide, at.Y/dotsHigh, markOf(curve), styleOf(curve))
		}
	}
}

// drawNames writes each line's name on the right, and leads a dotted line to it from the line's end.
func (f frame) drawNames(paper braille) {
	all := slices.Concat(f.Lines, f.Guides)
	for _, label := range f.Labels(1 / float64(f.height-1)) {
		line := all[label.Line]
		name, style := line.Name, canvas.Faint
		if label.Line < len(f.Lines) {
			name, style = markOf(label.Line)+" "+glyph.Clean(name), styleOf(label.Line)
		}
		row := f.row(label.Y)
		end := f.dot(line, line.End())
		edge := image.Pt((f.width-1)*dotsWide, end.Y)
		paper.segment(end, edge, 2*dotsWide, canvas.Faint)
		paper.segment(edge, image.Pt((f.width+leaderWidth-1)*dotsWide, row*dotsHigh+2), dotsWide, style)
		paper.Line(f.width+leaderWidth, row, name, style)
	}
}

// A braille is a canvas with the dots that have been drawn in each cell.
type braille struct {
	canvas.Canvas
	dots map[image.Point]rune
}

// segment draws a straight line from one dot to another, with a dot at every so many steps.
func (b braille) segment(from, to image.Point, every int, style canvas.Style) {
	way := to.Sub(from)
	steps := max(way.X, way.Y, -way.Y, 1)
	for step := 0; step <= steps; step += every {
		x := from.X + way.X*step/steps
		y := from.Y + int(math.Round(float64(way.Y*step)/float64(steps)))
		cell := image.Pt(x/dotsWide, y/dotsHigh)
		b.dots[cell] |= brailleDots[y%dotsHigh][x%dotsWide]
		b.Set(cell.X, cell.Y, string(blankBraille|b.dots[cell]), style)
	}
}
