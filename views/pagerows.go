// This file lays a page out in rows, as sequence viewers do:
//
//	121 GGATCCTTAG CATGCAAGTC
//	141 TTGACCATGA

package views

import (
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/flow"
)

// groupSize is the number of symbols between two gaps of a row.
const groupSize = 10

// In a rowLayout each row follows the position of its first symbol. A record begins a new row.
type rowLayout struct {
	Page
	nameWidth int // of a record's name, left of the position
	gutter    int // the cells before the first symbol
	across    int // the symbols of a full row
}

func newRowLayout(p Page) rowLayout {
	rows := rowLayout{Page: p}
	if p.Records != nil {
		rows.nameWidth = min(p.W/5, longestName)
	}
	rows.gutter = rows.nameWidth + len(glyph.Number(len(p.Symbols))) + 2
	rows.across = groupSize * max((p.W-rows.gutter-1)/(groupSize+1), 1)
	return rows
}

// locus returns a position's record, which is "" unless there are several, and its place in that.
func (p rowLayout) locus(position int) (record string, at int) {
	if p.Records == nil {
		return "", position
	}
	return p.Records.Locus(position)
}

// rowAt returns the row that holds a position, or the nearest.
func (p rowLayout) rowAt(position int) engine.Range {
	position = max(min(position, len(p.Symbols)), 1)
	_, at := p.locus(position)
	l := position - (at-1)%p.across
	r := min(l+p.across-1, len(p.Symbols))
	if feed := slices.Index(p.Symbols[l-1:r], '\n'); feed >= 0 && p.Records != nil {
		r = l + feed
	}
	return span(l, r)
}

// rows returns those in view. The last page stays full.
func (p rowLayout) rows() []engine.Range {
	rows := []engine.Range{p.rowAt(p.Start)}
	for len(rows) < p.H && rows[len(rows)-1].R < len(p.Symbols) {
		rows = append(rows, p.rowAt(rows[len(rows)-1].R+1))
	}
	for len(rows) < p.H && rows[0].L > 1 {
		rows = slices.Insert(rows, 0, p.rowAt(rows[0].L-1))
	}
	return rows
}

func (p rowLayout) shown() engine.Range {
	rows := p.rows()
	return span(rows[0].L, rows[len(rows)-1].R)
}

func (p rowLayout) letters() engine.Range { return p.shown() }

func (p rowLayout) used() int { return len(p.rows()) }

func (p rowLayout) scrolled(by int) int {
	row := p.rows()[0]
	for ; by > 0; by-- {
		row = p.rowAt(row.R + 1)
	}
	for ; by < 0; by++ {
		row = p.rowAt(row.L - 1)
	}
	return row.L
}

// following stays if w is in view, and otherwise puts it in the middle.
func (p rowLayout) following(w engine.Range, end int) int {
	fromW := p
	fromW.Start = w.L
	if !fromW.shown().Contains(w) {
		w = span(end, end)
	}
	if p.shown().Contains(w) {
		return p.shown().L
	}
	p.Start = p.rowAt(w.L).L
	for range (p.H - 1 - w.Len()/p.across) / 2 {
		earlier := p
		earlier.Start = p.rowAt(p.Start - 1).L
		if earlier.shown().Contains(w) {
			p = earlier
		}
	}
	return p.Start
}

func (p rowLayout) at(x, y int) int {
	rows := p.rows()
	row := rows[max(min(y, len(rows)-1), 0)]
	cell := max(x-p.gutter-1, 0)
	return min(row.L+cell-cell/(groupSize+1), row.R)
}

func (p rowLayout) draw(c canvas.Canvas, window engine.Range, style func(letter int) canvas.Style) {
	for y, row := range p.rows() {
		record, at := p.locus(row.L)
		if record != "" && (y == 0 || at == 1) {
			c.Put(1, y, glyph.Short([]rune(record), false, p.nameWidth), canvas.Faint)
		}
		c.Right(p.gutter-1, y, glyph.Number(at), canvas.Faint)

		line := placedLine{y: y}
		for i, symbol := range p.Symbols[row.L-1 : row.R] {
			line.Line = append(line.Line, flow.Glyph{
				Range: span(row.L+i, row.L+i), Text: glyph.Symbol(symbol, p.Bytes), X: p.gutter + i + i/groupSize, Width: 1,
			})
		}
		if c.Theme.Plain() {
			line = line.withRoomForBrackets(window)
			line.markWithoutColour(c, window)
		}
		for _, g := range line.Line {
			c.Put(g.X+1, y, g.Text, style(g.L))
		}
	}
}
