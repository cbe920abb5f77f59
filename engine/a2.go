package engine

// This file computes A2. Going from l+1 to l, each pair of adjacent events of F_l
// adds f(u1) to A2(l,r) for a range of r. The paper keeps every version in a
// persistent segment tree. Here each addition becomes two weighted points, +f
// where its range begins and −f where it ends, and A2(l,r) is the weight of the
// points from F_n … F_l at or before r.

import (
	"context"

	"bass/engine/internal/dominance"
)

func (s *static) a2(w Range) int64 {
	return s.sums.get(s.sumAdditions).Below(s.ix.Len()+1-w.L, w.R+1)
}

// f returns PreCount(maxstr(v)).
func (s *static) f(v int32) int32 {
	switch {
	case s.all:
		return s.ix.pre.nodes[v].len
	case s.marked():
		return s.columns[v].f
	}
	return 0
}

// span returns the r in [from,to) for which an event of F and the next one down
// add to A2: j1 + len(u1) and j0 + len(u1).
func (ix *Index) span(upper, lower event) (from, to int32) {
	base := ix.pre.n + 1 + ix.pre.nodes[upper.bottom].len
	return base - upper.time, base - lower.time
}

func (s *static) sumAdditions(ctx context.Context) (*dominance.Sums, error) {
	n, sets := s.ix.pre.n, s.ix.setsF()
	return dominance.NewSums(ctx, "the sums of A2", int(n), int(n)+1, func(group int, terms []dominance.Term) []dominance.Term {
		events := sets.at(group + 1)
		// f grows with depth, so once it is 0 the rest add nothing.
		for i := len(events) - 2; i >= 0; i-- {
			f := s.f(events[i].bottom)
			if f == 0 {
				break
			}
			from, to := s.ix.span(events[i], events[i+1])
			if from <= n {
				terms = append(terms, dominance.Term{Y: from, Weight: f})
			}
			if to <= n {
				terms = append(terms, dominance.Term{Y: to, Weight: -f})
			}
		}
		return terms
	})
}

// An Addition is a range addition of F_i, where i is Fork.L. In the trie of a
// window that it covers, the suffix from i leaves the later suffixes at Fork.
type Addition struct {
	Fork   Range // maxstr(u1), at position i
	Next   int   // j1, where that string next starts
	Ends   Range // the r that it covers
	Weight int   // f(u1)
}

// covering lists the additions with a weight that make up A2 of a window. Those
// of one set are disjoint and in order, so at most one of them covers r.
func (s *static) covering(w Range, limit int) (listed []Addition, unlisted int) {
	n, sets := s.ix.Len(), s.ix.setsF()
	for l := w.R; l >= w.L; l-- {
		events := sets.at(n + 1 - l)
		for i := len(events) - 2; i >= 0; i-- {
			next := n + 1 - int(events[i].time)
			if next > w.R {
				continue
			}
			from, to := s.ix.span(events[i], events[i+1])
			if int(from) > w.R {
				continue
			}
			switch f := int(s.f(events[i].bottom)); {
			case f == 0 || int(to) <= w.R:
			case len(listed) < limit:
				listed = append(listed, Addition{Range{l, l + int(from) - next - 1}, next, Range{int(from), min(int(to)-1, n)}, f})
			default:
				unlisted++
			}
			break
		}
	}
	return listed, unlisted
}
