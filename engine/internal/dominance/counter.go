package dominance

import (
	"math/bits"

	"bass/engine/internal/flat"
)

// A Counter is a wavelet matrix: it counts the values below a bound in any
// range of a sequence. Each level holds one bit of every value, from the
// highest, and passes the values on with its zeros before its ones.
type Counter struct{ levels []bitLevel }

type bitLevel struct {
	bitVector
	zeros int
}

// CounterSize returns the bytes that NewCounter allocates for n values.
func CounterSize(n, limit int) int64 {
	return flat.Size[int32](2*n) + flat.Size[word]((n/64+1)*bits.Len(uint(limit)))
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
	return bitLevel{b, len(values) - b.index()}
}

// partition copies from into to, stably, with the level's zeros first.
func (lv bitLevel) partition(from, to []int32, shift uint) {
	flat.Halves(len(from), func(_, lo, hi int) {
		zero, one := lo-lv.rank(lo), lv.zeros+lv.rank(lo)
		for _, v := range from[lo:hi] {
			bit := int(v >> (shift % 32) & 1)
			to[zero+(one-zero)&-bit] = v
			one += bit
			zero += 1 - bit
		}
	})
}

// Below counts the values less than bound at positions [lo,hi). The bound must
// be in [0,limit].
func (c *Counter) Below(lo, hi, bound int) int {
	count := 0
	for k := 0; k < len(c.levels) && lo < hi; k++ {
		lv := &c.levels[k]
		a, b := lv.rank(lo), lv.rank(hi)
		one := -(bound >> (len(c.levels) - 1 - k) & 1)
		lo, hi = lo-a, hi-b
		count += (hi - lo) & one
		lo += (lv.zeros + a - lo) & one
		hi += (lv.zeros + b - hi) & one
	}
	return count
}

// Smallest returns the value of 0-based rank k among positions [lo,hi).
func (c *Counter) Smallest(lo, hi, k int) int {
	value := 0
	for i := range c.levels {
		lv := &c.levels[i]
		a, b := lv.rank(lo), lv.rank(hi)
		value *= 2
		if zeros := hi - lo - (b - a); k < zeros {
			lo, hi = lo-a, hi-b
		} else {
			lo, hi, k, value = lv.zeros+a, lv.zeros+b, k-zeros, value+1
		}
	}
	return value
}
