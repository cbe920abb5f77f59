package engine

import (
	"context"
	"iter"
	"sort"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// ReportDistinct yields one occurrence inside w of each pattern that has one, in
// no set order. It locates w, and then takes O(1) expected time for each, after
// O(n log n + d) to build its tables.
func (d *Dictionary) ReportDistinct(w Range) iter.Seq[Range] {
	d.ix.must(w)
	return func(yield func(Range) bool) {
		if d.static.reportDistinct(w, nil, d.withoutRemoved(w, yield)) {
			d.reportAdded(w, 1, yield)
		}
	}
}

// reportDistinct finds S1 and S2, and lifts each member along SufTree through
// its shorter suffixes until it meets a pattern that is already reported.
func (s *static) reportDistinct(w Range, trace *ReportTrace, yield func(Range) bool) bool {
	if s.all {
		return reportCells(w, func(end int) int { return s.ix.KeyPosition(Range{w.L, end}) }, trace, yield)
	}
	if !s.marked() {
		return true
	}
	top, reported := s.ix.locate(w), markSet{}
	for i, set := range []RowSet{FromS1, FromS2} {
		more := s.rowsS.get(s.findDistinctRows)[i].walk(top, func(at cell, shortest, longest int32) bool {
			end, m := w.L+int(at.len)-1, s.rows[at.row].above
			if set == FromS1 {
				m = s.longestSuffix(at)
			}
			trace.begin(set, Range{w.L + int(shortest) - 1, w.L + int(longest) - 1}, end)
			for ; m != noMark && reported.add(m); m = s.marks[m].shorter {
				if !yield(s.ending(m, end)) {
					return false
				}
			}
			if trace != nil && m != noMark {
				trace.Rows[len(trace.Rows)-1].Known = s.ending(m, end)
			}
			return true
		})
		if !more {
			return false
		}
	}
	return true
}

// A markSet is a sparse bit set, so that its size follows the output.
type markSet map[int32]uint64

// add reports whether m is new.
func (set markSet) add(m int32) bool {
	word, bit := set[m/64], uint64(1)<<(m%64)
	if word&bit != 0 {
		return false
	}
	set[m/64] = word | bit
	return true
}

// findDistinctRows returns the finders of S1 and S2. A cell is in a row of S1 if it
// ends with a pattern of its own block.
func (s *static) findDistinctRows(ctx context.Context) (*[2]*rowFinder, error) {
	if err := budget.Ask(ctx, "the tables of ReportDistinct", 40*int64(len(s.rows))); err != nil {
		return nil, err
	}
	return &[2]*rowFinder{newRowFinder(s.ix, +1, s.ownBoundaries()), newRowFinder(s.ix, -1, s.onceBoundaries())}, nil
}

// onceBoundaries returns, negated, the least offset in each row u from which z_u
// occurs only once in the cell. It takes one occurrence of the row, ending at k,
// and reads from E_k where z_u last ended before that.
func (s *static) onceBoundaries() []int32 {
	sets, nodes := s.ix.setsE(), s.ix.suf.nodes
	boundaries := flat.Make[int32](len(nodes))
	flat.Halves(len(nodes), func(_, lo, hi int) {
		for u := lo; u < hi; u++ {
			z := s.rows[u].above
			if z == noMark {
				boundaries[u] = nowhere
				continue
			}
			left, length := s.ix.classes[nodes[u].class].left, s.marks[z].len
			events := sets.at(int(left + nodes[u].len - 1))
			i := sort.Search(len(events), func(i int) bool { return nodes[events[i].bottom].len >= length })
			previousStart := events[i].time - length + 1
			boundaries[u] = -(previousStart + 1 - left)
		}
	})
	return boundaries
}
