// This file decides how large the cells are, and which of them fit in the pane.

package grid

import (
	"strconv"

	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/plot"
)

// A frame is a view's geometry. Heights are in pixels, two to a line, so that a cell as many
// columns wide as it is pixels high looks square.
type frame struct {
	plot.Plan
	left, top    int // blank columns and lines, which centre a small picture
	gutter       int // the width of the vertical axis
	cellW, cellH int
	letters      bool // the horizontal axis has a line of symbols
}

// The heights of a tile, in pixels, at which its look changes.
const (
	oneLine        = 2 // it has a label, and thin lines at the edges of its block
	tooLowForLabel = 3 // it has a gap at those edges, which leaves no whole line
	labelAndGap    = 4
	roomForFrame   = 6 // the cursor has a frame
)

// wordWidth is the most room that a word gets on the vertical axis.
const wordWidth = 10

// pixels reports whether a cell is half a character. Otherwise it is a tile.
func (f frame) pixels() bool { return f.cellH == 1 }

func (f frame) showsAll() bool {
	n := f.Dict.Index().Len()
	return f.X.Count >= n && f.Y.Count >= n
}

// padding returns the number of blank pixels above the cells, 0 or 1. It makes the lowest pixel end
// a line, or puts a whole line in the middle of each tile.
func (f frame) padding() int {
	switch {
	case f.pixels():
		return f.Y.Count % 2
	case f.cellH%4 == 0:
		return 1
	}
	return 0
}

// lines returns the lines above the horizontal axis.
func (f frame) lines() int { return (f.padding() + f.Y.Count*f.cellH + 1) / 2 }

// axisLines returns the lines of the horizontal axis. A skyline has one for its marks.
func (f frame) axisLines() int {
	if f.letters || f.Projection == plot.Skyline {
		return 2
	}
	return 1
}

// pixelTop returns the highest pixel of row j, counted from the top.
func (f frame) pixelTop(j int) int { return f.padding() + (f.Y.Count-1-j)*f.cellH }

// line returns the line on which row j is labelled.
func (f frame) line(j int) int { return (f.pixelTop(j) + (f.cellH-1)/2) / 2 }

// rowAt returns the row that the lower pixel of a line shows.
func (f frame) rowAt(line int) int { return max(f.Y.Count-1-(2*line+1-f.padding())/f.cellH, 0) }

// symbolWidth returns the room for a symbol on the vertical axis.
func (v View) symbolWidth() int {
	const sample = 200
	if v.Words == nil || v.Zoom >= Pixels {
		return 2
	}
	return min(v.spelling().Pitch(v.ix().Text()[:min(v.n(), sample)]), wordWidth) + 1
}

// gutter returns the width of the vertical axis.
func (v View) gutter() int {
	switch {
	case !v.Skyline:
		return len(strconv.Itoa(v.n())) + 2 + v.symbolWidth()
	case v.Zoom > Pixels:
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
	f := frame{gutter: v.gutter(), cellW: 1, cellH: 1}
	f.Plan = plot.Plan{Dict: v.Dict, Scheme: v.Scheme()}
	if v.Skyline {
		f.Projection = plot.Flat
	}
	width := max(v.W-f.gutter, 1)
	if v.Zoom > Pixels {
		return v.scaledFrame(f, width)
	}
	f.letters = v.hasLetters(width)
	height := 2 * max(v.H-f.axisLines(), 1)
	if v.Zoom < Pixels {
		f.cellW, f.cellH = v.tileSize(f.Scheme, width, height)
	}
	f.X = scrolled(v.Origin.X, width/f.cellW, v.n(), 1)
	f.Y = scrolled(v.Origin.Y, height/f.cellH, v.n(), 1)
	if f.X.Count == v.n() {
		f.left = (width - v.n()*f.cellW) / 2
		f.top = max(v.H-f.lines()-f.axisLines(), 0) / 2
	}
	return f
}

// scaledFrame completes the frame of a view in which a pixel stands for several positions.
func (v View) scaledFrame(f frame, width int) frame {
	along := func(origin, room int) plot.Axis {
		if v.Zoom == Overview {
			return plot.Axis{Origin: 1, Span: v.n(), Count: room}
		}
		return scrolled(origin, room, v.n(), 1<<v.Zoom)
	}
	if v.Skyline && !f.Scheme.Queries() {
		f.Projection = plot.Skyline
	}
	height := 2 * max(v.H-f.axisLines(), 1)
	f.X = along(v.Origin.X, width)
	if v.Skyline {
		f.Plan = plot.Scaled(v.Dict, f.Scheme, f.X, height)
	} else {
		f.Y = along(v.Origin.Y, height)
	}
	return f
}

// hasLetters reports whether the symbols get a line under the cells. They give way if the whole
// triangle needs just that line: the Text pane has them too.
func (v View) hasLetters(width int) bool {
	linesWithout := v.H - 1
	switch {
	case v.Zoom == Strings:
		return false
	case v.Words != nil:
		return v.Zoom == Cells && v.Skyline
	case v.Skyline:
		return true
	case v.Zoom == Pixels:
		return linesWithout != (v.n()+1)/2
	}
	return linesWithout != v.n() || width < 2*v.n()
}

// tileSize returns the largest tiles in which the whole text fits, or else the smallest that hold
// their labels. They are square unless the labels need more.
func (v View) tileSize(scheme colouring.Scheme, width, height int) (w, h int) {
	const widestScrolling = 8
	least, wish := v.labelWidths(scheme)
	if v.Edges {
		least++ // for an arrow beside the label
	}
	labelled := v.Zoom == Strings || scheme != colouring.ByClass
	widest := width / v.n()
	if widest < least {
		if labelled || v.Words != nil && v.Skyline {
			least = max(least, min(wish, widestScrolling))
		}
		return least, oneLine
	}
	h = min(height/v.n(), max(widest, labelAndGap))
	if h%4 == 0 && h*v.n() == height {
		h-- // There is no room for the padding.
	}
	lowest := tooLowForLabel
	if labelled || v.Edges || v.Skyline {
		lowest = labelAndGap
	}
	if h < lowest || widest < labelAndGap {
		h = oneLine
	}
	square := max(h, min(h+1, labelAndGap))
	return min(widest, max(wish, least, square)), h
}

// labelWidths returns the narrowest tile that will do, and the one that the labels would like.
func (v View) labelWidths(scheme colouring.Scheme) (least, wish int) {
	const margins = 3 // the cursor's brackets, and the edge of the block
	const longestString = 40
	switch {
	case v.Zoom == Strings:
		whole := canvas.Width(v.spelling().Short(v.ix().Text(), longestString))
		if v.Words != nil {
			return min(whole+1, 14), whole + margins
		}
		return min(whole+1, 8), whole + margins
	case v.Words != nil && v.Skyline:
		return 7, 7
	case scheme == colouring.ByClass:
		return 2, 3
	case scheme == colouring.ByKeyPosition: // A rounded position would say nothing.
		digits := len(strconv.Itoa(v.n()))
		return max(digits+1, 3), max(digits+1, 4)
	case SkylineSuits(v.n()) && (scheme == colouring.ByOccurrences || scheme == colouring.BySum):
		return 3, 5
	}
	return 3, 4
}
