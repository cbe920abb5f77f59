package grid

// This file draws the views in which a cell has room for a label. A tile's last column, and
// its last pixel or the foot of its only line, are kept for the edge of its block.

import (
	"strings"

	"bass/views/canvas"
	"bass/views/internal/plot"
)

const patternMark = "●"

// A tile is a cell with its place on the canvas.
type tile struct {
	*plot.Spot
	fill
	x, top, line     int
	rightEnd, bottom bool // another block lies to the right, below
}

func (p painter) tileAt(i, j int) tile {
	s := p.plot.At(i, j)
	parts := func(other *plot.Spot) bool { return !other.Empty() && other.Ext != s.Ext }
	return tile{
		Spot: s, fill: p.fillOf(i, j), x: i * p.cellW, top: p.pixelTop(j), line: p.line(j),
		rightEnd: parts(p.plot.At(i+1, j)), bottom: parts(p.plot.At(i, j-1)),
	}
}

func (p painter) drawTiles(c canvas.Canvas) {
	var tiles []tile
	for i := range p.X.Count {
		for j := range p.Y.Count {
			if t := p.tileAt(i, j); !t.Empty() {
				tiles = append(tiles, t)
			}
		}
	}
	p.paintTiles(c, tiles)
	for _, t := range tiles {
		p.labelTile(c, t)
	}
	if i, j := p.Place(p.Cursor); p.Has(i, j) {
		p.bracket(c, p.tileAt(i, j))
	}
}

// paintTiles colours the pixels. Large tiles leave a gap between blocks, and frame the cursor.
func (p painter) paintTiles(c canvas.Canvas, tiles []tile) {
	width := p.X.Count * p.cellW
	pixels := make([]fill, width*2*p.lines())
	large := p.cellH >= gapsFrom && !c.Theme.Plain()
	for _, t := range tiles {
		if c.Theme.Plain() && !p.byClass() {
			t.texture = " " // the number says it all
		}
		for y := range p.cellH {
			for x := range p.cellW {
				lastX, lastY, f := x == p.cellW-1, y == p.cellH-1, t.fill
				switch {
				case large && t.Window == p.Cursor && (x == 0 || y == 0 || lastX || lastY):
					f.ink = canvas.Accent
				case large && (lastX && t.rightEnd || lastY && t.bottom || lastX && lastY && p.cornerGap(t)):
					f.ink = 0
				}
				pixels[(t.top+y)*width+t.x+x] = f
			}
		}
	}
	for y := range p.lines() {
		for x := range width {
			setHalves(c, x, y, pixels[2*y*width+x], pixels[(2*y+1)*width+x])
		}
	}
}

// cornerGap reports whether two gaps meet at a tile's bottom-right pixel.
func (p painter) cornerGap(t tile) bool {
	i, j := p.Place(t.Window)
	across := p.plot.At(i+1, j-1)
	return !across.Empty() && across.Ext != t.Ext
}

func (p painter) labelTile(c canvas.Canvas, t tile) {
	style := canvas.Style{Bg: t.ink}
	if p.cellH == lineHigh && !c.Theme.Plain() {
		style.Underline = t.bottom
		c.Run(t.x, t.x+p.cellW-1, t.line, "", style)
	}
	if t.rightEnd && c.Theme.Plain() && !p.byClass() {
		c.Set(t.x+p.cellW-1, t.line, "│", style)
	} else if t.rightEnd && p.cellH == lineHigh && !c.Theme.Plain() {
		c.Set(t.x+p.cellW-1, t.line, "▕", style)
	}
	if p.Edges {
		p.drawParents(c, t, style)
	}
	if above := t.line - 1; p.Zoom == Strings && !p.byClass() && 2*above > t.top {
		phrase := p.spelling().Short(p.ix().Substring(t.Window), p.cellW-2)
		c.Put(p.labelStart(t, phrase), above, phrase, style)
	}
	label := p.label(t)
	if t.Window != p.Cursor {
		label = c.Theme.Clear(label, p.cellW)
	}
	style.Bold = t.Pattern && p.Zoom == Strings || t.Window == p.Cursor
	style.Underline = style.Underline || p.Zoom == Strings && p.kin(t.Spot) && !c.Theme.Fades()
	c.Put(p.labelStart(t, label), t.line, label, style)
}

func (p painter) labelStart(t tile, label string) int { return t.x + (p.cellW-canvas.Width(label))/2 }

// label returns a tile's string, number or mark.
func (p painter) label(t tile) string {
	var label string
	room := p.cellW - 1
	switch {
	case !p.byClass():
		label = plot.Brief(t.Value, room)
	case p.Zoom == Strings:
		label = p.spelling().Short(p.ix().Substring(t.Window), room-1)
	case !t.Pattern:
		return p.hatching(t)
	}
	if t.Pattern && canvas.Width(label) < room && (p.byClass() || !p.View.Dict.Implicit()) {
		label = patternMark + label
	}
	if t.Window == p.Cursor && p.Zoom == Strings && canvas.Width(label)+2 > p.cellW {
		label = strings.TrimPrefix(label, patternMark)
	}
	return label
}

// hatching returns the glyph of a cell that has no string and is no pattern.
func (p painter) hatching(t tile) string {
	switch onWindow := p.Focus == OnWindow; {
	case t.Window == p.Cursor || p.Edges:
	case onWindow && int(t.Class) == p.cursor.Class && t.Ext != p.cursor.Ext, !onWindow && p.kin(t.Spot) && !p.theme.Fades():
		return "◇"
	case onWindow && p.Cursor.Contains(t.Window) && !p.theme.Fades():
		return "·"
	}
	return ""
}

// bracket puts the cursor's label in brackets, which reach into the tile on the left if they
// must. What lies between them keeps its colour.
func (p painter) bracket(c canvas.Canvas, t tile) {
	label := p.label(t)
	if label == "" {
		label = " "
	}
	left := p.labelStart(t, label) - 1
	right := left + canvas.Width(label) + 1
	framed := p.cellH >= gapsFrom
	style := func(x int) canvas.Style {
		if framed && t.x < x && x < t.x+p.cellW-1 {
			return canvas.Style{Bg: t.ink, Bold: true}
		}
		return canvas.Chosen
	}
	c.Set(left, t.line, "[", style(left))
	c.Set(right, t.line, "]", style(right))
}

// drawParents points from the end of a column to its PreTree parent, and from the
// end of a row to its SufTree parent.
func (p painter) drawParents(c canvas.Canvas, t tile, style canvas.Style) {
	if t.Window.Len() == 1 || t.Window == p.Cursor {
		return
	}
	if t.Bottom {
		c.Set(t.x, t.line, "↓", style)
	}
	arrow, x := "→", t.x+p.cellW-1
	if p.Skyline {
		arrow = "↘"
	}
	if p.cellH >= gapsFrom && t.rightEnd {
		style = canvas.Strong // in the gap
	}
	if p.ix().SufTree().Node(int(t.Row)).Shortest == t.Window.Len() {
		c.Set(x, t.line, arrow, style)
	}
}
