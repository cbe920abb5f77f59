package engine

// This file walks along the left borders of all blocks, for the tables of Count and of Sum.

import (
	"iter"

	"bass/engine/internal/flat"
)

// A borderRow is an inner row, with the nodes that the SubCount lemma reads for its leftmost cell.
type borderRow struct {
	row, beforeBlock int32 // of SufTree; the block's rows follow beforeBlock
	left, split      int32 // of PreTree: the row's first column, and the one past its last
}

// borderRows yields the inner rows in [from,to), in batches. The caller will read byColumn at their
// columns, so that is fetched ahead.
func borderRows[T any](ix *Index, from, to int, byColumn []T) iter.Seq[[]borderRow] {
	return func(yield func([]borderRow) bool) {
		if from == to {
			return
		}
		labels := ix.suf.classes
		first := &ix.classes[labels[from]]
		beforeBlock := first.row - ix.height(first)
		batch := make([]borderRow, min(to-from, flat.Batch))
		var lefts [flat.Batch]int32
		for start := from; start < to; start += flat.Batch {
			classes := labels[start:min(start+flat.Batch, to)]
			flat.Touch(ix.classes, classes)
			for i, number := range classes {
				u := int32(start + i)
				c := &ix.classes[number]
				if labels[u-1] != number {
					beforeBlock = u - 1
				}
				b := &batch[i]
				b.row, b.beforeBlock = u, beforeBlock
				b.left, b.split = c.column, ix.splitColumn(c, u)
				lefts[i] = c.column
			}
			flat.Touch(byColumn, lefts[:len(classes)])
			if !yield(batch[:len(classes)]) {
				return
			}
		}
	}
}
