// A run is a stretch in which one string repeats, such as ississi in mississippi. All runs are
// found by the Runs Theorem (Bannai, I, Inenaga, Nakashima, Takeda and Tsuruta).
//
// Order the alphabet so that the symbol after a run is smaller than the one that would have
// continued it. Take a position i in the run at which the least rotation of its period starts.
// Then the next suffix that is smaller than the one at i starts exactly one period later.
// Reversing the alphabet reverses the order of the suffixes. So it is enough to try two periods
// at each position: the distances to the next smaller and to the next greater suffix.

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

// runs yields every run once. If ctx is cancelled it stops short.
func (s *suffixes) runs(ctx context.Context) iter.Seq[run] {
	return func(yield func(run) bool) {
		n := len(s.text)
		next := make([]int32, n) // the start of the next smaller suffix, or greater if reversed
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

// runFrom returns the run that has [i,j) as a period, if i lies in its first period. It takes
// O(1) time if there is none, and O(log n) to find where one starts.
func (s *suffixes) runFrom(i, j int) (run, bool) {
	period := j - i
	right := s.common(i, j) // how far the period goes on beyond j
	// reaches reports whether the period also holds for that many symbols before i.
	reaches := func(left int) bool { return left <= i && s.common(i-left, j-left) >= left }
	least := max(0, period-right) // what is missing for two whole periods
	if right == 0 || !reaches(least) || reaches(period) {
		return run{}, false
	}
	left := least + sort.Search(period-least-1, func(d int) bool { return !reaches(least + d + 1) })
	return run{start: i - left, end: j + right, period: period}, true
}
