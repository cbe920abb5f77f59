package flat

import (
	"context"
	"errors"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"bass/engine/budget"
)

func TestSort(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, mask := range []uint64{0, 1, 0xfff00000fff, 1 << 63, ^uint64(0)} {
		keys := make([]uint64, 5000)
		for i := range keys {
			keys[i] = rng.Uint64() & mask
		}
		want := slices.Sorted(slices.Values(keys))
		if Sort(keys); !slices.Equal(keys, want) {
			t.Errorf("mask %x: not sorted", mask)
		}
	}
}

func TestBothPassesOnAPanic(t *testing.T) {
	defer func() {
		if got := recover(); got != "boom" {
			t.Errorf("recovered %v", got)
		}
	}()
	Both(func() {}, func() { panic("boom") })
}

func TestDiscardSparesTheNeighbours(t *testing.T) {
	all := slices.Repeat([]byte{1}, 3*large)
	from, to := large-100, 2*large+100
	Discard(all[from:to:to])
	if slices.Contains(all[:from], 0) || slices.Contains(all[to:], 0) {
		t.Error("a byte outside the array was lost")
	}
}

func TestForkStopsTheOtherSide(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	errFull := errors.New("full")
	var asked int64
	ctx := budget.With(t.Context(), func(_ string, bytes int64) error { asked = bytes; return errFull })
	wait := func(ctx context.Context) error {
		<-ctx.Done()
		return ctx.Err()
	}
	err := Fork(ctx, leastShared, wait, func(ctx context.Context) error { return budget.Ask(ctx, "a table", 50) })
	if err != errFull || asked != 100 {
		t.Errorf("Fork gave %v, and asked for %d", err, asked)
	}
}

func TestSplitCoversItsInputOnce(t *testing.T) {
	const n, step = leastQuartered + 77, 1000
	for processors, parts := range map[int]int{1: 2, 2: 2, 8: 4} {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(processors))
		ends := make([]int, n/step+1) // by the first step of a part
		err := Split(t.Context(), n, step, func(_ context.Context, lo, hi int) error {
			ends[lo/step] = hi
			return nil
		})
		at := 0
		for i := 0; i < parts && at%step == 0; i++ {
			at = ends[at/step]
		}
		if at != n || err != nil {
			t.Errorf("on %d processors, %d parts reach %d: %v", processors, parts, at, err)
		}
	}
}
