package engine_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"bass/engine"
	"bass/engine/brute"
	"bass/engine/internal/texts"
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
		checkEventCounts(t, ix)
	})
}

// checkEventCounts compares CountEvents with the sets as they are listed.
func checkEventCounts(t *testing.T, ix *engine.Index) {
	t.Helper()
	var want engine.EventCounts
	want.E, want.F = ix.EventTotals(ix.Len(), 1)
	for l := 1; l <= ix.Len(); l++ {
		want.Additions += int64(len(ix.AllSubstrings().Additions(l)))
	}
	if got := must(ix.CountEvents(t.Context())); got != want {
		t.Errorf("CountEvents() = %+v, want %+v", got, want)
	}
}

// nearestEnds returns, for each length, where that suffix of T[1,r] last ended before r.
func nearestEnds(text []rune, r int) []int {
	ends := []int{0}
	for end := r - 1; end > 0; end-- {
		for k := len(ends); k <= end && slices.Equal(text[end-k:end], text[r-k:r]); k++ {
			ends = append(ends, end)
		}
	}
	return append(ends, make([]int, r)...)
}

// These texts span several chunks, and the second painter starts in their middle.
func TestEventsOfLongerTexts(t *testing.T) {
	t.Parallel()
	const n = 17_000
	rng := seeded(8)
	for _, kind := range texts.Kinds {
		text := texts.Large(kind, n)
		for range 40 {
			text[rng.IntN(n)] = 'x' // which keeps nearestEnds quick
		}
		ix := must(engine.New(text))
		for _, r := range []int{8192, 8193, 8194, 8300, 9000, 16_384, 16_385, n} {
			ends := nearestEnds(text, r)
			if got, want := ix.EventsEnding(r), groupLengths(r, func(k int) int { return ends[k] }); !slices.Equal(got, want) {
				t.Errorf("%s: E_%d = %v, want %v", kind, r, got, want)
			}
		}
		checkEventCounts(t, ix)
		var wantE, wantF int64
		for p := 1; p <= n; p++ {
			wantE, wantF = wantE+int64(len(ix.EventsEnding(p))), wantF+int64(len(ix.EventsStarting(n+1-p)))
			if e, f := ix.EventTotals(p, n+1-p); e != wantE || f != wantF {
				t.Fatalf("%s: EventTotals(%d, %d) = %d, %d, want %d, %d", kind, p, n+1-p, e, f, wantE, wantF)
			}
		}
	}
}

// The distinct substrings of a window are counted without events, by its own index.
func TestDistinctSubstringsOfLongerTexts(t *testing.T) {
	t.Parallel()
	const n = 50_000
	rng := seeded(9)
	for _, kind := range texts.Kinds {
		ix := must(engine.New(texts.Large(kind, n)))
		d, distinct := ix.AllSubstrings(), must(engine.NewDistinctIndex(t.Context(), ix.Text(), nil))
		for range 12 {
			w := someWindow(rng, n)
			want := must(engine.New(ix.Substring(w))).Stats().Substrings
			if d.CountDistinct(w) != want || distinct.CountDistinct(w) != want {
				t.Errorf("%s: CountDistinct(%v) = %d, and without the index %d, want %d", kind, w, d.CountDistinct(w), distinct.CountDistinct(w), want)
			}
		}
	}
}

func TestAdditionsMakeUpA2(t *testing.T) {
	smallTexts(t, 8, func(rng *rand.Rand, ix *engine.Index) {
		d := must(ix.Dictionary(somePatterns(rng, ix.Len())))
		var sets [][]engine.Addition
		for l := 1; l <= ix.Len(); l++ {
			sets = append(sets, d.Additions(l))
		}
		for w := range windows(ix.Len()) {
			var sum, weighty int
			for _, additions := range sets[w.L-1:] {
				for _, a := range additions {
					if a.Ends.L <= w.R && w.R <= a.Ends.R && a.Weight > 0 {
						sum, weighty = sum+a.Weight, weighty+1
					}
				}
			}
			if trace := d.TraceCountDistinct(w, 1); int64(sum) != trace.StoredA2 || len(trace.Additions)+trace.Unlisted != weighty {
				t.Errorf("%d additions of %d in all cover %v, but the trace is %+v", weighty, sum, w, trace)
			}
		}
	})
}
