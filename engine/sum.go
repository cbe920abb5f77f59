package engine

// This file is Count with weights. The SubCount lemma only adds up pattern cells,
// so it holds for any weights, once the range count in the block is a range sum.
//
// An answer may fit 64 bits where its terms do not, so the arithmetic has 128. But where no
// answer can pass 64 bits, the tables keep only those, as Count's keep only 32.

import (
	"context"
	"errors"
	"math"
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
	wide    bool            // whether an answer might not fit 64 bits
	partial int128s         // by PreTree node: the partial sum of the weights below the columns
	borders int128s         // by inner SufTree node: Sum of its longest string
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
	sum := t.rightAndBelow(s.ix, at).plus(widen(t.inside(s, at)))
	if !t.wide {
		return widen(int64(sum.low))
	}
	return sum
}

// rightAndBelow returns the lemma's first two terms.
func (t *weightSums) rightAndBelow(ix *Index, at cell) int128 {
	// The column's sum is read first, so that its cache miss overlaps that of the row's edge.
	atColumn := t.partial.at(at.column)
	up := ix.suf.edges[at.row]
	atSplit := t.partial.at(at.column - (at.len - up.parentLen))
	right := t.borders.at(up.parent)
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
	pre, suf := &s.ix.pre, &s.ix.suf
	heaviest := int64(max(slices.Max(s.weights), -slices.Min(s.weights), 1))
	t := &weightSums{wide: s.occurrences > math.MaxInt64/heaviest}
	words := len(pre.edges) + int(suf.leaves)
	if t.wide {
		words *= 2
	}
	if err := budget.Ask(ctx, theSums, flat.Size[int64](words+int(pre.leaves)+2*(len(s.marks)+1))); err != nil {
		return nil, err
	}
	t.weighMarks(s.marks)
	s.weighColumns(t)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	s.weighBorders(t)
	var err error
	t.ranges, err = dominance.NewSums(ctx, theSums, len(s.marks), len(s.marks), s.emitMarks)
	return t, err
}

// emitMarks is the source of the range sums, in which each mark is a group.
func (s *static) emitMarks(ctx context.Context, lo, hi int, emit func([]dominance.Term) error) error {
	for m := lo; m < hi; m++ {
		if flat.Cancelled(ctx, m) {
			return ctx.Err()
		}
		if err := emit(s.marks[m : m+1]); err != nil {
			return err
		}
	}
	return nil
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

// weighColumns fills in partial. It is sumColumns with weights.
func (s *static) weighColumns(t *weightSums) {
	pre := &s.ix.pre
	t.partial = newInt128s(len(pre.edges), t.wide)
	f := flat.Make[int64](int(pre.leaves))
	defer flat.Discard(f)
	var partial int128
	for v := int32(1); int(v) < len(pre.edges); v++ {
		touchParents(pre, v, f)
		below := f[pre.edges[v].parent]
		if v < pre.leaves {
			f[v] = below + t.byColumn[s.columns.end(v)] - t.byColumn[s.columns.end(v-1)]
		}
		partial = partial.plus(widen(below))
		t.partial.set(v, partial)
	}
}

// weighBorders fills in borders. It applies the lemma to each cell of a left border, as sumRows does.
func (s *static) weighBorders(t *weightSums) {
	suf := &s.ix.suf
	t.borders = newInt128s(int(suf.leaves), t.wide)
	flat.Halves(int(suf.leaves)-1, func(_, lo, hi int) {
		for batch := range borderRows(s.ix, lo+1, hi+1, t.partial.low) {
			for _, b := range batch {
				below := t.partial.at(b.left).minus(t.partial.at(b.split))
				inside := t.byRow[s.rows.end(b.row)] - t.byRow[s.rows.end(b.beforeBlock)]
				t.borders.set(b.row, below.plus(widen(inside)))
			}
		}
	})
	for u := int32(1); u < suf.leaves; u++ {
		touchParents(suf, u, t.borders.low)
		right := t.borders.at(suf.edges[u].parent)
		t.borders.set(u, t.borders.at(u).plus(right))
	}
}
