package engine_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"bass/engine"
	"bass/engine/brute"
	"bass/engine/internal/texts"
)

// checkQueries compares the five queries with cells, the occurrences in all of T.
func checkQueries(t *testing.T, d *engine.Dictionary, cells []Range, w Range) {
	text := d.Index().Text()
	cells = within(cells, w)
	distinct := brute.Distinct(text, cells)
	if got := d.Exists(w); got != (len(cells) > 0) {
		t.Errorf("Exists(%v) = %v", w, got)
	}
	if got := d.Count(w); got != int64(len(cells)) {
		t.Errorf("Count(%v) = %d, want %d", w, got, len(cells))
	}
	if got := slices.SortedFunc(d.Report(w), Range.Compare); !slices.Equal(got, cells) {
		t.Errorf("Report(%v) = %v, want %v", w, got, cells)
	}
	if got := d.CountDistinct(w); got != int64(len(distinct)) {
		t.Errorf("CountDistinct(%v) = %d, want %d", w, got, len(distinct))
	}
	shortest := 1 + w.L%3
	prefixes := slices.DeleteFunc(slices.Clone(cells), func(c Range) bool { return c.L > w.L || c.Len() < shortest })
	if got := slices.SortedFunc(d.Prefixes(w, shortest), Range.Compare); !slices.Equal(got, prefixes) {
		t.Errorf("Prefixes(%v, %d) = %v, want %v", w, shortest, got, prefixes)
	}
	got := slices.Collect(d.ReportDistinct(w))
	if len(within(got, w)) != len(distinct) || len(got) != len(distinct) || !slices.Equal(brute.Distinct(text, got), distinct) {
		t.Errorf("ReportDistinct(%v) = %v, want %q", w, got, distinct)
	}
}

func within(cells []Range, w Range) []Range {
	return slices.DeleteFunc(slices.Clone(cells), func(c Range) bool { return !w.Contains(c) })
}

func allCells(ix *engine.Index, patterns []Range) []Range {
	return brute.Report(ix.Text(), spell(ix.Text(), patterns), Range{L: 1, R: ix.Len()})
}

func TestQueriesOnEveryWindow(t *testing.T) {
	smallTexts(t, 10, func(rng *rand.Rand, ix *engine.Index) {
		for range 3 {
			patterns := somePatterns(rng, ix.Len())
			d, cells := must(ix.Dictionary(patterns)), allCells(ix, patterns)
			for w := range windows(ix.Len()) {
				checkQueries(t, d, cells, w)
			}
		}
	})
}

func TestKeyPosition(t *testing.T) {
	smallTexts(t, 10, func(_ *rand.Rand, ix *engine.Index) {
		for w := range windows(ix.Len()) {
			if got, want := ix.KeyPosition(w), brute.KeyPosition(ix.Text(), w); got != want {
				t.Errorf("KeyPosition(%v) = %d, want %d", w, got, want)
			}
		}
	})
}

func TestAllSubstrings(t *testing.T) {
	smallTexts(t, 8, func(rng *rand.Rand, ix *engine.Index) {
		d, cells := ix.AllSubstrings(), slices.Collect(windows(ix.Len()))
		for _, w := range cells {
			checkQueries(t, d, cells, w)
		}
		want, skip := slices.Collect(must(ix.Dictionary(cells)).Patterns(0)), rng.Int64N(d.Len())
		if got := slices.Collect(d.Patterns(skip)); !slices.Equal(got, want[skip:]) {
			t.Errorf("Patterns(%d) = %v, want %v", skip, got, want[skip:])
		}
		if _, err := d.Remove(cells[0]); !errors.Is(err, engine.ErrImplicit) {
			t.Errorf("Remove: %v", err)
		}
	})
}

func TestQueriesOnLargerTexts(t *testing.T) {
	t.Parallel()
	rng := seeded(3)
	for round := range 60 {
		n := 30 + rng.IntN(300)
		if round == 0 {
			n = 70_000 // past the sizes at which work is split and chunked
		}
		ix := must(engine.New(texts.Repetitive(rng, n)))
		var patterns []Range
		for range 1 + rng.IntN(30) {
			l := 1 + rng.IntN(n-20)
			patterns = append(patterns, Range{L: l, R: l + rng.IntN(20)})
		}
		d, cells := must(ix.Dictionary(patterns)), allCells(ix, patterns)
		for range 25 {
			checkQueries(t, d, cells, someWindow(rng, n))
		}
		if t.Failed() {
			t.Fatalf("in round %d", round)
		}
	}
}

