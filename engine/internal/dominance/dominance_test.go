package dominance

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"
)

var limits = []int{1, 2, 7, 256, 300, 5000, 70000}

func TestCounter(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, limit := range limits {
		values := make([]int32, 1+rng.IntN(9000))
		for i := range values {
			values[i] = rng.Int32N(int32(limit))
		}
		c := NewCounter(values, limit)
		for range 100 {
			lo := rng.IntN(len(values))
			hi, bound := lo+1+rng.IntN(len(values)-lo), rng.IntN(limit+1)
			sorted := slices.Sorted(slices.Values(values[lo:hi]))
			if want, _ := slices.BinarySearch(sorted, int32(bound)); c.Below(lo, hi, bound) != want {
				t.Fatalf("limit %d: Below(%d,%d,%d) is not %d", limit, lo, hi, bound, want)
			}
			if k := rng.IntN(hi - lo); c.Smallest(lo, hi, k) != int(sorted[k]) {
				t.Fatalf("limit %d: Smallest(%d,%d,%d) is not %d", limit, lo, hi, k, sorted[k])
			}
		}
	}
}

func sumsOf(t *testing.T, groups [][]Term, limit int) *Sums {
	t.Helper()
	s, err := NewSums(t.Context(), "sums", len(groups), limit, func(_ context.Context, lo, hi int, emit func([]Term) error) error {
		for _, group := range groups[lo:hi] {
			if err := emit(group); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Every level is full or has just begun at these sizes, and the last has four levels.
func TestSumsAtTheEdgesOfNodes(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	const limit, heaviest = 9000, 1<<28 - 1
	for _, size := range []int{0, 127, 128, 1<<14 - 1, 1 << 14, 1 << 15, 1 << 21, 1<<21 + 40_000} {
		terms, groups := make([]Term, 2*size), make([][]Term, size)
		for g := range groups {
			terms[2*g], terms[2*g+1] = Term{0, -heaviest}, Term{1 + rng.Int32N(limit-1), rng.Int32N(heaviest)}
			groups[g] = terms[2*g : 2*g+2]
			if size-g > 1<<16 && g%13 != 0 {
				groups[g] = groups[g][:1] // the far groups only have to fill the tree
			}
		}
		s := sumsOf(t, groups, limit)
		for _, bound := range []int{0, 1, rng.IntN(limit), limit} {
			var want int64
			for g := 0; g <= size; g++ {
				if (g%1021 == 0 || size-g < 3) && s.Below(g, bound) != want {
					t.Fatalf("of %d groups, Below(%d,%d) = %d, want %d", size, g, bound, s.Below(g, bound), want)
				}
				if g == size {
					break
				}
				for _, term := range groups[g] {
					if int(term.Y) < bound {
						want += int64(term.Weight)
					}
				}
			}
		}
	}
}

func TestSums(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, limit := range limits {
		groups := make([][]Term, rng.IntN([]int{200, 40_000}[min(limit-1, 1)]))
		for g := range groups {
			for range rng.IntN(12) {
				// Skewed, so that some Y are in every group and others in none.
				y, weight := rng.Int32N(int32(limit))>>rng.IntN(10), (rng.Int32N(1<<27)-1<<26)>>rng.IntN(26)
				if !slices.ContainsFunc(groups[g], func(t Term) bool { return t.Y == y }) {
					groups[g] = append(groups[g], Term{y, weight})
				}
			}
		}
		s := sumsOf(t, groups, limit)
		for range 100 {
			first, bound := rng.IntN(len(groups)+1), rng.IntN(limit+1)>>rng.IntN(10)
			var want int64
			for _, group := range groups[:first] {
				for _, term := range group {
					if int(term.Y) < bound {
						want += int64(term.Weight)
					}
				}
			}
			if got := s.Below(first, bound); got != want {
				t.Fatalf("limit %d: Below(%d,%d) = %d, want %d", limit, first, bound, got, want)
			}
		}
	}
}

func TestMaxima(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, limit := range limits {
		points := make([]Point, rng.IntN(500))
		for i := range points {
			points[i] = Point{rng.Int32N(100), rng.Int32N(int32(limit)), rng.Int32N(200) - 100, int32(i)}
		}
		m, err := NewMaxima(t.Context(), "maxima", slices.Clone(points), limit)
		if err != nil {
			t.Fatal(err)
		}
		for range 500 {
			x, y := rng.IntN(101), rng.IntN(limit+1)
			got, found := m.Heaviest(x, y)
			if found && (got != points[got.ID] || int(got.X) >= x || int(got.Y) >= y) {
				t.Fatalf("Heaviest(%d,%d) = %v is not dominated", x, y, got)
			}
			for _, p := range points {
				if int(p.X) < x && int(p.Y) < y && (!found || p.Weight > got.Weight) {
					t.Fatalf("Heaviest(%d,%d) = %v misses %v", x, y, got, p)
				}
			}
		}
	}
}
