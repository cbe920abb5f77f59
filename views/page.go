// This file is the page of the Text pane: which symbols are in view, and where each one stands.

package views

import (
	"bass/engine"
	"bass/engine/input"
	"bass/views/canvas"
	"bass/views/glyph"
)

// A Setting is how the lines of a page are set.
type Setting int

const (
	// UnderRulers puts a ruler over each line, unless the page has only one row. Words, and the letters
	// of a long text with spaces, flow as prose does. Any other symbols stand in columns.
	UnderRulers Setting = iota
	AsProse             // as in a book, without rulers
	InRows              // in groups of ten after a position; each symbol must be one cell wide
)

// A Page is the layout of a stretch of text.
type Page struct {
	Symbols []rune
	Bytes   bool
	W, H    int
	Start   int // the first of Symbols that is shown
	Setting Setting

	// With Prose, Symbols are its letters and flow as they were written. Positions then
	// count words, unless the page is Editing.
	Prose   *input.Prose
	Editing bool
	Records Records // if not nil, the ruler counts within each
}

// A layout is a page in columns, in rows, or of flowing prose.
type layout interface {
	shown() engine.Range   // the positions in view
	letters() engine.Range // the part of Symbols in view
	used() int             // the lines in view
	// These three are Following, Scrolled and At.
	following(w engine.Range, end int) int
	scrolled(by int) int
	at(x, y int) int
	// draw paints each of Symbols in its style. Without colour, the window is a line in
	// place of its stretch of the ruler, or stands in brackets.
	draw(c canvas.Canvas, window engine.Range, style func(letter int) canvas.Style)
}

func (p Page) layout() layout {
	switch {
	case p.Setting == InRows:
		return newRowLayout(p)
	case p.Setting == AsProse || p.Prose != nil || p.lettersFlow():
		return newFlowLayout(p)
	}
	return newColumnLayout(p)
}

// BestSetting returns the setting that suits the text. It reads all of it.
func (p Page) BestSetting() Setting {
	const longestRuled = 300
	switch {
	case len(p.Symbols) <= longestRuled:
		return UnderRulers
	case p.Prose != nil || p.lettersFlow() || glyph.Pitch(p.Symbols, p.Bytes) > 1:
		return AsProse
	}
	return InRows
}

// lettersFlow judges by the start of a text of letters. It flows if it is long and has spaces as prose
// does. It also flows if its symbols join, as in Hindi, unless each has room for a numbered column.
func (p Page) lettersFlow() bool {
	const sampleLength = 500
	const lettersPerSpace = 40 // at most
	if p.Bytes || p.Records != nil || len(p.Symbols)*numberedPitch <= p.W-2 {
		return false
	}
	sample := p.Symbols[:min(len(p.Symbols), sampleLength)]
	spaces := 0
	for i, r := range sample {
		if glyph.ClusterLen(sample[i:]) > 1 {
			return true
		}
		if r == ' ' {
			spaces++
		}
	}
	return len(p.Symbols) > shortText && spaces*lettersPerSpace >= len(sample)
}

// lineHeight returns the rows that a line takes with its ruler.
func (p Page) lineHeight() int {
	if p.Setting == UnderRulers {
		return 2
	}
	return 1
}

func (p Page) lines() int { return max(p.H/p.lineHeight(), 1) }

// rulerRow returns the row of a line's ruler, which is −1 if there is none. The line is below it.
func (p Page) rulerRow(line int) int { return min(p.H-2, 0) + 2*line }

func (p Page) countsWords() bool { return p.Prose != nil && !p.Editing }

// lettersOf returns the part of Symbols that some positions stand for.
func (p Page) lettersOf(w engine.Range) engine.Range {
	if p.countsWords() {
		return p.Prose.Span(w)
	}
	return w
}

// positionsOf is the inverse of lettersOf.
func (p Page) positionsOf(letters engine.Range) engine.Range {
	if p.countsWords() {
		return p.Prose.Words(letters)
	}
	return letters
}

// Shown returns the positions in view.
func (p Page) Shown() engine.Range { return p.layout().shown() }

// Rows returns how many rows the lines in view take with their rulers.
func (p Page) Rows() int { return p.lineHeight() * p.layout().used() }

// Following returns a Start that shows w, or else the given end of it.
func (p Page) Following(w engine.Range, end int) int { return p.layout().following(w, end) }

// Scrolled returns the Start after some turns of a wheel: each is a line, or part of the only one.
func (p Page) Scrolled(by int) int { return p.layout().scrolled(by) }

// At returns the position drawn at a place, or the nearest.
func (p Page) At(x, y int) int { return p.layout().at(x, y) }

// Draw paints the page with nothing marked. It needs no index.
func (p Page) Draw(c canvas.Canvas) {
	p.layout().draw(c, engine.Range{}, func(int) canvas.Style { return canvas.Plain })
}

// DrawEditor paints the page with a caret before one of Symbols.
func (p Page) DrawEditor(c canvas.Canvas, caret int) {
	p.Editing = true
	p.layout().draw(c, span(caret, caret), func(letter int) canvas.Style {
		if letter == caret {
			return canvas.Chosen
		}
		return canvas.Plain
	})
}
