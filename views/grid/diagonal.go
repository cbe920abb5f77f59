// The diagonal is the text: the cell (i,i) is the symbol i. This file writes the symbols that have no
// room in their cells, and the positions beside them. Where the diagonal is out of view, the positions
// stand at the edge, as axes.

package grid

import (
	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tile"
)

func (p *painter) drawDiagonal(c canvas.Canvas) {
	rowsInLine := p.rowsInLine()
	needsLetters := p.Exact() && !p.lettersInCells()
	for j := 0; j < p.Y.Count; j += rowsInLine {
		ends := engine.Range{L: p.Y.At(j), R: min(p.Y.At(min(j+rowsInLine, p.Y.Count))-1, p.shown().R)}
		x, y := p.pastDiagonal(ends.R)+1, p.line(j)
		switch inView := p.X.Has(p.X.Index(ends.L)); {
		case needsLetters && p.pixels() && inView:
			y++
			x = p.drawSymbols(c, p.pastDiagonal(ends.L-1), y, ends) + 2
		case !p.pixels() && (needsLetters || !inView):
			x = max(p.drawSymbols(c, x, y, ends), x+p.symbolWidth()) + 1
		}
		p.drawPosition(c, x, y, ends)
	}
	if below := min(p.X.Index(p.Y.Origin), p.X.Count); below > 0 {
		p.drawPositions(c.Sub(0, p.lines(), below*p.cellW, 1))
	}
}

// pastDiagonal returns the x after the cells of row r.
func (p *painter) pastDiagonal(r int) int { return min(p.X.Index(r)+1, p.X.Count) * p.cellW }

// drawSymbols writes one or two symbols from x, in their own columns if they fit. It returns the x after them.
func (p *painter) drawSymbols(c canvas.Canvas, x, y int, positions engine.Range) (end int) {
	for position := positions.L; position <= positions.R; position++ {
		style := canvas.Faint
		if p.inWindow(position) {
			style = canvas.Strong
		}
		end = c.Put(x, y, p.symbol(position, wordWidth), style)
		x = max(end, x+p.cellW)
		if p.Words != nil {
			x = max(x, end+1)
		}
	}
	return end
}

// drawPosition labels a line that shows some positions: with an end of the window, with the name of a
// record that starts there, or with a round number.
func (p *painter) drawPosition(c canvas.Canvas, x, y int, positions engine.Range) {
	record, last := "", positions.R
	if p.Locus != nil {
		record, last = p.Locus(positions.R)
	}
	pastRound := last % p.numberedEvery()
	switch {
	case p.hasWindowEnd(positions):
		tile.WritePosition(c, x, y, positions, p.Cursor, p.coordinate)
	case record != "" && last <= positions.Len():
		c.Line(x, y, record, canvas.Plain)
	case pastRound < positions.Len() && pastRound < last:
		round := positions.R - pastRound
		tile.WritePosition(c, x, y, engine.Range{L: round, R: round}, p.Cursor, p.coordinate)
	}
}

// hasWindowEnd reports whether an end of the window is among some positions.
func (p *painter) hasWindowEnd(positions engine.Range) bool {
	l, r := p.Cursor.L, p.Cursor.R
	return positions.L <= l && l <= positions.R || positions.L <= r && r <= positions.R
}

// numberedEvery returns the distance between the positions that get a number.
func (p *painter) numberedEvery() int {
	const fewRows, linesApart = 20, 4
	if !p.pixels() && p.Y.Count <= fewRows {
		return 1
	}
	return glyph.Round(linesApart * p.Y.Step() * p.rowsInLine())
}
