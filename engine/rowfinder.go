package engine

// This file is the walk down column l that Report and ReportDistinct share.
//
// Each asks for the rows j of a window in which the cell (l,j) has some property,
// and in each row of a block that property holds on one side of a boundary. So
// the rows of one block are a 3-sided range query, and each column remembers the
// next block below it that has any such row. The walk takes O(1) time for each
// row that it finds.

import (
	"context"
	"math"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/rmq"
)

// noBoundary is the boundary of a row in which no cell has the property.
const noBoundary = math.MinInt32

// A cell has the property if its offset in its block, times one of these sides, is at most
// its row's boundary. So a boundary for rightOfBoundary is stored negated.
const (
	leftOfBoundary  = +1
	rightOfBoundary = -1
)

// A rowFinder finds the cells of a column that have one such property.
type rowFinder struct {
	ix         *Index
	side       int32
	boundaries *rmq.Max // by SufTree node
	next       []int32  // by PreTree node: the nearest proper ancestor with such a cell
}

const theReports = "the table of rows to report"

// newRowFinder calls bound to write each row's boundary.
func newRowFinder(ctx context.Context, ix *Index, side int32, bound func(boundaries []int32) error) (*rowFinder, error) {
	rows, columns := len(ix.suf.edges), len(ix.pre.edges)
	if err := budget.Ask(ctx, theReports, flat.Size[int32](rows)); err != nil {
		return nil, err
	}
	boundaries := flat.Make[int32](rows)
	if err := bound(boundaries); err != nil {
		return nil, err
	}
	if err := budget.Ask(ctx, theReports, rmq.Size(rows)+flat.Size[int32](columns+int(ix.pre.leaves))); err != nil {
		return nil, err
	}
	f := &rowFinder{ix: ix, side: side}
	flat.BothIfLarge(rows, func() { f.boundaries = rmq.New(boundaries) }, func() { f.linkColumns(boundaries) })
	return f, nil
}

// eachRow returns a bound, for newRowFinder, that finds each row's boundary on its own.
func eachRow(boundary func(u int32) int32) func([]int32) error {
	return func(boundaries []int32) error {
		flat.Halves(len(boundaries)-1, func(_, lo, hi int) {
			for u := lo + 1; u <= hi; u++ {
				boundaries[u] = boundary(int32(u))
			}
		})
		return nil
	}
}

// linkColumns fills in next. It takes each block's columns from the right, so that each
// spans all the rows of the one before.
func (f *rowFinder) linkColumns(boundaries []int32) {
	pre := &f.ix.pre
	f.next = flat.Make[int32](len(pre.edges))
	nearest := flat.Make[int32](int(pre.leaves)) // like next, but the node itself counts
	defer flat.Discard(nearest)
	for i := range len(f.ix.classes) - 1 {
		c := &f.ix.classes[i]
		greatest := int32(noBoundary) // among the rows above row
		row := c.row
		for v := c.rightColumn(); v <= c.column; v++ {
			height := c.columnLen(v) - pre.edges[v].parentLen
			for ; row > c.row-height; row-- {
				greatest = max(greatest, boundaries[row])
			}
			f.next[v] = nearest[pre.edges[v].parent]
			nearest[v] = f.next[v]
			if f.side*(c.column-v) <= greatest {
				nearest[v] = v
			}
		}
	}
	for v := int(pre.leaves); v < len(pre.edges); v++ {
		f.next[v] = nearest[pre.edges[v].parent]
	}
}

// walk yields the cells with the property in column l, from the cell top down. With each it
// gives the rows of the window that the column spans in that block. It returns false if yield did.
func (f *rowFinder) walk(l int, top cell, yield func(at cell, block Range) bool) bool {
	for {
		parentLen := f.ix.pre.edges[top.column].parentLen
		block := Range{L: l + int(parentLen), R: l + int(top.len) - 1}
		bottomRow := int(top.row) - block.Len() + 1
		more := f.boundaries.AtLeast(bottomRow, int(top.row), f.side*top.offset(), func(row int) bool {
			at := cell{class: top.class, column: top.column, row: int32(row), len: top.len - (top.row - int32(row))}
			return yield(at, block)
		})
		v := f.next[top.column]
		if !more || v == 0 {
			return more
		}
		top = f.ix.topOf(v)
	}
}
