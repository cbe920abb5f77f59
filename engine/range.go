package engine

// A Range names the substring T[L,R], which is also the cell (L,R) of the grid.
// Positions are 1-based and inclusive.
type Range struct{ L, R int }

// Len returns the number of symbols in the range.
func (w Range) Len() int { return w.R - w.L + 1 }

// Contains reports whether o lies inside w.
func (w Range) Contains(o Range) bool { return w.L <= o.L && o.R <= w.R }
