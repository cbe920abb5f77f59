// Package rmq answers queries about ranges of an array, in linear space. [Max] finds the
// maximum of a range in O(1) time, and [Minima] the next value below a bound.
//
// In Max each position keeps, as a bit mask, which of the 32 positions ending at it are
// maxima of a range that ends there. Longer ranges add a sparse table over whole blocks of 32.
package rmq

import (
	"math/bits"

	"bass/engine/internal/flat"
)

const block = 32

// Max answers range maximum queries over Values, which must not change.
type Max struct {
	Values []int32
	masks  []uint32  // bit k of masks[i]: Values[i-k] is a maximum of [i-k,i]
	table  [][]int32 // table[k][b]: the position of the maximum of blocks [b,b+2^k)
}

// Size bounds the bytes that New adds to n values.
func Size(n int) int64 { return flat.Size[uint32](n + n/block*bits.Len(uint(n/block))) }

// New takes O(n) time.
func New(values []int32) *Max {
	m := &Max{Values: values, masks: flat.Make[uint32](len(values))}
	var mask uint32 // a stack of positions with falling values, whose top is the lowest bit
	for i, v := range values {
		mask <<= 1
		for mask != 0 && values[i-bits.TrailingZeros32(mask)] <= v {
			mask &= mask - 1
		}
		mask |= 1
		m.masks[i] = mask
	}
	row := make([]int32, len(values)/block)
	for b := range row {
		row[b] = int32(m.inShort(b*block, b*block+block-1))
	}
	for span := 1; len(row) > 0; span *= 2 {
		m.table = append(m.table, row)
		next := make([]int32, max(len(row)-span, 0))
		for b := range next {
			next[b] = int32(m.better(int(row[b]), int(row[b+span])))
		}
		row = next
	}
	return m
}

// At returns the position of a maximum of Values[lo..hi], ends included.
func (m *Max) At(lo, hi int) int {
	if hi-lo < block {
		return m.inShort(lo, hi)
	}
	// The maximum of the blocks that a long range touches mostly lies inside it, and then
	// the range's two ends need not be fetched from memory.
	if end := hi/block + 1; end <= len(m.table[0]) {
		if best := m.inBlocks(lo/block, end); lo <= best && best <= hi {
			return best
		}
	}
	best := m.better(m.inShort(lo, lo+block-1), m.inShort(hi-block+1, hi))
	first, end := lo/block+1, hi/block // the whole blocks between the two ends
	if first < end {
		best = m.better(best, m.inBlocks(first, end))
	}
	return best
}

// inBlocks is At for the whole blocks from first to before end.
func (m *Max) inBlocks(first, end int) int {
	k := bits.Len(uint(end-first)) - 1
	return m.better(int(m.table[k][first]), int(m.table[k][end-1<<k]))
}

// AtLeast yields every position in lo..hi whose value reaches floor, in O(1)
// time for each: 3-sided range reporting. It returns false if yield did.
func (m *Max) AtLeast(lo, hi int, floor int32, yield func(int) bool) bool {
	// A maximum that reaches floor is yielded, and splits its span in two. The right side is
	// searched first, unless it is long and the longer one: that keeps todo short.
	const longSpan = 1 << 10
	type span struct{ lo, hi int }
	todo := append(make([]span, 0, 32), span{lo, hi})
	for len(todo) > 0 {
		s := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if s.lo > s.hi {
			continue
		}
		i := m.At(s.lo, s.hi)
		if m.Values[i] < floor {
			continue
		}
		if !yield(i) {
			return false
		}
		later, next := span{lo: s.lo, hi: i - 1}, span{lo: i + 1, hi: s.hi}
		if s.hi-i > max(i-s.lo, longSpan) {
			later, next = next, later
		}
		todo = append(todo, later, next)
	}
	return true
}

// inShort is At for a range of at most 32 values. Its maximum is the earliest position
// of hi's mask that is in the range.
func (m *Max) inShort(lo, hi int) int {
	inRange := ^uint32(0) >> (block - 1 - (hi - lo))
	return hi + 1 - bits.Len32(m.masks[hi]&inRange)
}

// better returns the position with the greater value.
func (m *Max) better(i, j int) int {
	if m.Values[i] > m.Values[j] {
		return i
	}
	return j
}
