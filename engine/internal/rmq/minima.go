package rmq

// This file is Minima, which finds the next small value of an array.

import (
	"slices"

	"bass/engine/internal/flat"
)

// fan values fill one cache line.
const fan = 16

// Minima finds the next value below a bound. It is a tree in which each node is
// the least of 16 below it, stored level by level from the values up.
type Minima [][]int32

// MinimaSize returns the bytes that NewMinima adds to n values.
func MinimaSize(n int) int64 { return flat.Size[int32](n/(fan-1) + fan) }

// NewMinima keeps values, which must not change. It takes O(n) time.
func NewMinima(values []int32) Minima {
	m := Minima{values}
	for len(values) > fan {
		least := make([]int32, 0, (len(values)+fan-1)/fan)
		for group := range slices.Chunk(values, fan) {
			least = append(least, slices.Min(group))
		}
		m = append(m, least)
		values = least
	}
	return m
}

// NextBelow returns the first position from i on whose value is less than bound,
// in O(log n) time. There must be one.
func (m Minima) NextBelow(i int, bound int32) int {
	// Go up until the rest of a group of 16 holds a small value.
	level := 0
	for ; ; level++ {
		values := m[level]
		groupEnd := min(i|(fan-1)+1, len(values))
		for i < groupEnd && values[i] >= bound {
			i++
		}
		if i < groupEnd {
			break
		}
		i /= fan // the next group, as a position of the level above
	}
	// Go down to the first small value under it.
	for level--; level >= 0; level-- {
		i *= fan
		for m[level][i] >= bound {
			i++
		}
	}
	return i
}
