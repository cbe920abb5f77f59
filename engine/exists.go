package engine

// This file is Exists. It is the SubCount lemma of count.go without the range count: a block
// has a mark in the window exactly if its lowest mark from column l on is in row r or lower.

import "sort"

// Exists reports whether any pattern occurs inside w. It locates w, and then
// takes O(1) time.
func (d *Dictionary) Exists(w Range) bool {
	if len(d.pending) > 0 {
		return d.Count(w) > 0
	}
	return d.static.exists(w, nil)
}

// exists is Exists without the pending changes.
func (s *static) exists(w Range, trace *ExistsTrace) bool {
	s.ix.mustContain(w)
	if !s.hasMarks() {
		return s.all
	}
	at := s.ix.locate(w)
	if s.rightAndBelow(at) > 0 {
		return true
	}
	q := s.marksAround(at)
	if trace != nil && q.from < q.to {
		lowest := s.lowest[q.to-1]
		row := sort.Search(len(s.rows.nodes), func(u int) bool { return s.rows.end(int32(u)) > lowest })
		trace.Lowest = s.markEnding(lowest, w.R+row-int(at.row))
	}
	return !s.noneInside(q)
}

// An ExistsTrace is the working of Exists.
type ExistsTrace struct {
	Count CountTrace // its stored Right and Below are asked first
	// Lowest is the block's lowest pattern cell from column l on. It is zero if
	// there is none, or the answer was known before.
	Lowest Range
	Stored bool // what the static structure answers
	Value  bool
}

// TraceExists is Exists with its working.
func (d *Dictionary) TraceExists(w Range) ExistsTrace {
	t := ExistsTrace{Count: d.TraceCount(w), Value: d.Exists(w)}
	t.Stored = d.static.exists(w, &t)
	return t
}
