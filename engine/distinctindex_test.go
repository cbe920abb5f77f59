package engine_test

import (
	"math/rand/v2"
	"testing"

	"bass/engine"
)

func TestADistinctIndexCountsTheSubstringsOfEveryWindow(t *testing.T) {
	smallTexts(t, 8, func(_ *rand.Rand, ix *engine.Index) {
		distinct := must(engine.NewDistinctIndex(t.Context(), ix.Text(), nil))
		for l := 1; l <= ix.Len(); l++ {
			seen := map[string]bool{}
			for r := l; r <= ix.Len(); r++ {
				for start := l; start <= r; start++ {
					seen[string(ix.Text()[start-1:r])] = true
				}
				if got := distinct.CountDistinct(Range{L: l, R: r}); got != int64(len(seen)) {
					t.Errorf("CountDistinct(%d,%d) = %d, want %d", l, r, got, len(seen))
				}
			}
		}
	})
}

func TestTablesAreSharedOnlyWithAllSubstringsOfTheSameText(t *testing.T) {
	distinct := must(engine.NewDistinctIndex(t.Context(), []rune("abbab"), nil))
	for _, c := range []struct {
		d      *engine.Dictionary
		shared bool
		want   int64
	}{
		{d: must(engine.New([]rune("abbab"))).AllSubstrings(), shared: true, want: 11},
		{d: must(engine.New([]rune("abbaa"))).AllSubstrings(), want: 12},
		{d: must(must(engine.New([]rune("abbab"))).DictionaryOf("ab", "bb")), want: 2},
	} {
		distinct.ShareTables(c.d)
		ready := c.d.Ready(engine.ForCountDistinct)
		if got := c.d.CountDistinct(Range{L: 1, R: 5}); ready != c.shared || got != c.want {
			t.Errorf("the tables are shared: %v, and the count is %d, want %v and %d", ready, got, c.shared, c.want)
		}
	}
}
