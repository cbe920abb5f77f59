// Package colouring gives each class of an index a colour that differs from
// those of the blocks it touches.
//
// Two blocks touch exactly when a column of one has its PreTree parent in the
// other, or a row its SufTree parent. A parent lies in a class with a smaller
// number, so one greedy pass from the last class to the first is enough: a class
// takes a colour that is still allowed, and forbids it to its parents' classes.
package colouring

import (
	"math/bits"

	"bass/engine"
)

// neutralAbove is the length beyond which the unique substrings fill so much of
// the grid that a colour on them would drown the repeats.
const neutralAbove = 40

// Colours holds the colour of every class, in one byte each.
type Colours struct{ of []uint8 }

// Of returns the colour of a class, in 0..Count-1.
func (c Colours) Of(class int) int { return int(c.of[class]) }

// New colours the classes of ix in O(n) time. The result depends on the text
// alone. With at most eight classes, each has a colour of its own.
//
// Of the 15 colours besides Neutral, DNA never needs more than 9, since a string
// has at most 8 extensions by one base. Novels take up to 14 and an executable
// all 15, but nothing bounds the need on a large alphabet. If the colours run
// out, New starts again and spends them more sparingly, at the cost of variety
// (11 for the same files). If they run out even then, a class that touches every
// colour shares one with a neighbour.
func New(ix *engine.Index) Colours {
	for spread := mainColours; ; spread /= 2 {
		if colours, proper := greedy(ix, spread); proper || spread == 1 {
			return colours
		}
	}
}

// A set has one bit for each colour.
type set uint16

// greedy colours the classes, rotating over the first spread colours, and
// reports whether every class found a colour that no neighbour has.
func greedy(ix *engine.Index, spread int) (colours Colours, proper bool) {
	classes := ix.Stats().Classes
	of := make([]uint8, classes)
	forbidden := make([]set, classes)
	forbid := func(tree engine.Tree, last, nodes, colour int) {
		for id := last; id > last-nodes; id-- {
			if parent := tree.Node(id).Parent; parent != 0 {
				forbidden[tree.Node(parent).Class] |= 1 << colour
			}
		}
	}

	if ix.Len() > neutralAbove {
		classes--
		of[classes] = Neutral
	}
	proper = true
	for c := classes - 1; c >= 0; c-- {
		colour, free := pick(forbidden[c], c%spread, spread)
		of[c], proper = uint8(colour), proper && free
		class := ix.Class(c)
		forbid(ix.PreTree(), class.Column, class.Width, colour)
		forbid(ix.SufTree(), class.Row, class.Height, colour)
	}
	return Colours{of}, proper
}

// pick returns the first allowed colour of the rotation that starts at wish, or
// else the lowest one beyond it. When none is free it returns wish.
func pick(forbidden set, wish, spread int) (colour int, free bool) {
	for i := range spread {
		if colour := (wish + i) % spread; forbidden&(1<<colour) == 0 {
			return colour, true
		}
	}
	if colour := bits.TrailingZeros16(uint16(^forbidden)); colour < Neutral {
		return colour, true
	}
	return wish, false
}
