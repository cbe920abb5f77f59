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
	"slices"

	"bass/engine"
	"bass/engine/budget"
)

// fewClasses is the number up to which the classes take their colours in the order of a legend.
const fewClasses = 256

// Colours holds the colour of every class, in one byte each. The zero value stands in until
// they are built: it gives every class the colour Neutral.
type Colours struct{ of []uint8 }

// Built reports whether c is not the zero value.
func (c Colours) Built() bool { return c.of != nil }

// Of returns the colour of a class, in 0..Count-1.
func (c Colours) Of(class int) int {
	if !c.Built() {
		return Neutral
	}
	return int(c.of[class])
}

// New colours the classes of ix in O(n) time. The result depends on the text
// alone. The 15 longest repeats of a short text each have a colour of their own.
//
// Of the 15 colours besides Neutral, a text over ACGT never needs more than 9,
// since a string has at most 8 extensions by one base. Measured novels take up
// to 14 and an executable all 15, and no bound is known for a large alphabet. If
// the colours run out, New starts again and spends them more sparingly, at the
// cost of variety (down to 12 on those files). If they run out even then, a
// class that touches every colour shares one with a neighbour.
func New(ix *engine.Index) Colours {
	if ix.Stats().Classes <= fewClasses {
		if colours, proper := greedy(ix, byLength(ix)); proper {
			return colours
		}
	}
	for spread := mainColours; ; spread /= 2 {
		if colours, proper := greedy(ix, rotation(spread)); proper || spread == 1 {
			return colours
		}
	}
}

// Build is New, unless the budget refuses it.
func Build(ctx context.Context, ix *engine.Index) (Colours, error) {
	if err := askBudget(ctx, ix); err != nil {
		return Colours{}, err
	}
	return New(ix), nil
}

func askBudget(ctx context.Context, ix *engine.Index) error {
	const setBytes = 2
	stats := ix.Stats()
	return budget.Ask(ctx, "the colouring of the blocks", int64(stats.Classes+setBytes*(stats.PreTree+stats.SufTree)))
}

// A set has one bit for each colour.
type set uint16

func (s set) has(colour int) bool { return s&(1<<colour) != 0 }

// A chooser picks the colour of a class, and avoids the forbidden ones if it can.
type chooser func(class int, forbidden set) (colour int)

// greedy colours the classes, and reports whether every class found a colour that no
// neighbour has.
func greedy(ix *engine.Index, choose chooser) (colours Colours, proper bool) {
	of := make([]uint8, ix.Stats().Classes)
	of[uniqueClass(ix)] = Neutral
	columns := newChildColours(ix.PreTree())
	rows := newChildColours(ix.SufTree())
	proper = true
	for c := uniqueClass(ix) - 1; c >= 0; c-- {
		class := ix.Class(c)
		forbidden := columns.of(class.Column, class.Width) | rows.of(class.Row, class.Height)
		colour := choose(c, forbidden)
		if forbidden.has(colour) {
			proper = false
		}
		of[c] = uint8(colour)
		columns.tellParents(class.Column, class.Width, colour)
		rows.tellParents(class.Row, class.Height, colour)
	}
	return Colours{of}, proper
}

// childColours holds the colours of each node's children. Keeping them by node, not by
// class, saves a cache miss on looking up the class of every parent.
type childColours struct {
	tree engine.Tree
	sets []set
}

func newChildColours(tree engine.Tree) childColours {
	return childColours{tree: tree, sets: make([]set, tree.Len())}
}

// of returns the colours of the children of the count nodes that end at last.
func (c childColours) of(last, count int) (colours set) {
	for _, s := range c.sets[last-count+1 : last+1] {
		colours |= s
	}
	return colours
}

// tellParents records the colour of the count nodes that end at last.
func (c childColours) tellParents(last, count, colour int) {
	for id := last; id > last-count; id-- {
		c.sets[c.tree.Parent(id)] |= 1 << colour
	}
}

// byLength gives the classes all colours in turn, the longest repeat first. A class is coloured
// against longer ones only, so the first 15 get what they wish for.
func byLength(ix *engine.Index) chooser {
	classes := make([]int, uniqueClass(ix))
	for class := range classes {
		classes[class] = class
	}
	slices.SortStableFunc(classes, func(a, b int) int { return ix.Class(b).Rep.Len() - ix.Class(a).Rep.Len() })
	return func(class int, forbidden set) int {
		return pick(forbidden, slices.Index(classes, class)%Neutral, Neutral)
	}
}

// rotation gives the classes the first spread colours in turn.
func rotation(spread int) chooser {
	return func(class int, forbidden set) int { return pick(forbidden, class%spread, spread) }
}

// pick returns the first allowed colour among the first spread, going round from wish, or
// else the lowest one beyond them. When none is allowed it returns wish.
func pick(forbidden set, wish, spread int) int {
	for i := range spread {
		if colour := (wish + i) % spread; !forbidden.has(colour) {
			return colour
		}
	}
	if colour := bits.TrailingZeros16(uint16(^forbidden)); colour < Neutral {
		return colour
	}
	return wish
}
