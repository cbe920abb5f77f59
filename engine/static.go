package engine

// This file marks a fixed set of patterns on one block of each class, and
// prepares the three things that the SubCount lemma reads: SubCount on the left
// borders, partial sums of PreCount under the bottom borders, and a range
// counting structure over the marks. One such structure serves every block,
// since a block's columns are consecutive nodes.

import (
	"context"
	"math"

	"bass/engine/budget"
	"bass/engine/internal/dominance"
	"bass/engine/internal/flat"
)

// A static is a dictionary that does not change. It has no tables if it is
// empty or holds all substrings.
//
// Marks have two orders. Their number is their place by row, then length; inside,
// lowest and highest list those numbers by column.
type static struct {
	ix  *Index
	all bool
	patternList

	// A column's sum is partial: Σ PreCount(maxstr(parent(v))) over the nodes up to it.
	// A row's is SubCount(maxstr(parent(u))), less the partial sum where the row ends.
	// Together they are the first two terms of the lemma.
	columns, rows nodeSums
	mask          int64   // the bits in which those sums are right
	lengths       []int32 // by mark
	inside        *dominance.Counter
	lowest        []int32 // the smallest number so far in the same class
	highest       []int32 // the greatest number from here on in the same class

	suffixes lazy[suffixPatterns]
	rowsR    lazy[rowFinder]
	rowsS    lazy[[2]*rowFinder]
	sums     lazy[dominance.Sums]
	borders  lazy[[]int64]
	weighted lazy[weightSums]
}

// A spot is the cell of a pattern.
type spot struct{ column, row, len int32 }

func newStatic(ctx context.Context, ix *Index, patterns patternList) (*static, error) {
	s := &static{ix: ix, patternList: patterns}
	if !s.marked() {
		return s, nil
	}
	d, nodes := len(s.keys), len(ix.pre.edges)+len(ix.suf.edges)
	if err := budget.Ask(ctx, theDictionary, flat.Size[spot](d)); err != nil {
		return nil, err
	}
	spots := s.locatePatterns(ctx)
	halves := int64(1 + bit(s.mask != math.MaxUint32)) // of each sum
	need := flat.Size[int32](nodes+int(ix.pre.leaves)+2*d) + halves*flat.Size[uint32](nodes+int(ix.suf.leaves))
	if err := budget.Ask(ctx, theDictionary, need); err != nil {
		return nil, err
	}
	numbers := s.place(spots)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if halves == 1 {
		sumRows[uint32](s)
	} else {
		sumRows[int64](s)
	}
	if err := budget.Ask(ctx, theDictionary, dominance.CounterSize(d, d)+flat.Size[int32](d)); err != nil {
		return nil, err
	}
	s.indexInside(numbers)
	return s, nil
}

func (s *static) marked() bool { return len(s.keys) > 0 }

// locatePatterns also chooses the mask. If ctx is cancelled it stops short.
func (s *static) locatePatterns(ctx context.Context) []spot {
	spots := flat.Make[spot](len(s.keys))
	var occurrences [2]int64
	flat.Halves(len(spots), func(half, lo, hi int) {
		var sum int64
		for i := lo; i < hi && !flat.Cancelled(ctx, i); i++ {
			at := s.ix.locate(s.keys[i].Range())
			spots[i], sum = spot{column: at.column, row: at.row, len: at.len}, sum+int64(at.class.occurrences)
		}
		occurrences[half] = sum
	})
	if s.mask = -1; occurrences[0]+occurrences[1] <= math.MaxUint32 {
		s.mask = math.MaxUint32
	}
	return spots
}

// place sorts the marks by counting, sums the columns, and returns the marks'
// numbers in column order.
func (s *static) place(spots []spot) (numbers []int32) {
	numbers = flat.Make[int32](len(spots))
	flat.BothIfLarge(s.ix.Len(), func() {
		s.columns = newNodeSums(&s.ix.pre, s.mask)
		for _, p := range spots {
			s.columns.takePlace(p.column)
		}
		s.columns.start()
		for i, p := range spots {
			numbers[s.columns.takePlace(p.column)] = int32(i)
		}
		s.sumColumns()
	}, func() {
		s.rows = newNodeSums(&s.ix.suf, s.mask)
		for _, p := range spots {
			s.rows.takePlace(p.row)
		}
		s.rows.start()
	})
	// Within a row, column order is the order of length.
	s.lengths = flat.Make[int32](len(spots))
	for i, pattern := range numbers {
		p := spots[pattern]
		numbers[i] = s.rows.takePlace(p.row)
		s.lengths[numbers[i]] = p.len
	}
	flat.Discard(spots)
	return numbers
}

