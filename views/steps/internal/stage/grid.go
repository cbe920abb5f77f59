// The grid hangs under the text: the column of a start position lies under that position, and the
// rows, one for each end position, go up. Every cell that is drawn is a real one, however much is folded.

package stage

import (
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/tape"
)

// A Grid is the triangle of the substrings of a range.
type Grid struct {
	Shown     engine.Range
	LowestRow int                     // The rows under it are left out.
	Cell      func(engine.Range) Cell // A cell without a Text shows its string, if that fits.
	// Note returns what stands to the right of a row. It may be nil.
	Note      func(row int) Cell
	NoteWidth int
	Pointer   bool // The window's own cell is marked.
}

// pointer marks the window's own cell.
const pointer = "◆"

func (g Grid) needs() needs {
	if g.Note == nil {
		return needs{cells: true}
	}
	return needs{cells: true, beside: g.NoteWidth + 2}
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

// drawRowLabel writes which end position a row has.
func (p *painter) drawRowLabel(c canvas.Canvas, y int, row tape.Slot) {
	if row.Gap() {
		label := strconv.Itoa(row.L) + "…" + strconv.Itoa(row.R)
		if canvas.Width(label) > p.axis.left-4 {
			label = " ┆"
		}
		c.Put(0, y, label, canvas.Faint)
		return
	}
	style := canvas.Faint
	if row.L == p.scene.Text.Window.R {
		style = canvas.Strong
	}
	c.Put(0, y, "row "+strconv.Itoa(row.L), style)
}

func (g Grid) draw(p *painter, c canvas.Canvas) int {
	rows := p.rows(span(max(g.Shown.L, g.LowestRow), g.Shown.R), c.H)
	height := canvas.TileHeight(len(rows), c.H, min((p.axis.pitch+1)/3, 3))
	for j, row := range rows {
		fromTop := len(rows) - 1 - j
		y := fromTop*height + height/2
		p.drawRowLabel(c, y, row)
		first, last := p.axis.slotsOf(span(g.Shown.L, row.R))
		for i := first; i <= last; i++ {
			cell := g.cellAt(p, p.axis.slots[i], row, c.Theme.Plain())
			p.drawCell(c.From(p.axis.start(i), 0), fromTop, height, cell)
		}
		if g.Note != nil && !row.Gap() {
			note := g.Note(row.L)
			p.tag(c, p.axis.end(), y, note.Text, note.Role)
		}
	}
	return canvas.TableHeight(len(rows), height)
}

// cellAt returns what stands where a column meets a row. A folded stretch shows no single cell,
// only the block or the region that its middle lies in.
func (g Grid) cellAt(p *painter, column, row tape.Slot, plain bool) Cell {
	end := (row.L + row.R + 1) / 2
	at := span(min(max((column.L+column.R)/2, g.Shown.L), end), end)
	cell := g.Cell(at)
	if column.Gap() || row.Gap() {
		if cell.Role.look().texture == "" {
			cell.Role = Plain
		}
		return Cell{Text: "…", Role: cell.Role}
	}

	mark := ""
	if cell.Dot {
		mark = Dot
		p.dots = true
	}
	if g.Pointer && at == p.scene.Text.Window {
		mark = pointer + mark
	}
	room := p.axis.pitch - 1 - canvas.Width(mark)
	if plain && cell.Role.look().before != "" {
		room-- // The brackets take the margin and one cell more.
	}
	if cell.Text == "" && p.axis.pitch >= 6 && at.Len() <= room {
		cell.Text = p.scene.Text.Spelling.Text(p.scene.Text.Symbols[at.L-1 : at.R])
		if canvas.Width(cell.Text) > room {
			cell.Text = ""
		}
		if mark == "" && cell.Role == Plain {
			cell.Role = Faded
		}
	}
	cell.Text = mark + cell.Text
	return cell
}

// drawCell draws one cell of the column that starts at the left edge of c.
func (p *painter) drawCell(c canvas.Canvas, fromTop, height int, cell Cell) {
	look := p.use(cell.Role)
	width := p.axis.pitch
	line := c.Sub(0, fromTop*height+height/2, width, 1)
	text := cell.Text
	switch {
	case canvas.Width(text) > width:
		text = strings.Repeat("#", width-1) // A number that is cut would be a wrong one.
	case text == "" || text == "…":
		if text == "" {
			text = "·"
		}
		if look.style.Bg == 0 {
			look.style = canvas.Faint
		}
	}
	if c.Theme.Plain() {
		line.Run(0, width-1, 0, look.texture, look.style)
		if look.texture != "" && text == "·" {
			text = ""
		}
		if canvas.Width(text)+2 <= width {
			text = look.before + text + look.after
		}
	} else if look.style.Bg != 0 {
		c.Tile(0, fromTop, width, height, "", look.style)
	}
	line.Centre(0, text, look.style)
}
