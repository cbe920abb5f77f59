package engine

// This file turns a suffix array into a suffix tree in O(n) time. Run on T it
// gives PreTree, and on the reverse of T it gives SufTree.
//
// The nodes are numbered by where their longest string first ends, then by its
// length. That one choice does three jobs. A parent precedes its children, so
// every pass over a tree is a loop. The nodes of a class are consecutive, in the
// order of the block's columns (or rows), so a block needs no list of them and a
// node no length. And the leaves come last, in order of length, so they need no table.

import (
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

const theIndex = "the index"

// An edge leads to a node, which recognises the strings on it: those longer than
// short, up to the node's own length.
type edge struct {
	parent int32
	short  int32 // len(parent)
}

type tree struct {
	edges    []edge  // by node; node 0 is the root
	classes  []int32 // by inner node: one whose strings occur twice or more
	leaves   int32   // the first node whose strings occur once
	repeated []int32 // by length: the nodes of the suffixes that occur twice or more
	n        int32
	children *lazy[childLists]
}

// whole returns the node of the suffix of a given length: x_l in PreTree, and,
// for the prefix of that length, x_r in SufTree.
func (t *tree) whole(length int32) int32 {
	if int(length) < len(t.repeated) {
		return t.repeated[length]
	}
	return int32(len(t.edges)) - 1 - (t.n - length)
}

// inner is like whole, but returns the parent in place of a leaf.
func (t *tree) inner(length int32) int32 {
	v := t.whole(length)
	if v >= t.leaves {
		return t.edges[v].parent
	}
	return v
}

// touchParents is for a loop over the nodes that reads an array at their parents.
// At the start of each batch it does [flat.Touch] for the whole of it.
func touchParents[T any](t *tree, v int32, byNode []T) {
	if v%flat.Batch == 0 {
		touchParentsFrom(t, int(v), byNode)
	}
}

func touchParentsFrom[T any](t *tree, v int, byNode []T) {
	var parents [flat.Batch]int32
	for i, e := range t.edges[v:min(v+flat.Batch, len(t.edges))] {
		parents[i] = e.parent
	}
	flat.Touch(byNode, parents[:])
}

// An interval is an inner node as a stretch of the suffix array.
type interval struct {
	parent, len int32
	node        int32 // until the nodes are numbered: its first start, from 0
}

// A draft is a tree with the by-products from which the classes are made.
type draft struct {
	tree
	suffixes  []int32
	owners    []int32 // by suffix: the deepest interval that holds it
	intervals []interval
	postorder []int32 // the intervals but the root, each after those inside it
	offsets   []int32 // the node whose longest string has length k and first ends at the 0-based e is offsets[e]+k
}

// newDraft takes over the arrays of sortSuffixes. It leaves the edges to the inner
// nodes unwritten.
func newDraft(ctx context.Context, suffixes, shared []int32) (*draft, error) {
	n := len(suffixes)
	d := &draft{tree: tree{n: int32(n), children: new(lazy[childLists])}, suffixes: suffixes}
	most := countIntervals(shared)
	if err := budget.Ask(ctx, theIndex, flat.Size[interval](most)+flat.Size[int32](most)); err != nil {
		return nil, err
	}
	repeats := d.findIntervals(shared, most)
	nodes := len(d.intervals) + n - repeats
	if err := budget.Ask(ctx, theIndex, flat.Size[edge](nodes)+flat.Size[int32](n+repeats+1)); err != nil {
		return nil, err
	}
	d.leaves, d.edges, d.repeated = int32(len(d.intervals)), flat.Make[edge](nodes), flat.Make[int32](repeats+1)
	d.number()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	d.linkSuffixes()
	return d, nil
}

// countIntervals bounds the number of intervals. It is exact about those of fewer
// than 64 symbols, whose stack fits a word.
func countIntervals(shared []int32) int {
	count, open := 1, uint64(1)
	for _, length := range shared {
		own := uint64(1) << uint32(length) // 0 for a long one
		count += bit(open&own == 0)
		open = open&(own-1) | own
	}
	return count
}

// findIntervals sweeps the suffix array with a stack of open intervals. Suffixes
// i and i+1 have shared[i] symbols in common; that array becomes the owners. It
// returns the number of suffixes that occur twice or more.
func (d *draft) findIntervals(shared []int32, most int) (repeats int) {
	all, closed := flat.Make[interval](most)[:1], flat.Make[int32](most)[:0]
	open := int32(0) // the stack is the chain of parents from here
	for i, p := range d.suffixes {
		next := shared[i]
		if next > all[open].len {
			all = append(all, interval{parent: open, len: next, node: p})
			open = int32(len(all) - 1)
		}
		shared[i] = open
		top := &all[open]
		repeats += bit(top.len == d.n-p)
		top.node = min(top.node, p)
		for top.len > next {
			if all[top.parent].len < next {
				all = append(all, interval{parent: top.parent, len: next, node: top.node})
				top.parent = int32(len(all) - 1)
			}
			closed, open = append(closed, open), top.parent
			up := &all[open]
			up.node = min(up.node, top.node)
			top = up
		}
	}
	all[0].node = 0
	d.owners, d.intervals, d.postorder = shared, all, closed
	return repeats
}

// number gives each interval its node number. The longest strings that first end
// at one place are suffixes of each other, and their lengths leave no gap.
func (d *draft) number() {
	// For now the last n edges hold, by end, the count of those strings and the longest.
	ending, intervals := d.edges[len(d.edges)-int(d.n):], d.intervals[1:]
	var ends [flat.Batch]int32
	endsOf := func(batch []interval) []int32 {
		for i, v := range batch {
			ends[i] = v.node + v.len - 1
		}
		return ends[:len(batch)]
	}
	for batch := range slices.Chunk(intervals, flat.Batch) {
		flat.Touch(ending, endsOf(batch))
		for i, v := range batch {
			e := &ending[ends[i]]
			e.parent, e.short = e.parent+1, max(e.short, v.len)
		}
	}
	offsets := flat.Make[int32](len(ending))
	var last int32
	for end, e := range ending {
		last += e.parent
		offsets[end] = last - e.short
	}
	for batch := range slices.Chunk(intervals, flat.Batch) {
		flat.Touch(offsets, endsOf(batch))
		for i := range batch {
			batch[i].node = offsets[ends[i]] + batch[i].len
		}
	}
	d.offsets = offsets
}

// linkSuffixes places the suffixes. One as long as its owner is that node itself;
// any other hangs from it as a leaf.
func (d *draft) linkSuffixes() {
	edges, unique := d.edges, int32(len(d.edges))-d.leaves
	for i, p := range d.suffixes {
		if owner := &d.intervals[d.owners[i]]; p < unique {
			edges[len(edges)-1-int(p)] = edge{parent: owner.node, short: owner.len}
		} else {
			d.repeated[d.n-p] = owner.node
		}
	}
}

// edgeTo returns the edge to an interval's node.
func (d *draft) edgeTo(v *interval) edge {
	parent := &d.intervals[v.parent]
	return edge{parent: parent.node, short: parent.len}
}
