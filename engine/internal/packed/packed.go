// Package packed keeps arrays of integers in as few bytes as their values need.
package packed

import (
	"context"
	"encoding/binary"
	"math/bits"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// padding follows every array, so that each value is read or written as a word.
const padding = 7

// Ints is an array of signed integers, each of 1 to 8 bytes.
type Ints struct {
	bytes []byte
	width int
}

// Bits returns the bits that hold every integer from -magnitude to magnitude.
func Bits(magnitude int64) int { return bits.Len64(uint64(magnitude)) + 1 }

// At returns value i.
func (a Ints) At(i int) int64 {
	unused := uint(64-8*a.width) % 64
	return int64(a.Word(i)<<unused) >> unused
}

// Word returns value i in its low bits. Those above its width mean nothing.
func (a Ints) Word(i int) uint64 {
	at := i * a.width
	return binary.LittleEndian.Uint64(a.bytes[at : at+8 : at+8])
}

// Sign returns the bit of a Word that is its value's sign.
func (a Ints) Sign() uint64 { return 1 << (8*a.width - 1) }

// Touch is [flat.Touch] for the values in [from,to).
//
//go:noinline
func (a Ints) Touch(from, to int) (sum byte) {
	const cacheLine = 64
	for at := from * a.width; at < to*a.width; at += cacheLine {
		sum += a.bytes[at]
	}
	return sum + a.bytes[to*a.width]
}

// Set writes value i, and spoils the next few: an array is filled in order.
func (a Ints) Set(i int, value int64) {
	at := i * a.width
	binary.LittleEndian.PutUint64(a.bytes[at:at+8:at+8], uint64(value))
}

// An Arena cuts many small arrays out of a few large ones, for which it asks the budget.
type Arena struct {
	What  string // names the memory to the budget
	slabs [][]byte
	free  []byte
	total int
}

// slabSize is where slabs stop doubling, until it is a small part of the whole.
const slabSize = 2 << 20

// Ints returns an array for n values of so many bits.
func (a *Arena) Ints(ctx context.Context, n, valueBits int) (Ints, error) {
	width := (valueBits + 7) / 8
	size := n*width + padding
	if size > len(a.free) {
		slab := max(size, min(a.total, slabSize), a.total/32)
		if err := budget.Ask(ctx, a.What, int64(slab)); err != nil {
			return Ints{}, err
		}
		a.free = flat.Make[byte](slab)
		a.slabs, a.total = append(a.slabs, a.free), a.total+slab
	}
	ints := Ints{bytes: a.free[:size:size], width: width}
	a.free = a.free[size:]
	return ints, nil
}

// Discard is [flat.Discard] for all the arrays.
func (a *Arena) Discard() {
	for _, slab := range a.slabs {
		flat.Discard(slab)
	}
	*a = Arena{What: a.What}
}
