// Package dominance answers static queries about the points that a corner
// dominates: how many there are, their total weight, and the heaviest.
package dominance

import (
	"math/bits"

	"bass/engine/internal/flat"
)

// A bitVector counts the ones before any position in O(1) time.
type bitVector []word

type word struct {
	bits   uint64
	before int
}

// newBitVector returns n zeros. Call index after the last set.
func newBitVector(n int) bitVector { return flat.Make[word](n/64 + 1) }

func (b bitVector) set(i int) { b[i/64].bits |= 1 << (i % 64) }

// index returns the number of ones.
func (b bitVector) index() int {
	ones := 0
	for i := range b {
		b[i].before = ones
		ones += bits.OnesCount64(b[i].bits)
	}
	return ones
}

func (b bitVector) rank(i int) int {
	w := &b[uint(i)/64]
	return w.before + bits.OnesCount64(w.bits&(1<<(uint(i)%64)-1))
}
