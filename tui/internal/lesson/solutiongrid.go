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
	s := v.side("top row", cell.Width, func(cut int) engine.Range { return engine.Range{L: cell.Ext.L + cut, R: cell.Ext.R} })
	s.warn(cell.Height, "is the block's height")
	return s
}

func (v solver) height() solution {
	cell := v.index.Locate(v.window)
	s := v.side("left column", cell.Height, func(cut int) engine.Range { return engine.Range{L: cell.Ext.L, R: cell.Ext.R - cut} })
	s.warn(cell.Width, "is the block's width")
	return s
}

// side lists the cells along one side of the window's block. shortened cuts symbols from its ext.
func (v solver) side(name string, cells int, shortened func(cut int) engine.Range) solution {
	ext := shortened(0)
	s := numberSolution(cells)
	var along []string
	for cut := range cells {
		along = append(along, v.quote(shortened(cut)))
	}
	s.say("The ext of %s is %s, which occurs %s.", v.quote(v.window), v.quote(ext), times(v.copies(ext)))
	s.say("The block's %s holds what occurs just as often: %s.", name, strings.Join(along, ", "))
	if cells < ext.Len() {
		s.say("The next, %s, occurs %s.", v.quote(shortened(cells)), times(v.copies(shortened(cells))))
	}
	s.warn(ext.Len(), "is the length of the ext")
	return s
}