func (s *static) sumColumns() {
	pre, columns := &s.ix.pre, &s.columns
	f := flat.Make[int32](int(pre.leaves))
	defer flat.Discard(f)
	var partial int64
	for v := int32(1); int(v) < len(pre.edges); v++ {
		touchParents(pre, v, f)
		inherited := f[pre.edges[v].parent]
		if v < pre.leaves {
			f[v] = inherited + columns.end(v) - columns.end(v-1)
		}
		partial += int64(inherited)
		columns.set(v, partial)
	}
}

// f returns PreCount(maxstr(v)), for a dictionary that is marked.
func (s *static) f(v int32) int32 {
	own, before := s.columns.nodes[v], s.columns.nodes[v-1]
	return int32(own.low-before.low) + own.end - before.end
}

// sumRows applies the SubCount lemma to each cell of each left border, where the
// range count is simply the marks on or below the row.
func sumRows[Sum uint32 | int64](s *static) {
	ix, suf, rows := s.ix, &s.ix.suf, &s.rows
	borders := flat.Make[Sum](int(suf.leaves))
	defer flat.Discard(borders)
	// pastRow returns the column before the one in which row u ends.
	pastRow := func(c *class, u int32) int32 { return c.column - (c.rowLen(u) - suf.edges[u].short) }

	// The terms below and inside the block need no order; the one to the right is a parent's count.
	flat.Halves(int(suf.leaves)-1, func(_, lo, hi int) {
		if lo == hi {
			return
		}
		var columns [flat.Batch]int32
		first := &ix.classes[suf.classes[lo+1]]
		under := first.row - ix.height(first) // the node before the class's rows
		for from := lo + 1; from <= hi; from += flat.Batch {
			classes := suf.classes[from:min(from+flat.Batch, hi+1)]
			flat.Touch(ix.classes, classes)
			for i, c := range classes {
				columns[i] = ix.classes[c].column
			}
			flat.Touch(s.columns.nodes, columns[:len(classes)])
			for i := range classes {
				u, c := int32(from+i), &ix.classes[classes[i]]
				if suf.classes[u-1] != classes[i] {
					under = u - 1
				}
				past := s.columns.sum(pastRow(c, u))
				rows.set(u, -past)
				borders[u] = Sum(s.columns.sum(c.column)-past) + Sum(rows.end(u)-rows.end(under))
			}
		}
	})
	for u := int32(1); u < suf.leaves; u++ {
		touchParents(suf, u, borders)
		right := borders[suf.edges[u].parent]
		borders[u] += right
		rows.set(u, rows.sum(u)+int64(right))
	}
	flat.Halves(len(suf.edges)-int(suf.leaves), func(_, lo, hi int) {
		unique := ix.unique()
		for u := suf.leaves + int32(lo); u < suf.leaves+int32(hi); u++ {
			touchParents(suf, u, borders)
			rows.set(u, int64(borders[suf.edges[u].parent])-s.columns.sum(pastRow(unique, u)))
		}
	})
}

func (s *static) indexInside(numbers []int32) {
	s.inside = dominance.NewCounter(numbers, len(numbers))
	s.lowest, s.highest = numbers, append(flat.Make[int32](len(numbers))[:0], numbers...)
	var from int32
	for i := range s.ix.classes {
		to := s.columns.end(s.ix.classes[i].column)
		for up, down := from+1, to-2; up < to; up, down = up+1, down-1 {
			s.lowest[up], s.highest[down] = min(s.lowest[up], s.lowest[up-1]), max(s.highest[down], s.highest[down+1])
		}
		from = to
	}
}
