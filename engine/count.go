package engine

// Terms are the three terms of the SubCount lemma: the pattern cells of a window
// that lie right of its block, below its block, and inside it.
type Terms struct{ Right, Below, Inside int64 }

// Sum returns the count that the terms add up to.
func (t Terms) Sum() int64 { return t.Right + t.Below + t.Inside }

// Count returns the number of occurrences of patterns inside w, in O(log n) time.
func (d *Dictionary) Count(w Range) int64 {
	d.ix.must(w)
	return d.static.count(w) + d.pendingCount(w)
}

// count allows an empty window.
func (s *static) count(w Range) int64 {
	switch {
	case s.all:
		return triangle(w.Len())
	case !s.marked() || w.Len() == 0:
		return 0
	}
	return s.subCount(s.ix.locate(w))
}

// subCount is the SubCount lemma.
func (s *static) subCount(at cell) int64 { return s.outside(at) + s.within(at) }

func triangle(side int) int64 { return int64(side) * int64(side+1) / 2 }

// outside returns the sum of the SubCount lemma's first two terms, in O(1) time.
func (s *static) outside(at cell) int64 {
	return (s.rows.sum(at.row) + s.columns.sum(at.column)) & s.mask
}

// within returns the lemma's last term, a range count in the block. Mostly no mark
// lies in the window, or none lies around it, and then the count takes O(1) time.
func (s *static) within(at cell) int64 {
	from, to := s.marksRightOf(at)
	bound := s.rows.end(at.row)
	switch {
	case from == to || s.lowest[to-1] >= bound:
		return 0
	case s.noneAround(at, to, bound):
		return int64(to - from - (s.rows.end(at.class.row) - bound)) // all the marks above row r are among these
	}
	return int64(s.inside.Below(int(from), int(to), int(bound)))
}

// noneAround reports whether the block has no mark both left of a cell and above it.
// Those left of it begin at to, and those above it at bound.
func (s *static) noneAround(at cell, to, bound int32) bool {
	return to == s.columns.end(at.class.column) || s.highest[to] < bound
}

// terms parts the first two terms again, for a trace.
func (s *static) terms(at cell) Terms {
	spanned := at.len - s.ix.suf.edges[at.row].short // the block's columns from l to the end of row r
	below := (s.columns.sum(at.column) - s.columns.sum(at.column-spanned)) & s.mask
	return Terms{Right: s.outside(at) - below, Below: below, Inside: s.within(at)}
}

// marksRightOf returns, in column order, the marks of the block that lie in the
// cell's column or to the right of it.
func (s *static) marksRightOf(at cell) (from, to int32) {
	return s.columns.end(at.class.column - at.class.width), s.columns.end(at.column)
}

// A CountTrace is the working of Count.
type CountTrace struct {
	Split       int   // the first column in which row r has left the block
	Stored      Terms // what the static structure answers
	Corrections []Correction
	Terms       Terms // after the corrections
}

// TraceCount is Count with its working.
func (d *Dictionary) TraceCount(w Range) CountTrace {
	at := d.ix.locate(w)
	t := CountTrace{Split: w.R + 1 - int(d.ix.suf.edges[at.row].short), Corrections: d.corrections(w)}
	switch {
	case d.static.all:
		t.Stored = d.ix.cellsByRegion(at)
	case d.static.marked():
		t.Stored = d.static.terms(at)
	}
	pending := Terms{Right: d.pendingCount(Range{L: t.Split, R: w.R})}
	for _, c := range d.pending {
		if p := d.ix.locate(c.first.Range()); p.class == at.class && p.column <= at.column && p.row <= at.row {
			pending.Inside += int64(c.sign)
		}
	}
	pending.Below = d.pendingCount(w) - pending.Sum()
	t.Terms = Terms{
		Right:  t.Stored.Right + pending.Right,
		Below:  t.Stored.Below + pending.Below,
		Inside: t.Stored.Inside + pending.Inside,
	}
	return t
}
