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
	if !slices.ContainsFunc(t.Slots, func(s Slot) bool { return !s.Gap() && t.Right(s.L)-t.Left(s.L) < digits }) {
		for _, s := range t.Slots {
			if !s.Gap() {
				c.Right(t.X(s.L)+1+(digits-1)/2, y, strconv.Itoa(s.L), canvas.Faint)
			}
		}
		return
	}
	if len(t.Slots) == last-first+1 && digits == 2 && t.Width()-2 == 2*len(t.Slots) {
		for p := first; p <= last; p++ {
			if p < 10 || p%2 == 0 {
				c.Put(t.X(p), y, strconv.Itoa(p), canvas.Faint)
			}
		}
		return
	}
	wanted := append(slices.Clip(t.keys), first, last)
	if len(t.Slots) == last-first+1 {
		every := glyph.Round(10 * len(t.Slots) / (t.Width() - 2))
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
