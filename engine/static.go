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
// Marks have two orders. Their number is their place by row, then length; inside
// and lowest list those numbers by column.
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

	suffixes lazy[suffixPatterns]
	rowsR    lazy[rowFinder]
	rowsS    lazy[[2]*rowFinder]
	sums     lazy[dominance.Sums]
	weighted lazy[weightSums]
}

// nodeSums has a sum and a count of marks for each node of a tree. If all the
// occurrences in T number less than 2^32, so does every term of the lemma, and the
// sums are kept modulo 2^32.
type nodeSums struct {
	nodes []nodeSum
	high  []uint32 // the upper halves of the sums, or nil
}

type nodeSum struct {
	low uint32
	end int32
}

func newNodeSums(t *tree, mask int64) nodeSums {
	s := nodeSums{nodes: flat.Make[nodeSum](len(t.edges))}
	if mask != math.MaxUint32 {
		s.high = flat.Make[uint32](len(t.edges))
	}
	return s
}

// end returns the number of marks in the nodes up to v.
func (s *nodeSums) end(v int32) int32 { return s.nodes[v].end }

func (s *nodeSums) sum(v int32) int64 {
	if s.high == nil {
		return int64(s.nodes[v].low)
	}
	return int64(s.high[v])<<32 | int64(s.nodes[v].low)
}

func (s *nodeSums) set(v int32, sum int64) {
	if s.nodes[v].low = uint32(sum); s.high != nil {
		s.high[v] = uint32(sum >> 32)
	}
}

// start turns each node's end from the count of its own marks into the count of
// those before it. Taking a place for each mark then makes it the true end.
func (s *nodeSums) start() {
	var sum int32
	for v := range s.nodes {
		n := &s.nodes[v]
		n.end, sum = sum, sum+n.end
	}
}

func (s *nodeSums) takePlace(v int32) int32 {
	s.nodes[v].end++
	return s.nodes[v].end - 1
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
	need := flat.Size[nodeSum](nodes) + flat.Size[uint32](nodes)*int64(bit(s.mask != math.MaxUint32)) +
		flat.Size[int64](int(max(ix.pre.leaves, ix.suf.leaves))) + flat.Size[int32](2*d)
	if err := budget.Ask(ctx, theDictionary, need); err != nil {
		return nil, err
	}
	byInnerNode := flat.Make[int64](int(max(ix.pre.leaves, ix.suf.leaves)))
	numbers := s.place(spots, byInnerNode)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	s.sumRows(byInnerNode)
	flat.Discard(byInnerNode)
	if err := budget.Ask(ctx, theDictionary, dominance.CounterSize(d, d)); err != nil {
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
func (s *static) place(spots []spot, scratch []int64) (numbers []int32) {
	numbers = flat.Make[int32](len(spots))
	flat.Both(func() {
		s.columns = newNodeSums(&s.ix.pre, s.mask)
		for _, p := range spots {
			s.columns.takePlace(p.column)
		}
		s.columns.start()
		for i, p := range spots {
			numbers[s.columns.takePlace(p.column)] = int32(i)
		}
		s.sumColumns(scratch)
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

// sumColumns keeps PreCount(maxstr(v)) of the inner nodes in f.
func (s *static) sumColumns(f []int64) {
	pre, columns := &s.ix.pre, &s.columns
	var partial int64
	for v := int32(1); v < pre.leaves; v++ {
		inherited := f[pre.edges[v].parent]
		f[v] = inherited + int64(columns.end(v)-columns.end(v-1))
		partial += inherited
		columns.set(v, partial)
	}
	for v := pre.leaves; int(v) < len(pre.edges); v++ {
		partial += f[pre.edges[v].parent]
		columns.set(v, partial)
	}
}

// f returns PreCount(maxstr(v)), for a dictionary that is marked.
func (s *static) f(v int32) int32 {
	own, before := s.columns.nodes[v], s.columns.nodes[v-1]
	return int32(own.low-before.low) + own.end - before.end
}

// sumRows applies the SubCount lemma to each cell of each left border, where the
// range count is simply the marks on or below the row. It keeps those counts in borders.
func (s *static) sumRows(borders []int64) {
	ix, suf, rows := s.ix, &s.ix.suf, &s.rows
	// pastRow returns the partial sum where row u ends.
	pastRow := func(c *class, u int32) int64 { return s.columns.sum(c.column - (c.rowLen(u) - suf.edges[u].short)) }

	// The terms below and inside the block need no order; the one to the right is a parent's count.
	flat.Halves(int(suf.leaves)-1, func(_, lo, hi int) {
		for u := int32(lo) + 1; u <= int32(hi); u++ {
			c := &ix.classes[suf.classes[u]]
			past := pastRow(c, u)
			rows.set(u, -past)
			borders[u] = s.columns.sum(c.column) - past + int64(rows.end(u)-rows.end(c.row-c.height))
		}
	})
	for u := int32(1); u < suf.leaves; u++ {
		right := borders[suf.edges[u].parent]
		borders[u] += right
		rows.set(u, rows.sum(u)+right)
	}
	flat.Halves(len(suf.edges)-int(suf.leaves), func(_, lo, hi int) {
		unique := ix.unique()
		for u := suf.leaves + int32(lo); u < suf.leaves+int32(hi); u++ {
			rows.set(u, borders[suf.edges[u].parent]-pastRow(unique, u))
		}
	})
}

func (s *static) indexInside(numbers []int32) {
	s.inside = dominance.NewCounter(numbers, len(numbers))
	s.lowest = numbers
	var from int32
	for i := range s.ix.classes {
		to := s.columns.end(s.ix.classes[i].column)
		for m := from + 1; m < to; m++ {
			s.lowest[m] = min(s.lowest[m], s.lowest[m-1])
		}
		from = to
	}
}
