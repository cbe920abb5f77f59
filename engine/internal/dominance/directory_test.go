package dominance

import (
	"slices"
	"testing"
)

// The walk from the directory is longest where every child has every Y, and the stretches are short.
func TestAStretchIsFoundInAFewSteps(t *testing.T) {
	const limit = 300
	terms := make([]Term, limit)
	for y := range terms {
		terms[y] = Term{Y: int32(y), Weight: 1000}
	}
	groups := make([][]Term, chunkGroups-1)
	for g := range groups {
		if g < children || g%children == 0 {
			groups[g] = terms
		}
	}
	for _, level := range sumsOf(t, groups, limit).levels {
		n := &level[0]
		if n.directory == nil {
			t.Fatalf("a node of %d stretches has no directory", len(n.stretches))
		}
		for ys := 1; ys <= limit; ys++ {
			want := slices.IndexFunc(n.stretches, func(s stretch) bool { return int(s.ys) >= ys })
			steps := want - int(n.directory[ys/directoryStep])
			if n.find(ys) != want || steps > 16 {
				t.Fatalf("find(%d) = %d after %d steps, want %d", ys, n.find(ys), steps, want)
			}
		}
	}
}
