package views

import (
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// A Page is the layout of a stretch of text: lines of symbols, each under a ruler.
// A page of one row has no ruler.
type Page struct {
	Symbols []rune
	Bytes   bool
	W, H    int
	Start   int // the first position shown
}

// pitch gives a short text room for a number over every symbol.
func (p Page) pitch() int {
	n := len(p.Symbols)
	from := min(max(p.Start-1, 0), n)
	widest := glyph.Pitch(p.Symbols[from:min(from+p.W*p.lines(), n)], p.Bytes)
	if roomy := max(len(strconv.Itoa(n))+1, widest+1, 3); n*roomy <= p.W-2 {
		return roomy
	}
	if n*2 <= p.W-2 {
		return 2
	}
	return widest
}

func (p Page) lines() int { return max(p.H/2, 1) }

// Across returns the number of symbols in a line.
func (p Page) Across() int { return max((p.W-2)/p.pitch(), 1) }

// Shown returns the positions in view.
func (p Page) Shown() engine.Range {
	room := p.Across() * p.lines()
	l := max(min(p.Start, len(p.Symbols)-room+1), 1)
	return span(l, min(l+room-1, len(p.Symbols)))
}

// Following returns a Start that shows w, or else the given end of it.
func (p Page) Following(w engine.Range, end int) int {
	shown := p.Shown()
	if w.Len() > shown.Len() {
		w = span(end, end)
	}
	switch {
	case shown.Contains(w):
		return shown.L
	case w.L < shown.L && w.L >= shown.L-2:
		return w.L
	case w.R > shown.R && w.R <= shown.R+2:
		return shown.L + w.R - shown.R
	}
	p.Start = w.L
	for range 2 { // the second time with the width of the symbols that are there
		if across := p.Across(); w.Len() <= across {
			p.Start = w.L - (across-w.Len())/2 - (p.lines()-1)/2*across
		} else {
			p.Start = w.L - max(p.Shown().Len()-w.Len(), 0)/2
		}
	}
	return max(p.Start, 1)
}

// At returns the position drawn at a place, or the nearest.
func (p Page) At(x, y int) int {
	shown := p.Shown()
	column := min(max(x-1, 0)/p.pitch(), p.Across()-1)
	return min(shown.L+min(max(y, 0)/2, p.lines()-1)*p.Across()+column, shown.R)
}

// draw paints the symbols in the styles given by position. Without colour, the
// window is a line in place of its stretch of the ruler.
func (p Page) draw(c canvas.Canvas, window engine.Range, style func(position int) canvas.Style) {
	shown, across, pitch := p.Shown(), p.Across(), p.pitch()
	for l, y := shown.L, min(p.H-2, 0); l <= shown.R; l, y = l+across, y+2 {
		line := span(l, min(l+across-1, shown.R))
		tp := tape.Spaced(p.Symbols, p.Bytes, line, pitch, window.L, window.R)
		if y >= 0 {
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

// DrawEditor paints the page with a caret before a position.
func (p Page) DrawEditor(c canvas.Canvas, caret int) {
	p.draw(c, span(caret, caret), func(position int) canvas.Style {
		if position == caret {
			return canvas.Chosen
		}
		return canvas.Plain
	})
}

// Text is the text pane: the window, the other occurrences of its string, the
// patterns, and the cells of the last result.
type Text struct {
	Subject
	Page    Page
	Results []engine.Range
}

// Draw paints the pane.
func (t Text) Draw(c canvas.Canvas) {
	ix, shown := t.ix(), t.Page.Shown()
	styles := make([]canvas.Style, shown.Len())
	mark := func(w engine.Range, change func(*canvas.Style)) {
		for p := max(w.L, shown.L); p <= min(w.R, shown.R); p++ {
			change(&styles[p-shown.L])
		}
	}
	first, length := ix.First(t.Window), t.Window.Len()
	patternEnd, repeatEnd, tint := 0, 0, canvas.Faded(t.Colours.Of(ix.Locate(t.Window).Class))
	for p := max(shown.L-32, 1); p <= shown.R; p++ {
		if !t.Dict.Implicit() && !t.Hidden {
			for w := range t.Dict.Prefixes(span(p, min(p+63, ix.Len())), 1) {
				patternEnd = max(patternEnd, w.R)
			}
		}
		if w := span(p, p+length-1); w.R <= ix.Len() && ix.First(w) == first {
			repeatEnd = w.R
		}
		mark(span(p, min(p, patternEnd)), func(s *canvas.Style) { s.Underline, s.Bold = true, true })
		mark(span(p, min(p, repeatEnd)), func(s *canvas.Style) { s.Bg = tint })
	}
	mark(t.Window, func(s *canvas.Style) { s.Bg, s.Bold = canvas.Accent, true })
	for _, w := range t.Results {
		mark(w, func(s *canvas.Style) { s.Bg = canvas.Block(found) })
	}
	t.Page.draw(c, t.Window, func(position int) canvas.Style { return styles[position-shown.L] })
}

// found is the colour of results, here as in the steps.
const found = 3

// A Density counts, for equal parts of the text, the occurrences that start there.
type Density []int64

// NewDensity takes one Count query for each part.
func NewDensity(d *engine.Dictionary, parts int) Density {
	n := d.Index().Len()
	counts := make(Density, max(min(parts, n), 1))
	var after int64
	for i := len(counts) - 1; i >= 0; i-- {
		from := d.Count(span(counts.Start(i, n), n))
		counts[i], after = from-after, from
	}
	return counts
}

// Start returns the first position of part i of a text of length n.
func (d Density) Start(i, n int) int {
	return 1 + int((int64(i)*int64(n)+int64(len(d))-1)/int64(len(d)))
}

var eighths = []string{" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"}

// Draw paints the whole text on one line, with the window's part of it lit.
func (d Density) Draw(c canvas.Canvas, s Subject) {
	n, most := s.ix().Len(), int64(1)
	for _, count := range d {
		most = max(most, count)
	}
	for i, count := range d {
		mark, style := "·", canvas.Faint
		if count > 0 && !s.Hidden {
			mark, style = eighths[1+int(6*float64(count)/float64(most))], canvas.Style{Fg: canvas.Good}
		}
		if d.Start(i, n) <= s.Window.R && d.Start(i+1, n) > s.Window.L {
			if style = canvas.Lit; mark == "·" {
				mark = "━"
			}
		}
		c.Set(i, 0, mark, style)
	}
}
