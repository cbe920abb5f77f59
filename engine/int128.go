package engine

// This file is the arithmetic of Sum.

import (
	"math/bits"

	"bass/engine/internal/flat"
)

// An int128 is a 128-bit integer in two's complement.
type int128 struct{ high, low uint64 }

func widen(x int64) int128 { return int128{high: uint64(x >> 63), low: uint64(x)} }

func (a int128) plus(b int128) int128 {
	low, carry := bits.Add64(a.low, b.low, 0)
	return int128{high: a.high + b.high + carry, low: low}
}

func (a int128) minus(b int128) int128 {
	low, borrow := bits.Sub64(a.low, b.low, 0)
	return int128{high: a.high - b.high - borrow, low: low}
}

// int128s is an array of them. Unless it is wide, it keeps only their low halves.
type int128s struct{ high, low []uint64 }

func newInt128s(n int, wide bool) int128s {
	a := int128s{low: flat.Make[uint64](n)}
	if wide {
		a.high = flat.Make[uint64](n)
	}
	return a
}

func (a *int128s) at(i int32) int128 {
	if a.high == nil {
		return int128{low: a.low[i]}
	}
	return int128{high: a.high[i], low: a.low[i]}
}

func (a *int128s) set(i int32, x int128) {
	a.low[i] = x.low
	if a.high != nil {
		a.high[i] = x.high
	}
}
