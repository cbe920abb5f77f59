package dominance

// This file is Counter, a wavelet matrix.
//
// Each level holds one bit of every value, from the highest, and passes the values on to
// the next with its zeros before its ones. The values of a range that have a 0 there are
// thus a range of the next level, and so are those that have a 1. A query follows one of
// the two down, in O(log limit) time.

import (
	"math/bits"

	"bass/engine/internal/flat"
)

// A Counter counts the values below a bound in any range of a sequence.
type Counter struct{ levels []bitLevel }

type bitLevel struct {
	bitVector
	zeros int
}

// A span is the positions [lo,hi) of a level.
type span struct{ lo, hi int }

func (s span) len() int { return s.hi - s.lo }

// split returns where the zeros and the ones of a span lie on the next level.
func (lv *bitLevel) split(s span) (zeros, ones span) {
	before, upTo := lv.rank(s.lo), lv.rank(s.hi)
	return span{s.lo - before, s.hi - upTo}, span{lv.zeros + before, lv.zeros + upTo}
}

// CounterSize returns the bytes that NewCounter allocates for n values.
func CounterSize(n, limit int) int64 {
	return flat.Size[int32](2*n) + bitVectorSize(n)*int64(bits.Len(uint(limit)))
}

// NewCounter takes values in [0,limit), and O(len(values) log limit) time.
func NewCounter(values []int32, limit int) *Counter {
	c := &Counter{levels: make([]bitLevel, bits.Len(uint(limit)))}
	spare := [2][]int32{flat.Make[int32](len(values)), flat.Make[int32](len(values))}
	for k := range c.levels {
		shift := uint(len(c.levels) - 1 - k)
		c.levels[k] = newBitLevel(values, shift)
		c.levels[k].partition(values, spare[k%2], shift)
		values = spare[k%2]
	}
	flat.Discard(spare[0])
	flat.Discard(spare[1])
	return c
}

// newBitLevel takes the bit of each value that is shift places from the lowest.
func newBitLevel(values []int32, shift uint) bitLevel {
	b := newBitVector(len(values))
	flat.Halves(len(b), func(_, lo, hi int) {
		for w := lo; w < hi; w++ {
			var word uint64
			for i, v := range values[w*64 : min(w*64+64, len(values))] {
				word |= uint64(v>>(shift%32)&1) << (uint(i) % 64)
			}
			b[w].bits = word
		}
	})
	ones := b.index()
	return bitLevel{bitVector: b, zeros: len(values) - ones}
}

// choose returns ifOne if b is 1, and ifZero if it is 0. It has no branch, since the
// processor cannot predict the bits of the values.
func choose(b, ifZero, ifOne int) int { return ifZero + (ifOne-ifZero)&-b }

// partition copies from into to, stably, with the level's zeros first.
func (lv bitLevel) partition(from, to []int32, shift uint) {
	flat.Halves(len(from), func(_, lo, hi int) {
		zeros, ones := lv.split(span{lo, hi})
		nextZero, nextOne := zeros.lo, ones.lo
		for _, v := range from[lo:hi] {
			b := int(v >> (shift % 32) & 1)
			to[choose(b, nextZero, nextOne)] = v
			nextOne += b
			nextZero += 1 - b
		}
	})
}

// Below counts the values less than bound at positions [lo,hi). The bound must
// be in [0,limit].
func (c *Counter) Below(lo, hi, bound int) int {
	count := 0
	s := span{lo, hi} // the values that agree with the bound so far
	for k := 0; k < len(c.levels) && s.lo < s.hi; k++ {
		zeros, ones := c.levels[k].split(s)
		b := bound >> (len(c.levels) - 1 - k) & 1
		count += choose(b, 0, zeros.len())
		s = span{choose(b, zeros.lo, ones.lo), choose(b, zeros.hi, ones.hi)}
	}
	return count
}

// Smallest returns the value of 0-based rank k among positions [lo,hi).
func (c *Counter) Smallest(lo, hi, k int) int {
	value := 0
	s := span{lo, hi}
	for i := range c.levels {
		zeros, ones := c.levels[i].split(s)
		value *= 2
		if k < zeros.len() {
			s = zeros
		} else {
			s = ones
			k -= zeros.len()
			value++
		}
	}
	return value
}
