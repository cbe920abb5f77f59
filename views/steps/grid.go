package steps

// This file makes the pictures on the grid.

import (
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps/internal/picture"
)

// triangle returns the window's triangle with its patterns, and its cells in colour. The keys are
// the positions to keep if it must be folded.
func (n *narrator) triangle(ink func(engine.Range) canvas.Ink, keys ...int) picture.Grid {
	isPattern := n.stored()
	look := func(cell engine.Range) picture.Cell { return picture.Cell{Ink: ink(cell), Dot: isPattern(cell)} }
	return picture.Grid{Text: n.text, Shown: n.w, Window: n.w, Keys: keys, Dots: n.dotMeaning(), Cell: look}
}

// wider returns the whole grid of a small text. Of a larger one it returns the part that holds the
// window and the keys.
func (n *narrator) wider(cell func(engine.Range) picture.Cell, keys ...int) picture.Grid {
	shown := choose(n.small(), span(1, n.ix.Len()), n.w)
	for _, k := range keys {
		shown = span(max(min(shown.L, k), 1), min(max(shown.R, k), n.ix.Len()))
	}
	return picture.Grid{Text: n.text, Shown: shown, Window: n.w, Keys: append([]int{n.w.L, n.w.R}, keys...), Cell: cell}
}

// only returns the colouring that gives an ink to the cells with a property.
func only(ink canvas.Ink, has func(engine.Range) bool) func(engine.Range) canvas.Ink {
	return func(cell engine.Range) canvas.Ink { return choose(has(cell), ink, 0) }
}

// spelt draws a grid whose strings matter more than other pictures.
func spelt(g picture.Grid) picture.Picture {
	g.Spelt = true
	return g.Picture()
}

// foundInk marks the cells of an answer.
var foundInk = green

// answer draws the first cells of an answer, of which there are total, on the text. The grid marks
// them only if they are all.
func (n *narrator) answer(cells []engine.Range, total int64) []picture.Picture {
	var keys []int
	for _, w := range cells {
		keys = append(keys, w.L, w.R)
	}
	marked := func(cell engine.Range) bool { return total == int64(len(cells)) && slices.Contains(cells, cell) }
	return []picture.Picture{
		n.occurrences(cells, total, always(foundInk)), n.triangle(only(foundInk, marked), keys...).Picture(),
	}
}
