// This file writes the positions above a line of the page.

package views

import (
	"slices"
	"strconv"

	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// A ruler numbers consecutive positions, which need not be evenly spaced.
type ruler struct {
	first int
	cells []int  // where each position stands, from first on
	keys  []int  // the positions to number before any other
	name  string // of the record that they count in, if any
}

// draw numbers every position if there is room, and otherwise the keys and round numbers.
// It writes nothing left of the first position.
func (r ruler) draw(c canvas.Canvas) {
	if len(r.cells) == 0 {
		return
	}
	if r.allFit(c.W) {
		for i, x := range r.cells {
			c.Put(x, 0, strconv.Itoa(r.first+i), canvas.Faint)
		}
		return
	}
	last := r.first + len(r.cells) - 1
	left := r.cells[0]
	extent := r.cells[len(r.cells)-1] - left + 1
	nameRoom := min((c.W-left)/2, longestName)
	if r.name != "" && nameRoom >= min(canvas.Width(r.name), shortestName) {
		name := glyph.Short([]rune(r.name), false, nameRoom)
		left = c.Put(left, 0, name, canvas.Style{Fg: canvas.Dim, Bold: true}) + 1
	}
	every := max(glyph.Round(10*len(r.cells)/extent), 5) // about every tenth cell
	wanted := slices.Concat(r.keys, tape.Multiples(every, r.first, last), []int{r.first, last})
	tape.Number(c.From(left, 0), wanted, func(p int) (int, bool) {
		if p < r.first || p > last {
			return 0, false
		}
		return r.cells[p-r.first] - left, true
	})
}

// The fewest and the most cells that a record's name is cut to.
const (
	shortestName = 5
	longestName  = 14
)

// allFit reports whether every number fits with a space after it. Long numbers side by side
// are harder to read than a few.
func (r ruler) allFit(width int) bool {
	for i, next := range append(slices.Clone(r.cells[1:]), width+1) {
		if digits := len(strconv.Itoa(r.first + i)); digits > 2 || r.cells[i]+digits >= next {
			return false
		}
	}
	return true
}
