package engine

// This file is Count with weights. The SubCount lemma only adds up pattern cells,
// so it holds for any weights, once the range count in the block is a range sum.
// Its tables take 128 bits: an answer may fit 64 where its terms do not.

import (
	"context"
	"errors"
	"math/bits"
	"sort"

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
}

func (s *static) sum(w Range) wide {
	if s.weights == nil {
		return widen(s.count(w))
	}
	t, at := s.weighted.get(s.sumWeights), s.ix.locate(w)
	var inside int64
	if from, to := s.marksRightOf(at); from < to && s.lowest[to-1] < s.rows.end(at.row) {
		bound := int(s.rows.end(at.row))
		inside = t.inside.Below(int(to), bound) - t.inside.Below(int(from), bound)
	}
	return t.outside(s.ix, at).plus(widen(inside))
}

// outside returns the lemma's first two terms.
func (t *weightSums) outside(ix *Index, at cell) wide {
	row := &ix.suf.edges[at.row]
	return t.borders[row.parent].plus(t.partial[at.column]).minus(t.partial[at.column-(at.len-row.short)])
}

func (s *static) sumWeights(ctx context.Context) (*weightSums, error) {
	ix, d := s.ix, len(s.keys)
	need := flat.Size[wide](len(ix.pre.edges)+int(ix.suf.leaves)) + flat.Size[int64](len(ix.pre.edges)+d+1) +
		flat.Size[dominance.Term](d) + flat.Size[int32](len(ix.pre.edges))
	if err := budget.Ask(ctx, "the tables of Sum", need); err != nil {
		return nil, err
	}
	byColumn, byRow := make([]dominance.Term, d), make([]int64, d+1)
	f, placed := make([]int64, len(ix.pre.edges)), make([]int32, len(ix.pre.edges))
	for i, k := range s.keys {
		at, weight := ix.locate(k.Range()), int32(s.weights[i])
		m := s.rows.end(at.row - 1)
		m += int32(sort.Search(int(s.rows.end(at.row)-m), func(j int) bool { return s.lengths[int(m)+j] >= at.len }))
		byColumn[s.columns.end(at.column-1)+placed[at.column]] = dominance.Term{Y: m, Weight: weight}
		placed[at.column]++
		f[at.column] += int64(weight)
		byRow[m+1] = int64(weight)
	}
	for m := range d {
		byRow[m+1] += byRow[m]
	}
	t := &weightSums{partial: flat.Make[wide](len(f)), borders: flat.Make[wide](int(ix.suf.leaves))}
	for v := 1; v < len(f); v++ {
		inherited := f[ix.pre.edges[v].parent]
		t.partial[v], f[v] = t.partial[v-1].plus(widen(inherited)), f[v]+inherited
	}
	for i := range len(ix.classes) - 1 {
		c := &ix.classes[i]
		for u := c.row - c.height + 1; u <= c.row; u++ {
			inside := byRow[s.rows.end(u)] - byRow[s.rows.end(c.row-c.height)]
			t.borders[u] = t.outside(ix, cell{c, c.column, u, c.rowLen(u)}).plus(widen(inside))
		}
	}
	var err error
	t.inside, err = dominance.NewSums(ctx, "the tables of Sum", d, d, func(_ context.Context, lo, hi int, emit func([]dominance.Term) error) error {
		for m := lo; m < hi; m++ {
			if err := emit(byColumn[m : m+1]); err != nil {
				return err
			}
		}
		return nil
	})
	return t, err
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
