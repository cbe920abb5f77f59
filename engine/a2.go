package engine

// This file computes A2. Going from l+1 to l, each pair of adjacent events of F_l
// adds f(u1) to A2(l,r) for a range of r. The paper keeps every version in a
// persistent segment tree. Here each addition becomes two weighted points, +f
// where its range begins and −f where it ends, and A2(l,r) is the weight of the
// points from F_n … F_l at or before r.

import (
	"context"
	"sort"

	"bass/engine/budget"
	"bass/engine/internal/dominance"
	"bass/engine/internal/flat"
)

const theA2 = "the table of A2"

// a2 is A2 without the pending changes, in O(log n) time.
func (s *static) a2(w Range) int64 {
	if !s.all && !s.hasMarks() {
		return 0
	}
	return s.additions.get(s.sumAdditions).Below(s.ix.Len()+1-w.L, w.R+1)
}

// weightOfFork returns f(u1), the number of patterns that are prefixes of the fork maxstr(u1).
func (s *static) weightOfFork(fork Range) int {
	switch {
	case s.all:
		return fork.Len()
	case s.hasMarks():
		return int(s.f(s.ix.locate(fork).column))
	}
	return 0
}

// sumAdditions reads each set of F once, as it is painted. F_l is group n−l of the sums.
func (s *static) sumAdditions(ctx context.Context) (*dominance.Sums, error) {
	n := s.ix.Len()
	f, err := s.listWeights(ctx)
	if err != nil {
		return nil, err
	}
	defer flat.Discard(f)
	source := func(ctx context.Context, lo, hi int, emit func([]dominance.Term) error) error {
		var terms []dominance.Term
		return s.ix.paint(ctx, &s.ix.pre, int32(lo), int32(hi), f, func(_ int32, events []event) error {
			terms = appendTerms(terms[:0], events, f, int32(n))
			return emit(terms)
		})
	}
	return dominance.NewSums(ctx, theA2, n, n+1, source)
}

// listWeights returns f by inner node of PreTree. For all substrings it returns nil, since f
// is then the node's length, which each event has.
func (s *static) listWeights(ctx context.Context) ([]int32, error) {
	if s.all {
		return nil, nil
	}
	nodes := s.ix.pre.leaves
	if err := budget.Ask(ctx, theA2, flat.Size[int32](int(nodes))); err != nil {
		return nil, err
	}
	f := flat.Make[int32](int(nodes))
	for v := int32(1); v < nodes; v++ {
		f[v] = s.f(v)
	}
	return f, nil
}

// appendTerms appends the two ends of each addition of one set of F. An event with the
// bottom node u1 next starts at j1, and the event below it at j0. Together they add f(u1)
// for the r from j1 + len(u1) to before j0 + len(u1).
func appendTerms(terms []dominance.Term, events []event, f []int32, n int32) []dominance.Term {
	j0 := n + 1
	for i := len(events) - 1; i >= 0; i-- {
		e := events[i]
		weight := e.len
		if f != nil {
			weight = f[e.node]
		}
		if weight == 0 {
			break // f only falls on the way up
		}
		j1 := n + 1 - e.time
		if from := j1 + e.len; from <= n {
			terms = append(terms, dominance.Term{Y: from, Weight: weight})
		}
		if to := j0 + e.len; to <= n {
			terms = append(terms, dominance.Term{Y: to, Weight: -weight})
		}
		j0 = j1
	}
	return terms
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
	d.ix.mustContain(Range{L: l, R: l})
	set := d.ix.setsF().at(d.ix.Len() + 1 - l)
	for i := range set.len {
		if a := d.ix.addition(l, set, i); a.Ends.Len() > 0 {
			a.Weight = d.static.weightOfFork(a.Fork)
			additions = append(additions, a)
		}
	}
	return additions
}

// addition returns that of event i of F_l, without its Weight. Its Ends are empty if they lie past n.
func (ix *Index) addition(l int, set eventSet, i int) Addition {
	n := ix.Len()
	time, length := set.event(i)
	next := n + 1 - time
	ends := Range{L: next + length, R: n}
	if i+1 < set.len {
		lowerTime, _ := set.event(i + 1)
		lowerNext := n + 1 - lowerTime
		ends.R = min(n, lowerNext+length-1)
	}
	return Addition{Fork: rangeAt(l, length), Next: next, Ends: ends}
}

// additionCovering returns the addition of F_l that covers r, if there is one and it has a
// weight. Those of one set are disjoint and in order, so at most one of them does.
func (s *static) additionCovering(l, r int) (a Addition, found bool) {
	n := s.ix.Len()
	set := s.ix.setsF().at(n + 1 - l)
	begun := sort.Search(set.len, func(i int) bool {
		time, length := set.event(i)
		return n+1-time+length > r
	})
	if begun == 0 {
		return Addition{}, false
	}
	a = s.ix.addition(l, set, begun-1)
	if a.Ends.R < r {
		return Addition{}, false
	}
	a.Weight = s.weightOfFork(a.Fork)
	return a, a.Weight != 0
}

// listAdditions lists the additions that make up A2 of a window, up to a limit, and counts the rest.
func (s *static) listAdditions(w Range, limit int) (listed []Addition, unlisted int) {
	l := w.R
	for ; l >= w.L && len(listed) < limit; l-- {
		if a, found := s.additionCovering(l, w.R); found {
			listed = append(listed, a)
		}
	}
	var counts [2]int
	flat.Halves(l+1-w.L, func(half, lo, hi int) {
		count := 0
		for i := lo; i < hi; i++ {
			_, found := s.additionCovering(w.L+i, w.R)
			count += bit(found)
		}
		counts[half] = count
	})
	return listed, counts[0] + counts[1]
}
