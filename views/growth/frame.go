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
	for _, tick := range f.ticks {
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
	var paths [][]image.Point
	for i, line := range f.Lines {
		paths = append(paths, f.drawLine(paper, line, styleOf(i)))
	}
	if len(paths)+len(f.Guides) > 1 {
		f.drawMarks(c, paths)
	}
	f.drawNames(paper)
}

// drawLine joins a line's neighbouring points, and returns the cells that it has drawn in.
func (f frame) drawLine(paper braille, line chart.Line, style canvas.Style) (path []image.Point) {
	for i, height := range line.Heights {
		if math.IsNaN(height) {
			continue
		}
		next := i
		if i+1 < len(line.Heights) && !math.IsNaN(line.Heights[i+1]) {
			next++
		}
		path = append(path, paper.segment(f.dot(line, i), f.dot(line, next), 1, style)...)
	}
	return path
}

// drawMarks sets each curve's mark on its path every so often. The curves take turns in the
// columns, so that those that coincide all show. The last column stays free, since a mark there
// could stand beside another curve's name.
func (f frame) drawMarks(c canvas.Canvas, paths [][]image.Point) {
	const leastRound = 12 // columns between two marks of one curve
	turn := max(leastRound/max(len(paths), 1), 2)
	for curve, path := range paths {
		for _, cell := range slices.CompactFunc(path, func(a, b image.Point) bool { return a.X == b.X }) {
			if cell.X%(turn*len(paths)) == turn*curve && cell.X < f.width-1 {
				c.Set(cell.X, cell.Y, markOf(curve), styleOf(curve))
			}
		}
	}
}

// drawNames writes each line's name right of its end, and leads a dotted line to it.
func (f frame) drawNames(paper braille) {
	all := slices.Concat(f.Lines, f.Guides)
	for _, label := range f.Labels(1 / float64(f.height-1)) {
		line := all[label.Line]
		name, style := line.Name, canvas.Faint
		if label.Line < len(f.Lines) {
			name, style = markOf(label.Line)+" "+glyph.Clean(name), styleOf(label.Line)
		}
		x, y := f.column(line.End())+1+leaderWidth, f.row(label.Y)
		paper.segment(f.dot(line, line.End()), image.Pt((x-1)*dotsWide, y*dotsHigh+2), dotsWide, style)
		paper.Line(x, y, name, style)
	}
}

// A braille is a canvas with the dots that have been drawn in each cell.
type braille struct {
	canvas.Canvas
	dots map[image.Point]rune
}

// segment draws a straight line from one dot to another, with a dot at every so many steps.
// It returns their cells.
func (b braille) segment(from, to image.Point, every int, style canvas.Style) (cells []image.Point) {
	way := to.Sub(from)
	steps := max(way.X, way.Y, -way.Y, 1)
	for step := 0; step <= steps; step += every {
		x := from.X + way.X*step/steps
		y := from.Y + int(math.Round(float64(way.Y*step)/float64(steps)))
		cell := image.Pt(x/dotsWide, y/dotsHigh)
		b.dots[cell] |= brailleDots[y%dotsHigh][x%dotsWide]
		b.Set(cell.X, cell.Y, string(blankBraille|b.dots[cell]), style)
		cells = append(cells, cell)
	}
	return cells
}
