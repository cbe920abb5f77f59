package dominance

// This file is Maxima. It is a wavelet matrix (counter.go) over the Y of the points, taken
// in the order of X.
//
// On each level, the points whose Y agree in the higher bits form a node. Where the bound has
// a 1, a query collects the zeros among a prefix of one node. So each level also keeps its
// records: the zeros that are heavier than all before them in their node. The heaviest
// point of a prefix is its last record.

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
type Maxima struct {
	points []Point // by X
	levels []recordLevel
}

type recordLevel struct {
	bitLevel
	isRecord bitVector // over the level's zeros
	records  []int32   // indices into points
}

// A levelPoint is what the build needs of a point, in the order of the present level.
type levelPoint struct{ y, weight, index int32 }

// NewMaxima takes points with Y in [0,limit), reorders them and keeps them. It
// needs O(len(points) log limit) time, and at most as much space, for which it asks
// the budget in the name of what.
func NewMaxima(ctx context.Context, what string, points []Point, limit int) (*Maxima, error) {
	n := len(points)
	if err := budget.Ask(ctx, what, flat.Size[levelPoint](2*n)+flat.Size[int32](n)); err != nil {
		return nil, err
	}
	order := make([]levelPoint, n)
	spare := make([]levelPoint, 0, n)
	records := make([]int32, 0, n)
	defer flat.Discard(order)
	defer flat.Discard(spare)
	defer flat.Discard(records)

	slices.SortFunc(points, func(a, b Point) int { return cmp.Compare(a.X, b.X) })
	for i, p := range points {
		order[i] = levelPoint{y: p.Y, weight: p.Weight, index: int32(i)}
	}
	m := &Maxima{points: points, levels: make([]recordLevel, bits.Len(uint(limit)))}
	for k := range m.levels {
		if err := budget.Ask(ctx, what, 2*bitVectorSize(n)); err != nil {
			return nil, err
		}
		lv := newRecordLevel(order, len(m.levels)-1-k, spare, records)
		if err := budget.Ask(ctx, what, flat.Size[int32](len(lv.records))); err != nil {
			return nil, err
		}
		lv.records = slices.Clone(lv.records)
		m.levels[k] = lv
	}
	return m, nil
}

// newRecordLevel takes the bit of each Y that is shift places from the lowest, and leaves
// order as the next level has it. ones and records are empty, with room for all the points.
func newRecordLevel(order []levelPoint, shift int, ones []levelPoint, records []int32) recordLevel {
	var lv recordLevel
	lv.bitVector = newBitVector(len(order))
	lv.isRecord = newBitVector(len(order))
	best := levelPoint{y: -1} // the last record
	for i, p := range order {
		if p.y>>shift&1 == 1 {
			lv.set(i)
			ones = append(ones, p)
			continue
		}
		newNode := p.y>>shift != best.y>>shift
		if newNode || p.weight > best.weight {
			best = p
			lv.isRecord.set(lv.zeros)
			records = append(records, p.index)
		}
		order[lv.zeros] = p
		lv.zeros++
	}
	copy(order[lv.zeros:], ones)
	lv.index()
	lv.isRecord.index()
	lv.records = records
	return lv
}

// Heaviest returns a point of the greatest weight among those with X < x and
// Y < y, in O(log) time. The bound y must be in [0,limit].
func (m *Maxima) Heaviest(x, y int) (best Point, found bool) {
	s := span{0, sort.Search(len(m.points), func(i int) bool { return int(m.points[i].X) >= x })}
	for k := range m.levels {
		lv := &m.levels[k]
		zeros, ones := lv.split(s)
		if y>>(len(m.levels)-1-k)&1 == 0 {
			s = zeros
			continue
		}
		if zeros.len() > 0 {
			p := m.points[lv.records[lv.isRecord.rank(zeros.hi)-1]]
			if !found || p.Weight > best.Weight {
				best, found = p, true
			}
		}
		s = ones
	}
	return best, found
}
