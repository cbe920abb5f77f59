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
