package engine

// This file computes A2. Going from l+1 to l, each pair of adjacent events of F_l
// adds f(u1) to A2(l,r) for a range of r. The paper keeps every version in a
// persistent segment tree. Here each addition becomes two weighted points, +f
// where its range begins and −f where it ends, and A2(l,r) is the weight of the
// points from F_n … F_l at or before r.

import (
	"context"
	"sort"

	"bass/engine/internal/dominance"
	"bass/engine/internal/flat"
)

func (s *static) a2(w Range) int64 {
	if !s.all && !s.marked() {
		return 0
	}
	return s.sums.get(s.sumAdditions).Below(s.ix.Len()+1-w.L, w.R+1)
}

// weightOfFork returns f(v) for a PreTree node of the given length.
func (s *static) weightOfFork(v, length int32) int32 {
	switch {
	case s.all:
		return length
	case s.marked():
		return s.f(v)
	}
	return 0
}

// sumAdditions reads each set of F once, as it is painted.
func (s *static) sumAdditions(ctx context.Context) (*dominance.Sums, error) {
	n := s.ix.pre.n
	source := func(ctx context.Context, lo, hi int, emit func([]dominance.Term) error) error {
		var terms []dominance.Term
		return s.ix.paint(ctx, &s.ix.pre, int32(lo), int32(hi), s.weightOfFork, func(_ int32, events []event) error {
			terms = terms[:0]
			// An event and the next one down add for the r from j1 + len(u1) to before
			// j0 + len(u1). f grows with depth, so once it is 0 the rest add nothing.
			for i, j0 := len(events)-1, n+1; i >= 0 && events[i].label != 0; i-- {
				e := events[i]
				j1 := n + 1 - e.time
				if from := j1 + e.len; from <= n {
					terms = append(terms, dominance.Term{Y: from, Weight: e.label})
				}
				if to := j0 + e.len; to <= n {
					terms = append(terms, dominance.Term{Y: to, Weight: -e.label})
				}
				j0 = j1
			}
			return emit(terms)
		})
	}
	return dominance.NewSums(ctx, "the table of A2", int(n), int(n)+1, source)
}

// An Addition is a range addition of F_i, where i is Fork.L. In the trie of a
// window that it covers, the suffix from i leaves the later suffixes at Fork.
type Addition struct {
	Fork   Range // maxstr(u1), at position i
	Next   int   // j1, where that string next starts
	Ends   Range // the r that it covers
	Weight int   // f(u1)
}

// Additions returns the range additions of F_l from the root down, also those of
// weight 0. The weights are the static structure's. It needs the tables ForEvents,
// and panics unless 1 ≤ l ≤ n.
func (d *Dictionary) Additions(l int) (additions []Addition) {
	d.ix.must(Range{L: l, R: l})
	set := d.ix.setsF().at(d.ix.Len() + 1 - l)
	for i := range set.len {
		if a := d.static.addition(l, set, i); a.Ends.Len() > 0 {
			additions = append(additions, a)
		}
	}
	return additions
}

// addition returns that of event i of F_l. Its Ends are empty if they lie past n.
func (s *static) addition(l int, set eventSet, i int) Addition {
	n := s.ix.Len()
	time, length := set.event(i)
	a := Addition{Fork: Range{L: l, R: l + length - 1}, Next: n + 1 - time}
	a.Ends, a.Weight = Range{L: a.Next + length, R: n}, int(s.weightOfFork(set.bottom(i), int32(length)))
	if i+1 < set.len {
		lower, _ := set.event(i + 1)
		a.Ends.R = min(n, n-lower+length)
	}
	return a
}

// covering lists the additions with a weight that make up A2 of a window. Those
// of one set are disjoint and in order, so at most one of them covers r.
func (s *static) covering(w Range, limit int) (listed []Addition, unlisted int) {
	n, sets := s.ix.Len(), s.ix.setsF()
	find := func(l int) (Addition, bool) {
		set := sets.at(n + 1 - l)
		begun := sort.Search(set.len, func(i int) bool {
			time, length := set.event(i)
			return n+1-time+length > w.R
		})
		if begun == 0 {
			return Addition{}, false
		}
		a := s.addition(l, set, begun-1)
		return a, a.Weight != 0 && a.Ends.R >= w.R
	}
	l := w.R
	for ; l >= w.L && len(listed) < limit; l-- {
		if a, found := find(l); found {
			listed = append(listed, a)
		}
	}
	var counts [2]int
	flat.Halves(l+1-w.L, func(half, lo, hi int) {
		count := 0
		for i := lo; i < hi; i++ {
			_, found := find(w.L + i)
			count += bit(found)
		}
		counts[half] = count
	})
	return listed, counts[0] + counts[1]
}
