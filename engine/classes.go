package engine

// This file ends the construction lemma: it finds the representative strings among
// PreTree's nodes, and gives each node of both trees its class.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// A column is an inner node of PreTree, with the class that it would represent.
type column struct {
	edge
	place int32 // in postorder
	// These are as in class.
	row, left, len    int32
	occurrences, rank int32
}

// represents reports whether node v's longest string is a representative: whether it cannot
// grow to the left without losing an occurrence. If it can, the longer string is the next
// node's, which then has as many occurrences and the same first end.
func represents(columns []column, v int) bool {
	if v+1 == len(columns) {
		return true
	}
	a, b := &columns[v], &columns[v+1]
	// This tests both at once, since a branch between the two would be unpredictable.
	return (a.occurrences^b.occurrences)|((a.left+a.len)^(b.left+b.len)) != 0
}

// classify groups PreTree's nodes into classes. In the node order the other
// columns of a class come just before its representative.
func (ix *Index) classify(ctx context.Context, columns []column) error {
	pre, suf := &ix.pre, &ix.suf
	var counts [2]int // the representatives in each half of the nodes
	flat.Halves(len(columns)-1, func(half, lo, hi int) {
		count := 0
		for v := lo + 1; v <= hi; v++ {
			count += bit(represents(columns, v))
		}
		counts[half] = count
	})
	classes := counts[0] + counts[1] + 1 // the last is that of the leaves
	if err := budget.Ask(ctx, theIndex, flat.Size[class](classes)+flat.Size[int32](int(2*pre.leaves+suf.leaves))); err != nil {
		return err
	}
	ix.classes = flat.Make[class](classes)
	pre.classes = flat.Make[int32](int(pre.leaves))
	suf.classes = flat.Make[int32](int(suf.leaves))
	ix.ancestors.places = flat.Make[int32](int(pre.leaves))

	pre.edges[0] = edge{}
	flat.Halves(len(columns)-1, func(half, lo, hi int) {
		number := half * counts[0] // of the class that the next node is in
		for v := lo + 1; v <= hi; v++ {
			c := &columns[v]
			pre.edges[v] = c.edge
			pre.classes[v] = int32(number)
			ix.ancestors.places[v] = c.place
			if represents(columns, v) {
				ix.classes[number] = class{
					column: int32(v), row: c.row,
					left: c.left, len: c.len, occurrences: c.occurrences, rank: c.rank,
				}
				number++
			}
		}
	})
	*ix.uniqueClass() = class{column: pre.affixNode(pre.n), row: suf.affixNode(suf.n), left: 1, len: pre.n, occurrences: 1}
	flat.Discard(columns)
	flat.BothIfLarge(ix.Len(), ix.labelRows, ix.measureClasses)
	return nil
}

// labelRows gives SufTree's inner nodes their classes. A class's top row has its highest
// number, so it is enough to label the top rows, and then to fill in downward.
func (ix *Index) labelRows() {
	labels := ix.suf.classes
	for i := range len(ix.classes) - 1 {
		labels[ix.classes[i].row] = int32(i) + 1 // so that 0 means no top row
	}
	var label int32
	for u := len(labels) - 1; u > 0; u-- {
		if top := labels[u]; top != 0 {
			label = top
		}
		labels[u] = label - 1
	}
}

// measureClasses finds the blocks' widths, the longest repeat and the number of distinct
// substrings. That number is the sum, over PreTree's nodes, of len(v) − len(parent(v)).
func (ix *Index) measureClasses() {
	var previousColumn int32
	var substrings int64
	for i := range ix.classes {
		c := &ix.classes[i]
		c.width = c.column - previousColumn
		previousColumn = c.column
		substrings += triangle(int(c.len)) - triangle(int(c.len-c.width)) // the lengths of its columns
		if c.occurrences > 1 && c.len > ix.longestRepeat.len {
			ix.longestRepeat = *c
		}
	}
	for _, e := range ix.pre.edges {
		substrings -= int64(e.parentLen)
	}
	ix.substrings = substrings
}
