package dominance

// This file keeps the entries of an upper node of Sums while they wait to be merged.

import (
	"context"
	"math"

	"bass/engine/internal/packed"
)

// A run is a queue of one child's entries, in the order of Y.
type run struct {
	pieces []piece
	taken  int // from the first piece
}

// A piece holds the entries of one append, each in a few bytes.
type piece struct {
	ys, weights packed.Ints
	len         int
}

// noY is the first Y of an empty run.
const noY = math.MaxInt32

func (r *run) append(ctx context.Context, arena *packed.Arena, entries []entry) (err error) {
	if len(entries) == 0 {
		return nil
	}
	var heaviest int64
	for _, e := range entries {
		heaviest = max(heaviest, e.weight, -e.weight)
	}
	p := piece{len: len(entries)}
	if p.ys, err = arena.Ints(ctx, p.len, int64(entries[p.len-1].y)); err != nil {
		return err
	}
	if p.weights, err = arena.Ints(ctx, p.len, heaviest); err != nil {
		return err
	}
	for i, e := range entries {
		p.ys.Set(i, int64(e.y))
		p.weights.Set(i, e.weight)
	}
	r.pieces = append(r.pieces, p)
	return nil
}

func (r *run) firstY() int {
	if len(r.pieces) == 0 {
		return noY
	}
	return int(r.pieces[0].ys.At(r.taken))
}

// takeBelow moves the entries with Y < bound to the end of batch, as those of the given child.
func (r *run) takeBelow(bound, child int, batch []entry) []entry {
	for len(r.pieces) > 0 {
		p := r.pieces[0]
		for i := r.taken; i < p.len; i++ {
			y := p.ys.At(i)
			if y >= int64(bound) {
				r.taken = i
				return batch
			}
			batch = append(batch, entry{y: int32(y), child: int32(child), weight: p.weights.At(i)})
		}
		r.pieces = r.pieces[1:]
		r.taken = 0
	}
	return batch
}
