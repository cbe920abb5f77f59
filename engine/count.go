package engine

// This file is Count, by the paper's SubCount lemma.
//
// An occurrence of a pattern is a cell of the grid, called a mark. Count(l,r) is the number
// of marks right of the cell (l,r) and below it. Follow row r to the right until it leaves
// the cell's block, at the column split. The marks then lie in three regions:
//
//	     l          split
//	r    i  i  i  i  R  R  R      R  Right of the block. This is Count(split,r), which
//	     i  i  i  b  R  R            is stored, since (split,r) is on a block's left border.
//	     i  b  b  b  R            b  Below the block. Each column's number of marks there
//	     b  b  b  b                  is stored, so this is a difference of two partial sums.
//	     b  b  b                  i  Inside the block. This is a range count among
//	     b  b                        the block's own marks, in O(log n) time.
//	     b
//
// The code differs from the lemma in two ways, both for speed.
//
// The first two terms are right(row) + partial(column l) − partial(column split). The row
// alone decides the split, so right(row) − partial(column split) is stored as one number.
// A query reads one number of its row and one of its column, and can fetch both at once.
//
// The range count is seldom needed. A block mostly has no mark in the window, or none both
// left of the window and above it, and either case takes O(1) time.
//
// static.go builds the tables, and counttrace.go gives the three terms apart.

// Count returns the number of occurrences of patterns inside w, in O(log n) time.
func (d *Dictionary) Count(w Range) int64 {
	d.ix.mustContain(w)
	return d.static.count(w) + d.pendingCount(w)
}

// count is Count without the pending changes. The window may be empty.
func (s *static) count(w Range) int64 {
	switch {
	case s.all:
		return triangle(w.Len())
	case !s.hasMarks() || w.Len() == 0:
		return 0
	}
	return s.subCount(s.ix.locate(w))
}

// triangle returns the number of substrings, equal or not, in a window of the given length.
func triangle(length int) int64 { return int64(length) * int64(length+1) / 2 }

// subCount is the SubCount lemma.
func (s *static) subCount(at cell) int64 { return s.rightAndBelow(at) + s.inside(at) }

// rightAndBelow returns the lemma's first two terms together, in O(1) time.
func (s *static) rightAndBelow(at cell) int64 {
	return s.exact(s.rows.sum(at.row) + s.columns.sum(at.column))
}

// exact returns the count that some stored sums add up to. Where no count reaches 2^32,
// the sums are stored modulo 2^32 to save memory, and only the low bits are right.
func (s *static) exact(sum int64) int64 { return sum & s.exactBits }

// inside returns the lemma's last term: the block's marks from column l on, in row r or lower.
func (s *static) inside(at cell) int64 {
	q := s.marksAround(at)
	switch {
	case s.noneInside(q):
		return 0
	case s.noneLeftAndAbove(at, q):
		// Every mark above row r is then among those from column l on.
		fromColumn := q.to - q.from
		aboveRow := s.rows.end(at.class.row) - q.bound
		return int64(fromColumn - aboveRow)
	}
	return int64(s.counter.Below(int(q.from), int(q.to), int(q.bound)))
}

// A markQuery is a cell's range count in the terms of the two orders of the marks: see static.
type markQuery struct {
	from, to int32 // in column order, the block's marks in the cell's column or right of it
	bound    int32 // the marks in the cell's row or lower have smaller numbers than this
}

func (s *static) marksAround(at cell) markQuery {
	return markQuery{
		from:  s.columns.end(at.class.column - at.class.width),
		to:    s.columns.end(at.column),
		bound: s.rows.end(at.row),
	}
}

// noneInside reports whether the range count is 0.
func (s *static) noneInside(q markQuery) bool { return q.from == q.to || s.lowest[q.to-1] >= q.bound }

// noneLeftAndAbove reports whether the block has no mark both left of a cell and above it.
func (s *static) noneLeftAndAbove(at cell, q markQuery) bool {
	return q.to == s.columns.end(at.class.column) || s.highest[q.to] < q.bound
}
