package engine

import (
	"context"
	"iter"
	"sort"

	"bass/engine/internal/flat"
)

// ReportDistinct yields one occurrence inside w of each pattern that has one, in
// no set order. It locates w, and then takes O(1) expected time for each, after
// O(n log n + d) to build its tables, which take O(n + d) space.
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
		return reportCells(w, func(end int) int { return s.ix.KeyPosition(Range{L: w.L, R: end}) }, trace, yield)
	}
	if !s.marked() {
		return true
	}
	top, links, reported := s.ix.locate(w), s.suffixes.get(s.linkSuffixes), markSet{}
	for i, set := range []RowSet{FromS1, FromS2} {
		more := s.rowsS.get(s.findDistinctRows)[i].walk(top, func(at cell, shortest, longest int32) bool {
			end, m := w.L+int(at.len)-1, links.above[at.row]
			if set == FromS1 {
				m = s.longestSuffix(links, at)
			}
			trace.begin(set, Range{L: w.L + int(shortest) - 1, R: w.L + int(longest) - 1}, end)
			for ; m != noMark && reported.add(m); m = links.shorter[m] {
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
	links, err := s.suffixes.prepare(ctx, s.linkSuffixes)
	if err != nil {
		return nil, err
	}
	s2, err := newRowFinder(ctx, s.ix, -1, func(boundaries []int32) error { return s.onceBoundaries(ctx, links, boundaries) })
	if err != nil {
		return nil, err
	}
	s1, err := newRowFinder(ctx, s.ix, +1, eachRow(s.ownBoundary))
	return &[2]*rowFinder{s1, s2}, err
}

// onceBoundaries writes, negated, the least offset in each row u from which z_u
// occurs only once in the cell. It takes the row's first occurrence, ending at k,
// and reads from E_k where z_u last ended before that. The rows that first end at
// k are those painted for the first time, so no set has to be kept.
func (s *static) onceBoundaries(ctx context.Context, links *suffixPatterns, boundaries []int32) error {
	suf := &s.ix.suf
	return flat.Split(ctx, int(suf.n), chunkTimes, func(ctx context.Context, lo, hi int) error {
		return s.ix.paint(ctx, suf, int32(lo), int32(hi), noLabel, func(k int32, events []event) error {
			var painted int32
			if len(events) > 0 {
				painted = events[len(events)-1].len
			}
			for u, rowLen := suf.whole(k), k; rowLen > painted; u, rowLen = suf.edges[u].parent, suf.edges[u].short {
				z := links.above[u]
				if z == noMark {
					boundaries[u] = nowhere
					continue
				}
				length, previousEnd := s.lengths[z], int32(0)
				if length <= painted {
					previousEnd = events[sort.Search(len(events), func(i int) bool { return events[i].len >= length })].time
				}
				previousStart, left := previousEnd-length+1, k-rowLen+1
				boundaries[u] = -(previousStart + 1 - left)
			}
			return nil
		})
	})
}
