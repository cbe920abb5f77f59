// The solutions of questions on the grid: a cell's string, its ext, and its blocks.

package lesson

import (
	"strings"

	"bass/engine"
)

func (v solver) cell() solution {
	w := v.window
	s := solution{answer: v.spell(w)}
	s.say("Column %d and row %d hold T[%[1]d,%[2]d], which starts at position %[1]d and ends at position %[2]d, both included.", w.L, w.R)
	return s
}

func (v solver) ext() solution {
	w := v.window
	ext := v.index.Locate(w).Ext
	s := solution{answer: v.spell(ext)}
	s.say("%s starts at %s, and each time it lies inside %s.", v.quote(w), joined(v.starts(w), ", "), v.quote(ext))
	if ext.L == 1 {
		s.say("It cannot grow to the left, since a copy begins the text.")
	} else {
		v.sayLoss(&s, "left", engine.Range{L: ext.L - 1, R: ext.R})
	}
	if ext.R == v.index.Len() {
		s.say("It cannot grow to the right, since a copy ends the text.")
	} else {
		v.sayLoss(&s, "right", engine.Range{L: ext.L, R: ext.R + 1})
	}
	s.slips = []slip{
		{answer: v.spell(w), cause: "is the string itself, which can still grow"},
		{answer: v.spell(engine.Range{L: w.L, R: ext.R}), cause: "has grown only to the right"},
		{answer: v.spell(engine.Range{L: ext.L, R: w.R}), cause: "has grown only to the left"},
	}
	return s
}

func (v solver) sayLoss(s *solution, side string, longer engine.Range) {
	s.say("One more on the %s loses an occurrence: %s occurs only %s.", side, v.quote(longer), times(v.copies(longer)))
}

func (v solver) blocks() solution {
	w := v.window
	cell := v.index.Locate(w)
	s := numberSolution(cell.Occurrences)
	s.say("%s starts at %s.", v.quote(w), joined(v.starts(w), ", "))
	s.say("Each occurrence lies in its own copy of the ext %s, and so in its own block.", v.quote(cell.Ext))
	s.warn(cell.Occurrences-1, "misses one; the window itself counts, and so do copies that overlap")
	return s
}

func (v solver) width() solution {
	cell := v.index.Locate(v.window)
	ext := cell.Ext
	s := numberSolution(cell.Width)
	var top []string
	for cut := range cell.Width {
		top = append(top, v.quote(engine.Range{L: ext.L + cut, R: ext.R}))
	}
	s.say("The ext of %s is %s, which occurs %s.", v.quote(v.window), v.quote(ext), times(cell.Occurrences))
	s.say("The block's top row holds its suffixes that occur just as often: %s.", strings.Join(top, ", "))
	if next := (engine.Range{L: ext.L + cell.Width, R: ext.R}); next.L <= next.R {
		s.say("The next, %s, occurs %s.", v.quote(next), times(v.copies(next)))
	}
	s.warn(ext.Len(), "is the length of the ext")
	s.warn(cell.Height, "is the block's height")
	return s
}
