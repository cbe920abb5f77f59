package engine_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"path"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/generate"
	"bass/engine/internal/texts"
)

// A build is something large that takes a context.
type build struct {
	name string
	run  func(context.Context) error
}

// everyBuild lists them all for a text. Each may use the result of those before it.
// answers then asks each table something.
func everyBuild(text []rune) (builds []build, answers func() []int64) {
	var (
		ix   *engine.Index
		d    *engine.Dictionary
		pair *engine.Pair
	)
	n, rng := len(text), seeded(10)
	edit, more := someEdit(rng, n, n/4), randomRanges(rng, n, n/8, between(rng, 1, 20))
	add := func(name string, run func(context.Context) error) {
		builds = append(builds, build{name: name, run: run})
	}
	replace := func(next *engine.Dictionary, err error) error {
		if err == nil {
			d = next
		}
		return err
	}
	add("index", func(ctx context.Context) (err error) { ix, err = engine.Build(ctx, text, nil); return err })
	add("dictionary", func(ctx context.Context) error { return replace(ix.NewDictionary(ctx, edit)) })
	add("pending edit", func(ctx context.Context) error {
		return replace(d.WithThreshold(n).Apply(ctx, engine.Edit{Add: more}))
	})
	add("rebuild", func(ctx context.Context) error { return replace(d.WithThresholdContext(ctx, 1)) })
	for i, name := range []string{"E", "A2", "S1 and S2", "Report", "occurrences", "Sum", "children", "F"} {
		add(name, func(ctx context.Context) error { return d.Prepare(ctx, 1<<i, nil) })
	}
	add("event counts", func(ctx context.Context) error { _, err := ix.CountEvents(ctx); return err })
	add("A2 of all", func(ctx context.Context) error { return ix.AllSubstrings().Prepare(ctx, engine.ForCountDistinct, nil) })
	add("distinct index", func(ctx context.Context) error { _, err := engine.NewDistinctIndex(ctx, text, nil); return err })
	add("pair", func(ctx context.Context) (err error) {
		pair, err = engine.NewPair(ctx, text[n/3:], text, nil)
		return err
	})
	add("LCS index", func(ctx context.Context) error {
		_, err := engine.NewLCSIndex(ctx, text[n/3:], text, nil)
		return err
	})
	affixes := []engine.Affix{{At: n / 2}, {Suffix: true, At: n / 2}}
	for i := range 4 {
		add(fmt.Sprint("affixes ", i), func(ctx context.Context) error { return pair.PrepareAffixLCS(ctx, affixes[i/2], affixes[i%2]) })
	}
	generated := make([]int64, generate.KindWords+1)
	for kind := range generate.KindWords + 1 {
		add("generator", func(ctx context.Context) error {
			found, err := generate.Patterns(ctx, ix, kind, 12)
			generated[kind] = int64(len(found))
			return err
		})
	}
	return builds, func() []int64 {
		w := Range{L: n / 5, R: n - 7}
		return append(generated, d.Count(w), d.CountDistinct(w), must(d.Sum(w)), int64(len(slices.Collect(d.Report(w)))),
			int64(len(slices.Collect(d.ReportDistinct(w)))), int64(len(d.Additions(w.L))), int64(pair.LCS(w).Len()),
			int64(must(pair.AffixLCS(affixes[0], affixes[1])).Len()))
	}
}

func allocated() int64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.TotalAlloc)
}

// A ledger is a guard that compares each ask with what is then allocated, garbage included.
type ledger struct {
	start   int64           // the process's allocations before the build
	granted int64           // the total of allocations that the asks allow
	excess  int64           // the most by which that was passed
	strict  bool            // an ask lapses at the next one
	places  map[string]bool // the lines of code that have asked, or nil if they are not wanted
}

func (l *ledger) ask(_ string, bytes int64) error {
	total := allocated()
	l.excess = max(l.excess, total-l.granted)
	if l.places != nil {
		l.places[askingLine()] = true
	}
	if l.strict {
		l.granted = 0
	}
	l.granted = max(l.granted, total+bytes)
	return nil
}

// askingLine returns the line that called budget.Ask, itself or through a general allocator.
func askingLine() string {
	for depth := 2; ; depth++ {
		_, file, line, _ := runtime.Caller(depth)
		if !slices.Contains([]string{"budget", "flat", "packed"}, path.Base(path.Dir(file))) {
			return fmt.Sprint(path.Base(file), ":", line)
		}
	}
}

// audit runs a build under a ledger. On one processor the engine starts no goroutine, so the
// asks and allocations come in one order, however busy the machine is. A test that calls audit
// cannot be parallel: it reads the whole process's allocations.
func audit(t *testing.T, b build, places map[string]bool) *ledger {
	t.Helper()
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	l := &ledger{start: allocated(), strict: b.name != "generator", places: places}
	l.granted = l.start
	if err := b.run(budget.With(t.Context(), l.ask)); err != nil {
		t.Fatal(err)
	}
	l.excess = max(l.excess, allocated()-l.granted)
	return l
}

func TestAsksBoundTheAllocations(t *testing.T) {
	const n, slack = 36_000, 100 << 10 // under 3 bytes a symbol
	for _, kind := range texts.Kinds {
		builds, _ := everyBuild(texts.Large(kind, n))
		for _, b := range builds {
			l := audit(t, b, nil)
			asked, used := l.granted-l.start, allocated()-l.start
			if l.excess > slack || asked > 2*used+slack {
				t.Errorf("%s, %s: asked for %d bytes and took %d, at one time %d unasked", kind, b.name, asked, used, l.excess)
			}
		}
	}
}

