package grid

// This file draws the views in which a cell has room for a label. A tile's last column, and
// its last pixel or the foot of its only line, are kept for the edge of its block.

import (
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/plot"
)

const patternMark = "●"

// A tile is a cell with its place on the canvas.
type tile struct {
	*plot.Spot
	fill
	x, top, line     int
	rightEnd, bottom bool // its block ends to the right of it, below it
	corner           bool // or between the two
}

func (p *painter) tileAt(i, j int) tile {
	s := p.plot.At(i, j)
	parts := func(other *plot.Spot) bool { return other.Ext != s.Ext && (!other.Empty() || p.cellH > lineHigh) }
	return tile{
		Spot: s, fill: p.fillOf(i, j), x: i * p.cellW, top: p.pixelTop(j), line: p.line(j),
		rightEnd: parts(p.plot.At(i+1, j)), bottom: parts(p.plot.At(i, j-1)), corner: parts(p.plot.At(i+1, j-1)),
	}
}

func (p *painter) drawTiles(c canvas.Canvas) {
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
}

// gaps reports whether blocks are set apart by a blank pixel. In the lowest tiles that allow it,
// a string looks better in the middle, and the class colours part the blocks anyway.
func (p *painter) gaps() bool {
	return !p.theme.Plain() && (p.cellH > gapsFrom || p.cellH > lineHigh && (p.Zoom == Cells || !p.byClass()))
}

// size returns the columns and the pixels that a tile fills.
func (p *painter) size(t tile) (w, h int) {
	if w, h = p.cellW, p.cellH; p.gaps() && t.rightEnd {
		w--
	}
	if p.gaps() && t.bottom {
		h--
	}
	return w, h
}

// paintTiles colours the pixels. A cursor that has the room gets a frame.
func (p *painter) paintTiles(c canvas.Canvas, tiles []tile) {
	width := p.X.Count * p.cellW
	pixels := make([]fill, width*2*p.lines())
	for _, t := range tiles {
		if c.Theme.Plain() && !p.byClass() {
			t.texture = " " // the number says it all
		}
		w, h := p.size(t)
		for y := range h {
			for x := range w {
				f := t.fill
				switch {
				case t.Window == p.Cursor && p.framed() && (x == 0 || y == 0 || x == w-1 || y == h-1):
					f.ink = canvas.Accent
				case t.Pattern && p.cellH == unlabelledHigh && x == 1 && y == 1:
					f.ink = p.patternFill(t.Spot).ink
				case x == p.cellW-1 && y == p.cellH-1 && t.corner && p.gaps():
					continue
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

func (p *painter) framed() bool { return p.cellH >= framedFrom }

func (p *painter) labelTile(c canvas.Canvas, t tile) {
	style := canvas.Style{Bg: t.ink}
	if p.cellH == unlabelledHigh && !c.Theme.Plain() {
		return
	}
	if p.cellH == lineHigh && !c.Theme.Plain() {
		if style.Underline = t.bottom; p.byClass() && p.Zoom == Cells && c.Theme.Fades() {
			style.Fg = canvas.Black // one ink for all edges, faded or not
		}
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
		phrase := p.spell(t.Window, p.cellW-2)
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

func (p *painter) labelStart(t tile, label string) int {
	if p.gaps() && canvas.Width(label)+3 <= p.cellW {
		return t.x + (p.cellW-1-canvas.Width(label))/2
	}
	return t.x + (p.cellW-canvas.Width(label))/2
}

// label returns a tile's string, number or mark.
func (p *painter) label(t tile) string {
	var label string
	room := p.cellW - 1
	switch {
	case !p.byClass():
		label = plot.Brief(t.Value, room)
	case p.Zoom == Strings && (t.Pattern || p.Words != nil):
		label = p.spell(t.Window, room-1)
	case p.Zoom == Strings:
		label = p.spell(t.Window, room)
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

// spell returns a cell's string. A phrase that is too long keeps its end, since the axis has its
// first word, and so a column reads upward as the text does.
func (p *painter) spell(w engine.Range, width int) string {
	symbols, spelling := p.ix().Substring(w), p.spelling()
	if p.Words == nil || len(symbols) == 1 {
		return spelling.Short(symbols, width)
	}
	for keep := min(len(symbols), width/2); keep > 0; keep-- {
		tail := spelling.Text(symbols[len(symbols)-keep:])
		if keep < len(symbols) {
			tail = "…" + tail
		}
		if canvas.Width(tail) <= width {
			return tail
		}
	}
	return "…" + spelling.Short(symbols[len(symbols)-1:], width-1)
}

// hatching returns the glyph of a cell that has no string and is no pattern.
func (p *painter) hatching(t tile) string {
	switch onWindow := p.Focus == OnWindow; {
	case t.Window == p.Cursor || p.Edges:
	case onWindow && int(t.Class) == p.cursor.Class && t.Ext != p.cursor.Ext, !onWindow && p.kin(t.Spot) && !p.theme.Fades():
		return "◇"
	case onWindow && p.Cursor.Contains(t.Window) && !p.theme.Fades():
		return "·"
	}
	return ""
}

// drawBrackets puts the cursor's label in brackets, which reach into the tile or the gutter on the
// left if they must. What lies between them keeps its colour. c has the gutter.
func (p *painter) drawBrackets(c canvas.Canvas) {
	i, j := p.Place(p.Cursor)
	if !p.Has(i, j) {
		return
	}
	t := p.tileAt(i, j)
	t.x += p.frame.gutter
	label := p.label(t)
	if label == "" {
		label = " "
	}
	left := p.labelStart(t, label) - 1
	right := left + canvas.Width(label) + 1
	w, _ := p.size(t)
	style := func(x int) canvas.Style {
		if p.framed() && t.x < x && x < t.x+w-1 {
			return canvas.Style{Bg: t.ink, Bold: true}
		}
		return canvas.Chosen
	}
	c.Set(left, t.line, "[", style(left))
	c.Set(right, t.line, "]", style(right))
}

// drawParents points from the end of a column to its PreTree parent, and from the
// end of a row to its SufTree parent.
func (p *painter) drawParents(c canvas.Canvas, t tile, style canvas.Style) {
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
	if p.gaps() && t.rightEnd {
		style = canvas.Strong // in the gap
	}
	if p.ix().SufTree().Node(int(t.Row)).Shortest == t.Window.Len() {
		c.Set(x, t.line, arrow, style)
	}
}
