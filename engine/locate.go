package engine

import "bass/engine/internal/rmq"

// This file locates a cell of the grid. The paper cites O(1) weighted ancestors.
// Here a substring that occurs once is found in O(1) time, on its leaf, and any
// other in O(log n) time by a search in a tree of minima.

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
	return Range{L: l, R: l + int(c.len) - 1}
}

// ancestors lists PreTree's inner nodes in postorder. Of the nodes from v on, the
// first whose parent is shorter than k is the ancestor of v that holds length k:
// all before it lie below that ancestor.
type ancestors struct {
	places []int32    // by node
	nodes  []int32    // by place
	shorts rmq.Minima // by place: len(parent)
}

func (ix *Index) locate(w Range) cell {
	ix.must(w)
	edges, length := ix.pre.edges, int32(w.Len())
	v := ix.pre.whole(ix.pre.n - int32(w.L) + 1)
	if v >= ix.pre.leaves {
		if edges[v].short < length {
			// The row comes from arithmetic, not from the node, so that the processor can
			// fetch what belongs to the column and to the row at the same time.
			return cell{class: ix.unique(), column: v, row: ix.suf.whole(int32(w.R)), len: length}
		}
		v = edges[v].parent
	}
	if a := &ix.ancestors; edges[v].short >= length {
		v = a.nodes[a.shorts.NextBelow(int(a.places[v]), length)]
	}
	return ix.cellOf(v, length)
}

// cellOf returns the cell of an inner PreTree node's string of the given length.
func (ix *Index) cellOf(v, length int32) cell {
	c := &ix.classes[ix.pre.classes[v]]
	return cell{class: c, column: v, row: c.row - (c.columnLen(v) - length), len: length}
}

// topOf returns the top cell of an inner PreTree node's column.
func (ix *Index) topOf(v int32) cell {
	c := &ix.classes[ix.pre.classes[v]]
	return cell{class: c, column: v, row: c.row, len: c.columnLen(v)}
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
		Class: ix.classOf(&ix.pre, at.column), Ext: Range{L: left, R: left + int(c.len) - 1},
		Occurrences: int(c.occurrences), Width: int(c.width), Height: int(ix.height(c)),
		Column: int(at.column), Row: int(at.row),
	}
}

// First returns the first occurrence of the string T[w.L,w.R], at the cost of
// Locate. Two ranges spell the same string exactly when they have the same First.
func (ix *Index) First(w Range) Range { return ix.locate(w).first() }