func TestEdits(t *testing.T) {
	t.Parallel()
	rng := seeded(4)
	for round := range 60 {
		ix := must(engine.New(texts.Repetitive(rng, 1+rng.IntN(50))))
		patterns, m := somePatterns(rng, ix.Len()), 1+rng.IntN(20)
		d := must(ix.Dictionary(patterns)).WithThreshold(m)
		for range 60 {
			before, size, batch := d, d.Len(), []Range{someWindow(rng, ix.Len()), someWindow(rng, ix.Len())}[rng.IntN(2):]
			if rng.IntN(2) == 0 {
				d, patterns = must(d.Add(batch...)), append(patterns, batch...)
			} else {
				d = must(d.Remove(batch...))
				for _, gone := range batch {
					patterns = slices.DeleteFunc(patterns, func(p Range) bool { return ix.First(p) == ix.First(gone) })
				}
			}
			w, cells := someWindow(rng, ix.Len()), allCells(ix, patterns)
			checkQueries(t, d, cells, w)
			checkTraces(t, d, cells, w)
			want, skip := slices.Collect(must(ix.Dictionary(patterns)).Patterns(0)), rng.Int64N(d.Len()+1)
			if got := slices.Collect(d.Patterns(skip)); !slices.Equal(got, want[skip:]) || d.Len() != int64(len(want)) {
				t.Errorf("Patterns(%d) = %v and Len() = %d, of %v", skip, got, d.Len(), want)
			}
			if d.Has(w) != slices.Contains(cells, w) || d.Pending() >= m || before.Len() != size {
				t.Errorf("Has(%v) = %v, with %d of %d pending", w, d.Has(w), d.Pending(), m)
			}
			if t.Failed() {
				t.Fatalf("in round %d, on %q", round, string(ix.Text()))
			}
		}
	}
}

func TestReportAfterRemovingAFrequentPattern(t *testing.T) {
	ix := must(engine.New([]rune(strings.Repeat("a", 9000) + "bab")))
	d := must(must(ix.Dictionary([]Range{{L: 1, R: 1}, {L: 9000, R: 9001}})).Remove(Range{L: 5, R: 5}))
	checkQueries(t, d, []Range{{L: 9000, R: 9001}, {L: 9002, R: 9003}}, Range{L: 1, R: 9003})
}

func TestAMillionEqualLetters(t *testing.T) {
	t.Parallel()
	const n = 1_000_000
	ix := must(engine.New([]rune(strings.Repeat("a", n))))
	d, w := must(ix.Dictionary([]Range{{L: 1, R: 1}, {L: 7, R: 500_006}, {L: 1, R: n}})), Range{L: 2, R: n}
	got := []int64{d.Count(w), d.CountDistinct(w), int64(len(slices.Collect(d.ReportDistinct(w)))), ix.AllSubstrings().Count(w)}
	if want := []int64{n - 1 + 500_000, 2, 2, n * (n - 1) / 2}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// With 2^32 occurrences the sums of Count no longer fit 32 bits.
func TestCountsAroundFourBillion(t *testing.T) {
	t.Parallel()
	for _, n := range []int{92_681, 92_682, 120_000} {
		ix := must(engine.New([]rune("b" + strings.Repeat("a", n) + "c")))
		var patterns []Range
		for r := 2; r <= n+1; r++ {
			patterns = append(patterns, Range{L: 2, R: r})
		}
		d := must(ix.Dictionary(patterns))
		for _, w := range []Range{{L: 1, R: n + 2}, {L: 2, R: n + 2}, {L: 1, R: n + 1}, {L: 9, R: n}, {L: 1, R: 5}} {
			m := int64(min(w.R, n+1) - max(w.L, 2) + 1)
			terms := d.TraceCount(w).Terms
			want := m * (m + 1) / 2
			if d.Count(w) != want || terms.Sum() != want || min(terms.Right, terms.Below) < 0 || d.CountDistinct(w) != m {
				t.Errorf("n = %d, %v: Count is %d, or %+v, want %d", n, w, d.Count(w), terms, want)
			}
		}
	}
}

func TestCountingAllocatesNothing(t *testing.T) {
	rng := seeded(5)
	ix := must(engine.New(texts.Repetitive(rng, 5000)))
	static := must(ix.Dictionary([]Range{{L: 1, R: 1}, {L: 10, R: 14}, {L: 90, R: 300}}))
	for _, d := range []*engine.Dictionary{static, must(static.Add(Range{L: 20, R: 21})), ix.AllSubstrings()} {
		if allocs := testing.AllocsPerRun(1, func() {
			for l := 1; l < 4000; l += 7 {
				w := Range{L: l, R: l + l%900}
				d.Exists(w)
				d.Count(w)
				must(d.Sum(w))
				d.CountDistinct(w)
			}
		}); allocs != 0 {
			t.Errorf("%v allocations", allocs)
		}
	}
}

func TestConcurrentQueries(t *testing.T) {
	ix := must(engine.New(texts.Repetitive(seeded(6), 6000)))
	patterns := []Range{{L: 1, R: 4}, {L: 10, R: 16}, {L: 90, R: 99}}
	d, cells := must(must(ix.Dictionary(patterns[1:])).Add(patterns[0])), allCells(ix, patterns)
	var wg sync.WaitGroup
	for seed := range uint64(4) {
		wg.Go(func() { checkQueries(t, d, cells, someWindow(seeded(seed), 6000)) })
	}
	wg.Wait()
}

func TestDictionaryOfStrings(t *testing.T) {
	ix := must(engine.New([]rune("née, née")))
	d := must(ix.DictionaryOf("ée", "nee", "ée", "e, n"))
	if got, want := slices.Collect(d.Patterns(0)), []Range{{L: 2, R: 3}, {L: 3, R: 6}}; !slices.Equal(got, want) {
		t.Errorf("the patterns are %v, want %v", got, want)
	}
	if _, err := ix.DictionaryOf("n", ""); err == nil || err.Error() != "pattern 2 is empty" {
		t.Errorf("an empty pattern gave the error %v", err)
	}
}
