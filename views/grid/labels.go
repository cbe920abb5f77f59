// This file says what is written on the cells: their letters, strings, numbers and marks, and the
// names of the blocks.

package grid

import (
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/plot"
	"bass/views/internal/tile"
)

const (
	changedMark = "✱" // the last edit changed the cell's class
	likeMark    = "◇" // the cell is in the cursor's class, or on its node
)

// lettersInCells reports whether the text's symbols fit in the cells of the diagonal, each beside a mark.
func (p *painter) lettersInCells() bool {
	return !p.pixels() && p.byClass() && (p.Zoom == Strings || p.symbolWidth() < p.cellW)
}

// labelRoom returns the widest that a label may be, so that it does not touch the next.
func (p *painter) labelRoom(s *plot.Spot) int {
	switch {
	case p.Edges && s.Window.Len() > 1:
		return p.cellW - 2 // There may be an arrow on each side.
	case p.byClass() && p.Zoom == Cells:
		return p.cellW
	}
	return p.cellW - 1
}

// label returns a tile's letter, string or number after its marks, as many of them as fit.
func (p *painter) label(s *plot.Spot, lettersInCells bool) string {
	var marks []string
	if p.changed(s) {
		marks = append(marks, changedMark)
	}
	if s.Pattern && !p.View.Dict.Implicit() && !p.blank() {
		marks = append(marks, tile.Pattern)
	}
	room := p.labelRoom(s)
	var text string
	switch {
	case !p.byClass():
		text = plot.Brief(p.number(s), room)
	case p.Zoom == Strings && p.Words != nil:
		text = p.spell(s.Window, room-max(len(marks), 1))
	case p.Zoom == Strings:
		text = p.spell(s.Window, room-len(marks))
	case s.Window.Len() == 1 && lettersInCells && !p.Skyline:
		text = p.symbol(s.Window.L, room)
	case marks == nil && p.isLikeCursor(s):
		return likeMark
	}
	if s.Window == p.Cursor && p.Zoom == Strings {
		room = p.cellW - len("[]")
	}
	fitting := clamp(room-canvas.Width(text), 0, len(marks))
	return strings.Join(marks[:fitting], "") + text
}

// isLikeCursor reports whether a cell needs a mark for what its colour cannot show: that it is on the
// cursor's node, or in another block of the cursor's class while classes share colours.
func (p *painter) isLikeCursor(s *plot.Spot) bool {
	if p.Focus != OnWindow {
		return !p.theme.Fades() && p.inFocus(s) && s.Window != p.Cursor
	}
	return p.sharesColours() && !p.blank() && int(s.Class) == p.cursor.Class && s.Ext != p.cursor.Ext
}

func (p *painter) sharesColours() bool { return p.ix().Stats().Classes > colouring.Count }

// number returns a tile's answer. A key position counts within its record, as the axes do.
func (p *painter) number(s *plot.Spot) int64 {
	if p.plot.Scheme == colouring.ByKeyPosition {
		return int64(p.coordinate(int(s.Value)))
	}
	return s.Value
}

// spell returns a cell's string. A phrase that is too long keeps its end, since the diagonal has
// its first word, and so a column reads upward as the text does.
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

// drawNames writes the ext of each block that repeats in its top row, where there is room.
func (p *painter) drawNames(c canvas.Canvas) {
	if !p.byClass() || !p.Exact() || p.Skyline || p.Zoom == Strings || p.Hidden || p.blank() {
		return
	}
	for j := range p.Y.Count {
		for i := range p.X.Count {
			if s := p.plot.At(i, j); s.Window == s.Ext && s.Value > 1 && s.Ext.Len() > 1 {
				p.drawName(c, i, j)
			}
		}
	}
}

// drawName writes the name of the block whose top-left cell is in column i and row j.
func (p *painter) drawName(c canvas.Canvas, i, j int) {
	s := p.plot.At(i, j)
	if p.pixels() {
		j -= 1 + (j+1)%2 // Letters need both pixels of a line. This is the lower one.
	}
	cells := 0
	for p.plot.At(i+cells, j).Ext == s.Ext {
		cells++
	}
	if s.Ext.Len() < cells*p.cellW {
		row := c.Sub(i*p.cellW, p.topLine(j), cells*p.cellW, max(p.cellH/oneLine, 1))
		tile.WriteName(row, p.spelling().Text(p.ix().Substring(s.Ext)), canvas.Texture(p.colourOf(s)))
	}
}
