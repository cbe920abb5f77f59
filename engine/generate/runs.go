package generate

import (
	"context"
	"iter"
	"sort"

	"bass/engine/internal/flat"
)

// A run is an interval [start,end) that is at least twice as long as its least
// period, and that cannot be extended with that period.
type run struct{ start, end, period int }

// runs yields every run once, by the Runs Theorem (Bannai, I, Inenaga,
// Nakashima, Takeda and Tsuruta).
//
// Order the alphabet so that the symbol that ends a run is smaller than the one
// that would have continued it. Then the least rotation of the run's period,
// wherever it stands in the run, reaches exactly to the next smaller suffix.
// Reversing the alphabet reverses the order of the suffixes, so it is enough to
// pair each position with the next smaller and the next greater suffix. If ctx is
// cancelled it stops short.
func (s *suffixes) runs(ctx context.Context) iter.Seq[run] {
	return func(yield func(run) bool) {
		n := len(s.text)
		next := make([]int32, n)
		for _, reversed := range []bool{false, true} {
			for i := n - 1; i >= 0 && !flat.Cancelled(ctx, i); i-- {
				j := i + 1
				for j < n && (s.rank[j] > s.rank[i]) != reversed {
					j = int(next[j])
				}
				next[i] = int32(j)
				if r, ok := s.runFrom(i, j); ok && !yield(r) {
					return
				}
			}
		}
	}
}

// runFrom returns the run in which [i,j) is one period and starts within the
// first. It takes O(1) time to refuse, and O(log n) to find where a run starts.
func (s *suffixes) runFrom(i, j int) (run, bool) {
	period, right := j-i, s.common(i, j)
	reaches := func(left int) bool { return left <= i && s.common(i-left, j-left) >= left }
	least := max(0, period-right)
	if right == 0 || !reaches(least) || reaches(period) {
		return run{}, false
	}
	left := least + sort.Search(period-least-1, func(d int) bool { return !reaches(least + d + 1) })
	return run{start: i - left, end: j + right, period: period}, true
}