// A lost ask can hide in the slack of the test above, or behind a generous ask before it. So this
// one counts the places that ask in each build. Change a number only with the allocations.
func TestNoPhaseOfABuildStopsAsking(t *testing.T) {
	want := map[string]int{
		"index": 8, "dictionary": 4, "pending edit": 3, "rebuild": 3,
		"E": 7, "F": 7, "event counts": 3, "A2": 11, "A2 of all": 9, "distinct index": 19,
		"S1 and S2": 7, "Report": 2, "Sum": 7, "children": 1,
		"occurrences": 0, // the pending edit has built them
		"pair":        11, "LCS index": 4, "affixes 0": 6, "affixes 1": 5, "affixes 2": 5, "affixes 3": 5,
	}
	builds, _ := everyBuild(texts.Large("dna", 40_000))
	for _, b := range builds {
		places := slices.Sorted(maps.Keys(audit(t, b, map[string]bool{}).places))
		if b.name != "generator" && len(places) != want[b.name] {
			t.Errorf("%s asks in %d places, want %d: %v", b.name, len(places), want[b.name], places)
		}
	}
}

// Each build is stopped at its first ask, then at its second, and so on until it succeeds.
func TestAStoppedBuildCanBeTriedAgain(t *testing.T) {
	t.Parallel()
	errFull := errors.New("full")
	for _, c := range []struct {
		kind string
		n    int
		want error
	}{{"dna", 17_000, errFull}, {"fibonacci", 1000, errFull}, {"prose", 1000, context.Canceled}} {
		text := texts.Large(c.kind, c.n)
		builds, answers := everyBuild(text)
		for _, b := range builds {
			for granted := int64(0); ; granted += 1 + granted/4 {
				var asks atomic.Int64
				ctx, cancel := context.WithCancel(t.Context())
				err := b.run(budget.With(ctx, func(string, int64) error {
					if asks.Add(1) <= granted {
						return nil
					}
					if c.want == errFull {
						return errFull
					}
					cancel()
					return nil
				}))
				cancel()
				if err == nil {
					if c.want == errFull && asks.Load() > granted {
						t.Errorf("%s, %s: a refusal was ignored", c.kind, b.name)
					}
					break
				}
				if !errors.Is(err, c.want) {
					t.Fatalf("%s, %s: %v", c.kind, b.name, err)
				}
			}
		}
		undisturbed, want := everyBuild(text)
		for _, b := range undisturbed {
			if err := b.run(t.Context()); err != nil {
				t.Fatal(err)
			}
		}
		if !slices.Equal(answers(), want()) {
			t.Errorf("%s: the answers are %v, want %v", c.kind, answers(), want())
		}
	}
}

// Once its tables are prepared, no query builds another behind the budget's back.
func TestPreparedQueriesBuildNothing(t *testing.T) {
	const n, slack = 30_000, 64 << 10
	text, w := texts.Large("dna", n), Range{L: 1000, R: 9000}
	queries := map[engine.Tables]func(d *engine.Dictionary){
		0:                        func(d *engine.Dictionary) { d.TraceExists(w) },
		engine.ForKeyPosition:    func(d *engine.Dictionary) { d.Index().TraceKeyPosition(w) },
		engine.ForCountDistinct:  func(d *engine.Dictionary) { d.CountDistinct(w) },
		engine.ForReportDistinct: func(d *engine.Dictionary) { d.ReportDistinct(w)(func(Range) bool { return false }) },
		engine.ForReport:         func(d *engine.Dictionary) { d.Report(Range{L: 1, R: n})(func(Range) bool { return false }) },
		engine.ForOccurrences:    func(d *engine.Dictionary) { d.Index().CountIn(Range{L: 1, R: 1}, w) },
		engine.ForSum:            func(d *engine.Dictionary) { must(d.Sum(w)) },
		engine.ForChildren:       func(d *engine.Dictionary) { d.Index().SufTree().Children(0) },
		engine.ForEvents:         func(d *engine.Dictionary) { d.Index().EventTotals(1, 1) },
	}
	for tables, query := range queries {
		ix := must(engine.New(text))
		weighted := engine.Edit{Add: []Range{{L: 1, R: 1}}, Weigh: []engine.Weighted{{Pattern: Range{L: 1, R: 6}, Weight: 3}}}
		edited := must(must(ix.NewDictionary(t.Context(), weighted)).Remove(Range{L: 1, R: 1}))
		for _, d := range []*engine.Dictionary{ix.AllSubstrings(), edited} {
			if err := d.Prepare(t.Context(), tables, nil); err != nil || !d.Ready(tables) {
				t.Fatalf("the tables %b are not ready: %v", tables, err)
			}
			start := allocated()
			query(d)
			if allocated()-start > slack {
				t.Errorf("with the tables %b, a query took %d bytes", tables, allocated()-start)
			}
		}
	}
}

func TestPrepareDoesNotWaitForAnotherBuild(t *testing.T) {
	d := must(engine.New([]rune("mississippi"))).AllSubstrings()
	building, resume, done := make(chan struct{}), make(chan struct{}), make(chan error)
	begun := sync.OnceFunc(func() { close(building) })
	go func() {
		done <- d.Prepare(budget.With(t.Context(), func(string, int64) error {
			begun()
			<-resume
			return nil
		}), engine.ForKeyPosition, nil)
	}()
	<-building
	ctx, cancel := context.WithCancel(t.Context())
	if err := d.Prepare(ctx, engine.ForKeyPosition, func(string, float64) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("the second Prepare gave %v", err)
	}
	close(resume)
	if <-done != nil || !d.Ready(engine.ForKeyPosition) {
		t.Error("the first Prepare did not finish")
	}
}
