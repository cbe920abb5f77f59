package engine

// This file is ReportDistinct. Like Report, it walks down column l (rowfinder.go), but only to
// the rows that can give a new pattern. The paper has two sets of them:
//
//	S1  the rows j in which T[l,j] ends with a pattern of its own block;
//	S2  those in which z_u, the longest pattern beyond that block that ends T[l,j],
//	    occurs in the window for the first time.
//
// From each such row it lifts the pattern: it goes on to ever shorter patterns that are its
// suffixes (suffixlinks.go), until it meets one that is already reported.

import (
	"context"
	"iter"
	"sort"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// ReportDistinct yields one occurrence inside w of each pattern that has one, in
// no set order. It locates w, and then takes O(1) expected time for each, after
// O(n log n + d) to build its tables, which take O(n + d) space.
func (d *Dictionary) ReportDistinct(w Range) iter.Seq[Range] {
	d.ix.mustContain(w)
	return func(yield func(Range) bool) {
		if d.static.reportDistinct(w, nil, d.withoutRemoved(w, yield)) {
			d.reportAdded(w, 1, yield)
		}
	}
}

// reportDistinct is ReportDistinct without the pending changes. It returns false if yield did.
func (s *static) reportDistinct(w Range, trace *ReportTrace, yield func(Range) bool) bool {
	if s.all {
		// The new strings that end in a row are those that start by its key position.
		return reportCells(w, func(end int) int { return s.ix.KeyPosition(Range{L: w.L, R: end}) }, trace, yield)
	}
	if !s.hasMarks() {
		return true
	}
	links := s.suffixLinks.get(s.linkSuffixes)
	rows := s.distinctRows.get(s.findDistinctRows)
	reported := markSet{}
	lift := func(set RowSet, at cell, block Range, m int32) bool {
		end := w.L + int(at.len) - 1
		trace.beginRow(set, block, end)
		for ; m != noMark && reported.add(m); m = links.shorter[m] {
			if !yield(s.markEnding(m, end)) {
				return false
			}
		}
		if trace != nil && m != noMark {
			trace.lastRow().Known = s.markEnding(m, end)
		}
		return true
	}
	liftS1 := func(at cell, block Range) bool { return lift(FromS1, at, block, s.longestSuffix(links, at)) }
	liftS2 := func(at cell, block Range) bool { return lift(FromS2, at, block, links.above[at.row]) }
	top := s.ix.locate(w)
	return rows.s1.walk(w.L, top, liftS1) && rows.s2.walk(w.L, top, liftS2)
}

// A markSet is a sparse bit set, so that its size follows the output.
type markSet map[int32]uint64

// add reports whether m is new.
func (set markSet) add(m int32) bool {
	word := set[m/64]
	own := uint64(1) << (m % 64)
	if word&own != 0 {
		return false
	}
	set[m/64] = word | own
	return true
}

// distinctRows finds the rows of S1 and of S2.
type distinctRows struct{ s1, s2 *rowFinder }

func (s *static) findDistinctRows(ctx context.Context) (*distinctRows, error) {
	links, err := s.suffixLinks.prepare(ctx, s.linkSuffixes)
	if err != nil {
		return nil, err
	}
	boundS2 := func(boundaries []int32) error { return s.findBoundariesOfS2(ctx, links, boundaries) }
	s2, err := newRowFinder(ctx, s.ix, rightOfBoundary, boundS2)
	if err != nil {
		return nil, err
	}
	s1, err := newRowFinder(ctx, s.ix, leftOfBoundary, eachRow(s.ownBoundary))
	return &distinctRows{s1: s1, s2: s2}, err
}

// findBoundariesOfS2 writes, negated, the least offset in each row u from which z_u
// occurs only once in the cell. It takes the row's first occurrence, ending at k,
// and reads from E_k where z_u last ended before that. The rows that first end at
// k are those painted for the first time, so no set has to be kept. Nor is a row
// painted if no pattern ends its strings.
func (s *static) findBoundariesOfS2(ctx context.Context, links *suffixLinks, boundaries []int32) error {
	suf := &s.ix.suf
	if err := budget.Ask(ctx, theReports, flat.Size[int32](int(suf.leaves))); err != nil {
		return err
	}
	endsWithPattern := flat.Make[int32](int(suf.leaves)) // 1 or 0, by inner row
	defer flat.Discard(endsWithPattern)
	for u := int32(1); u < suf.leaves; u++ {
		endsWithPattern[u] = int32(bit(links.above[u] != noMark || s.rows.end(u) > s.rows.end(u-1)))
	}
	for u := range boundaries {
		boundaries[u] = noBoundary
	}
	visit := func(k int32, events []event) error {
		var longestOld int32 // of the suffixes of T[1,k] that have ended before
		if len(events) > 0 {
			longestOld = events[len(events)-1].len
		}
		// The climb follows edges, each of which has the next row and its length.
		for row := (edge{parent: suf.affixNode(k), parentLen: k}); row.parentLen > longestOld; row = suf.edges[row.parent] {
			u := row.parent
			z := links.above[u]
			if z == noMark {
				break // nor has any row above it one
			}
			previousStart := previousEnd(events, s.lengths[z]) - s.lengths[z] + 1
			rowStart := k - row.parentLen + 1
			boundaries[u] = -(previousStart + 1 - rowStart)
		}
		return nil
	}
	return flat.Split(ctx, int(suf.n), chunkTimes, func(ctx context.Context, lo, hi int) error {
		return s.ix.paint(ctx, suf, int32(lo), int32(hi), endsWithPattern, visit)
	})
}

// previousEnd reads from a set of E where the suffix of the given length last ended, or 0 for never.
func previousEnd(events []event, length int32) int32 {
	i := sort.Search(len(events), func(i int) bool { return events[i].len >= length })
	if i == len(events) {
		return 0
	}
	return events[i].time
}
