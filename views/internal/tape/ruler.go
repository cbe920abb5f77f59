// This file writes the positions above a tape.

package tape

import (
	"slices"
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Ruler numbers every position if there is room, or else every other one. Otherwise it numbers the key
// positions and the ends, and round numbers where nothing is folded.
func (t Tape) Ruler(c canvas.Canvas, y int) {
	first, last := t.Slots[0].L, t.Slots[len(t.Slots)-1].R
	digits := len(strconv.Itoa(last))
	folded := len(t.Slots) < last-first+1
	cells := t.Width() - 2
	tooNarrow := func(s Slot) bool { return !s.Gap() && t.Right(s.L)-t.Left(s.L) < digits }
	switch {
	case !slices.ContainsFunc(t.Slots, tooNarrow):
		for _, s := range t.Slots {
			if !s.Gap() {
				c.Right(t.X(s.L)+1+(digits-1)/2, y, strconv.Itoa(s.L), canvas.Faint)
			}
		}
	case !folded && digits == 2 && cells == 2*len(t.Slots):
		for p := first; p <= last; p++ {
			if p < 10 || p%2 == 0 {
				c.Put(t.X(p), y, strconv.Itoa(p), canvas.Faint)
			}
		}
	default:
		wanted := append(slices.Clip(t.keys), first, last)
		if !folded {
			wanted = append(wanted, Multiples(glyph.Round(10*len(t.Slots)/cells), first, last)...)
		}
		const overhang = 8 // The last number may reach past the tape.
		Number(c.Sub(0, y, t.Width()+overhang, 1), wanted, func(p int) (int, bool) {
			return t.X(p), t.Slots[Find(t.Slots, p)].Range == engine.Range{L: p, R: p}
		})
	}
}

// Multiples returns the multiples of a step from first to last.
func Multiples(step, first, last int) (multiples []int) {
	for p := (first + step - 1) / step * step; p <= last; p += step {
		multiples = append(multiples, p)
	}
	return multiples
}

// Number writes positions on one row, each with a tick at its place. The earlier ones come first, and
// one that finds no room on either side of its tick is left out.
func Number(c canvas.Canvas, positions []int, place func(position int) (x int, shown bool)) {
	var taken []engine.Range
	tryPut := func(x int, label string) bool {
		cells := engine.Range{L: x, R: x + canvas.Width(label) - 1}
		touches := func(other engine.Range) bool { return cells.R+1 >= other.L && other.R+1 >= cells.L }
		if cells.L < 0 || cells.R >= c.W || slices.ContainsFunc(taken, touches) {
			return false
		}
		c.Put(x, 0, label, canvas.Faint)
		taken = append(taken, cells)
		return true
	}
	for _, p := range positions {
		x, shown := place(p)
		digits := strconv.Itoa(p)
		if shown && !tryPut(x, "╷"+digits) {
			tryPut(x-len(digits), digits+"╷")
		}
	}
}
