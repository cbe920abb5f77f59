package dominance

// This file is the bit vector that all three structures are made of.

import (
	"math/bits"

	"bass/engine/internal/flat"
)

// A bitVector counts the ones before any position in O(1) time.
type bitVector []word

type word struct {
	bits   uint64
	before int // the ones in the earlier words
}

// bitVectorSize returns the bytes that newBitVector allocates.
func bitVectorSize(n int) int64 { return flat.Size[word](n/64 + 1) }

// newBitVector returns n zeros. Call index after the last set.
func newBitVector(n int) bitVector { return flat.Make[word](n/64 + 1) }

func (b bitVector) set(i int) { b[i/64].bits |= 1 << (i % 64) }

// index prepares the vector for rank, and returns the number of its ones.
func (b bitVector) index() int {
	ones := 0
	for i := range b {
		b[i].before = ones
		ones += bits.OnesCount64(b[i].bits)
	}
	return ones
}

// rank returns the number of ones before position i.
func (b bitVector) rank(i int) int {
	w := &b[uint(i)/64]
	return w.before + bits.OnesCount64(w.bits&(1<<(uint(i)%64)-1))
}
