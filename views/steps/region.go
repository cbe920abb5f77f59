package steps

// This file draws a window's triangle of the grid with regions in colour. A long
// window keeps the rows and columns near its key positions and folds the rest,
// so every cell that is drawn is a real one.

import (
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// none is the colour of a cell outside every region.
const none = -1

type region struct {
	colour int
	label  string
}

// A chart is a triangle to draw.
type chart struct {
	shown   engine.Range
	keys    []int
	colour  func(cell engine.Range) int
	legend  []region
	marked  func(cell engine.Range) bool // nil: the patterns
	pointed engine.Range                 // a cell to bracket
}

func (t *teller) grid(ch chart) picture {
	if ch.marked == nil {
		ch.marked = t.stored()
		ch.legend = append(ch.legend, region{colour: none, label: choose(len(t.ahead) > 0, "a pattern, before the edits", "a pattern")})
	}
	side := ch.shown.Len()
	most := min(side, 22)
	if side <= 11 {
		most = canvas.TableHeight(side, 2)
	}
	return picture{min(side+1, 9), max(most+2, len(ch.legend)), func(c canvas.Canvas) { t.drawChart(c, ch) }}
}

// stored tells the patterns that the story's numbers are about at this point.
func (t *teller) stored() func(cell engine.Range) bool {
	changed := map[engine.Range]bool{}
	for _, c := range t.ahead {
		changed[c.Pattern] = true
	}
	return func(cell engine.Range) bool { return t.Dict.Has(cell) != changed[t.ix.First(cell)] }
}

func (t *teller) drawChart(c canvas.Canvas, ch chart) {
	gutter, axis := len(strconv.Itoa(ch.shown.R))+4, 2
	if ch.shown.R < 100 && ch.shown.Len() >= c.H-1 {
		axis = 1
	}
	slots := tape.Fold(ch.shown, min(c.H-axis, (c.W-gutter)/3), ch.keys...)
	cellW, cellH := max(min((c.W-gutter)/len(slots), max(ch.shown.Len()+4, 6), 9), 1), canvas.TileHeight(len(slots), c.H-axis, 2)
	// The legend stands in the empty corner under the diagonal, right of this many cells.
	beside := min(len(slots), (len(ch.legend)+2*cellH-2)/cellH)
	farthest := c.W - gutter
	for _, r := range ch.legend {
		farthest = min(farthest, c.W-gutter-3-canvas.Width(r.label))
	}
	cellW = max(min(cellW, (farthest-3)/max(beside, 1)), min(cellW, 3))
	if cellW < 6 {
		cellW = min(cellW, 4)
	}
	rows := canvas.TableHeight(len(slots), cellH)
	area := c.From(gutter, 0)
	for j, row := range slots {
		y := (len(slots)-1-j)*cellH + cellH/2
		for i, column := range slots[:j+1] {
			t.drawChartCell(c.Theme, ch, column, row, func(mark string, style canvas.Style) canvas.Canvas {
				return area.Tile(i*cellW, len(slots)-1-j, cellW, cellH, mark, style)
			})
		}
		if row.Gap() {
			c.Right(gutter-4, y, "┆", canvas.Faint)
			area.Put(j*cellW+(cellW-1)/2, rows, "…", canvas.Faint)
			continue
		}
		symbol := glyph.Symbol(t.ix.Text()[row.L-1], t.Bytes)
		c.Right(gutter-4, y, strconv.Itoa(row.L), canvas.Faint)
		c.Put(gutter-3, y, symbol, canvas.Plain)
		if label := strconv.Itoa(row.L); ch.shown.R < 100 {
			area.Put(j*cellW+(cellW-len(label))/2, rows, label, canvas.Faint)
		} else {
			area.Put(j*cellW+(cellW-1)/2, rows, symbol, canvas.Plain)
		}
	}
	c.Put(0, rows, "r↑ l", canvas.Faint)
	if ch.shown.R >= 100 {
		tape.Number(area.Sub(0, rows+1, c.W, 1), append([]int{ch.shown.L, ch.shown.R}, ch.keys...), func(p int) (int, bool) {
			i := tape.Find(slots, p)
			return i*cellW + (cellW-1)/2, slots[i].Range == span(p, p)
		})
	}
	drawLegend(area.From(max(min((beside+1)*cellW+3, farthest), beside*cellW+1), rows-len(ch.legend)), ch.legend)
}

func (t *teller) drawChartCell(theme *canvas.Theme, ch chart, column, row tape.Slot, tile func(string, canvas.Style) canvas.Canvas) {
	cell := span((column.L+column.R)/2, (row.L+row.R+1)/2)
	mark, style := "", canvas.Style{Fg: canvas.Dim, Bg: canvas.Wash}
	if colour := ch.colour(cell); colour != none {
		mark, style = theme.Swatch(colour)
	}
	if cell == ch.pointed {
		style = canvas.Chosen
	}
	c, label := tile(mark, style), "·"
	switch {
	case row.Gap():
		label = "┆"
	case column.Gap():
		label = "…"
	case c.W >= 6:
		label = glyph.Short(t.ix.Substring(cell), t.Bytes, c.W-2)
	}
	if !row.Gap() && !column.Gap() && ch.marked(cell) {
		if style.Bold = true; label == "·" {
			label = ""
		}
		label = "●" + label
	}
	if cell == ch.pointed && canvas.Width(label)+2 <= c.W {
		label = "[" + label + "]"
	}
	c.Centre(0, theme.Clear(label, c.W), style)
}

func drawLegend(c canvas.Canvas, legend []region) {
	for y, r := range legend {
		if r.colour == none {
			c.Put(0, y, "●", canvas.Strong)
		} else {
			mark, style := c.Theme.Swatch(r.colour)
			c.Run(0, 1, y, mark, style)
		}
		c.Line(3, y, r.label, canvas.Plain)
	}
}
