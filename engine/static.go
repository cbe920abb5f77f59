package engine

// This file builds a dictionary that does not change, in O(n + d log n) time. It marks each
// pattern's cell on one block of its class, and prepares the three things that count.go reads:
// SubCount on the left borders, partial sums of PreCount under the bottom borders, and a range
// counter over the marks. One counter serves all blocks, since a block's columns are
// consecutive nodes.

import (
	"context"
	"math"

	"bass/engine/budget"
	"bass/engine/internal/dominance"
	"bass/engine/internal/flat"
)

// A static is a dictionary that does not change. It has no marks, and none of their
// tables, if it is empty or holds all substrings.
//
// The marks have two orders. A mark's number is its place when they are sorted by row, and
// then by length. Column order sorts them by column. Rows and columns are node numbers, which
// in a block grow upward and to the left.
type static struct {
	ix  *Index
	all bool // whether it holds all substrings
	patternList

	// A column's sum is a partial sum: PreCount(maxstr(parent(v))) over the nodes v up to it.
	// A row's is SubCount(maxstr(parent(u))), less the partial sum at the row's split.
	columns, rows nodeSums
	exactBits     int64   // the bits in which those sums are right: the low 32, or all
	occurrences   int64   // of all patterns in T
	lengths       []int32 // by mark number

	// These are in column order.
	counter *dominance.Counter // over the marks' numbers
	lowest  []int32            // the least number up to here in the same block
	highest []int32            // the greatest number from here on in the same block
	marks   []dominance.Term   // each mark's number and weight, if there are weights

	// These are built when a query first needs them.
	suffixLinks  lazy[suffixLinks]
	reportRows   lazy[rowFinder]
	distinctRows lazy[distinctRows]
	additions    lazy[dominance.Sums]
	borderCounts lazy[[]int64]
	weighted     lazy[weightSums]
}

// A markCell is the cell of a pattern.
type markCell struct{ column, row, len int32 }

func newStatic(ctx context.Context, ix *Index, patterns patternList) (*static, error) {
	s := &static{ix: ix, patternList: patterns}
	if !s.hasMarks() {
		return s, nil
	}
	d := len(s.keys)
	if err := budget.Ask(ctx, theDictionary, flat.Size[markCell](d)); err != nil {
		return nil, err
	}
	cells, occurrences := s.locatePatterns(ctx)

	// No count is greater than the number of all occurrences in T.
	s.occurrences = occurrences
	wide := occurrences > math.MaxUint32
	s.exactBits = math.MaxUint32
	if wide {
		s.exactBits = -1
	}
	nodes := len(ix.pre.edges) + len(ix.suf.edges)
	sumBytes := flat.Size[uint32](nodes + int(ix.suf.leaves))
	if wide {
		sumBytes *= 2
	}
	markBytes := flat.Size[int32](3*d) + flat.Size[dominance.Term](len(s.weights)) + dominance.CounterSize(d, d)
	need := sumBytes + flat.Size[int32](nodes+int(ix.pre.leaves)) + markBytes
	if err := budget.Ask(ctx, theDictionary, need); err != nil {
		return nil, err
	}
	numbers := s.sortMarks(cells, wide)
	flat.Discard(cells)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	sum := sumRows[uint32]
	if wide {
		sum = sumRows[int64]
	}
	indexMarks := func() {
		s.counter = dominance.NewCounter(numbers, d)
		s.findExtremeMarks(numbers)
	}
	flat.BothIfLarge(ix.Len(), func() { sum(s) }, indexMarks)
	return s, nil
}

func (s *static) hasMarks() bool { return len(s.keys) > 0 }

// locatePatterns also counts their occurrences in T. If ctx is cancelled it stops short.
func (s *static) locatePatterns(ctx context.Context) (cells []markCell, occurrences int64) {
	cells = flat.Make[markCell](len(s.keys))
	var sums [2]int64
	flat.Halves(len(cells), func(half, lo, hi int) {
		var sum int64
		for i := lo; i < hi && !flat.Cancelled(ctx, i); i++ {
			at := s.ix.locate(s.keys[i].Range())
			cells[i] = markCell{column: at.column, row: at.row, len: at.len}
			sum += int64(at.class.occurrences)
		}
		sums[half] = sum
	})
	return cells, sums[0] + sums[1]
}

