package engine

import "sort"

// Exists reports whether any pattern occurs inside w. It locates w, and then
// takes O(1) time.
func (d *Dictionary) Exists(w Range) bool {
	if len(d.pending) > 0 {
		return d.Count(w) > 0
	}
	return d.static.exists(w, nil)
}

// exists looks outside the block by the first two terms of the SubCount lemma,
// and inside it at the lowest mark from column l on.
func (s *static) exists(w Range, trace *ExistsTrace) bool {
	if s.ix.must(w); !s.marked() {
		return s.all
	}
	at := s.ix.locate(w)
	if s.outside(at) > 0 {
		return true
	}
	from, to := s.marksRightOf(at)
	if from == to {
		return false
	}
	lowest := s.lowest[to-1]
	if trace != nil {
		row := sort.Search(len(s.rows.nodes), func(u int) bool { return s.rows.end(int32(u)) > lowest })
		trace.Lowest = s.ending(lowest, w.R+row-int(at.row))
	}
	return lowest < s.rows.end(at.row)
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
