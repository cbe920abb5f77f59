package engine_test

import (
	"flag"
	"iter"
	"math/rand/v2"
	"runtime/debug"
	"testing"

	"bass/engine"
	"bass/engine/internal/texts"
)

type Range = engine.Range

// TestMain collects garbage less often. The checks make much of it, and keep little.
func TestMain(m *testing.M) {
	flag.Parse()
	if flag.Lookup("test.bench").Value.String() == "" {
		debug.SetGCPercent(400)
	}
	m.Run()
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 60)) }

func windows(n int) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		for l := 1; l <= n; l++ {
			for r := l; r <= n; r++ {
				if !yield(Range{L: l, R: r}) {
					return
				}
			}
		}
	}
}

// someWindow favours short windows as much as long ones.
func someWindow(rng *rand.Rand, n int) Range {
	size := 1 + rng.IntN(1+rng.IntN(1+rng.IntN(n)))
	if rng.IntN(4) == 0 {
		size = 1 + rng.IntN(n)
	}
	l := 1 + rng.IntN(n-size+1)
	return Range{L: l, R: l + size - 1}
}

func somePatterns(rng *rand.Rand, n int) (patterns []Range) {
	for range []int{0, 1, 2, 4, n, 3 * n}[rng.IntN(6)] {
		patterns = append(patterns, someWindow(rng, n))
	}
	return patterns
}

func spell(text []rune, ranges []Range) (strings [][]rune) {
	for _, w := range ranges {
		strings = append(strings, text[w.L-1:w.R])
	}
	return strings
}

// smallTexts runs a check on every binary text up to a length, every short
// ternary one, and seeded repetitive ones.
func smallTexts(t *testing.T, binary int, check func(rng *rand.Rand, ix *engine.Index)) {
	t.Helper()
	t.Parallel()
	rng := seeded(1)
	run := func(text []rune) {
		check(rng, must(engine.New(text)))
		if t.Failed() {
			t.Fatalf("on the text %q", string(text))
		}
	}
	for text := range texts.Every("ab", binary) {
		run(text)
	}
	for text := range texts.Every("abc", 5) {
		run(text)
	}
	for range 60 {
		run(texts.Repetitive(rng, 1+rng.IntN(28)))
	}
}