// sortMarks puts the marks in both orders, by counting, and returns their numbers in
// column order. It also sums the columns, while the other goroutine counts the rows.
func (s *static) sortMarks(cells []markCell, wide bool) (numbers []int32) {
	byColumn := flat.Make[int32](len(cells)) // places in cells
	sortByColumn := func() {
		s.columns = newNodeSums(&s.ix.pre, wide)
		for _, c := range cells {
			s.columns.countMark(c.column)
		}
		s.columns.startPlacing()
		for i, c := range cells {
			byColumn[s.columns.placeMark(c.column)] = int32(i)
		}
		s.sumColumns()
	}
	countByRow := func() {
		s.rows = newNodeSums(&s.ix.suf, wide)
		for _, c := range cells {
			s.rows.countMark(c.row)
		}
		s.rows.startPlacing()
	}
	flat.BothIfLarge(s.ix.Len(), sortByColumn, countByRow)

	// Within a row, column order is the order of length.
	s.lengths = flat.Make[int32](len(cells))
	s.marks = flat.Make[dominance.Term](len(s.weights))
	numbers = byColumn // each place is read just before it is overwritten
	for i, place := range byColumn {
		c := cells[place]
		numbers[i] = s.rows.placeMark(c.row)
		s.lengths[numbers[i]] = c.len
		if s.weights != nil {
			s.marks[i] = dominance.Term{Y: numbers[i], Weight: int32(s.weights[place])}
		}
	}
	return numbers
}

// sumColumns passes f down PreTree. The marks below a column's block are f of its parent.
func (s *static) sumColumns() {
	pre := &s.ix.pre
	columns := &s.columns
	f := flat.Make[int32](int(pre.leaves))
	defer flat.Discard(f)
	var partial int64
	for v := int32(1); int(v) < len(pre.edges); v++ {
		touchParents(pre, v, f)
		below := f[pre.edges[v].parent]
		if v < pre.leaves {
			f[v] = below + columns.end(v) - columns.end(v-1)
		}
		partial += int64(below)
		columns.set(v, partial)
	}
}

// f returns PreCount(maxstr(v)): the number of patterns that are prefixes of v's longest
// string. They are the marks below the column, and those in it. It needs marks.
func (s *static) f(v int32) int32 {
	own, before := s.columns.nodes[v], s.columns.nodes[v-1]
	return int32(own.low-before.low) + own.end - before.end
}

// sumRows finds SubCount for the longest string of each inner row, which is a cell of a left
// border, by the lemma itself. From those it writes every row's sum.
func sumRows[Sum uint32 | int64](s *static) {
	ix := s.ix
	suf := &ix.suf
	borders := flat.Make[Sum](int(suf.leaves))
	defer flat.Discard(borders)

	flat.Halves(int(suf.leaves)-1, func(_, lo, hi int) { sumBelowAndInside(s, borders, lo+1, hi+1) })

	// The term to the right is the parent's whole count, so this pass goes in order.
	for u := int32(1); u < suf.leaves; u++ {
		touchParents(suf, u, borders)
		right := borders[suf.edges[u].parent]
		borders[u] += right
		s.rows.set(u, s.rows.sum(u)+int64(right))
	}

	// A leaf is no node's parent, and needs only its sum.
	flat.Halves(len(suf.edges)-int(suf.leaves), func(_, lo, hi int) {
		unique := ix.uniqueClass()
		for u := suf.leaves + int32(lo); u < suf.leaves+int32(hi); u++ {
			touchParents(suf, u, borders)
			right := borders[suf.edges[u].parent]
			s.rows.set(u, int64(right)-s.columns.sum(ix.splitColumn(unique, u)))
		}
	})
}

// sumBelowAndInside writes those two terms into borders for the inner rows in [from,to), and
// starts each row's sum. On a left border, the marks inside are all those in the row or lower.
func sumBelowAndInside[Sum uint32 | int64](s *static, borders []Sum, from, to int) {
	rows, columns := &s.rows, &s.columns
	for batch := range borderRows(s.ix, from, to, columns.nodes) {
		for _, b := range batch {
			atSplit := columns.sum(b.split)
			below := columns.sum(b.left) - atSplit
			inside := rows.end(b.row) - rows.end(b.beforeBlock)
			borders[b.row] = Sum(below) + Sum(inside)
			rows.set(b.row, -atSplit)
		}
	}
}

// findExtremeMarks takes over the marks' numbers in column order, and makes lowest and highest.
func (s *static) findExtremeMarks(numbers []int32) {
	highest := flat.Make[int32](len(numbers))
	copy(highest, numbers)
	lowest := numbers
	var from int32
	for c := range s.ix.classes {
		to := s.columns.end(s.ix.classes[c].column)
		for i := from + 1; i < to; i++ {
			lowest[i] = min(lowest[i], lowest[i-1])
		}
		for i := to - 2; i >= from; i-- {
			highest[i] = max(highest[i], highest[i+1])
		}
		from = to
	}
	s.lowest, s.highest = lowest, highest
}
