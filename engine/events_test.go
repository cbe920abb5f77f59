package engine_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"bass/engine"
	"bass/engine/brute"
)

// groupLengths joins the lengths 1 to longest that have the same nearest occurrence.
func groupLengths(longest int, nearest func(length int) int) (events []engine.Event) {
	for k := 1; k <= longest; k++ {
		if a, last := nearest(k), len(events)-1; last >= 0 && events[last].Previous == a {
			events[last].Longest = k
		} else {
			events = append(events, engine.Event{Shortest: k, Longest: k, Previous: a})
		}
	}
	return events
}

func checkEvents(t *testing.T, ix *engine.Index, p int) (e, f int64) {
	t.Helper()
	text, n := ix.Text(), ix.Len()
	ending := groupLengths(p, func(k int) int {
		earlier := brute.Occurrences(text, text[p-k:p], Range{L: 1, R: p - 1})
		return append([]Range{{}}, earlier...)[len(earlier)].R
	})
	starting := groupLengths(n+1-p, func(k int) int {
		return append(brute.Occurrences(text, text[p-1:p-1+k], Range{L: p + 1, R: n}), Range{})[0].L
	})
	if got := ix.EventsEnding(p); !slices.Equal(got, ending) {
		t.Errorf("E_%d = %v, want %v", p, got, ending)
	}
	if got := ix.EventsStarting(p); !slices.Equal(got, starting) {
		t.Errorf("F_%d = %v, want %v", p, got, starting)
	}
	return int64(len(ending)), int64(len(starting))
}

func TestEventsFollowTheDefinition(t *testing.T) {
	smallTexts(t, 10, func(_ *rand.Rand, ix *engine.Index) {
		var wantE, wantF int64
		for p := 1; p <= ix.Len(); p++ {
			e, f := checkEvents(t, ix, p)
			wantE, wantF = wantE+e, wantF+f
		}
		if e, f := ix.EventTotals(ix.Len(), 1); e != wantE || f != wantF {
			t.Errorf("EventTotals(n, 1) = %d, %d, want %d, %d", e, f, wantE, wantF)
		}
	})
}
