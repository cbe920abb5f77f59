package engine

// This file marks a fixed set of patterns on one block of each class, and
// prepares the three things that the SubCount lemma reads: SubCount on the left
// borders, partial sums of PreCount under the bottom borders, and a range
// counting structure over the marks. One such structure serves every block,
// since a block's columns are consecutive nodes.

import (
	"context"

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

	columns []columnSums // by PreTree node
	rows    []rowSums    // by SufTree node
	borders []border     // by SufTree node that occurs twice or more
	marks   []mark
	inside  *dominance.Counter
	lowest  []int32 // the smallest number so far in the same class

	rowsR    lazy[rowFinder]
	rowsS    lazy[[2]*rowFinder]
	sums     lazy[dominance.Sums]
	weighted lazy[weightSums]
}

type columnSums struct {
	partial int64 // Σ PreCount(maxstr(parent(v))) over the nodes up to this one
	end     int32 // the marks in the nodes up to this one
	f       int32 // PreCount(maxstr(v))
}

type rowSums struct {
	// base is SubCount(maxstr(parent(u))), less the partial sum where the row ends.
	// A column's partial sum completes the first two terms of the lemma.
	base  int64
	end   int32 // the marks in the nodes up to this one
	above int32 // z_u: the longest mark in a proper ancestor, or noMark
}

// A border describes maxstr(u), the cell of a row on its block's left border.
type border struct {
	subCount int64
	longest  int32 // the longest mark that is a suffix of it
}

type mark struct {
	len     int32
	shorter int32 // the longest pattern that is a proper suffix of this one, or noMark
}

const noMark = -1

func newStatic(ctx context.Context, ix *Index, patterns patternList) (*static, error) {
	s := &static{ix: ix, patternList: patterns}
	if !s.marked() {
		return s, nil
	}
	if err := budget.Ask(ctx, theDictionary, 16*int64(len(ix.pre.nodes)+len(ix.suf.nodes)+int(ix.suf.leaves))+52*int64(len(s.keys))); err != nil {
		return nil, err
	}
	numbers := s.place()
	flat.Both(s.sumBorders, func() { s.indexInside(numbers) })
	return s, nil
}

func (s *static) marked() bool { return len(s.keys) > 0 }

// place sorts the marks by counting, and returns their numbers in column order.
func (s *static) place() (numbers []int32) {
	type spot struct{ column, row, len int32 }
	spots, byColumn := flat.Make[spot](len(s.keys)), flat.Make[spot](len(s.keys))
	flat.Halves(len(spots), func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			at := s.ix.locate(s.keys[i].Range())
			spots[i] = spot{at.column, at.row, at.len}
		}
	})
	flat.Both(func() {
		s.columns = flat.Make[columnSums](len(s.ix.pre.nodes))
		for _, p := range spots {
			s.columns[p.column].end++
		}
		var sum int32
		for v := range s.columns {
			c := &s.columns[v]
			c.end, sum = sum, sum+c.end
		}
		for _, p := range spots {
			c := &s.columns[p.column]
			byColumn[c.end] = p
			c.end++
		}
		s.sumColumns()
	}, func() {
		s.rows = flat.Make[rowSums](len(s.ix.suf.nodes))
		for _, p := range spots {
			s.rows[p.row].end++
		}
		var sum int32
		for u := range s.rows {
			r := &s.rows[u]
			r.end, sum = sum, sum+r.end
		}
	})
	// Within a row, column order is the order of length.
	s.marks, numbers = flat.Make[mark](len(spots)), flat.Make[int32](len(spots))
	for i, p := range byColumn {
		r := &s.rows[p.row]
		numbers[i], s.marks[r.end].len = r.end, p.len
		r.end++
	}
	return numbers
}

func (s *static) sumColumns() {
	for v := 1; v < len(s.columns); v++ {
		c, before := &s.columns[v], &s.columns[v-1]
		inherited := s.columns[s.ix.pre.nodes[v].parent].f
		c.partial, c.f = before.partial+int64(inherited), inherited+c.end-before.end
	}
}

// sumBorders applies the SubCount lemma to each cell of each left border, where
// the range count is simply the marks on or below the row. It also links each
// mark to its longest suffix.
func (s *static) sumBorders() {
	s.borders = flat.Make[border](int(s.ix.suf.leaves))
	s.borders[0].longest, s.rows[0].above = noMark, noMark
	sum := func(c *class, from, to int32) {
		under := s.rows[c.row-c.height].end
		for u := from; u < to; u++ {
			n, r := &s.ix.suf.nodes[u], &s.rows[u]
			right := s.borders[n.parent]
			r.base, r.above = right.subCount-s.columns[c.column-(n.len-n.short)].partial, right.longest
			longest := r.above
			for m := s.rows[u-1].end; m < r.end; m++ {
				s.marks[m].shorter, longest = longest, m
			}
			if u < s.ix.suf.leaves {
				s.borders[u] = border{r.base + s.columns[c.column].partial + int64(r.end-under), longest}
			}
		}
	}
	last := len(s.ix.classes) - 1
	for i := range last {
		c := &s.ix.classes[i]
		sum(c, c.row-c.height+1, c.row+1)
	}
	leaves := s.ix.suf.leaves // no row depends on these
	flat.Halves(len(s.rows)-int(leaves), func(_, lo, hi int) { sum(&s.ix.classes[last], leaves+int32(lo), leaves+int32(hi)) })
}

func (s *static) indexInside(numbers []int32) {
	s.inside = dominance.NewCounter(numbers, len(numbers))
	s.lowest = numbers
	var from int32
	for i := range s.ix.classes {
		to := s.columns[s.ix.classes[i].column].end
		for m := from + 1; m < to; m++ {
			s.lowest[m] = min(s.lowest[m], s.lowest[m-1])
		}
		from = to
	}
}
