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
	d.ix.must(w)
	sum := d.static.sum(w)
	for _, c := range d.pending {
		sum = sum.plus(widen(int64(c.gain) * int64(d.ix.countIn(c.occurrences, w))))
	}
	if sum != widen(int64(sum.low)) {
		return 0, ErrOverflow
	}
	return int64(sum.low), nil
}

// weightSums are the weighted twins of a static's tables.
type weightSums struct {
	partial []wide // by PreTree node
	borders []wide // by SufTree node that occurs twice or more
	inside  *dominance.Sums

	byColumn, byRow []int64 // the weight of the earlier marks, in each of their orders
}

func (s *static) sum(w Range) wide {
	if s.weights == nil {
		return widen(s.count(w))
	}
	t, at := s.weighted.get(s.sumWeights), s.ix.locate(w)
	return t.outside(s.ix, at).plus(widen(t.within(s, at)))
}

// within is the twin of static.within.
func (t *weightSums) within(s *static, at cell) int64 {
	from, to := s.marksRightOf(at)
	bound := s.rows.end(at.row)
	switch {
	case from == to || s.lowest[to-1] >= bound:
		return 0
	case s.noneAround(at, to, bound):
		return t.byColumn[to] - t.byColumn[from] - (t.byRow[s.rows.end(at.class.row)] - t.byRow[bound])
	}
	return t.inside.Below(int(to), int(bound)) - t.inside.Below(int(from), int(bound))
}

// outside returns the lemma's first two terms.
func (t *weightSums) outside(ix *Index, at cell) wide {
	row := &ix.suf.edges[at.row]
	return t.borders[row.parent].plus(t.partial[at.column]).minus(t.partial[at.column-(at.len-row.short)])
}

const theSums = "the table of Sum"

func (s *static) sumWeights(ctx context.Context) (*weightSums, error) {
	ix, d := s.ix, len(s.keys)
	columns := len(ix.pre.edges)
	need := flat.Size[dominance.Term](d) + flat.Size[int32](columns) + // for placeWeights
		flat.Size[wide](columns+int(ix.suf.leaves)) + flat.Size[int64](int(ix.pre.leaves)+2*(d+1))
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
	source := func(ctx context.Context, lo, hi int, emit func([]dominance.Term) error) (err error) {
		for m := lo; m < hi && err == nil; m++ {
			if err = emit(marks[m : m+1]); flat.Cancelled(ctx, m) {
				return ctx.Err()
			}
		}
		return err
	}
	var err error
	t.inside, err = dominance.NewSums(ctx, theSums, d, d, source)
	return t, err
}

// placeWeights lists the marks by column, each with its number and its weight. If
// ctx is cancelled it stops short.
func (s *static) placeWeights(ctx context.Context) []dominance.Term {
	marks, placed := flat.Make[dominance.Term](len(s.keys)), flat.Make[int32](len(s.ix.pre.edges))
	defer flat.Discard(placed)
	for i := 0; i < len(s.keys) && !flat.Cancelled(ctx, i); i++ {
		at := s.ix.locate(s.keys[i].Range())
		first := s.rows.end(at.row - 1)
		inRow, _ := slices.BinarySearch(s.lengths[first:s.rows.end(at.row)], at.len)
		marks[s.columns.end(at.column-1)+placed[at.column]] = dominance.Term{Y: first + int32(inRow), Weight: int32(s.weights[i])}
		placed[at.column]++
	}
	return marks
}

// weighColumns is the twin of sumColumns.
func (s *static) weighColumns(marks []dominance.Term) (partial []wide) {
	pre := &s.ix.pre
	partial, f := flat.Make[wide](len(pre.edges)), flat.Make[int64](int(pre.leaves))
	defer flat.Discard(f)
	for v := int32(1); int(v) < len(partial); v++ {
		touchParents(pre, v, f)
		inherited := f[pre.edges[v].parent]
		if partial[v] = partial[v-1].plus(widen(inherited)); v < pre.leaves {
			f[v] = inherited
			for _, m := range marks[s.columns.end(v-1):s.columns.end(v)] {
				f[v] += int64(m.Weight)
			}
		}
	}
	return partial
}

func (t *weightSums) weighMarks(marks []dominance.Term) {
	t.byColumn, t.byRow = flat.Make[int64](len(marks)+1), flat.Make[int64](len(marks)+1)
	for i, m := range marks {
		t.byColumn[i+1], t.byRow[m.Y+1] = t.byColumn[i]+int64(m.Weight), int64(m.Weight)
	}
	for m := range marks {
		t.byRow[m+1] += t.byRow[m]
	}
}

// weighBorders is the twin of sumRows.
func (s *static) weighBorders(t *weightSums) {
	ix := s.ix
	t.borders = flat.Make[wide](int(ix.suf.leaves))
	for u := int32(1); u < ix.suf.leaves; u++ {
		c := &ix.classes[ix.suf.classes[u]]
		inside := t.byRow[s.rows.end(u)] - t.byRow[s.rows.end(c.row-ix.height(c))]
		t.borders[u] = t.outside(ix, cell{class: c, column: c.column, row: u, len: c.rowLen(u)}).plus(widen(inside))
	}
}

// A wide is a 128-bit integer in two's complement.
type wide struct{ high, low uint64 }

func widen(x int64) wide { return wide{high: uint64(x >> 63), low: uint64(x)} }

func (a wide) plus(b wide) wide {
	low, carry := bits.Add64(a.low, b.low, 0)
	return wide{high: a.high + b.high + carry, low: low}
}

func (a wide) minus(b wide) wide {
	low, borrow := bits.Sub64(a.low, b.low, 0)
	return wide{high: a.high - b.high - borrow, low: low}
}
