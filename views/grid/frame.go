// This file decides how large the cells are, and which of them fit in the pane.

package grid

import (
	"strconv"

	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/plot"
	"bass/views/internal/tile"
)

// A frame is a view's geometry. Heights are in pixels, two to a line, so that a cell as many
// columns wide as it is pixels high looks square.
type frame struct {
	plot.Plan
	left, top    int // the columns and lines before the first cell
	cellW, cellH int
	letters      bool // the horizontal axis has a line of symbols
}

const (
	oneLine   = 2 // in pixels
	wordWidth = 9 // the most room that a word gets beside the diagonal
)

// pixels reports whether a cell is half a line high. Otherwise it is a tile.
func (f frame) pixels() bool { return f.cellH == 1 }

// rowsInLine returns 2 if a line holds two rows of cells, and otherwise 1.
func (f frame) rowsInLine() int { return max(oneLine/f.cellH, 1) }

// showsDiagonal reports whether the picture is a whole triangle, from corner to corner.
func (f frame) showsDiagonal() bool {
	n := f.Dict.Index().Len()
	return f.Projection == plot.Triangle && f.X.Origin == f.Y.Origin && min(f.X.Last(), n) == min(f.Y.Last(), n)
}

func (f frame) showsAll() bool {
	n := f.Dict.Index().Len()
	return f.X.Count >= n && f.Y.Count >= n
}

// width returns the columns that the cells take.
func (f frame) width() int { return f.X.Count * f.cellW }

// lines returns the lines that the cells take.
func (f frame) lines() int { return (f.Y.Count*f.cellH + 1) / 2 }

// axisLines returns the lines of the horizontal axis. A skyline has one for its marks.
func (f frame) axisLines() int {
	if f.letters || f.Projection == plot.Skyline {
		return 2
	}
	return 1
}

// topLine returns the first line of row j.
func (f frame) topLine(j int) int { return f.lines() - 1 - ((j+1)*f.cellH-1)/2 }

// line returns the line on which row j is labelled.
func (f frame) line(j int) int { return f.topLine(j) + tile.LabelLine(f.cellH/2) }

// rowAt returns the row that the lower pixel of a line shows.
func (f frame) rowAt(line int) int { return 2 * (f.lines() - 1 - line) / f.cellH }

// symbolWidth returns the room for a symbol. It reads only the start of a long text.
func (v View) symbolWidth() int {
	const sample = 200
	first := v.shown()
	first.R = min(first.R, first.L+sample)
	return min(v.spelling().Pitch(v.ix().Substring(first)), wordWidth)
}

// margin returns the room to the right of a triangle, for its positions, and for symbols that
// cannot stand in their cells.
func (v View) margin() int {
	margin := 1 + len(strconv.Itoa(v.shown().R))
	if v.Zoom < Pixels && v.Scheme() != colouring.ByClass || v.Zoom == Cells && v.Words != nil {
		margin += 1 + v.symbolWidth()
	}
	return margin
}

// gutter returns the width of a skyline's vertical axis.
func (v View) gutter() int {
	if v.Zoom > Pixels {
		return len("999k ")
	}
	return max(len(strconv.Itoa(v.Origin.Y+2*v.H)), len("len")) + 1
}

// scrolled returns the axis that shows step values a cell, in so many cells at most. It stays on
// the text, and its origin on a multiple of the step, so that scrolling samples the same cells.
func scrolled(origin, room, n, step int) plot.Axis {
	cells := (n + step - 1) / step
	count := max(min(room, cells), 1)
	return plot.Axis{Origin: 1 + step*min(max(origin-1, 0)/step, cells-count), Span: count * step, Count: count}
}

func (v View) frame() frame {
	f := frame{cellW: 1, cellH: 1}
	f.Plan = plot.Plan{Dict: v.Dict, Scheme: v.Scheme()}
	if v.Skyline {
		return v.flatFrame(f)
	}
	return v.triangleFrame(f)
}

