package dominance

// This file keeps the entries of an upper node of Sums while they wait to be merged.

import (
	"context"
	"math"
	"slices"

	"bass/engine/internal/packed"
)

// A run is a queue of one child's entries, in the order of Y.
type run struct {
	pieces []piece
	taken  int // from the first piece
	y      int // of the last entry that was taken, or 0
	lastY  int // of the last entry that was appended, or 0
}

// A piece holds some entries, each in a few bytes.
type piece struct {
	gaps    packed.Ints // each Y less the one before
	weights packed.Ints
	len     int
}

const (
	// pieceLen is so small that a few wide numbers do not widen the rest.
	pieceLen = 2048
	// noY is the first Y of an empty run.
	noY = math.MaxInt32
)

func (r *run) append(ctx context.Context, arena *packed.Arena, entries []entry) (err error) {
	for entries := range slices.Chunk(entries, pieceLen) {
		var widest, heaviest int64
		y := int64(r.lastY)
		for _, e := range entries {
			widest = max(widest, int64(e.y)-y)
			heaviest = max(heaviest, e.weight, -e.weight)
			y = int64(e.y)
		}
		p := piece{len: len(entries)}
		if p.gaps, err = arena.Ints(ctx, p.len, widest); err != nil {
			return err
		}
		if p.weights, err = arena.Ints(ctx, p.len, heaviest); err != nil {
			return err
		}
		y = int64(r.lastY)
		for i, e := range entries {
			p.gaps.Set(i, int64(e.y)-y)
			p.weights.Set(i, e.weight)
			y = int64(e.y)
		}
		r.lastY = int(y)
		r.pieces = append(r.pieces, p)
	}
	return nil
}

func (r *run) firstY() int {
	if len(r.pieces) == 0 {
		return noY
	}
	return r.y + int(r.pieces[0].gaps.At(r.taken))
}

// takeBelow moves the entries with Y < bound to the end of batch, as those of the given child.
func (r *run) takeBelow(bound, child int, batch []entry) []entry {
	y := r.y
	for len(r.pieces) > 0 {
		p := r.pieces[0]
		for i := r.taken; i < p.len; i++ {
			next := y + int(p.gaps.At(i))
			if next >= bound {
				r.taken, r.y = i, y
				return batch
			}
			y = next
			batch = append(batch, entry{y: int32(y), child: int32(child), weight: p.weights.At(i)})
		}
		r.pieces = r.pieces[1:]
		r.taken = 0
	}
	return batch
}
