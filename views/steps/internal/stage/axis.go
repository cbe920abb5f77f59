// The axis gives each position of the text a column of the screen. The text is written along it,
// and the pictures below use the same columns. A long text is folded: the positions that the steps
// are about stay, and an ellipsis stands for each stretch between them.

package stage

import (
	"slices"
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// A Text is the string that stands over a picture.
type Text struct {
	Name     string // "T", unless the step is about another string
	Symbols  []rune
	Spelling glyph.Spelling
	Window   engine.Range           // zero if the string has none
	ColourOf func(engine.Range) int // the colour of a cell's class
	Lit      engine.Range           // the part that the step is about; may be zero
}

const (
	textLines    = 2  // the ruler and the symbols
	shortText    = 16 // the longest text that is shown whole
	shortRange   = 24 // the longest window that stays unfolded while there is room
	widestSymbol = 9  // the width at which a word is cut
)

type axis struct {
	slots []tape.Slot
	keys  []int // the positions that matter, the most important first
	left  int   // the cells before the first slot, for the labels of the picture's lines
	pitch int   // the cells of each slot
}

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }

// axis lays out the text of a scene. All scenes on one text share an axis, if that shows every
// position that matters to any of them. Otherwise the text is folded for each scene by itself.
func (s Stage) axis(scene Scene, c canvas.Canvas, size size) axis {
	onSameText := slices.DeleteFunc(slices.Clone(s), func(other Scene) bool { return other.Text.Name != scene.Text.Name })
	shared := s.axisFor(append([]Scene{scene}, onSameText...), c, size)
	if slices.ContainsFunc(shared.keys, shared.hides) {
		return s.axisFor([]Scene{scene}, c, size)
	}
	return shared
}

// axisFor lays out the text of some scenes. The positions of the first scene matter most.
func (s Stage) axisFor(scenes []Scene, c canvas.Canvas, size size) axis {
	text := scenes[0].Text
	a := axis{keys: keysOf(scenes), left: 7 + len(strconv.Itoa(len(text.Symbols)))}
	shown := span(1, len(text.Symbols))
	if shown.Len() > shortText && len(a.keys) > 0 {
		shown = span(slices.Min(a.keys), slices.Max(a.keys))
	}

	need := s.needsOf(scenes)
	least, most := pitches(need, size)
	if c.Theme.Plain() {
		least = max(least, 2) // Brackets stand between the symbols.
	}
	room := c.W - a.left - need.beside
	if symbol := text.widest(tape.Fold(shown, room, a.keys...)); symbol > 1 {
		least = max(least, symbol+1)
	}
	a.slots = tape.Fold(shown, room/least, a.keys...)
	a.pitch = max(least, min(most, room/len(a.slots)))
	return a
}

// hides reports whether a position is folded away.
func (a axis) hides(position int) bool { return a.slots[tape.Find(a.slots, position)].Gap() }

// pitches returns the least and the most cells that a position takes.
func pitches(need needs, size size) (least, most int) {
	if need.cells {
		return 3, [...]int{small: 7, roomy: 9, large: 13}[size]
	}
	return 1, [...]int{small: 4, roomy: 6, large: 9}[size]
}

// needsOf returns what is enough for every picture of some scenes, and for their totals.
func (s Stage) needsOf(scenes []Scene) needs {
	var all needs
	for _, scene := range scenes {
		totals := s.totalsWidth(scene)
		for _, picture := range scene.Pictures {
			own := picture.needs()
			all.beside = max(all.beside, own.beside+totals)
			all.cells = all.cells || own.cells
		}
	}
	return all
}

// keysOf lists the positions that matter to some scenes, the most important first.
func keysOf(scenes []Scene) []int {
	var keys []int
	seen := map[int]bool{}
	for _, scene := range scenes {
		text := scene.Text
		ends := []int{text.Window.L, text.Window.R, text.Lit.L, text.Lit.R}
		for _, position := range slices.Concat(ends, scene.Focus, within(text.Lit), within(text.Window)) {
			if 1 <= position && position <= len(text.Symbols) && !seen[position] {
				seen[position] = true
				keys = append(keys, position)
			}
		}
	}
	return keys
}

// within lists the positions of a short range, from the right. A long one gives none.
func within(w engine.Range) []int {
	var positions []int
	for position := w.R; position >= w.L && w.Len() <= shortRange; position-- {
		positions = append(positions, position)
	}
	return positions
}

