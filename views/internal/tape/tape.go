// Package tape lays a stretch of text along one line, under a ruler, so that
// ranges of it line up from row to row. A stretch that is too long is folded
// around the positions that matter.
package tape

import (
	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// widestWord is the most cells that a word gets. A longer one is cut.
const widestWord = 14

// A Text is symbols and their spelling.
type Text struct {
	Symbols  []rune
	Spelling glyph.Spelling
}

// A Tape is a layout. It leaves one free cell at each end, for brackets.
// Letters get slots of one width, and words each their own.
type Tape struct {
	Slots []Slot
	text  Text
	edges []int // where each slot begins, and the last one ends
	keys  []int
}

// Fit lays out a span in a width, with up to two cells between symbols.
func (x Text) Fit(span engine.Range, width int, keys ...int) Tape {
	leastGap := 0
	if x.Spelling.Words != nil {
		leastGap = 1
	}
	room := min(width-2, span.Len()) // in slots
	for {
		t := Tape{Slots: Fold(span, room, keys...), text: x, keys: keys}
		for gap := 2; gap >= leastGap; gap-- {
			t.setGap(gap)
			if t.Width() <= width {
				return t
			}
		}
		if room <= 3 {
			return t
		}
		room = min(room-1, room*width/t.Width()+2) // Shrink in proportion, and try again.
	}
}

// Spaced lays out the whole of a span at a given pitch.
func (x Text) Spaced(span engine.Range, pitch int, keys ...int) Tape {
	t := Tape{Slots: Fold(span, span.Len()), text: x, keys: keys}
	t.measure(func(Slot) int { return pitch })
	return t
}

// setGap lays the slots out with so many cells between their symbols.
func (t *Tape) setGap(gap int) {
	if t.text.Spelling.Words != nil {
		t.measure(func(s Slot) int { return canvas.Width(t.symbol(s)) + gap })
		return
	}
	pitch := 1
	for _, s := range t.Slots {
		pitch = max(pitch, t.text.Spelling.Pitch(t.text.Symbols[s.L-1:s.L]))
	}
	t.measure(func(Slot) int { return pitch + gap })
}

func (t *Tape) measure(width func(Slot) int) {
	t.edges = append(make([]int, 0, len(t.Slots)+1), 1)
	for i, s := range t.Slots {
		t.edges = append(t.edges, t.edges[i]+width(s))
	}
}

func (t Tape) symbol(s Slot) string {
	if s.Gap() {
		return "…"
	}
	return t.text.Spelling.Short(t.text.Symbols[s.L-1:s.L], widestWord)
}

// Width returns the cells that the tape takes.
func (t Tape) Width() int { return t.edges[len(t.Slots)] + 1 }

// Left returns the first cell of a position's slot.
func (t Tape) Left(position int) int { return t.edges[Find(t.Slots, position)] }

// Right returns the last cell of a position's slot.
func (t Tape) Right(position int) int { return t.edges[Find(t.Slots, position)+1] - 1 }

// X returns the middle cell of a position's slot.
func (t Tape) X(position int) int { return (t.Left(position) + t.Right(position)) / 2 }

// place returns the first cell of a slot's symbol, and the cell after its last.
func (t Tape) place(slot int) (from, to int) {
	width := canvas.Width(t.symbol(t.Slots[slot]))
	from = (t.edges[slot] + t.edges[slot+1] - width) / 2
	return from, from + width
}

// Letters writes the symbols of w.
func (t Tape) Letters(c canvas.Canvas, y int, w engine.Range, style canvas.Style) {
	if w.R < w.L || w.L > t.Slots[len(t.Slots)-1].R {
		return
	}
	for i := Find(t.Slots, w.L); i < len(t.Slots) && t.Slots[i].L <= w.R; i++ {
		x, _ := t.place(i)
		c.Run(t.edges[i], t.edges[i+1]-1, y, "", style)
		c.Put(x, y, t.symbol(t.Slots[i]), style)
	}
}

// Bracket sets brackets around the symbols of w that are on the tape, where no symbol stands.
func (t Tape) Bracket(c canvas.Canvas, y int, w engine.Range) {
	from, _ := t.place(Find(t.Slots, w.L))
	_, to := t.place(Find(t.Slots, w.R))
	set := func(x int, bracket string) {
		left, _ := c.At(x-1, y)
		if text, style := c.At(x, y); text == "" && canvas.Width(left) < 2 {
			c.Set(x, y, bracket, style)
		}
	}
	set(from-1, "[")
	set(to, "]")
}

// Span draws a line under the positions of w, with a stop at each end.
func (t Tape) Span(c canvas.Canvas, y int, w engine.Range, style canvas.Style) {
	from, to := t.X(w.L), t.X(w.R)
	c.Run(from, to, y, "━", style)
	if from == to {
		c.Set(from, y, "┃", style)
		return
	}
	if w.L >= t.Slots[0].L {
		c.Set(from, y, "┣", style)
	}
	if w.R <= t.Slots[len(t.Slots)-1].R {
		c.Set(to, y, "┫", style)
	}
}
