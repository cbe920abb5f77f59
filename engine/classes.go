package engine

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// This file ends the construction lemma: it finds the representative strings among
// PreTree's nodes, and gives each node of both trees its class.

// A column is an inner node of PreTree, with the class that it would represent.
type column struct {
	edge
	place             int32 // in postorder
	row, left, len    int32
	occurrences, rank int32
}

// represents reports whether node v's longest string is a representative: whether
// it cannot grow to the left without losing an occurrence. If it can, the longer
// string is the next node's.
func represents(columns []column, v int) bool {
	if v+1 == len(columns) {
		return true
	}
	a, b := &columns[v], &columns[v+1]
	return (a.occurrences^b.occurrences)|((a.left+a.len)^(b.left+b.len)) != 0
}

// classify groups PreTree's nodes into classes. In the node order the other
// columns of a class come just before its representative.
func (ix *Index) classify(ctx context.Context, columns []column) error {
	var counts [2]int
	flat.Halves(len(columns)-1, func(half, lo, hi int) {
		count := 0
		for v := lo + 1; v <= hi; v++ {
			count += bit(represents(columns, v))
		}
		counts[half] = count
	})
	pre, suf, last := &ix.pre, &ix.suf, counts[0]+counts[1]
	if err := budget.Ask(ctx, theIndex, flat.Size[class](last+1)+flat.Size[int32](int(2*pre.leaves+suf.leaves))); err != nil {
		return err
	}
	ix.classes = flat.Make[class](last + 1)
	pre.classes, suf.classes = flat.Make[int32](int(pre.leaves)), flat.Make[int32](int(suf.leaves))
	ix.ancestors.places = flat.Make[int32](int(pre.leaves))
	pre.edges[0] = edge{}
	flat.Halves(len(columns)-1, func(half, lo, hi int) {
		i := half * counts[0]
		for v := lo + 1; v <= hi; v++ {
			c := &columns[v]
			pre.edges[v], pre.classes[v], ix.ancestors.places[v] = c.edge, int32(i), c.place
			if represents(columns, v) {
				ix.classes[i] = class{
					column: int32(v), row: c.row,
					left: c.left, len: c.len, occurrences: c.occurrences, rank: c.rank,
				}
				i++
			}
		}
	})
	ix.classes[last] = class{column: pre.whole(pre.n), row: suf.whole(suf.n), left: 1, len: pre.n, occurrences: 1}
	flat.Discard(columns)
	flat.BothIfLarge(ix.Len(), ix.labelRows, ix.sumUp)
	return nil
}

// labelRows tells SufTree's inner nodes their classes.
func (ix *Index) labelRows() {
	// A class's top row has its highest number, so it is enough to scatter those.
	labels := ix.suf.classes
	for i := range len(ix.classes) - 1 {
		labels[ix.classes[i].row] = int32(i) + 1
	}
	var label int32
	for u := len(labels) - 1; u > 0; u-- {
		if top := labels[u]; top != 0 {
			label = top
		}
		labels[u] = label - 1
	}
}

// sumUp finds the blocks' widths, the number of distinct substrings and the longest repeat.
func (ix *Index) sumUp() {
	var before int32
	var substrings int64
	for i := range ix.classes {
		c := &ix.classes[i]
		c.width, before = c.column-before, c.column
		substrings += triangle(int(c.len)) - triangle(int(c.len-c.width))
		if c.occurrences > 1 && c.len > ix.longest.len {
			ix.longest = *c
		}
	}
	for _, e := range ix.pre.edges {
		substrings -= int64(e.short)
	}
	ix.substrings = substrings
}
