// The grid hangs under the text: the column of a start position lies under that position, and the
// rows, one for each end position, go up. It is the explorer's grid in paler colours, with a step's marks
// on top. Every cell that is drawn is a real one, however much is folded.

package stage

import (
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/tape"
	"bass/views/internal/tile"
)

// A Grid is the triangle of the substrings of a range.
type Grid struct {
	Shown     engine.Range
	LowestRow int                     // the rows under it are left out
	Cell      func(engine.Range) Cell // a cell without a Text shows its letter, or its string if all strings fit
	Note      func(row int) Cell      // what stands to the right of a row; may be nil
	NoteWidth int
	Pointer   bool // the window's own cell is marked
	Grey      bool // the classes of the text have nothing to do with the step
	Outlines  []Outline
}

// positionRoom is what a position beside the diagonal takes, apart from its digits.
const positionRoom = len(" r = ")

func (g Grid) needs() needs {
	beside := positionRoom + len(strconv.Itoa(g.Shown.R))
	if g.Note != nil {
		beside += g.NoteWidth + 2
	}
	for _, o := range g.Outlines {
		beside = max(beside, o.labelWidth())
	}
	return needs{cells: true, beside: beside}
}

// rows returns at most so many rows for a range of ends. They are folded as the columns are, if that fits.
func (p *painter) rows(ends engine.Range, room int) []tape.Slot {
	first, last := p.axis.slotsOf(ends)
	if first <= last && last-first < room {
		rows := p.axis.slots[first : last+1]
		if rows[0].L == ends.L && rows[len(rows)-1].R == ends.R {
			return rows
		}
	}
	return tape.Fold(ends, room, p.axis.keys...)
}

// A gridLayout says where the rows of a Grid stand.
type gridLayout struct {
	rows   []tape.Slot // from the lowest
	height int         // of each
}

// top returns the first line of row j.
func (l gridLayout) top(j int) int { return (len(l.rows) - 1 - j) * l.height }

func (g Grid) draw(p *painter, c canvas.Canvas) int {
	rows := p.rows(span(max(g.Shown.L, g.LowestRow), g.Shown.R), c.H)
	layout := gridLayout{rows: rows, height: max(min(c.H/len(rows), p.axis.pitch/2), 1)}
	for j, row := range rows {
		first, last := p.axis.slotsOf(span(g.Shown.L, row.R))
		for i := first; i <= last; i++ {
			t := g.tileAt(p, p.axis.slots[i], row, c.Theme)
			t.Draw(c.Sub(p.axis.start(i), layout.top(j), p.axis.pitch, layout.height))
		}
		y := layout.top(j) + tile.LabelLine(layout.height)
		p.drawPosition(c, p.axis.start(last+1)+1, y, row)
		if g.Note != nil && !row.Gap() {
			note := g.Note(row.L)
			p.tag(c, p.axis.end()+positionRoom+len(strconv.Itoa(g.Shown.R)), y, note.Text, note.Role)
		}
	}
	if g.Outlines != nil {
		return max(len(rows)*layout.height, g.drawOutlines(p, c, layout))
	}
	return len(rows) * layout.height
}

// drawPosition writes beside the diagonal which end position a row has.
func (p *painter) drawPosition(c canvas.Canvas, x, y int, row tape.Slot) {
	if row.Gap() {
		c.Put(x, y, "⋮", canvas.Faint)
		return
	}
	tile.WritePosition(c, x, y, row.Range, p.scene.Text.Window, func(position int) int { return position })
}

// tileAt returns what stands where a column meets a row. A folded stretch shows no single cell,
// only the block or the region that its middle lies in.
func (g Grid) tileAt(p *painter, column, row tape.Slot, theme *canvas.Theme) tile.Tile {
	end := (row.L + row.R + 1) / 2
	at := span(min(max((column.L+column.R)/2, g.Shown.L), end), end)
	cell := g.Cell(at)
	folded := column.Gap() || row.Gap()
	if folded && cell.Role.isMark() {
		cell.Role = Region
	}
	colour := colouring.Neutral
	if !g.Grey && (theme.Fades() || cell.Role == Class) {
		colour = p.scene.Text.ColourOf(at)
	}
	t := p.tileOf(cell.Role, colour, theme)
	if folded {
		t.Label = "…"
		return t
	}
	t.Label = g.label(p, at, cell)
	if g.Pointer && at == p.scene.Text.Window {
		t.IsWindow = cell.Text == "" && !cell.Role.isMark() && !theme.Plain()
		t.Label = tile.Window + strings.TrimSuffix(t.Label, g.spelled(p, at, cell)) // The mark takes the string's place.
	}
	if t.Label == "" && cell.Role.isMark() && theme.Plain() {
		t.Label = "■" // Brackets alone would look empty.
	}
	if look := cell.Role.look(); theme.Plain() && canvas.Width(t.Label)+2 <= p.axis.pitch {
		t.Label = look.before + t.Label + look.after
	}
	if canvas.Width(t.Label) > p.axis.pitch {
		t.Label = strings.Repeat("#", p.axis.pitch-1) // A number that is cut would be a wrong one.
	}
	return t
}

// tileOf returns the look of a cell that has a role and a class colour.
func (p *painter) tileOf(role Role, colour int, theme *canvas.Theme) tile.Tile {
	t := tile.OfClass(colour)
	t.Texture = role.look().texture
	t.DotInk = canvas.Dim
	switch {
	case role == Class:
		return tile.OfClass(colour)
	case role.isMark():
		t.Ink = p.use(role).style.Bg
		t.Bold = true
		t.DotInk = theme.Pen(canvas.Style{Bg: t.Ink})
	case role == Block:
		t.Ink = canvas.Tinted(colour)
		t.DotInk = canvas.Black
		p.blockInk = t.Ink
	case role == Region:
		t.Ink = canvas.Faded(colour)
	case theme.Fades():
		t.Ink = canvas.Ghost(colour)
	default:
		t.Ink = 0
	}
	return t
}

func (g Grid) label(p *painter, at engine.Range, cell Cell) string {
	label := cell.Text + g.spelled(p, at, cell)
	if cell.Dot {
		p.dots = true
		return Dot + label
	}
	return label
}

// spelled returns the string that a cell shows: a letter always, and any other if all have room.
func (g Grid) spelled(p *painter, at engine.Range, cell Cell) string {
	room := p.axis.pitch - 2
	if p.plain && cell.Role.isMark() {
		room-- // for the brackets
	}
	wanted := at.Len() == 1 || g.Shown.Len() <= room
	if cell.Text != "" || !wanted || at.Len() > room {
		return ""
	}
	text := p.scene.Text.Spelling.Text(p.scene.Text.Symbols[at.L-1 : at.R])
	if canvas.Width(text) > room {
		return ""
	}
	return text
}
