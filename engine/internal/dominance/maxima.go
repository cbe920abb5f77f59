package dominance

import (
	"cmp"
	"context"
	"math/bits"
	"slices"
	"sort"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// A Point has a weight, and an ID for the caller's use.
type Point struct{ X, Y, Weight, ID int32 }

// Maxima finds the heaviest point that a corner dominates.
//
// It is a wavelet matrix over the Y of the points in the order of X. The points
// that a query collects on one level are a prefix of one node, so each level
// also keeps the points that are heavier than all before them in their node.
type Maxima struct {
	points []Point
	levels []recordLevel
}

type recordLevel struct {
	bitLevel
	isRecord bitVector // over the level's zeros
	records  []int32   // indices into points
}

// NewMaxima takes points with Y in [0,limit), reorders them and keeps them. It
// needs O(len(points) log limit) time, and at most as much space, for which it asks
// the budget in the name of what.
func NewMaxima(ctx context.Context, what string, points []Point, limit int) (*Maxima, error) {
	type entry struct{ y, weight, index int32 }
	n, levels := len(points), bits.Len(uint(limit))
	if err := budget.Ask(ctx, what, flat.Size[entry](2*n)+flat.Size[int32](n)); err != nil {
		return nil, err
	}
	slices.SortFunc(points, func(a, b Point) int { return cmp.Compare(a.X, b.X) })
	m := &Maxima{points: points, levels: make([]recordLevel, levels)}
	order, ones := make([]entry, n), make([]entry, 0, n)
	records := make([]int32, 0, n)
	defer flat.Discard(order)
	defer flat.Discard(ones)
	defer flat.Discard(records)
	for i, p := range points {
		order[i] = entry{p.Y, p.Weight, int32(i)}
	}
	for k := range m.levels {
		lv, shift := &m.levels[k], len(m.levels)-1-k
		if err := budget.Ask(ctx, what, flat.Size[word](2*(n/64+1))); err != nil {
			return nil, err
		}
		lv.bitVector, lv.isRecord = newBitVector(len(order)), newBitVector(len(order))
		best := entry{y: -1}
		for i, e := range order {
			if e.y>>shift&1 == 1 {
				lv.set(i)
				ones = append(ones, e)
				continue
			}
			if e.y>>shift != best.y>>shift || e.weight > best.weight {
				best = e
				lv.isRecord.set(lv.zeros)
				records = append(records, e.index)
			}
			order[lv.zeros] = e
			lv.zeros++
		}
		copy(order[lv.zeros:], ones)
		if err := budget.Ask(ctx, what, flat.Size[int32](len(records))); err != nil {
			return nil, err
		}
		lv.records, records, ones = slices.Clone(records), records[:0], ones[:0]
		lv.index()
		lv.isRecord.index()
	}
	return m, nil
}

// Heaviest returns a point of the greatest weight among those with X < x and
// Y < y, in O(log) time. The bound y must be in [0,limit].
func (m *Maxima) Heaviest(x, y int) (best Point, found bool) {
	lo, hi := 0, sort.Search(len(m.points), func(i int) bool { return int(m.points[i].X) >= x })
	for k := range m.levels {
		lv := &m.levels[k]
		a, b := lv.rank(lo), lv.rank(hi)
		lo, hi = lo-a, hi-b
		if y>>(len(m.levels)-1-k)&1 == 0 {
			continue
		}
		if lo < hi {
			if p := m.points[lv.records[lv.isRecord.rank(hi)-1]]; !found || p.Weight > best.Weight {
				best, found = p, true
			}
		}
		lo, hi = lv.zeros+a, lv.zeros+b
	}
	return best, found
}
