package engine

// This file is Count with weights. The SubCount lemma only adds up pattern cells,
// so it holds for any weights, once the range count in the block is a range sum.
// Its tables take 128 bits: an answer may fit 64 where its terms do not.

import (
	"context"
	"errors"
	"math/bits"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/dominance"
	"bass/engine/internal/flat"
)

// ErrOverflow is the error of a Sum that does not fit an int64.
var ErrOverflow = errors.New("the sum does not fit 64 bits")

// Sum is Count with each occurrence counted by its pattern's weight. It takes
// O(log n) time, after O(n + d log n) to build its tables. Without weights it
// needs none.
func (d *Dictionary) Sum(w Range) (int64, error) {
	d.ix.mustContain(w)
	sum := d.static.sum(w)
	for _, c := range d.pending {
		sum = sum.plus(widen(int64(c.gain) * int64(d.ix.countIn(c.occurrences, w))))
	}
	if fits := sum == widen(int64(sum.low)); !fits {
		return 0, ErrOverflow
	}
	return int64(sum.low), nil
}

// weightSums are the tables of count.go with weights in place of counts.
type weightSums struct {
	partial []int128        // by PreTree node: the partial sum of the weights below the columns
	borders []int128        // by inner SufTree node: Sum of its longest string
	ranges  *dominance.Sums // each mark is a group, in column order, with its number as Y

	byColumn, byRow []int64 // the weight of the earlier marks, in each of their orders
}

// sum is Sum without the pending changes.
func (s *static) sum(w Range) int128 {
	if s.weights == nil {
		return widen(s.count(w))
	}
	t := s.weighted.get(s.sumWeights)
	at := s.ix.locate(w)
	return t.rightAndBelow(s.ix, at).plus(widen(t.inside(s, at)))
}

// rightAndBelow returns the lemma's first two terms.
func (t *weightSums) rightAndBelow(ix *Index, at cell) int128 {
	// The column's sum is read first, so that its cache miss overlaps that of the row's edge.
	atColumn := t.partial[at.column]
	up := ix.suf.edges[at.row]
	atSplit := t.partial[at.column-(at.len-up.parentLen)]
	right := t.borders[up.parent]
	return right.plus(atColumn.minus(atSplit))
}

// inside returns the lemma's last term, with the short cuts of static.inside.
func (t *weightSums) inside(s *static, at cell) int64 {
	q := s.marksAround(at)
	switch {
	case s.noneInside(q):
		return 0
	case s.noneLeftAndAbove(at, q):
		fromColumn := t.byColumn[q.to] - t.byColumn[q.from]
		aboveRow := t.byRow[s.rows.end(at.class.row)] - t.byRow[q.bound]
		return fromColumn - aboveRow
	}
	return t.ranges.Below(int(q.to), int(q.bound)) - t.ranges.Below(int(q.from), int(q.bound))
}

const theSums = "the table of Sum"

func (s *static) sumWeights(ctx context.Context) (*weightSums, error) {
	ix := s.ix
	d := len(s.keys)
	columns := len(ix.pre.edges)
	need := flat.Size[dominance.Term](d) + flat.Size[int32](columns) + // for placeWeights
		flat.Size[int128](columns+int(ix.suf.leaves)) + flat.Size[int64](int(ix.pre.leaves)+2*(d+1))
	if err := budget.Ask(ctx, theSums, need); err != nil {
		return nil, err
	}
	marks := s.placeWeights(ctx)
	defer flat.Discard(marks)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	t := &weightSums{partial: s.weighColumns(marks)}
	t.weighMarks(marks)
	s.weighBorders(t)
	source := func(ctx context.Context, lo, hi int, emit func([]dominance.Term) error) error {
		for m := lo; m < hi; m++ {
			if flat.Cancelled(ctx, m) {
				return ctx.Err()
			}
			if err := emit(marks[m : m+1]); err != nil {
				return err
			}
		}
		return nil
	}
	var err error
	t.ranges, err = dominance.NewSums(ctx, theSums, d, d, source)
	return t, err
}

// placeWeights lists the marks in column order, each with its number and its weight. If
// ctx is cancelled it stops short.
func (s *static) placeWeights(ctx context.Context) []dominance.Term {
	marks := flat.Make[dominance.Term](len(s.keys))
	placed := flat.Make[int32](len(s.ix.pre.edges)) // by column
	defer flat.Discard(placed)
	for i := 0; i < len(s.keys) && !flat.Cancelled(ctx, i); i++ {
		at := s.ix.locate(s.keys[i].Range())
		firstOfRow := s.rows.end(at.row - 1)
		inRow, _ := slices.BinarySearch(s.lengths[firstOfRow:s.rows.end(at.row)], at.len)
		place := s.columns.end(at.column-1) + placed[at.column]
		placed[at.column]++
		marks[place] = dominance.Term{Y: firstOfRow + int32(inRow), Weight: int32(s.weights[i])}
	}
	return marks
}

// weighColumns is sumColumns with weights.
func (s *static) weighColumns(marks []dominance.Term) (partial []int128) {
	pre := &s.ix.pre
	partial = flat.Make[int128](len(pre.edges))
	f := flat.Make[int64](int(pre.leaves))
	defer flat.Discard(f)
	for v := int32(1); int(v) < len(partial); v++ {
		touchParents(pre, v, f)
		below := f[pre.edges[v].parent]
		partial[v] = partial[v-1].plus(widen(below))
		if v < pre.leaves {
			f[v] = below
			for _, m := range marks[s.columns.end(v-1):s.columns.end(v)] {
				f[v] += int64(m.Weight)
			}
		}
	}
	return partial
}

// weighMarks fills in byColumn and byRow.
func (t *weightSums) weighMarks(marks []dominance.Term) {
	t.byColumn = flat.Make[int64](len(marks) + 1)
	t.byRow = flat.Make[int64](len(marks) + 1)
	for i, m := range marks {
		t.byColumn[i+1] = t.byColumn[i] + int64(m.Weight)
		t.byRow[m.Y+1] = int64(m.Weight)
	}
	for m := range marks {
		t.byRow[m+1] += t.byRow[m]
	}
}

// weighBorders applies the lemma to each cell of a left border, as sumRows does.
func (s *static) weighBorders(t *weightSums) {
	ix := s.ix
	t.borders = flat.Make[int128](int(ix.suf.leaves))
	for u := int32(1); u < ix.suf.leaves; u++ {
		at := ix.leftOf(u)
		beforeBlock := at.class.row - ix.height(at.class)
		inside := t.byRow[s.rows.end(u)] - t.byRow[s.rows.end(beforeBlock)]
		t.borders[u] = t.rightAndBelow(ix, at).plus(widen(inside))
	}
}

// An int128 is a 128-bit integer in two's complement.
type int128 struct{ high, low uint64 }

func widen(x int64) int128 { return int128{high: uint64(x >> 63), low: uint64(x)} }

func (a int128) plus(b int128) int128 {
	low, carry := bits.Add64(a.low, b.low, 0)
	return int128{high: a.high + b.high + carry, low: low}
}

func (a int128) minus(b int128) int128 {
	low, borrow := bits.Sub64(a.low, b.low, 0)
	return int128{high: a.high - b.high - borrow, low: low}
}
