// Package colouring gives each class of an index a colour that differs from
// those of the blocks it touches.
//
// Two blocks touch exactly when a column of one has its PreTree parent in the
// other, or a row its SufTree parent. A parent lies in a class with a smaller
// number, so one greedy pass from the last class to the first is enough: a class
// takes a colour that is still allowed, and forbids it to its parents' classes.
package colouring

import (
	"context"
	"math/bits"

	"bass/engine"
	"bass/engine/budget"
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
// Of the 15 colours besides Neutral, a text over ACGT never needs more than 9,
// since a string has at most 8 extensions by one base. Measured novels take up
// to 14 and an executable all 15, and no bound is known for a large alphabet. If
// the colours run out, New starts again and spends them more sparingly, at the
// cost of variety (down to 12 on those files). If they run out even then, a
// class that touches every colour shares one with a neighbour.
func New(ix *engine.Index) Colours {
	for spread := mainColours; ; spread /= 2 {
		if colours, proper := greedy(ix, spread); proper || spread == 1 {
			return colours
		}
	}
}

// Build is New, unless the budget refuses it.
func Build(ctx context.Context, ix *engine.Index) (Colours, error) {
	const setBytes = 2
	stats := ix.Stats()
	if err := budget.Ask(ctx, "the colouring of the blocks", int64(stats.Classes+setBytes*(stats.PreTree+stats.SufTree))); err != nil {
		return Colours{}, err
	}
	return New(ix), nil
}

// A set has one bit for each colour.
type set uint16

// greedy colours the classes, rotating over the first spread colours, and
// reports whether every class found a colour that no neighbour has.
func greedy(ix *engine.Index, spread int) (colours Colours, proper bool) {
	classes := ix.Stats().Classes
	of := make([]uint8, classes)
	columns, rows := newBans(ix.PreTree()), newBans(ix.SufTree())
	if ix.Len() > neutralAbove {
		classes--
		of[classes] = Neutral
	}
	proper = true
	for c := classes - 1; c >= 0; c-- {
		class := ix.Class(c)
		forbidden := columns.on(class.Column, class.Width) | rows.on(class.Row, class.Height)
		colour, free := pick(forbidden, c%spread, spread)
		of[c], proper = uint8(colour), proper && free
		columns.passUp(class.Column, class.Width, colour)
		rows.passUp(class.Row, class.Height, colour)
	}
	return Colours{of}, proper
}

// bans holds the colours of each node's children. Keeping them by node, not by
// class, saves a cache miss on looking up the class of every parent.
type bans struct {
	tree engine.Tree
	sets []set
}

func newBans(tree engine.Tree) bans { return bans{tree, make([]set, tree.Len())} }

// on returns the colours forbidden to the count nodes that end at last.
func (b bans) on(last, count int) (forbidden set) {
	for _, s := range b.sets[last-count+1 : last+1] {
		forbidden |= s
	}
	return forbidden
}

// passUp forbids a colour to the parents of the count nodes that end at last.
func (b bans) passUp(last, count, colour int) {
	for id := last; id > last-count; id-- {
		b.sets[b.tree.Node(id).Parent] |= 1 << colour
	}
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
