package rmq

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestEveryRange(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, n := range []int{1, 31, 32, 33, 64, 97, 300} {
		values := make([]int32, n)
		for i := range values {
			values[i] = rng.Int32N(int32(n))
		}
		m := New(values)
		for lo := range n {
			for hi := lo; hi < n; hi++ {
				if i := m.At(lo, hi); i < lo || i > hi || values[i] != slices.Max(values[lo:hi+1]) {
					t.Fatalf("n %d: At(%d,%d) = %d", n, lo, hi, i)
				}
			}
			floor := rng.Int32N(int32(n))
			var got, want []int
			m.AtLeast(lo, n-1, floor, func(i int) bool { got = append(got, i); return true })
			for i := lo; i < n; i++ {
				if values[i] >= floor {
					want = append(want, i)
				}
			}
			if slices.Sort(got); !slices.Equal(got, want) {
				t.Fatalf("n %d: AtLeast(%d,%d) = %v, want %v", n, lo, floor, got, want)
			}
		}
	}
}

func TestNextBelow(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, n := range []int{1, 16, 17, 256, 257, 5000} {
		values := make([]int32, n) // the last stays 0
		for i := range n - 1 {
			values[i] = rng.Int32N(int32(n))
		}
		m := NewMinima(values)
		for i := range n {
			bound := 1 + rng.Int32N(int32(n))>>rng.IntN(12)
			if got, want := m.NextBelow(i, bound), i+slices.IndexFunc(values[i:], func(v int32) bool { return v < bound }); got != want {
				t.Fatalf("n %d: NextBelow(%d,%d) = %d, want %d", n, i, bound, got, want)
			}
		}
	}
}
