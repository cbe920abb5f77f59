// This file writes on the tiles: a cell's string or number, its marks, and the cursor's brackets.

package grid

import (
	"cmp"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/plot"
)

const (
	patternMark = "●"
	changedMark = "✱" // the last edit changed the cell's class
)

func (p *painter) drawLabel(c canvas.Canvas, t tile) {
	if p.cellH == tooLowForLabel && !c.Theme.Plain() {
		return
	}
	style := p.styleOn(t)
	// A tall tile has room for its string above its number.
	if above := t.line - 1; p.Zoom == Strings && !p.byClass() && 2*above > t.top {
		text := p.spell(t.Window, p.cellW-2)
		c.Put(p.labelStart(t, text), above, text, style)
	}
	label := p.label(t)
	if t.Window != p.Cursor {
		label = c.Theme.Clear(label, p.cellW)
	}
	style.Bold = t.Pattern && p.Zoom == Strings || t.Window == p.Cursor
	if p.Zoom == Strings && p.likeCursor(t.Spot) && !c.Theme.Fades() {
		style.Underline = true
	}
	c.Put(p.labelStart(t, label), t.line, label, style)
}

// labelStart returns where a label starts so that it is in the middle of its tile.
func (p *painter) labelStart(t tile, label string) int {
	spare := p.cellW - canvas.Width(label)
	if p.hasGaps() && spare >= 3 {
		spare-- // The last column may be a gap.
	}
	return t.x + spare/2
}

// labelRoom returns the widest that a label may be. The tile's last column is for an edge.
func (p *painter) labelRoom() int {
	if p.Edges && p.cellH == oneLine {
		return p.cellW - 2 // Its first is for an arrow.
	}
	return p.cellW - 1
}

// label returns a tile's string or number after its marks, as many of them as fit.
func (p *painter) label(t tile) string {
	var marks []string
	if t.changed {
		marks = append(marks, changedMark)
	}
	if t.Pattern && (p.byClass() || !p.View.Dict.Implicit()) {
		marks = append(marks, patternMark)
	}
	room := p.labelRoom()
	var text string
	switch {
	case !p.byClass():
		text = plot.Brief(p.number(t), room)
	case p.Zoom == Strings && p.Words != nil:
		text = p.spell(t.Window, room-max(len(marks), 1))
	case p.Zoom == Strings:
		text = p.spell(t.Window, room-len(marks))
	case len(marks) == 0:
		return p.focusMark(t)
	}
	if t.Window == p.Cursor && p.Zoom == Strings {
		room = p.cellW - len("[]")
	}
	fitting := clamp(room-canvas.Width(text), 0, len(marks))
	return strings.Join(marks[:fitting], "") + text
}

// number returns a tile's answer. A key position counts within its record, as the axes do.
func (p *painter) number(t tile) int64 {
	if p.plot.Scheme == colouring.ByKeyPosition {
		return int64(p.coordinate(int(t.Value)))
	}
	return t.Value
}

// spell returns a cell's string. A phrase that is too long keeps its end, since the axis has its
// first word, and so a column reads upward as the text does.
func (p *painter) spell(w engine.Range, width int) string {
	symbols := p.ix().Substring(w)
	if p.Words == nil || len(symbols) == 1 {
		return p.spelling().Short(symbols, width)
	}
	for keep := min(len(symbols), width/2); keep > 0; keep-- {
		tail := p.spelling().Text(symbols[len(symbols)-keep:])
		if keep < len(symbols) {
			tail = "…" + tail
		}
		if canvas.Width(tail) <= width {
			return tail
		}
	}
	return "…" + p.spelling().Short(symbols[len(symbols)-1:], width-1)
}

// focusMark returns the glyph of a cell that has no other label. ◇ is another block of the cursor's
// class. On a terminal that cannot fade colours, glyphs show the rest of the focus too.
func (p *painter) focusMark(t tile) string {
	switch {
	case t.Window == p.Cursor || p.Edges:
		return ""
	case p.Focus == OnWindow && int(t.Class) == p.cursor.Class && t.Ext != p.cursor.Ext:
		return "◇"
	case p.theme.Fades():
		return ""
	case p.Focus != OnWindow && p.likeCursor(t.Spot):
		return "◇"
	case p.Focus == OnWindow && p.Cursor.Contains(t.Window):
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
	label := cmp.Or(p.label(t), " ")
	left := p.labelStart(t, label) - 1
	right := left + canvas.Width(label) + 1
	w, _ := p.size(t)
	style := func(x int) canvas.Style {
		if insideFrame := t.x < x && x < t.x+w-1; insideFrame && p.framesCursor() {
			return canvas.Style{Bg: t.ink, Bold: true}
		}
		return canvas.Chosen
	}
	c.Set(left, t.line, "[", style(left))
	c.Set(right, t.line, "]", style(right))
}
