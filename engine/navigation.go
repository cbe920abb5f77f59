package engine

// This file shows the classes and the two trees to the library's users.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// A Class is an equivalence class: the substrings that share one ext. It has one
// block for each occurrence, all of the same shape.
//
// From the left, a block's columns are the PreTree nodes Column, Column-1, …,
// Width of them. From the top, its rows are the SufTree nodes Row, Row-1, …,
// Height of them. The parents of those nodes are the neighbouring blocks, and
// lie in classes with smaller numbers.
type Class struct {
	Rep           Range // the first occurrence of its longest string
	Occurrences   int
	Width, Height int
	Column, Row   int
}

// Class returns class number i, from 0 to Stats().Classes-1. The last is the
// class of the whole text, which holds every substring that occurs once. Any
// other number, such as the -1 of a tree's root, gives the zero Class.
func (ix *Index) Class(i int) Class {
	if i < 0 || i >= len(ix.classes) {
		return Class{}
	}
	c := &ix.classes[i]
	return Class{
		Rep: c.rep(), Occurrences: int(c.occurrences),
		Width: int(c.width), Height: int(ix.height(c)), Column: int(c.column), Row: int(c.row),
	}
}

// A Tree is PreTree or SufTree. Its nodes are numbered from the root, 0, and a
// parent precedes its children.
type Tree struct {
	ix   *Index
	tree *tree
}

// PreTree returns the suffix tree of T. A node's strings share their start
// positions: they are one column of a block, and its parent's are prefixes of them.
func (ix *Index) PreTree() Tree { return Tree{ix: ix, tree: &ix.pre} }

// SufTree returns the mirror of PreTree. A node's strings share their end
// positions: they are one row of a block, and its parent's are suffixes of them.
func (ix *Index) SufTree() Tree { return Tree{ix: ix, tree: &ix.suf} }

// Len returns the number of nodes, with the root.
func (t Tree) Len() int { return len(t.tree.edges) }

// A Node recognises one string of each length from Shortest to Longest.Len().
// The root has none, and its Class is -1.
type Node struct {
	Parent, Class int
	Longest       Range // the first occurrence of its longest string
	Shortest      int
	Occurrences   int
}

// Node takes O(1) time. A number outside the tree gives a node like the root, with
// no strings.
func (t Tree) Node(id int) Node {
	if id <= 0 || id >= t.Len() {
		return Node{Class: -1, Longest: Range{L: 1, R: 0}}
	}
	up := t.tree.edges[id]
	number := t.ix.classOf(t.tree, int32(id))
	c := &t.ix.classes[number]
	length := t.ix.lenIn(t.tree, c, int32(id))
	start := c.left // a row's longest string is a prefix of the representative, and a column's a suffix
	if t.tree == &t.ix.pre {
		start += c.len - length
	}
	return Node{
		Parent: int(up.parent), Class: number, Longest: rangeAt(int(start), int(length)),
		Shortest: int(up.parentLen) + 1, Occurrences: int(c.occurrences),
	}
}

// Parent is Node(id).Parent, and much quicker in a loop over all nodes.
func (t Tree) Parent(id int) int {
	if id <= 0 || id >= t.Len() {
		return 0
	}
	return int(t.tree.edges[id].parent)
}

// Children returns a node's children, in the order of their numbers; a number
// outside the tree has none. The first call on a tree takes O(n) time, unless the
// tables ForChildren are ready.
func (t Tree) Children(id int) []int {
	lists := t.tree.children.get(t.tree.listChildren)
	var children []int
	if 0 <= id && id < len(lists.first) {
		for v := lists.first[id]; v != 0; v = lists.next[v] {
			children = append(children, int(v))
		}
	}
	return children
}

// childLists links the children of each node. 0 ends a list.
type childLists struct {
	first []int32 // by inner node
	next  []int32 // by node: its next sibling
}

func (t *tree) listChildren(ctx context.Context) (*childLists, error) {
	if err := budget.Ask(ctx, "the table of a tree's children", flat.Size[int32](int(t.leaves)+len(t.edges))); err != nil {
		return nil, err
	}
	lists := &childLists{first: make([]int32, t.leaves), next: make([]int32, len(t.edges))}
	for v := int32(len(t.edges)) - 1; v > 0; v-- {
		parent := t.edges[v].parent
		lists.next[v] = lists.first[parent]
		lists.first[parent] = v
	}
	return lists, nil
}
