package engine

// This file is Report. It finds the paper's set R: the rows j of the window in which some
// pattern ends, having started at l or later (rowfinder.go). Those patterns, L(j), are the
// longest pattern that is a suffix of T[l,j] and then ever shorter ones (suffixlinks.go).
// Each row that is visited gives a result, so the time follows the output.

import (
	"context"
	"iter"
	"slices"
)

// Report yields every occurrence of a pattern inside w, in no set order. It
// locates w, and then takes O(1) time for each.
func (d *Dictionary) Report(w Range) iter.Seq[Range] {
	d.ix.mustContain(w)
	return func(yield func(Range) bool) {
		if d.mostlyRemoved(w) {
			d.reportByPattern(w, yield)
			return
		}
		if d.static.report(w, nil, d.withoutRemoved(w, yield)) {
			d.reportAdded(w, w.Len(), yield)
		}
	}
}

// report is Report without the pending changes. It returns false if yield did.
func (s *static) report(w Range, trace *ReportTrace, yield func(Range) bool) bool {
	if s.all {
		return reportCells(w, func(end int) int { return end }, trace, yield)
	}
	if !s.hasMarks() {
		return true
	}
	links := s.suffixLinks.get(s.linkSuffixes)
	return s.reportRows.get(s.findReportRows).walk(w.L, s.ix.locate(w), func(at cell, block Range) bool {
		end := w.L + int(at.len) - 1
		trace.beginRow(FromR, block, end)
		for m := s.longestSuffix(links, at); m != noMark; m = links.shorter[m] {
			if !yield(s.markEnding(m, end)) {
				return false
			}
		}
		return true
	})
}

// findReportRows sets each row's boundary at the paper's h_j: its rightmost pattern
// cell, in the block or beyond it.
func (s *static) findReportRows(ctx context.Context) (*rowFinder, error) {
	links, err := s.suffixLinks.prepare(ctx, s.linkSuffixes)
	if err != nil {
		return nil, err
	}
	return newRowFinder(ctx, s.ix, leftOfBoundary, eachRow(func(u int32) int32 {
		if links.above[u] != noMark {
			return s.ix.rowLen(u) // every cell of the row ends with that pattern
		}
		return s.ownBoundary(u)
	}))
}

// ownBoundary returns the offset of a row's rightmost mark in its block, or noBoundary.
func (s *static) ownBoundary(u int32) int32 {
	if first := s.rows.end(u - 1); first < s.rows.end(u) {
		return s.ix.rowLen(u) - s.lengths[first]
	}
	return noBoundary
}

// mostlyRemoved reports whether most of the static answer is of patterns whose removal is
// pending. Filtering those out would then take much longer than the output is long.
func (d *Dictionary) mostlyRemoved(w Range) bool {
	const slack = 1 << 12
	return slices.ContainsFunc(d.pending, change.removes) && d.static.count(w) > 4*d.Count(w)+slack
}

// reportByPattern finds the patterns first, and then searches for each.
func (d *Dictionary) reportByPattern(w Range, yield func(Range) bool) {
	for pattern := range d.ReportDistinct(w) {
		if !d.ix.reportIn(d.ix.occurrencesOf(pattern), w, w.Len(), yield) {
			return
		}
	}
}

// withoutRemoved filters the patterns whose removal is pending out of a report.
func (d *Dictionary) withoutRemoved(w Range, yield func(Range) bool) func(Range) bool {
	if len(d.pending) == 0 {
		return yield
	}
	lengths := map[int]bool{} // of the removed patterns in the window; no other result needs a look
	for _, c := range d.pending {
		if c.removes() && d.ix.countIn(c.occurrences, w) > 0 {
			lengths[c.first.Range().Len()] = true
		}
	}
	return func(found Range) bool {
		if lengths[found.Len()] && !d.Has(found) {
			return true
		}
		return yield(found)
	}
}

// reportAdded yields up to limit occurrences of each pattern whose addition is pending.
func (d *Dictionary) reportAdded(w Range, limit int, yield func(Range) bool) {
	for _, c := range d.pending {
		if c.sign > 0 && !d.ix.reportIn(c.occurrences, w, limit, yield) {
			return
		}
	}
}

// reportIn yields up to limit occurrences of one string inside w. It returns false if yield did.
func (ix *Index) reportIn(o occurrences, w Range, limit int, yield func(Range) bool) bool {
	from, to := ix.within(o, w)
	for k := from; k < min(to, from+limit); k++ {
		if !yield(ix.nth(o, k)) {
			return false
		}
	}
	return true
}
