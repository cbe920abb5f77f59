package engine

// This file gives the working of Count: the three terms that count.go describes.

// Terms are the three terms of the SubCount lemma: the pattern cells of a window
// that lie right of its block, below its block, and inside it.
type Terms struct{ Right, Below, Inside int64 }

// Sum returns the count that the terms add up to.
func (t Terms) Sum() int64 { return t.Right + t.Below + t.Inside }

func (t Terms) plus(u Terms) Terms {
	return Terms{Right: t.Right + u.Right, Below: t.Below + u.Below, Inside: t.Inside + u.Inside}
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
	split := w.L + int(d.ix.columnsToSplit(at))
	stored := d.static.terms(at)
	return CountTrace{
		Split:       split,
		Stored:      stored,
		Corrections: d.corrections(w),
		Terms:       stored.plus(d.pendingTerms(w, at, split)),
	}
}

// terms is subCount with its terms apart.
func (s *static) terms(at cell) Terms {
	switch {
	case s.all:
		return s.ix.cellsByRegion(at)
	case !s.hasMarks():
		return Terms{}
	}
	splitColumn := at.column - s.ix.columnsToSplit(at)
	below := s.exact(s.columns.sum(at.column) - s.columns.sum(splitColumn))
	return Terms{Right: s.rightAndBelow(at) - below, Below: below, Inside: s.inside(at)}
}

// pendingTerms returns what the pending changes add to each term of the window w, whose cell is at.
func (d *Dictionary) pendingTerms(w Range, at cell, split int) Terms {
	t := Terms{Right: d.pendingCount(Range{L: split, R: w.R})}
	for _, c := range d.pending {
		pattern := d.ix.locate(c.first.Range())
		if pattern.class == at.class && pattern.column <= at.column && pattern.row <= at.row {
			t.Inside += int64(c.sign)
		}
	}
	t.Below = d.pendingCount(w) - t.Right - t.Inside
	return t
}
