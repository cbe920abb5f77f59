package picture

// This file draws a triangle of the grid. A large one keeps the rows and columns near its key
// positions and folds the rest, so every cell that is drawn is a real one.

import (
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/tape"
)

// A Cell is the look of one cell of the grid.
type Cell struct {
	Ink   canvas.Ink
	Label string // in place of its string
	Sign  string // before the label, if there is room
	Dot   bool
	Edge  bool // a line on its left side
}

// A Grid is a triangle to draw.
type Grid struct {
	Text    tape.Text
	Shown   engine.Range
	Window  engine.Range // its triangle is shaded
	Keys    []int        // positions that are never folded away, the most important first
	Pointed engine.Range // a cell to bracket
	Cell    func(engine.Range) Cell
	Labels  int    // the width of the widest Label
	Bare    bool   // only large cells show their strings
	Spelt   bool   // a small one keeps the room for short strings, rather than share it
	Dots    string // what they stand for
}

// Dot marks a pattern.
const Dot = "●"

const (
	narrowestCell = 3
	widestGrid    = 24 // rows
)

// Picture returns the grid with cells as large as its room allows.
func (g Grid) Picture() Picture {
	side := min(g.Shown.Len(), widestGrid)
	at := func(side, cellW, cellH int) size {
		return size{w: g.gutter() + side*max(cellW, g.leastCell()), h: canvas.TableHeight(side, cellH) + g.axis()}
	}
	sizes := []size{at(min(side, 11), narrowestCell, 1), at(side, narrowestCell, 1)}
	if g.Spelt && side <= 11 {
		sizes = []size{at(side, 6, 1), at(side, 6, 1)}
	}
	if g.Shown.Len() > widestGrid {
		sizes = []size{at(9, narrowestCell, 1), at(14, narrowestCell, 1), at(side, narrowestCell, 1)}
	}
	if side <= 16 {
		sizes = append(sizes, at(side, 6, 2), at(side, g.widestCell(), 2))
	}
	if side <= 8 {
		sizes[roomiest] = at(side, g.widestCell(), 3)
	}
	return Picture{kind: gridKind, sizes: sizes, draw: g.draw, keys: []Key{{Glyph: Dot, Meaning: g.Dots}}}
}

func (g Grid) leastCell() int { return max(narrowestCell, g.Labels+1) }

func (g Grid) widestCell() int {
	if g.Text.Spelling.Words != nil {
		return 14
	}
	return 9
}

// symbolWidth is the room for a row's last symbol, beside its number.
func (g Grid) symbolWidth() int {
	if g.Text.Spelling.Words != nil {
		return 7
	}
	return 2
}

func (g Grid) gutter() int { return max(len(strconv.Itoa(g.Shown.R)), 2) + 1 + g.symbolWidth() }

// axis is the rows under the cells. Long numbers take one of their own.
func (g Grid) axis() int {
	if g.Shown.R >= 100 {
		return 2
	}
	return 1
}

func (g Grid) symbol(position, width int) string {
	return g.Text.Spelling.Short(g.Text.Symbols[position-1:position], width)
}

func (g Grid) draw(c canvas.Canvas) {
	gutter, height := g.gutter(), c.H-g.axis()
	slots := tape.Fold(g.Shown, min(height, (c.W-gutter)/g.leastCell()), g.Keys...)
	cellW := max(min((c.W-gutter)/len(slots), max(g.widestCell(), g.leastCell())), 1)
	cellH := canvas.TileHeight(len(slots), height, min((cellW+2)/3, 3))
	area, bottom := c.From(gutter, 0), canvas.TableHeight(len(slots), cellH)
	numbers := gutter - 1 - g.symbolWidth()
	for j, row := range slots {
		fromTop := len(slots) - 1 - j
		for i, column := range slots[:j+1] {
			g.drawCell(area.From(i*cellW, 0), fromTop, size{w: cellW, h: cellH}, column, row)
		}
		y, foot := fromTop*cellH+cellH/2, area.Sub(j*cellW, bottom, cellW, 1)
		if row.Gap() {
			c.Right(numbers, y, "┆", canvas.Faint)
			foot.Centre(0, "…", canvas.Faint)
			continue
		}
		c.Right(numbers, y, strconv.Itoa(row.L), stressed(row.L == g.Window.R))
		c.Put(numbers+1, y, g.symbol(row.L, g.symbolWidth()), canvas.Plain)
		if g.axis() == 1 {
			foot.Centre(0, strconv.Itoa(row.L), stressed(row.L == g.Window.L))
		} else {
			foot.Centre(0, g.symbol(row.L, max(cellW-1, 2)), canvas.Plain)
		}
	}
	g.point(c, slots, size{w: cellW, h: cellH})
	c.Put(0, bottom, "r↑ l", canvas.Faint)
	if g.axis() > 1 {
		wanted := append(append([]int{g.Window.L}, g.Keys...), g.Shown.L, g.Shown.R)
		tape.Number(area.Sub(0, bottom+1, c.W, 1), wanted, func(p int) (int, bool) {
			i := tape.Find(slots, p)
			return i*cellW + (cellW-1)/2, slots[i].Range == span(p, p)
		})
	}
}

