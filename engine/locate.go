package engine

// This file locates a cell of the grid. The paper cites O(1) weighted ancestors.
// Here a substring that occurs once is found in O(1) time, on its leaf, and any
// other in O(log n) time by skew-binary jump pointers.

import "bass/engine/internal/flat"

// A cell is a substring's place in its block.
type cell struct {
	class       *class
	column, row int32
	len         int32
}

// offset is the number of the block's columns to the left of the cell.
func (c cell) offset() int32 { return c.class.column - c.column }

func (c cell) first() Range {
	l := int(c.class.left + c.offset())
	return Range{l, l + int(c.len) - 1}
}

// plainSteps parent steps come before any jump. Most searches end within them,
// and a jump that is tried in vain costs two cache misses.
const plainSteps = 4

func (ix *Index) locate(w Range) cell {
	ix.must(w)
	nodes, length := ix.pre.nodes, int32(w.Len())
	v := ix.pre.whole(ix.pre.n - int32(w.L) + 1)
	if v >= ix.pre.leaves && nodes[v].short < length {
		// The row comes from arithmetic, not from the node, so that the processor can
		// fetch what belongs to the column and to the row at the same time.
		return cell{&ix.classes[len(ix.classes)-1], v, ix.suf.whole(int32(w.R)), length}
	}
	for steps := 0; nodes[v].short >= length; steps++ {
		v = nodes[v].parent
		for steps >= plainSteps && nodes[v].short >= length && nodes[ix.jumps[v]].len >= length {
			v = ix.jumps[v]
		}
	}
	return ix.cellOf(v, length)
}

// cellOf returns the cell of PreTree node v's string of the given length.
func (ix *Index) cellOf(v, length int32) cell {
	column := &ix.pre.nodes[v]
	c := &ix.classes[column.class]
	return cell{c, v, c.row - (column.len - length), length}
}

// jumpPointers gives each inner node an ancestor such that any other ancestor
// is O(log n) jumps and parent steps away (Myers, 1983).
func jumpPointers(t *tree) []int32 {
	type spans struct{ own, next uint8 } // a jump of span s skips 2^s − 1 edges
	jumps, span := flat.Make[int32](int(t.leaves)), make([]spans, t.leaves)
	for v := int32(1); v < t.leaves; v++ {
		p := t.nodes[v].parent
		if s := span[p]; s.own == s.next && s.own > 0 {
			jumps[v] = jumps[jumps[p]]
			span[v] = spans{s.own + 1, span[jumps[v]].own}
		} else {
			jumps[v], span[v] = p, spans{1, s.own}
		}
	}
	return jumps
}

// A Cell describes the place of a substring in the grid.
type Cell struct {
	Class         int
	Ext           Range // the top-left cell of this block, which spells ext of the substring
	Occurrences   int
	Width, Height int // of the block, in columns and rows
	Column, Row   int // the nodes of PreTree and of SufTree that recognise the substring
}

// Locate finds the block of T[w.L,w.R] in O(log n) time, or O(1) if the
// substring occurs once.
func (ix *Index) Locate(w Range) Cell {
	at := ix.locate(w)
	c, left := at.class, w.L-int(at.offset())
	return Cell{
		Class: int(ix.pre.nodes[at.column].class), Ext: Range{left, left + int(c.len) - 1},
		Occurrences: int(c.occurrences), Width: int(c.width), Height: int(c.height),
		Column: int(at.column), Row: int(at.row),
	}
}

// First returns the first occurrence of the string T[w.L,w.R], at the cost of
// Locate. Two ranges spell the same string exactly when they have the same First.
func (ix *Index) First(w Range) Range { return ix.locate(w).first() }
