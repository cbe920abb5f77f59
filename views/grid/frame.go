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

const (
	lineHigh       = 2 // a tile of one line
	unlabelledHigh = 3 // one with no whole line beside its gap, and so no room for a label
	gapsFrom       = 4 // the height from which a tile has both a label and a gap between blocks
	framedFrom     = 6 // and the one from which the cursor has a frame
	wordWidth      = 10
)

func (f frame) pixels() bool { return f.cellH == 1 }

// lift returns the blank pixels above the cells. They end pixels on a whole line, and put a
// line in the middle of a tile.
func (f frame) lift() int {
	switch {
	case f.pixels():
		return f.Y.Count % 2
	case f.cellH%4 == 0:
		return 1
	}
	return 0
}

// lines returns the lines above the horizontal axis.
func (f frame) lines() int { return (f.lift() + f.Y.Count*f.cellH + 1) / 2 }

// axisLines returns the lines of the horizontal axis. A skyline has one for its marks.
func (f frame) axisLines() int {
	if f.letters || f.Projection == plot.Skyline {
		return 2
	}
	return 1
}

// pixelTop returns the highest pixel of row j, counted from the top.
func (f frame) pixelTop(j int) int { return f.lift() + (f.Y.Count-1-j)*f.cellH }

// line returns the line on which row j is labelled.
func (f frame) line(j int) int { return (f.pixelTop(j) + (f.cellH-1)/2) / 2 }

// symbolWidth returns the room for a symbol on the vertical axis.
func (v View) symbolWidth() int {
	const sample = 200
	if v.Words == nil || v.Zoom >= Pixels {
		return 2
	}
	return min(v.spelling().Pitch(v.ix().Text()[:min(v.n(), sample)]), wordWidth) + 1
}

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
	f.Dict, f.Scheme = v.Dict, v.Scheme()
	if v.Skyline {
		f.Projection = plot.Flat
	}
	n, width := v.n(), max(v.W-f.gutter, 1)
	if v.Zoom > Pixels {
		return v.scaledFrame(f, width)
	}
	f.letters = v.hasLetters(width)
	height := 2 * max(v.H-f.axisLines(), 1)
	if v.Zoom < Pixels {
		f.cellW, f.cellH = v.tileSize(f.Scheme, width, height)
	}
	f.X, f.Y = scrolled(v.Origin.X, width/f.cellW, n, 1), scrolled(v.Origin.Y, height/f.cellH, n, 1)
	if f.X.Count == n {
		f.left, f.top = (width-n*f.cellW)/2, max(v.H-f.lines()-f.axisLines(), 0)/2
	}
	return f
}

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
	if f.X = along(v.Origin.X, width); v.Skyline {
		f.Plan = plot.Scaled(v.Dict, f.Scheme, f.X, height)
	} else {
		f.Y = along(v.Origin.Y, height)
	}
	return f
}

// hasLetters reports whether the symbols get a line under the cells. They give way if that
// lets the whole triangle in: the Text pane has them too.
func (v View) hasLetters(width int) bool {
	switch {
	case v.Zoom == Strings:
		return false
	case v.Words != nil:
		return v.Zoom == Cells && v.Skyline
	case v.Zoom == Pixels:
		return v.Skyline || v.H-1 != (v.n()+1)/2
	}
	return v.Skyline || v.H-1 != v.n() || width < 2*v.n()
}

// tileSize returns the largest tiles in which the whole text fits, or else the smallest that hold
// their labels. They are square unless the labels need more.
func (v View) tileSize(scheme colouring.Scheme, width, height int) (w, h int) {
	n := v.n()
	least, wish := v.labelWidths(scheme)
	h = min(height/n, max(width/n, gapsFrom))
	if h%4 == 0 && h*n == height {
		h-- // there is no room for the lift
	}
	if unlabelled := v.Zoom == Cells && scheme == colouring.ByClass && !v.Edges && !v.Skyline; width/n < gapsFrom ||
		h < unlabelledHigh || h == unlabelledHigh && !unlabelled {
		h = lineHigh
	}
	if width/n < least {
		if v.Zoom == Strings || scheme != colouring.ByClass || v.Words != nil && v.Skyline {
			least = max(least, min(wish, 8))
		}
		return least, lineHigh
	}
	return min(width/n, max(wish, h, min(h+1, gapsFrom))), h
}

// labelWidths returns the narrowest tile that will do, and the one that the labels would like.
func (v View) labelWidths(scheme colouring.Scheme) (least, wish int) {
	const brackets, phrase = 3, 40
	switch {
	case v.Zoom == Strings:
		whole := canvas.Width(v.spelling().Short(v.ix().Text(), phrase))
		if v.Words != nil {
			return min(whole+1, 14), whole + brackets
		}
		return min(whole+1, 8), whole + brackets
	case v.Words != nil && v.Skyline:
		return 7, 7
	case scheme == colouring.ByClass:
		return 2, 3
	case SkylineSuits(v.n()) && scheme != colouring.ByCount && scheme != colouring.ByCountDistinct:
		return 3, 5
	}
	return 3, 4
}
