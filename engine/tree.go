package engine

// This file is the form in which PreTree and SufTree are kept.
//
// PreTree's nodes are numbered by where their longest string first ends, then by its
// length, and SufTree's in the same way on the reversed text. That one choice does three
// jobs. A parent precedes its children, so every pass over a tree is a loop. The nodes of
// a class are consecutive, in the order of the block's columns (or rows), so a block needs
// no list of them and a node no length. And the leaves come last, in order of length, so
// they need no table.

import "bass/engine/internal/flat"

// An edge leads from a node to its parent. The node recognises the strings on it: those
// longer than parentLen, up to the node's own length.
type edge struct {
	parent    int32
	parentLen int32 // the length of the parent's longest string
}

// A tree's inner nodes are those whose strings occur twice or more. The rest are leaves.
type tree struct {
	edges    []edge  // by node; node 0 is the root
	classes  []int32 // by inner node
	leaves   int32   // the first leaf, which is also the number of inner nodes
	repeated []int32 // by length: affixNode, for the affixes that occur twice or more
	n        int32   // the length of the text
	children *lazy[childLists]
	sizes    []nodeSize // by inner node, in place of classes; only in a DistinctIndex
}

// A nodeSize has the length of a node's longest string, and how often that occurs.
type nodeSize struct{ len, occurrences int32 }

// affixNode returns the node of T's suffix of the given length in PreTree, which is the
// paper's x_l, and that of T's prefix of this length in SufTree, which is x_r.
func (t *tree) affixNode(length int32) int32 {
	if int(length) < len(t.repeated) {
		return t.repeated[length]
	}
	return int32(len(t.edges)) - 1 - (t.n - length)
}

// lowestInner returns affixNode(length), or its parent if that is a leaf. It does so in
// the form of an edge up to that node, which also has the node's length.
func (t *tree) lowestInner(length int32) edge {
	v := t.affixNode(length)
	if v >= t.leaves {
		return t.edges[v]
	}
	return edge{parent: v, parentLen: length}
}

// touchParents is for a loop over the nodes that reads an array at their parents.
// When v starts a batch it does [flat.Touch] for the whole of it.
func touchParents[T any](t *tree, v int32, byNode []T) {
	if v%flat.Batch == 0 {
		touchParentsFrom(t, int(v), byNode)
	}
}

// touchParentsFrom stands apart so that touchParents is small enough to be inlined.
func touchParentsFrom[T any](t *tree, v int, byNode []T) {
	var parents [flat.Batch]int32
	for i, e := range t.edges[v:min(v+flat.Batch, len(t.edges))] {
		parents[i] = e.parent
	}
	flat.Touch(byNode, parents[:])
}
