// This file draws the list of the passages that T shares with S, each in both its contexts.

package views

import (
	"fmt"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Shared is what the map and the list are about.
type Shared struct {
	Common   // with the window's Match
	Passages engine.Passages
	Selected int // among Passages, if there are any
}

// DrawList paints the passages from one on. Each takes two lines, one for T and one for S.
func (v Shared) DrawList(c canvas.Canvas, first int) {
	otherRange := func(w engine.Range) string { return fmt.Sprintf("%d–%d", w.L, w.R) }
	last := min(first+(c.H+1)/2, v.Passages.Len()) - 1
	lengthWidth, placeWidth := 0, 0
	for k := first; k <= last; k++ {
		m := v.Passages.At(k)
		lengthWidth = max(lengthWidth, len(glyph.Number(m.Len())))
		placeWidth = max(placeWidth, canvas.Width(v.locus(m.Text, c.W/3)), canvas.Width(otherRange(m.Other)))
	}
	for k := first; k <= last; k++ {
		m, y := v.Passages.At(k), 2*(k-first)
		labelStyle, matchStyle := canvas.Faint, canvas.Style{Fg: canvas.Good, Bold: true}
		if k == v.Selected {
			labelStyle, matchStyle = canvas.Lit, canvas.Chosen
			c.Set(0, y, "▸", canvas.Lit)
		}
		x := 2 + lengthWidth
		c.Right(x, y, glyph.Number(m.Len()), canvas.Strong)
		c.Put(x+2, y, "T "+v.locus(m.Text, c.W/3), labelStyle)
		c.Put(x+2, y+1, "S "+otherRange(m.Other), labelStyle)

		x += len("  T ") + placeWidth + 2
		width := c.W - x - 1
		inText := v.excerpt(m.Text, nil, width)
		inOther := excerptOf(v.Other, m.Other, v.spelling(), width)
		inText.draw(c.Sub(x, y, width, 1), width/5, width*3/5, matchStyle)
		inOther.draw(c.Sub(x, y+1, width, 1), width/5, width*3/5, matchStyle)
	}
}

// Ending says why the selected passage ends: what each string has next.
func (v Shared) Ending() string {
	m := v.Passages.At(v.Selected)
	switch {
	case m.Text.R == v.ix().Len():
		return "it runs to the end of T"
	case m.Other.R == len(v.Other):
		return "it runs to the end of S"
	}
	const wordWidth = 12
	next := span(m.Text.R+1, m.Text.R+1)
	inOther := v.spelling().Short(v.Other[m.Other.R:][:1], wordWidth)
	ending := fmt.Sprintf("then T[%s] = %s, but S[%d] = %s", v.locus(next, 2*wordWidth), v.Spell(next, wordWidth), m.Other.R+1, inOther)
	// The map leaves out short passages, so a wide break may hold more differences.
	if k, found := v.Nearest(m.Text.L, +1); found && v.Passages.At(k).Text.L > next.L+1 {
		last := v.Passages.At(k).Text.L - 1
		ending += fmt.Sprintf("; the break lasts to T[%s]", v.locus(span(last, last), 2*wordWidth))
	}
	return ending
}

// Nearest returns the number of the passage on the map that starts nearest after (+1) or before (−1) a position.
func (v Shared) Nearest(position, direction int) (nearest int, found bool) {
	least := 0
	for k := range v.Mapped() {
		distance := direction * (v.Passages.At(k).Text.L - position)
		if distance > 0 && (!found || distance < least) {
			nearest, least, found = k, distance, true
		}
	}
	return nearest, found
}
