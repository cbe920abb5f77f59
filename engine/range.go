package engine

// This file has Range, by which every window, pattern and cell is named.

import "cmp"

// A Range names the substring T[L,R], which is also the cell (L,R) of the grid.
// Positions are 1-based and inclusive.
type Range struct{ L, R int }

// rangeAt returns the range of the given length that starts at l.
func rangeAt(l, length int) Range { return Range{L: l, R: l + length - 1} }

// Len returns the number of symbols in the range.
func (w Range) Len() int { return w.R - w.L + 1 }

// Contains reports whether o lies inside w.
func (w Range) Contains(o Range) bool { return w.L <= o.L && o.R <= w.R }

// Compare orders ranges by L, then R, for [slices.SortFunc].
func (w Range) Compare(o Range) int { return cmp.Or(cmp.Compare(w.L, o.L), cmp.Compare(w.R, o.R)) }

// A key is a Range in one word. Keys sort by L, then R.
type key uint64

func keyOf(w Range) key { return key(w.L)<<32 | key(w.R) }

func (k key) Range() Range { return Range{L: int(k >> 32), R: int(uint32(k))} }

// bit returns 1 for true and 0 for false. It compiles without a branch, so the inner loops
// use it for conditions that the processor could not predict.
func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
