package engine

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

// countDistinct is A1 − A2. In the trie of the window's suffixes, A1 counts the
// patterns above each leaf, and A2 takes back what the forks made it count again.
func (s *static) countDistinct(w Range, trace *DistinctTrace) int64 {
	pos := s.ix.keyPosition(w, nil)
	whole, tail, a2 := s.count(w), s.count(Range{L: pos + 1, R: w.R}), s.a2(w)
	if trace != nil {
		trace.Pos, trace.Whole, trace.Tail, trace.StoredA2 = pos, whole, tail, a2
	}
	return whole - tail - a2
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
	t.Additions, t.Unlisted = d.static.covering(w, limit)
	t.Corrections = d.corrections(w)
	t.A1 = t.Whole - t.Tail + d.pendingCount(w) - d.pendingCount(Range{t.Pos + 1, w.R})
	t.A2 = t.A1 - d.CountDistinct(w)
	return t
}
