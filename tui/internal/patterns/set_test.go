package patterns

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/engine/nucleotide"
	"bass/tui/internal/notice"
)

var everyRule = nucleotide.Rules{BothStrands: true, IUPAC: true}

func randomBases(rng *rand.Rand, length int) string {
	bases := make([]byte, length)
	for i := range bases {
		bases[i] = "ACGT"[rng.IntN(4)]
	}
	return string(bases)
}

func emptySet(t testing.TB, bases string, rules nucleotide.Rules) Set {
	text := input.Text{Symbols: []rune(bases), Rules: input.Rules{Sequence: true}}
	ix, err := engine.New(text.Symbols)
	if err != nil {
		t.Fatal(err)
	}
	s, err := New(t.Context(), NewText(text, ix, true), rules, Contents{}, &notice.Reporter{})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func listOf(t testing.TB, patterns ...Pattern) (list List) {
	for _, p := range patterns {
		if err := list.Add(t.Context(), p); err != nil {
			t.Fatal(err)
		}
	}
	return list
}

// overlapping returns weighted patterns of eight codes, each of which stands for thousands of strings.
func overlapping(count int) (patterns []Pattern) {
	rng := rand.New(rand.NewPCG(1, 2))
	for i := range count {
		codes := []byte("NNNNNNNN")
		for range 3 {
			codes[rng.IntN(len(codes))] = "RYSWKMBDHV"[rng.IntN(10)]
		}
		patterns = append(patterns, Pattern{Spelling: string(codes), Label: input.Label{Weight: i, Weighted: true}})
	}
	return patterns
}

func TestAnEditLeavesTheOldSetAsItWas(t *testing.T) {
	empty := emptySet(t, "GGTCAAGACC", everyRule)
	old, err := empty.With(t.Context(), listOf(t, Pattern{Spelling: "GNC"}, Pattern{Spelling: "TTT"}, Pattern{Range: engine.Range{L: 1, R: 2}}), &notice.Reporter{})
	if err != nil {
		t.Fatal(err)
	}
	portrait := func() string {
		return fmt.Sprint(slices.Collect(old.Steps), old.AbsentSpellings(), old.Matches(engine.Range{L: 2, R: 4}), old.Dict.Len())
	}
	before := portrait()
	edits := listOf(t, Pattern{Spelling: "GNC"}, Pattern{Spelling: "GTC"}, Pattern{Spelling: "TTT"}, Pattern{Range: engine.Range{L: 1, R: 2}})
	_, addErr := old.With(t.Context(), edits, &notice.Reporter{})
	emptied, removeErr := old.Without(t.Context(), edits)
	if err := errors.Join(addErr, removeErr); err != nil || portrait() != before || emptied.Dict.Len() != 0 {
		t.Errorf("error %v; %s became %s", err, before, portrait())
	}
}

func TestTheStepsOfALongListKeepItsWeightsInOrder(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	var given []Pattern
	for i := range turnsAtOnce + 10 {
		given = append(given, Pattern{Spelling: randomBases(rng, 30), Label: input.Label{Weight: i, Weighted: true}})
	}
	empty := emptySet(t, "ACGT", nucleotide.Rules{BothStrands: true})
	s, err := empty.With(t.Context(), listOf(t, given...), &notice.Reporter{})
	isStepOf := func(step Step, p Pattern) bool { return step == Step{Action: Add, Pattern: p} }
	if steps := slices.Collect(s.Steps); err != nil || !slices.EqualFunc(steps, given, isStepOf) {
		t.Errorf("error %v; the %d steps differ from the %d patterns", err, len(steps), len(given))
	}
}

// The edits are large enough that what they ask for stands out from what they need not.
func TestEditsAskForWhatTheyKeep(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	bases := randomBases(rng, 2000)
	var absent, named, ranges []Pattern
	for i := range 30_000 {
		absent = append(absent, Pattern{Spelling: randomBases(rng, 20)})
		l := 1 + rng.IntN(1000)
		w := engine.Range{L: l, R: l + rng.IntN(1000)}
		ranges = append(ranges, Pattern{Range: w})
		named = append(named, Pattern{Range: w, Label: input.Label{Name: fmt.Sprint(i)}})
	}
	with := func(patterns []Pattern) func(context.Context, Set) (Set, error) {
		list := listOf(t, patterns...)
		return func(ctx context.Context, s Set) (Set, error) { return s.With(ctx, list, &notice.Reporter{}) }
	}
	plain, expanding := emptySet(t, bases, nucleotide.Rules{}), emptySet(t, bases, everyRule)
	withRanges, _ := with(ranges)(t.Context(), plain)

	for name, c := range map[string]struct {
		on   Set
		edit func(context.Context, Set) (Set, error)
	}{
		"absent strings":       {plain, with(absent)},
		"named ranges":         {plain, with(named)},
		"overlapping patterns": {expanding, with(overlapping(200))},
		"the first removal": {withRanges, func(ctx context.Context, s Set) (Set, error) {
			return s.Without(ctx, listOf(t, ranges[0]))
		}},
	} {
		var asked int64
		ctx := budget.With(t.Context(), func(_ string, bytes int64) error {
			asked += bytes
			return nil
		})
		before := liveBytes()
		edited, err := c.edit(ctx, c.on)
		if kept := liveBytes() - before; err != nil || kept > asked {
			t.Errorf("%s: error %v; %d bytes were asked for, and %d are kept", name, err, asked, kept)
		}
		runtime.KeepAlive(edited)
		runtime.KeepAlive(c)
	}
}

func liveBytes() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestARefusalAtAnyPointEndsTheEdit(t *testing.T) {
	refusal := errors.New("refused")
	s := emptySet(t, randomBases(rand.New(rand.NewPCG(5, 6)), 300), everyRule)
	list := listOf(t, append(overlapping(5), Pattern{Range: engine.Range{L: 1, R: 9}})...)
	for granted := 0; ; granted++ {
		asks := 0
		ctx := budget.With(t.Context(), func(string, int64) error {
			asks++
			if asks == granted+1 {
				return refusal
			}
			return nil
		})
		edited, err := s.With(ctx, list, &notice.Reporter{})
		if err == nil {
			_, err = edited.Without(ctx, list)
		}
		if asks <= granted {
			return
		}
		if !errors.Is(err, refusal) {
			t.Fatalf("request %d was refused, and the error is %v", granted+1, err)
		}
	}
}

func TestOverlappingPatternsCanBeCancelled(t *testing.T) {
	s := emptySet(t, randomBases(rand.New(rand.NewPCG(5, 6)), 5000), everyRule)
	ctx, cancel := context.WithCancel(t.Context())
	ctx = budget.With(ctx, func(what string, _ int64) error {
		if what == theDictionary {
			cancel()
		}
		return nil
	})
	if _, err := s.With(ctx, listOf(t, overlapping(1000)...), &notice.Reporter{}); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}

// BenchmarkOverlapping should take time in proportion to the number of patterns.
func BenchmarkOverlapping(b *testing.B) {
	s := emptySet(b, randomBases(rand.New(rand.NewPCG(5, 6)), 50_000), everyRule)
	for _, count := range []int{100, 300, 1000} {
		list := listOf(b, overlapping(count)...)
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				if _, err := s.With(b.Context(), list, &notice.Reporter{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