// symbol spells the symbol at a position in at most so many cells.
func (t Text) symbol(position, width int) string {
	return t.Spelling.Short(t.Symbols[position-1:position], width)
}

// widest returns the cells that the widest symbol in the slots takes.
func (t Text) widest(slots []tape.Slot) int {
	widest := 1
	for _, slot := range slots {
		widest = max(widest, canvas.Width(t.symbol(slot.L, widestSymbol)))
	}
	return widest
}

// start returns the first cell of slot i.
func (a axis) start(i int) int { return a.left + i*a.pitch }

// middle returns the middle cell of slot i.
func (a axis) middle(i int) int { return a.start(i) + (a.pitch-1)/2 }

// end returns the cell after the last slot.
func (a axis) end() int { return a.start(len(a.slots)) }

// slotsOf returns the first and the last slot that a range touches. The first lies after the
// last if it touches none.
func (a axis) slotsOf(w engine.Range) (first, last int) {
	if w.R < w.L || w.R < a.slots[0].L || w.L > a.slots[len(a.slots)-1].R {
		return 0, -1
	}
	return tape.Find(a.slots, w.L), tape.Find(a.slots, w.R)
}

// drawText draws the ruler, and under it the text with its window in brackets.
func (p *painter) drawText(c canvas.Canvas) {
	text := p.scene.Text
	p.drawRuler(c)
	c.Put(0, 1, text.Name, canvas.Faint)
	if text.Window.L == 0 {
		p.drawSymbols(c, 1, span(1, len(text.Symbols)), canvas.Plain)
		return
	}
	p.drawSymbols(c, 1, span(1, len(text.Symbols)), canvas.Faint)
	from, to := p.drawSymbols(c, 1, text.Window, canvas.Style{Bg: canvas.Wash, Bold: true})
	if text.Lit.L > 0 {
		p.drawBar(c.From(0, 1), Bar{Range: text.Lit, Role: Current})
	}
	if p.axis.pitch > 1 {
		c.Set(from-1, 1, "[", canvas.Lit)
		c.Set(to, 1, "]", canvas.Lit)
	}
}

// drawRuler numbers every position if there is room, and otherwise those that matter.
func (p *painter) drawRuler(c canvas.Canvas) {
	a := p.axis
	digits := len(strconv.Itoa(a.slots[len(a.slots)-1].R))
	if digits >= a.pitch {
		tape.Number(c.Sub(0, 0, c.W, 1), p.numbered(), func(position int) (int, bool) {
			return a.middle(tape.Find(a.slots, position)), !a.hides(position)
		})
		return
	}
	for i, slot := range a.slots {
		if !slot.Gap() {
			number := strconv.Itoa(slot.L)
			c.Put(a.middle(i)-len(number)/2, 0, number, canvas.Faint)
		}
	}
}

// numbered returns the positions to number where there is no room for all. On a text that is not
// folded they are the window's ends and round numbers, so that the ruler stays the same in every step.
func (p *painter) numbered() []int {
	const every = 5
	if slices.ContainsFunc(p.axis.slots, tape.Slot.Gap) {
		return p.axis.keys
	}
	var positions []int
	if window := p.scene.Text.Window; window.L > 0 {
		positions = []int{window.L, window.R}
	}
	for _, slot := range p.axis.slots {
		if slot.L%every == 0 {
			positions = append(positions, slot.L)
		}
	}
	return positions
}

// drawSymbols writes the symbols of a range in their columns, on an unbroken band of the style.
// It returns the first cell that it wrote and the cell after the last.
func (p *painter) drawSymbols(c canvas.Canvas, y int, w engine.Range, style canvas.Style) (from, to int) {
	first, last := p.axis.slotsOf(w)
	for i := first; i <= last; i++ {
		symbol := "…"
		if slot := p.axis.slots[i]; !slot.Gap() {
			symbol = p.scene.Text.symbol(slot.L, widestSymbol)
		}
		x := p.axis.start(i) + (p.axis.pitch-canvas.Width(symbol))/2
		if i == first {
			from = x
		} else {
			c.Run(to, x-1, y, "", style)
		}
		to = c.Put(x, y, symbol, style)
	}
	return from, to
}
