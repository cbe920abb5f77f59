// Package tape lays a stretch of text along one line, under a ruler, so that
// ranges of it can be drawn in register. A stretch that is too long is folded
// around the positions that matter.
package tape

import (
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// A Tape is a layout. It leaves one free cell at each end, for brackets.
type Tape struct {
	Slots []Slot
	Pitch int // cells a slot
	text  []rune
	bytes bool
	keys  []int
}

// New lays out a span of text in a width.
func New(text []rune, bytes bool, span engine.Range, width int, keys ...int) Tape {
	t := Tape{text: text, bytes: bytes, keys: keys}
	t.Slots = Fold(span, width-2, keys...)
	if t.widest() > 1 {
		t.Slots = Fold(span, (width-2)/2, keys...)
	}
	t.Pitch = max(min((width-2)/len(t.Slots), t.widest()+2), t.widest())
	return t
}

// Spaced lays out the whole of a span at a given pitch.
func Spaced(text []rune, bytes bool, span engine.Range, pitch int, keys ...int) Tape {
	return Tape{Fold(span, span.Len()), pitch, text, bytes, keys}
}

func (t Tape) widest() int {
	width := 1
	for _, s := range t.Slots {
		width = max(width, glyph.Pitch(t.text[s.L-1:s.L], t.bytes))
	}
	return width
}

// Width returns the cells that the tape takes.
func (t Tape) Width() int { return len(t.Slots)*t.Pitch + 2 }

// Left returns the first cell of a position's slot.
func (t Tape) Left(position int) int { return 1 + Find(t.Slots, position)*t.Pitch }

// X returns the cell in which a position's symbol stands.
func (t Tape) X(position int) int { return t.Left(position) + (t.Pitch-1)/2 }

// Ruler numbers every position if there is room. Otherwise it numbers the key
// positions and the ends, and round numbers where nothing is folded.
func (t Tape) Ruler(c canvas.Canvas, y int) {
	first, last := t.Slots[0].L, t.Slots[len(t.Slots)-1].R
	if digits := len(strconv.Itoa(last)); digits < t.Pitch {
		for _, s := range t.Slots {
			if !s.Gap() {
				c.Right(t.X(s.L)+1+(digits-1)/2, y, strconv.Itoa(s.L), canvas.Faint)
			}
		}
		return
	}
	wanted := append(t.keys[:len(t.keys):len(t.keys)], first, last)
	if every := glyph.Round(10 / t.Pitch); len(t.Slots) == last-first+1 {
		for p := (first + every - 1) / every * every; p <= last; p += every {
			wanted = append(wanted, p)
		}
	}
	Number(c.Sub(0, y, t.Width()+8, 1), wanted, func(p int) (int, bool) {
		return t.X(p), t.Slots[Find(t.Slots, p)].Range == engine.Range{L: p, R: p}
	})
}

// Number writes, on one row, each position that has a place and room beside it.
func Number(c canvas.Canvas, positions []int, place func(position int) (x int, shown bool)) {
	var taken []engine.Range
	for _, p := range positions {
		x, shown := place(p)
		digits := strconv.Itoa(p)
		for _, try := range []struct {
			x     int
			label string
		}{{x, "╷" + digits}, {x - len(digits), digits + "╷"}} {
			at := engine.Range{L: try.x, R: try.x + len(digits)}
			free := shown && at.L >= 0 && at.R < c.W
			for _, other := range taken {
				free = free && (at.R+1 < other.L || other.R+1 < at.L)
			}
			if free {
				c.Put(at.L, 0, try.label, canvas.Faint)
				taken = append(taken, at)
				break
			}
		}
	}
}

// Letters writes the symbols of w.
func (t Tape) Letters(c canvas.Canvas, y int, w engine.Range, style canvas.Style) {
	for i, s := range t.Slots {
		if s.R < w.L || s.L > w.R || w.R < w.L {
			continue
		}
		x, symbol := 1+i*t.Pitch, "…"
		if !s.Gap() {
			symbol = glyph.Symbol(t.text[s.L-1], t.bytes)
		}
		c.Run(x, x+t.Pitch-1, y, "", style)
		c.Put(x+(t.Pitch-canvas.Width(symbol))/2, y, symbol, style)
	}
}

// Bar is Letters for a line of its own. Without colour it adds brackets.
func (t Tape) Bar(c canvas.Canvas, y int, w engine.Range, style canvas.Style) {
	t.Letters(c, y, w, style)
	if c.Theme.Plain() && style.Bg != 0 && w.L <= w.R {
		inset := (t.Pitch - 1) / 2
		c.Set(t.Left(w.L)-1+inset, y, "[", style)
		c.Set(t.Left(w.R)+t.Pitch-inset, y, "]", style)
	}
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