func stressed(stress bool) canvas.Style {
	if stress {
		return canvas.Strong
	}
	return canvas.Faint
}

// drawCell draws one cell in its column. A gap takes the colour of a cell from its middle.
func (g Grid) drawCell(column canvas.Canvas, fromTop int, tile size, l, r tape.Slot) {
	at := span((l.L+l.R)/2, (r.L+r.R+1)/2)
	cell, style := g.Cell(at), canvas.Faint
	if g.Window.Contains(at) {
		if style.Bg = canvas.Wash; !column.Theme.Fades() {
			style.Fg = 0 // among 16 colours, faint text has the shade's own
		}
	}
	if cell.Ink != 0 {
		style = canvas.Style{Bg: cell.Ink}
	}
	ground := ""
	if column.Theme.Plain() {
		ground = stencilOf(cell.Ink).texture
	}
	c := column.Sub(0, fromTop*tile.h+tile.h/2, tile.w, 1)
	if style.Bg != 0 {
		column.Tile(0, fromTop, tile.w, tile.h, ground, style)
	}
	label := "┆"
	switch {
	case l.Gap() && !r.Gap():
		label = "…"
	case !r.Gap():
		if label = g.label(at, cell, c.W); cell.Dot || cell.Label != "" || at == g.Pointed {
			style.Fg, style.Bold = 0, true
		}
		if cell.Edge {
			c.Set(0, 0, "▏", style)
		}
	}
	c.Centre(0, c.Theme.Clear(label, c.W), style)
}

// label is the cell's own label, else its string if that fits, else a speck.
func (g Grid) label(at engine.Range, cell Cell, width int) string {
	label, room := cell.Label, width-1
	if label != "" && g.Labels+canvas.Width(cell.Sign) <= room {
		label = cell.Sign + label
	}
	if cell.Dot {
		label, room = Dot+label, room-1
	}
	if at == g.Pointed {
		room--
	}
	if cell.Label == "" && (!g.Bare && width >= 5 || width >= 8) && at.Len() <= room {
		if text := g.Text.Spelling.Text(g.Text.Symbols[at.L-1 : at.R]); canvas.Width(text) <= room {
			label += text
		}
	}
	if label == "" && at == g.Window && width >= 7 {
		label = g.Text.Spelling.Short(g.Text.Symbols[at.L-1:at.R], room)
	}
	if label == "" {
		label = "·"
	} else if canvas.Width(label) > width {
		label = "…" // a number that is cut would be a wrong one
	}
	return label
}

// point brackets the pointed cell's label. A bracket may stand on the margin of a neighbour.
func (g Grid) point(c canvas.Canvas, slots []tape.Slot, tile size) {
	i, j := tape.Find(slots, g.Pointed.L), tape.Find(slots, g.Pointed.R)
	if slots[i].Gap() || slots[j].Gap() || span(slots[i].L, slots[j].L) != g.Pointed {
		return
	}
	width := canvas.Width(g.label(g.Pointed, g.Cell(g.Pointed), tile.w))
	left, y := g.gutter()+i*tile.w+(tile.w-width)/2, (len(slots)-1-j)*tile.h+tile.h/2
	_, style := c.At(left, y)
	c.Set(left-1, y, "[", style)
	c.Set(left+width, y, "]", style)
}
