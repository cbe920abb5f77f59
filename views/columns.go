package views

import (
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// columns is the layout of letters and bytes: every symbol gets the same number of cells.
type columns struct {
	Page
	pitch, across int
}

func newColumns(p Page) columns {
	pitch := pitchOf(p)
	return columns{Page: p, pitch: pitch, across: max((p.W-2)/pitch, 1)}
}

// from returns the layout at another start, where the symbols may have another width.
func (p columns) from(start int) columns {
	p.Start = max(start, 1)
	return newColumns(p.Page)
}

// pitchOf gives a short text room for a number over every symbol.
func pitchOf(p Page) int {
	n, most := len(p.Symbols), max(p.W, 1)*p.lines()
	from := max(min(p.Start-1, n-most), 0)
	widest := glyph.Pitch(p.Symbols[from:min(from+most, n)], p.Bytes)
	if roomy := max(len(strconv.Itoa(n))+1, widest+1, 3); n*roomy <= p.W-2 {
		return roomy
	}
	if n*2 <= p.W-2 {
		return 2
	}
	return widest
}

func (p columns) shown() engine.Range {
	room := p.across * p.lines()
	l := max(min(p.Start, len(p.Symbols)-room+1), 1)
	return span(l, min(l+room-1, len(p.Symbols)))
}

func (p columns) letters() engine.Range { return p.shown() }

func (p columns) used() int { return (p.shown().Len()-1)/p.across + 1 }

func (p columns) following(w engine.Range, end int) int {
	shown := p.shown()
	if w.Len() > shown.Len() {
		w = span(end, end)
	}
	switch {
	case shown.Contains(w):
		p = p.from(shown.L)
	case w.L < shown.L && w.L >= shown.L-2:
		p = p.from(w.L)
	case w.R > shown.R && w.R <= shown.R+2:
		p = p.from(shown.L + w.R - shown.R)
	}
	for try := 0; try < 3 && !p.shown().Contains(w); try++ {
		if w.Len() <= p.across {
			p = p.from(w.L - (p.across-w.Len())/2 - (p.lines()-1)/2*p.across)
		} else {
			p = p.from(w.L - max(p.shown().Len()-w.Len(), 0)/2)
		}
	}
	if !p.shown().Contains(span(end, end)) {
		return end
	}
	return p.Start
}

func (p columns) scrolled(by int) int {
	step := p.across
	if p.lines() == 1 {
		step = max(step/4, 1)
	}
	return max(p.shown().L+by*step, 1)
}

func (p columns) at(x, y int) int {
	shown := p.shown()
	column := min(max(x-1, 0)/p.pitch, p.across-1)
	return min(shown.L+min(max(y, 0)/2, p.lines()-1)*p.across+column, shown.R)
}

func (p columns) draw(c canvas.Canvas, window engine.Range, style func(letter int) canvas.Style) {
	shown, across, pitch := p.shown(), p.across, p.pitch
	text := tape.Text{Symbols: p.Symbols, Spelling: glyph.Spelling{Bytes: p.Bytes}}
	for l, y := shown.L, p.rulerRow(0); l <= shown.R; l, y = l+across, y+2 {
		line := span(l, min(l+across-1, shown.R))
		tp := text.Spaced(line, pitch, window.L, window.R)
		if y >= 0 && p.Records != nil {
			p.rulerOfRecords(c.Sub(0, y, c.W, 1), tp, line, window)
		} else if y >= 0 {
			tp.Ruler(c, y)
		}
		for position := line.L; position <= line.R; position++ {
			tp.Letters(c, y+1, span(position, position), style(position))
		}
		if c.Theme.Plain() && window.L <= line.R && window.R >= line.L {
			if pitch > 2 {
				tp.Bar(c, y+1, window, canvas.Chosen)
			} else {
				tp.Span(c, y, window, canvas.Plain)
			}
		}
	}
}

// rulerOfRecords gives each record on a line a ruler of its own. The line feeds between
// them have no number. A record is named near its start, and at the top of the page.
func (p columns) rulerOfRecords(c canvas.Canvas, tp tape.Tape, line, window engine.Range) {
	for l := line.L; l <= line.R; l++ {
		name, first := p.Records.Locus(l)
		r := ruler{first: first, keys: []int{window.L - l + first, window.R - l + first}}
		if first <= p.across || line.L == p.shown().L {
			r.name = name
		}
		for ; l <= line.R && p.Symbols[l-1] != '\n'; l++ {
			r.cells = append(r.cells, tp.X(l))
		}
		end := c.W
		if l < line.R {
			end = tp.Left(l+1) - 1
		}
		r.draw(c.Sub(0, 0, end, 1))
	}
}
