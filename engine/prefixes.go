package engine

import (
	"iter"
	"slices"
)

// Prefixes yields the patterns that start at w.L, end by w.R and have at least
// the given length: the marks on a stretch of one column of the grid. It takes
// O(log d) time for each block that the stretch crosses.
func (d *Dictionary) Prefixes(w Range, shortest int) iter.Seq[Range] {
	d.ix.must(w)
	return func(yield func(Range) bool) {
		s, nodes := d.static, d.ix.pre.edges
		for at := d.ix.locate(w); int(at.len) >= shortest; {
			column := &nodes[at.column]
			// The strings of a column first occur at one place, so their keys are a range.
			hi := keyOf(at.first())
			lo := hi - key(int(at.len)-max(shortest, int(column.short)+1))
			emit := func(k key) bool { return yield(Range{L: w.L, R: w.L + k.Range().Len() - 1}) }
			for k := lo; s.all && k <= hi; k++ {
				if !emit(k) {
					return
				}
			}
			if s.marked() && s.columns.end(at.column) > s.columns.end(at.column-1) {
				for i, _ := slices.BinarySearch(s.keys, lo); i < len(s.keys) && s.keys[i] <= hi; i++ {
					if _, changed := d.pendingAt(s.keys[i]); !changed && !emit(s.keys[i]) {
						return
					}
				}
			}
			for i, _ := d.pendingAt(lo); i < len(d.pending) && d.pending[i].first <= hi; i++ {
				if !d.pending[i].removes() && !emit(d.pending[i].first) {
					return
				}
			}
			if column.parent == 0 {
				return
			}
			at = d.ix.cellOf(column.parent, column.short)
		}
	}
}
