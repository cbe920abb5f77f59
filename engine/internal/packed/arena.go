package packed

// This file allocates the packed arrays.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// An Arena cuts many small arrays out of a few large slabs, for which it asks the budget.
type Arena struct {
	What  string // names the memory to the budget
	slabs [][]byte
	free  []byte // the rest of the last slab
	total int    // the bytes of all slabs
}

// Slabs double until they have slabSize bytes. They grow again when that is a small part of the total.
const slabSize = 2 << 20

// Bytes returns n zero bytes.
func (a *Arena) Bytes(ctx context.Context, n int) ([]byte, error) {
	if n > len(a.free) {
		size := max(n, min(a.total, slabSize), a.total/32)
		if err := budget.Ask(ctx, a.What, int64(size)); err != nil {
			return nil, err
		}
		a.free = flat.Make[byte](size)
		a.slabs = append(a.slabs, a.free)
		a.total += size
	}
	bytes := a.free[:n:n]
	a.free = a.free[n:]
	return bytes, nil
}

// Ints returns an array for n values from -magnitude to magnitude.
func (a *Arena) Ints(ctx context.Context, n int, magnitude int64) (Ints, error) {
	width := widthFor(magnitude)
	bytes, err := a.Bytes(ctx, n*width+Padding)
	return Ints{bytes: bytes, width: width}, err
}

// Fields returns room for fields of so many bits in all.
func (a *Arena) Fields(ctx context.Context, bits uint) (Fields, error) {
	return a.Bytes(ctx, int(bits/8)+Padding)
}

// Discard is [flat.Discard] for all the arrays.
func (a *Arena) Discard() {
	for _, slab := range a.slabs {
		flat.Discard(slab)
	}
	*a = Arena{What: a.What}
}
