package engine

// This file is CountDistinct, which the paper writes as A1 − A2.
//
// Take the trie of the window's suffixes. Each distinct substring is one place in it. Its
// leaves are the suffixes that occur only once in the window, which are those that start at
// or before the key position pos (keyposition.go). A1 counts the patterns above each leaf,
// and so is Count(l,r) − Count(pos+1,r). A pattern above a fork is then counted once for each
// branch, and A2 takes back the surplus (a2.go).

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// CountDistinct returns the number of patterns that occur inside w, in O(log n)
// time, after O(n log² n + d) to build its tables.
func (d *Dictionary) CountDistinct(w Range) int64 {
	count := d.static.countDistinct(w, nil)
	for _, c := range d.pending {
		if d.ix.countIn(c.occurrences, w) > 0 {
			count += int64(c.sign)
		}
	}
	return count
}

// A1 returns the first term of CountDistinct(w) = A1(w) − A2(w), which is
// Count(l,r) − Count(pos+1,r) for the key position pos. It takes O(log n) time, and
// needs the tables ForKeyPosition.
func (d *Dictionary) A1(w Range) int64 {
	tail := Range{L: d.ix.KeyPosition(w) + 1, R: w.R}
	return d.Count(w) - d.static.count(tail) - d.pendingCount(tail)
}

// A2 returns the second term of CountDistinct(w) = A1(w) − A2(w): how often A1 counts
// a pattern again. It takes O(log n) time, and needs the tables ForCountDistinct.
func (d *Dictionary) A2(w Range) int64 {
	d.ix.mustContain(w)
	if len(d.pending) > 0 {
		return d.A1(w) - d.CountDistinct(w)
	}
	return d.static.a2(w)
}

// countDistinct is CountDistinct without the pending changes.
func (s *static) countDistinct(w Range, trace *DistinctTrace) int64 {
	s.ix.mustContain(w)
	s.prefetchA1(w)
	a2 := s.a2(w)
	pos, tailIsNode := s.ix.keyPosition(w, nil)
	whole := s.count(w)
	tail := s.countTail(Range{L: pos + 1, R: w.R}, tailIsNode)
	if trace != nil {
		*trace = DistinctTrace{Pos: pos, Whole: whole, Tail: tail, StoredA2: a2}
	}
	return whole - tail - a2
}

// prefetchA1 asks for what A1 will most likely read, so that it arrives from memory while A2 is summed.
func (s *static) prefetchA1(w Range) {
	ix := s.ix
	if !s.hasMarks() {
		ix.setsE().at(w.R).prefetch()
		return
	}
	column, row := ix.suffixNode(w.L), ix.suf.affixNode(int32(w.R))
	flat.Prefetch(&ix.pre.edges[column])
	flat.Prefetch(&s.columns.nodes[column])
	flat.Prefetch(&s.rows.nodes[row])
	above := ix.suf.edges[row].parent // where countTail's climb begins
	ix.setsE().at(w.R).prefetch()
	borderCounts := *s.borderCounts.get(s.countBorders)
	flat.Prefetch(&ix.suf.edges[above])
	flat.Prefetch(&borderCounts[above])
}

// countTail is count for T[pos+1,r], with a short cut. If that is the longest string of a SufTree
// node, the node is mostly a few steps above x_r, and quicker climbed to than located.
func (s *static) countTail(w Range, isNode bool) int64 {
	const fewSymbols = 16 // each step drops at least one
	if !isNode || !s.hasMarks() || w.Len() == 0 {
		return s.count(w)
	}
	suf := &s.ix.suf
	length := int32(w.Len())
	up := suf.edges[suf.affixNode(int32(w.R))]
	for up.parentLen > length && up.parentLen <= length+fewSymbols {
		up = suf.edges[up.parent]
	}
	if up.parentLen != length {
		return s.count(w)
	}
	return (*s.borderCounts.get(s.countBorders))[up.parent]
}

// countBorders lists SubCount(maxstr(u)) for SufTree's inner nodes.
func (s *static) countBorders(ctx context.Context) (*[]int64, error) {
	rows := int(s.ix.suf.leaves)
	if err := budget.Ask(ctx, "the table of A1", flat.Size[int64](rows)); err != nil {
		return nil, err
	}
	counts := flat.Make[int64](rows)
	flat.Halves(rows-1, func(_, lo, hi int) {
		for u := lo + 1; u <= hi; u++ {
			counts[u] = s.subCount(s.ix.leftOf(int32(u)))
		}
	})
	return &counts, nil
}

// A DistinctTrace is the working of CountDistinct.
type DistinctTrace struct {
	Pos int
	// Whole is Count(l,r) and Tail is Count(pos+1,r). They, StoredA2 and Additions
	// are the static structure's.
	Whole, Tail, StoredA2 int64
	Additions             []Addition // the first of those that cover r, from F_r back to F_l
	Unlisted              int        // how many more there are
	Corrections           []Correction
	A1, A2                int64 // after the corrections
}

// TraceCountDistinct is CountDistinct with its working, up to a limit on the
// additions listed. Listing them reads each set from F_r to F_l, and needs the
// tables ForEvents.
func (d *Dictionary) TraceCountDistinct(w Range, limit int) DistinctTrace {
	var t DistinctTrace
	d.static.countDistinct(w, &t)
	t.Additions, t.Unlisted = d.static.listAdditions(w, limit)
	t.Corrections = d.corrections(w)
	t.A1 = d.A1(w)
	t.A2 = d.A2(w)
	return t
}
