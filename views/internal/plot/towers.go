// A column of the skyline is as high as the longest repeat that starts in it, which is called its
// tower. A column may have any number of starts, so the best start of every 32 is kept, then the
// best of every 32 of those, and so on. That takes n/4 bytes, and O(log n) time a column.

package plot

import (
	"context"

	"bass/engine"
	"bass/engine/budget"
)

const fanOut = 32

// Towers finds the longest repeat that starts in any part of one stretch of a text.
type Towers struct {
	ix      *engine.Index
	stretch engine.Range
	levels  [][]tower // levels[k][i] is the best of the fanOut^(k+1) starts of group i
}

type tower struct{ start, length int32 }

// taller prefers the earlier of two equal towers.
func taller(a, b tower) tower {
	if b.length > a.length || b.length == a.length && b.start < a.start {
		return b
	}
	return a
}

// RepeatAt returns the longest substring from position l that occurs more than once.
// It may be empty.
func RepeatAt(ix *engine.Index, l int) engine.Range {
	suffix := engine.Range{L: l, R: ix.Len()}
	if cell := ix.Locate(suffix); cell.Occurrences == 1 {
		suffix.R = l + ix.PreTree().Node(cell.Column).Shortest - 2
	}
	return suffix
}

// NewTowers reads every start of a stretch once.
func NewTowers(ctx context.Context, ix *engine.Index, stretch engine.Range) (*Towers, error) {
	const towerBytes = 8
	const checkEvery = 1 << 16
	if err := budget.Ask(ctx, "the skyline", int64(towerBytes*stretch.Len()/(fanOut-1))); err != nil {
		return nil, err
	}
	t := &Towers{ix: ix, stretch: stretch}
	for size := stretch.Len(); size > fanOut; size = divideUp(size, fanOut) {
		level := make([]tower, divideUp(size, fanOut))
		for i := range size {
			if i%checkEvery == 0 && ctx.Err() != nil {
				return nil, ctx.Err()
			}
			level[i/fanOut] = taller(level[i/fanOut], t.group(len(t.levels), i))
		}
		t.levels = append(t.levels, level)
	}
	return t, nil
}

// group returns the best tower of the i-th group of fanOut^depth starts.
func (t *Towers) group(depth, i int) tower {
	if depth > 0 {
		return t.levels[depth-1][i]
	}
	repeat := RepeatAt(t.ix, t.stretch.L+i)
	return tower{start: int32(repeat.L), length: int32(repeat.Len())}
}

// Covers reports whether t, which may be nil, serves the whole of a text.
func (t *Towers) Covers(ix *engine.Index) bool {
	return t != nil && t.ix == ix && t.stretch.Len() == ix.Len()
}

// Tallest returns the first of the longest repeats that start in a range, which is cut to
// the stretch. It returns the zero Range if there is none.
func (t *Towers) Tallest(starts engine.Range) engine.Range {
	var best tower
	from := max(starts.L-t.stretch.L, 0)
	to := min(starts.R, t.stretch.R) - t.stretch.L + 1
	// At each depth the groups at the two ends are read one by one, until what is left between them
	// is whole groups of the next depth. The last depth reads all that is left.
	for depth := 0; from < to; depth++ {
		for from < to && (from%fanOut != 0 || depth == len(t.levels)) {
			best = taller(best, t.group(depth, from))
			from++
		}
		for from < to && to%fanOut != 0 {
			to--
			best = taller(best, t.group(depth, to))
		}
		from, to = from/fanOut, to/fanOut
	}
	if best.length == 0 {
		return engine.Range{}
	}
	return engine.Range{L: int(best.start), R: int(best.start + best.length - 1)}
}

// Column returns the tower of cell i of an axis of starts. Where the axis has more cells
// than starts, only the first cell of a start has its tower.
func (t *Towers) Column(x Axis, i int) engine.Range {
	return t.Tallest(engine.Range{L: x.boundary(i), R: x.boundary(i+1) - 1})
}
