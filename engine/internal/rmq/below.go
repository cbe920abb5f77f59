package rmq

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
		m, values = append(m, least), least
	}
	return m
}

// NextBelow returns the first position from i on whose value is less than bound,
// in O(log n) time. There must be one.
func (m Minima) NextBelow(i int, bound int32) int {
	level := 0
	for ; ; level++ {
		values, end := m[level], min(i|(fan-1)+1, len(m[level]))
		for i < end && values[i] >= bound {
			i++
		}
		if i < end {
			break
		}
		i /= fan
	}
	for level--; level >= 0; level-- {
		for i *= fan; m[level][i] >= bound; {
			i++
		}
	}
	return i
}
