// This file lays a page out in columns, as a short word or a genome needs.

package views

import (
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// In a columnLayout every symbol gets the same number of cells.
type columnLayout struct {
	Page
	pitch  int // the cells of a symbol
	across int // the symbols of a line
}

func newColumnLayout(p Page) columnLayout {
	pitch := pitchOf(p)
	return columnLayout{Page: p, pitch: pitch, across: max((p.W-2)/pitch, 1)}
}

// from returns the layout at another start, where the symbols may have another width.
func (p columnLayout) from(start int) columnLayout {
	p.Start = max(start, 1)
	return newColumnLayout(p.Page)
}

// numberedPitch is the least that leaves room for a number over every symbol.
const numberedPitch = 3

// pitchOf spreads a short text out. A long one gets the width of the widest symbol that may be in view.
func pitchOf(p Page) int {
	n := len(p.Symbols)
	most := max(p.W, 1) * p.lines()
	from := max(min(p.Start-1, n-most), 0)
	widest := glyph.Pitch(p.Symbols[from:min(from+most, n)], p.Bytes)
	numbered := max(len(strconv.Itoa(n))+1, widest+1, numberedPitch)
	switch {
	case n*numbered <= p.W-2:
		return numbered
	case n*2 <= p.W-2:
		return 2
	}
	return widest
}

func (p columnLayout) shown() engine.Range {
	room := p.across * p.lines()
	l := max(min(p.Start, len(p.Symbols)-room+1), 1)
	return span(l, min(l+room-1, len(p.Symbols)))
}

func (p columnLayout) letters() engine.Range { return p.shown() }

func (p columnLayout) used() int { return (p.shown().Len() + p.across - 1) / p.across }

// following scrolls just enough if w is nearly in view, and otherwise puts it in the middle.
func (p columnLayout) following(w engine.Range, end int) int {
	const near = 2
	shown := p.shown()
	if w.Len() > shown.Len() {
		w = span(end, end)
	}
	switch {
	case shown.Contains(w):
		p = p.from(shown.L)
	case w.L < shown.L && w.L >= shown.L-near:
		p = p.from(w.L)
	case w.R > shown.R && w.R <= shown.R+near:
		p = p.from(shown.L + w.R - shown.R)
	}
	// A move can bring wider symbols into view and so change the pitch. It may take a few tries.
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

func (p columnLayout) scrolled(by int) int {
	step := p.across
	if p.lines() == 1 {
		step = max(step/4, 1)
	}
	return max(p.shown().L+by*step, 1)
}

func (p columnLayout) at(x, y int) int {
	shown := p.shown()
	column := min(max(x-1, 0)/p.pitch, p.across-1)
	line := min(max(y, 0)/2, p.lines()-1)
	return min(shown.L+line*p.across+column, shown.R)
}

func (p columnLayout) draw(c canvas.Canvas, window engine.Range, style func(letter int) canvas.Style) {
	shown := p.shown()
	text := tape.Text{Symbols: p.Symbols, Spelling: glyph.Spelling{Bytes: p.Bytes}}
	for i := range p.used() {
		l := shown.L + i*p.across
		line := span(l, min(l+p.across-1, shown.R))
		tp := text.Spaced(line, p.pitch, window.L, window.R)
		y := p.rulerRow(i)
		if y >= 0 && p.Records != nil {
			p.rulerOfRecords(c.Sub(0, y, c.W, 1), tp, line, window)
		} else if y >= 0 {
			tp.Ruler(c, y)
		}
		for position := line.L; position <= line.R; position++ {
			tp.Letters(c, y+1, span(position, position), style(position))
		}
		if c.Theme.Plain() && window.L <= line.R && window.R >= line.L {
			if p.pitch >= numberedPitch {
				tp.Bracket(c, y+1, window)
			} else {
				tp.Span(c, y, window, canvas.Plain)
			}
		}
	}
}

// rulerOfRecords gives each record on a line a ruler of its own. The line feeds between
// them have no number. A record is named near its start, and at the top of the page.
func (p columnLayout) rulerOfRecords(c canvas.Canvas, tp tape.Tape, line, window engine.Range) {
	for l := line.L; l <= line.R; l++ {
		name, first := p.Records.Locus(l)
		shift := first - l // from the text's positions to the record's
		r := ruler{first: first, keys: []int{window.L + shift, window.R + shift}}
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