// triangleFrame shows the whole triangle if that fits. Otherwise it keeps room for the axes.
func (v View) triangleFrame(f frame) frame {
	shown := v.shown()
	n := shown.Len()
	width := max(v.W-v.margin(), 1)
	stepX, stepY := 1, 1
	switch {
	case v.Zoom < Pixels:
		f.cellW, f.cellH = v.tileSize(f.Scheme, width, v.H)
	case v.Zoom == Overview:
		stepY = divideUp(n, 2*max(v.H, 1))
		stepX = max(divideUp(n, width), divideUp(stepY, 2))
	default:
		stepX, stepY = 1<<v.Zoom, 1<<v.Zoom
	}
	columns, rows := divideUp(n, stepX), divideUp(n, stepY)
	f.X = plot.Axis{Origin: shown.L, Span: columns * stepX, Count: columns}
	f.Y = plot.Axis{Origin: shown.L, Span: rows * stepY, Count: rows}
	if f.pixels() && f.Exact() {
		width = max(v.W, 1) // The positions stand under the diagonal.
	}
	if f.pixels() && stepX == stepY && 2*columns <= width {
		f.cellW = 2
	}
	if v.Paper != nil {
		return f
	}
	if f.width() <= width && f.lines() <= v.H {
		f.left = max(min((v.W-f.width())/2, v.W-f.width()-v.margin()-len("r = ")), 0)
		f.top = (v.H - f.lines()) / 2
		return f
	}
	const symbolRoom = 3
	f.X = scrolled(v.Origin.X, (v.W-v.margin()-symbolRoom)/f.cellW, v.n(), stepX)
	f.Y = scrolled(v.Origin.Y, 2*(v.H-1)/f.cellH, v.n(), stepY)
	return f
}

func divideUp(a, b int) int { return (a + b - 1) / b }

// flatFrame lays the diagonal flat, with the length upward.
func (v View) flatFrame(f frame) frame {
	f.Projection = plot.Flat
	f.left = v.gutter()
	width := max(v.W-f.left, 1)
	if v.Zoom > Pixels {
		return v.scaledFrame(f, width)
	}
	f.letters = v.Zoom == Cells || v.Zoom == Pixels && v.Words == nil
	lines := max(v.H-f.axisLines(), 1)
	if v.Zoom < Pixels {
		f.cellW, f.cellH = v.tileSize(f.Scheme, width, lines)
	}
	f.X = scrolled(v.Origin.X, width/f.cellW, v.n(), 1)
	f.Y = scrolled(v.Origin.Y, 2*lines/f.cellH, v.n(), 1)
	if f.X.Count == v.n() {
		f.left += (width - f.width()) / 2
		f.top = max(lines-f.lines(), 0) / 2
	}
	return f
}

// scaledFrame completes the frame of a skyline or a heat map.
func (v View) scaledFrame(f frame, width int) frame {
	x := plot.Axis{Origin: 1, Span: v.n(), Count: width}
	if v.Zoom != Overview {
		x = scrolled(v.Origin.X, width, v.n(), 1<<v.Zoom)
	}
	if !f.Scheme.Queries() {
		f.Projection = plot.Skyline
	}
	f.Plan = plot.Scaled(v.Dict, f.Scheme, x, 2*max(v.H-f.axisLines(), 1))
	return f
}

// tileSize returns the largest tiles in which the whole text fits, or else the smallest that hold
// their labels. A tile is about two to three characters wide for each line, unless its label needs more.
func (v View) tileSize(scheme colouring.Scheme, width, lines int) (w, h int) {
	const widestScrolling = 8
	least, wish := v.labelWidths(scheme)
	if v.Edges {
		least += 2 // for an arrow on each side of the label
	}
	n := v.shown().Len()
	widest := width / n
	if widest < least {
		if v.Zoom == Strings || scheme != colouring.ByClass || v.Words != nil && v.Skyline {
			least = max(least, min(wish, widestScrolling))
		}
		return least, oneLine
	}
	high := max(min(lines/n, widest/2), 1)
	perLine := 3
	if v.Paper != nil {
		perLine = 2 // which is square
	}
	return min(widest, max(wish, least, perLine*high+1)), high * oneLine
}

// labelWidths returns the narrowest tile that will do, and the one that the labels would like.
func (v View) labelWidths(scheme colouring.Scheme) (least, wish int) {
	const margins = 3 // the cursor's brackets, and the edge of the block
	const longestString = 40
	switch {
	case v.Zoom == Strings:
		whole := canvas.Width(v.spelling().Short(v.ix().Substring(v.shown()), longestString))
		if v.Words != nil {
			return min(whole+1, 14), whole + margins
		}
		return min(whole+1, 8), whole + margins
	case v.Words != nil && v.Skyline:
		return 7, 7
	case scheme == colouring.ByClass:
		return 2, max(4, v.symbolWidth()+1)
	case scheme == colouring.ByKeyPosition: // A rounded position would say nothing.
		digits := len(strconv.Itoa(v.n()))
		return max(digits+1, 3), max(digits+1, 4)
	case SkylineSuits(v.n()) && (scheme == colouring.ByOccurrences || scheme == colouring.BySum):
		return 3, 5
	}
	return 3, 4
}
