// This file gives the heat map and the skyline as numbers, for scripts.

package grid

import (
	"context"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/internal/plot"
)

// A Pixel of a heat map is a window and the answer for it.
type Pixel struct {
	Window engine.Range
	Value  int64
}

// Heat returns the pixels of the heat map of a whole text, by rows from the top. The scheme must
// be one that Queries. A pixel whose window would reach outside the text is left out.
func Heat(ctx context.Context, d *engine.Dictionary, scheme colouring.Scheme, columns, rows int) ([]Pixel, error) {
	x := plot.Axis{Origin: 1, Span: d.Index().Len(), Count: columns}
	p, err := plot.Scaled(d, scheme, x, rows).Sample(ctx, nil)
	if err != nil {
		return nil, err
	}
	var pixels []Pixel
	for j := rows - 1; j >= 0; j-- {
		for i := range columns {
			if s := p.At(i, j); !s.Empty() {
				pixels = append(pixels, Pixel{Window: s.Window, Value: s.Value})
			}
		}
	}
	return pixels, nil
}

// Towers returns, for each column of the skyline of a stretch, the first of the longest repeats
// that start in it, or the zero Range. Position p lies in column ⌊(p − L)·columns / (R − L + 1)⌋.
func Towers(ctx context.Context, ix *engine.Index, stretch engine.Range, columns int) ([]engine.Range, error) {
	towers, err := plot.NewTowers(ctx, ix, stretch)
	if err != nil {
		return nil, err
	}
	tallest := make([]engine.Range, columns)
	x := plot.Axis{Origin: stretch.L, Span: stretch.Len(), Count: columns}
	for i := range tallest {
		tallest[i] = towers.Column(x, i)
	}
	return tallest, nil
}
