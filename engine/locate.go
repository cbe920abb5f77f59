package engine

// This file locates a cell of the grid. The column of T[l,r] is the ancestor of the suffix
// T[l,n] in PreTree that holds the length r−l+1, and its row follows by arithmetic.
//
// The paper cites O(1) weighted ancestors. Here a substring that occurs once is found in
// O(1) time, on its leaf, and any other in O(log n) time by a search in a tree of minima.

import "bass/engine/internal/rmq"

// A cell is a substring's place in its block.
type cell struct {
	class       *class
	column, row int32 // nodes of PreTree and of SufTree
	len         int32
}

// offset returns the number of the block's columns to the left of the cell.
func (c cell) offset() int32 { return c.class.column - c.column }

// first returns the first occurrence of the cell's string.
func (c cell) first() Range { return rangeAt(int(c.class.left+c.offset()), int(c.len)) }

// columnsToSplit returns the number of the block's columns from a cell to the end of its row.
func (ix *Index) columnsToSplit(at cell) int32 { return at.len - ix.suf.edges[at.row].parentLen }

// ancestors lists PreTree's inner nodes in postorder. Of the nodes from v on, the
// first whose parent is shorter than k is the ancestor of v that holds length k:
// all before it lie below that ancestor.
type ancestors struct {
	places     []int32    // by node
	nodes      []int32    // by place
	parentLens rmq.Minima // by place
}

// holding returns the ancestor of the inner node v that has a string of the given length.
func (a *ancestors) holding(v, length int32) int32 {
	return a.nodes[a.parentLens.NextBelow(int(a.places[v]), length)]
}

func (ix *Index) locate(w Range) cell {
	ix.mustContain(w)
	edges := ix.pre.edges
	length := int32(w.Len())
	v := ix.suffixNode(w.L)
	if v >= ix.pre.leaves {
		if edges[v].parentLen < length {
			// The row comes from r, not from the node, so that the processor can
			// fetch what belongs to the column and to the row at the same time.
			return cell{class: ix.uniqueClass(), column: v, row: ix.suf.affixNode(int32(w.R)), len: length}
		}
		v = edges[v].parent
	}
	if edges[v].parentLen >= length {
		v = ix.ancestors.holding(v, length)
	}
	return ix.cellOf(v, length)
}

// suffixNode returns the node of T[l,n] in PreTree.
func (ix *Index) suffixNode(l int) int32 { return ix.pre.affixNode(ix.pre.n - int32(l) + 1) }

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

// leftOf returns the leftmost cell of an inner SufTree node's row.
func (ix *Index) leftOf(u int32) cell {
	c := &ix.classes[ix.suf.classes[u]]
	return cell{class: c, column: c.column, row: u, len: c.rowLen(u)}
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
	c := at.class
	return Cell{
		Class: ix.classOf(&ix.pre, at.column), Ext: rangeAt(w.L-int(at.offset()), int(c.len)),
		Occurrences: int(c.occurrences), Width: int(c.width), Height: int(ix.height(c)),
		Column: int(at.column), Row: int(at.row),
	}
}

// First returns the first occurrence of the string T[w.L,w.R], at the cost of
// Locate. Two ranges spell the same string exactly when they have the same First.
func (ix *Index) First(w Range) Range { return ix.locate(w).first() }
