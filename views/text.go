package views

import (
	"bass/engine"
	"bass/views/canvas"
)

// Text is the text pane: the window, the other occurrences of its string, the
// patterns, and the cells of the last result.
type Text struct {
	Subject
	Page    Page
	Results []engine.Range
}

// How far before the page a marked occurrence may start, and how long a marked pattern may be.
const (
	lookBack       = 32
	longestPattern = 64
)

// Draw paints the pane.
func (t Text) Draw(c canvas.Canvas) {
	page := t.Page.layout()
	ix, shown, letters := t.ix(), page.shown(), page.letters()
	styles := make([]canvas.Style, letters.Len())
	mark := func(w engine.Range, change func(*canvas.Style)) {
		w = t.Page.lettersOf(w)
		for p := max(w.L, letters.L); p <= min(w.R, letters.R); p++ {
			change(&styles[p-letters.L])
		}
	}
	first, length := ix.First(t.Window), t.Window.Len()
	patternEnd, repeatEnd, tint := 0, 0, canvas.Faded(t.Colours.Of(ix.Locate(t.Window).Class))
	for p := max(shown.L-lookBack, 1); p <= shown.R; p++ {
		if !t.Dict.Implicit() && !t.Hidden {
			end := 0
			for w := range t.Dict.Prefixes(span(p, min(p+longestPattern-1, ix.Len())), 1) {
				end = max(end, w.R)
			}
			if end > patternEnd {
				mark(span(max(p, patternEnd), end), func(s *canvas.Style) { s.Underline, s.Bold = true, true })
				patternEnd = end
			}
		}
		if w := span(p, p+length-1); w.R <= ix.Len() && ix.First(w) == first {
			mark(span(max(w.L, repeatEnd), w.R), func(s *canvas.Style) { s.Bg = tint })
			repeatEnd = w.R
		}
	}
	mark(t.Window, func(s *canvas.Style) { s.Bg, s.Bold = canvas.Accent, true })
	for _, w := range t.Results {
		mark(w, func(s *canvas.Style) { s.Bg = canvas.Block(found) })
	}
	page.draw(c, t.Window, func(letter int) canvas.Style { return styles[letter-letters.L] })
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
			const slack = 0.05 // parts differ in length by one, which must not show as teeth
			mark, style = eighths[1+int(6*float64(count)/float64(most)+slack)], canvas.Style{Fg: canvas.Good}
		}
		if d.Start(i, n) <= s.Window.R && d.Start(i+1, n) > s.Window.L {
			if style = canvas.Lit; mark == "·" {
				mark = "━"
			}
		}
		c.Set(i, 0, mark, style)
	}
}
