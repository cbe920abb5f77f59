package engine

// This file lists the marks of one column of the grid, block by block.

import (
	"iter"
	"slices"
)

// Prefixes yields the patterns that start at w.L, end by w.R and have at least
// the given length: the marks on a stretch of one column of the grid. It takes
// O(log d) time for each block that the stretch crosses.
func (d *Dictionary) Prefixes(w Range, shortest int) iter.Seq[Range] {
	d.ix.mustContain(w)
	return func(yield func(Range) bool) {
		yieldKey := func(k key) bool { return yield(rangeAt(w.L, k.Range().Len())) }
		for at := d.ix.locate(w); int(at.len) >= shortest; {
			up := d.ix.pre.edges[at.column]
			// The strings of a column first occur at one place, so their keys are a range.
			longest := at.first()
			least := rangeAt(longest.L, max(shortest, int(up.parentLen)+1))
			if !d.patternsOfColumn(at.column, keyOf(least), keyOf(longest), yieldKey) || up.parent == 0 {
				return
			}
			at = d.ix.cellOf(up.parent, up.parentLen)
		}
	}
}

// patternsOfColumn yields the patterns with keys from lo to hi, which are strings of the
// given column. It returns false if yield did.
func (d *Dictionary) patternsOfColumn(column int32, lo, hi key, yield func(key) bool) bool {
	s := d.static
	switch {
	case s.all:
		for k := lo; k <= hi; k++ {
			if !yield(k) {
				return false
			}
		}
	case s.hasMarks() && s.columns.end(column) > s.columns.end(column-1):
		for i, _ := slices.BinarySearch(s.keys, lo); i < len(s.keys) && s.keys[i] <= hi; i++ {
			if _, changed := d.pendingAt(s.keys[i]); !changed && !yield(s.keys[i]) {
				return false
			}
		}
	}
	for i, _ := d.pendingAt(lo); i < len(d.pending) && d.pending[i].first <= hi; i++ {
		if !d.pending[i].removes() && !yield(d.pending[i].first) {
			return false
		}
	}
	return true
}
