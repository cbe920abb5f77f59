package flat

import (
	"math/rand/v2"
	"slices"
	"testing"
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
