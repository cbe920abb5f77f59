package input

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"

	"bass/engine/budget"
)

// repeated is a file of n rows, each made from its number.
func repeated(n int, row string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, row, i)
	}
	return b.String()
}

type growthCase struct {
	name, file string
	load       func(context.Context, io.Reader) error
}

func growthCases(n int) []growthCase {
	text := func(o Options) func(context.Context, io.Reader) error {
		return func(ctx context.Context, r io.Reader) error { _, _, err := LoadText(ctx, r, o); return err }
	}
	patterns := func(of *Text) func(context.Context, io.Reader) error {
		return func(ctx context.Context, r io.Reader) error { _, _, err := LoadPatterns(ctx, r, of, ""); return err }
	}
	ranges := func(ctx context.Context, r io.Reader) error {
		_, _, err := LoadRanges(ctx, r, joined, RangeOptions{})
		return err
	}
	return []growthCase{
		{"letters", repeated(n, "word%d "), text(Options{})},
		{"bytes", repeated(n, "word%d "), text(Options{Bytes: true})},
		{"words", repeated(n, "word%d "), text(Options{Words: true})},
		{"reads", repeated(n, "@read%d\nACGT\n+\nIIII\n"), text(Options{})},
		{"all reads", repeated(n, "@read%d\nACGT\n+\nIIII\n"), text(Options{Record: "all"})},
		{"patterns", repeated(n, "a pattern of prose %d\n"), patterns(story)},
		{"named patterns", repeated(n, "site%d,ACGTACGTACGTACGT\n"), patterns(bases)},
		{"patterns of words", repeated(n, "word%d\n"), patterns(&Text{Rules: Rules{Words: new(Vocabulary)}})},
		{"one pattern", ">p\n" + strings.Repeat("ACGTACGTACGTACGTACGT\n", n), patterns(bases)},
		{"ranges", repeated(n, "one\t0\t2\tpeak%d\n"), ranges},
	}
}

var errRefused = errors.New("refused")

func TestReadersCanBeRefusedAndCancelled(t *testing.T) {
	for _, c := range growthCases(150_000) {
		refusing := budget.With(t.Context(), func(string, int64) error { return errRefused })
		if err := c.load(refusing, strings.NewReader(c.file)); !errors.Is(err, errRefused) {
			t.Errorf("%s: error = %v", c.name, err)
		}
		cancelled, cancel := context.WithCancel(t.Context())
		cancel()
		if err := c.load(cancelled, strings.NewReader(c.file)); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: error = %v", c.name, err)
		}
	}
}

// Garbage counts too, since it may not be collected in time.
func TestReadersAskForWhatTheyAllocate(t *testing.T) {
	if testing.Short() {
		t.Skip("reads large files")
	}
	const unasked = 8 << 20 // windows, samples and each account's first trifle
	for _, c := range growthCases(300_000) {
		var asked int64
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		err := c.load(budget.With(t.Context(), func(_ string, bytes int64) error { asked += bytes; return nil }), strings.NewReader(c.file))
		runtime.ReadMemStats(&after)
		if used := int64(after.TotalAlloc - before.TotalAlloc); err != nil || used > asked+unasked {
			t.Errorf("%s: allocated %d MiB, and asked for %d; %v", c.name, used>>20, asked>>20, err)
		}
	}
}
