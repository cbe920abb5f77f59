package grid

import (
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// beacon is the cursor where it is too small to be found by the accent colour.
var beacon = canvas.Style{Bg: canvas.Contrast, Bold: true}

// Draw paints the view on a canvas of its size.
func (v View) Draw(c canvas.Canvas) {
	f := v.frame()
	spots, area := v.sample(f), c.Sub(f.gutter, 0, c.W, f.rows())
	if f.pixels {
		v.drawPixels(area, f, spots)
	} else {
		for i, column := range spots {
			for j, s := range column {
				if s.cell.L != 0 {
					v.drawCell(area, f, i, f.y.count-1-j, s)
				}
			}
		}
	}
	if i := f.x.index(v.Cursor.L); v.Skyline && f.y.index(v.Cursor.Len()) == f.y.count && f.shows(i, 0) {
		area.Put(i*f.cellW, 0, "▲", beacon)
	}
	v.drawHeights(c.Sub(0, 0, f.gutter, f.rows()), f)
	v.drawPositions(c.From(0, f.rows()), f)
}

func (v View) ink(s spot) canvas.Ink {
	if s.kin || s.inside && v.Focus == OnWindow {
		return canvas.Block(s.colour)
	}
	return canvas.Faded(s.colour)
}

func (v View) drawCell(area canvas.Canvas, f frame, column, row int, s spot) {
	fill, style := " ", canvas.Style{Bg: v.ink(s)}
	if area.Theme.Plain() {
		fill = canvas.Texture(s.colour)
	}
	if s.cell == v.Cursor {
		if style = beacon; f.cellW > 2 {
			style = canvas.Chosen
		}
	}
	c, label := area.Tile(column*f.cellW, row, f.cellW, f.cellH, fill, style), ""
	if v.Zoom == Strings {
		label = glyph.Short(v.Dict.Index().Substring(s.cell), v.Bytes, c.W-2)
		style.Bold, style.Underline = style.Bold || s.pattern, s.kin && !c.Theme.Fades()
	}
	switch {
	case s.pattern:
		label = "●" + label
	case label == "":
		label = v.hatching(c, s)
	}
	if s.cell == v.Cursor && canvas.Width(label)+2 > c.W && v.Zoom == Strings {
		label = strings.TrimPrefix(label, "●")
	}
	if s.cell == v.Cursor {
		label = bracket(label, c.W, s.pattern)
	}
	c.Centre(0, c.Theme.Clear(label, c.W), style)
	if v.Edges && s.cell != v.Cursor {
		v.drawEdges(c, s, canvas.Style{Bg: style.Bg})
	}
}

func bracket(label string, width int, pattern bool) string {
	switch {
	case width > 2 && label == "":
		return "[ ]"
	case width > 2:
		return "[" + label + "]"
	case pattern:
		return "●]"
	}
	return "[]"
}

// hatching returns the glyph of a cell that has no string and is no pattern.
func (v View) hatching(c canvas.Canvas, s spot) string {
	switch {
	case s.cell == v.Cursor || v.Edges:
	case v.Focus == OnWindow && s.copy || v.Focus != OnWindow && s.kin && !c.Theme.Fades():
		return "◇"
	case s.inside && v.Focus == OnWindow && !c.Theme.Fades():
		return "·"
	}
	return ""
}

// drawEdges points from the end of a column to its PreTree parent, and from the
// end of a row to its SufTree parent.
func (v View) drawEdges(c canvas.Canvas, s spot, style canvas.Style) {
	if s.cell.Len() == 1 {
		return
	}
	if s.bottom && (c.W > 2 || !s.pattern) {
		c.Set(0, 0, "↓", style)
	}
	ix, arrow := v.Dict.Index(), "→"
	if v.Skyline {
		arrow = "↘"
	}
	if ix.SufTree().Node(ix.Locate(s.cell).Row).Shortest == s.cell.Len() {
		c.Set(c.W-1, 0, arrow, style)
	}
}

func (v View) drawPixels(c canvas.Canvas, f frame, spots [][]spot) {
	dot := patternDot(spots)
	for i, column := range spots {
		for y := range c.H {
			var pair [2]spot // the lower pixel, then the upper
			copy(pair[:], column[min(2*(f.rows()-1-y), len(column)):])
			mark, style := v.halves(c.Theme, pair[0], pair[1], dot)
			c.Set(i, y, mark, style)
		}
	}
	if v.Zoom == Overview && v.Boxed {
		v.drawBox(c, f, spots)
	}
	if i, j := f.x.index(v.Cursor.L), f.y.index(v.height(v.Cursor)); f.shows(i, j) {
		c.Set(i, f.rows()-1-j/2, "◆", beacon)
	}
}

// patternDot returns a smaller mark where there are so many that they would hide the blocks.
func patternDot(spots [][]spot) string {
	marked, all := 0, 0
	for _, column := range spots {
		for _, s := range column {
			if s.cell.L != 0 {
				all++
			}
			if s.pattern {
				marked++
			}
		}
	}
	if marked > 16 && 16*marked > all {
		return "•"
	}
	return "●"
}

// halves returns the terminal cell for two pixels.
func (v View) halves(theme *canvas.Theme, lower, upper spot, dot string) (string, canvas.Style) {
	one := upper
	if lower.pattern || upper.cell.L == 0 {
		one = lower
	}
	switch {
	case one.pattern && one.cell.L == 0:
		return dot, canvas.Strong
	case one.pattern:
		return dot, canvas.Style{Bg: v.pixelInk(one)}
	case one.cell.L == 0:
		return "", canvas.Plain
	case theme.Plain():
		return canvas.Texture(one.colour), canvas.Plain
	case lower.cell.L == 0:
		return "▀", canvas.Style{Fg: v.pixelInk(upper)}
	case upper.cell.L == 0:
		return "▄", canvas.Style{Fg: v.pixelInk(lower)}
	}
	return "▀", canvas.Style{Fg: v.pixelInk(upper), Bg: v.pixelInk(lower)}
}

// pixelInk fades nothing in a scaled view, where the window may be less than a pixel.
func (v View) pixelInk(s spot) canvas.Ink {
	if v.Zoom > Pixels {
		return canvas.Block(s.colour)
	}
	return v.ink(s)
}

// drawBox outlines, on the overview, what the closer view shows.
func (v View) drawBox(c canvas.Canvas, f frame, spots [][]spot) {
	v.Zoom = v.Closer
	near := v.frame()
	span := func(far, near axis) engine.Range {
		return engine.Range{L: max(far.index(near.at(0)), 0), R: min(far.index(near.at(near.count)-1), far.count-1)}
	}
	xs, ys := span(f.x, near.x), span(f.y, near.y)
	left, right := max(xs.L-1, 0), min(xs.R+1, f.x.count-1)
	top, bottom := max(f.rows()-2-ys.R/2, 0), min(f.rows()-ys.L/2, f.rows()-1)
	set := func(x, y int, line string) {
		style := canvas.Lit
		if j := 2 * (f.rows() - 1 - y); f.shows(x, j) && spots[x][j].cell.L != 0 && !c.Theme.Plain() {
			style = canvas.Style{Bg: canvas.Block(spots[x][j].colour), Bold: true}
		}
		c.Set(x, y, line, style)
	}
	for y := top; y <= bottom; y++ {
		sides := [2]string{"│", "│"}
		switch y {
		case top:
			sides = [2]string{"┌", "┐"}
		case bottom:
			sides = [2]string{"└", "┘"}
		}
		for x := left; x <= right && (y == top || y == bottom); x++ {
			set(x, y, "─")
		}
		set(left, y, sides[0])
		set(right, y, sides[1])
	}
}
