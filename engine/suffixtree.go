package engine

// This file turns a suffix array into a suffix tree in O(n) time. Run on T it
// gives PreTree, and on the reverse of T it gives SufTree.
//
// The nodes are numbered by where their longest string first ends, then by its
// length. That one choice does three jobs. A parent precedes its children, so
// every pass over a tree is a loop. The nodes of a class are consecutive, in the
// order of the block's columns (or rows), so a block needs no list of them. And
// the leaves come last, in order of length, so they need no table.

import (
	"bass/engine/internal/flat"
	"bass/engine/internal/suffix"
)

// A node recognises the strings of length short+1 … len on one edge.
type node struct {
	parent int32
	len    int32
	short  int32 // len(parent)
	class  int32
}

type tree struct {
	nodes    []node  // nodes[0] is the root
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
	return int32(len(t.nodes)) - 1 - (t.n - length)
}

// inner is like whole, but returns the parent in place of a leaf.
func (t *tree) inner(length int32) int32 {
	v := t.whole(length)
	if v >= t.leaves {
		return t.nodes[v].parent
	}
	return v
}

// An interval is a node that occurs twice or more, as a stretch of the suffix
// array. Positions here are 0-based.
type interval struct {
	parent      int32
	len, node   int32
	rank, count int32
	first, last int32 // the extreme starts
}

// A draft is a tree with the by-products from which the classes are made.
type draft struct {
	tree
	suffixes  []int32
	intervals []interval
	offsets   []int32 // the node whose longest string has length k and first ends at the 0-based e is offsets[e]+k
}

// newDraft calls reached between its phases, and gives up if that returns false.
func newDraft[S suffix.Symbol](text []S, sigma int, reached func(phase string, done float64) bool) *draft {
	d := &draft{tree: tree{n: int32(len(text)), children: new(lazy[childLists])}}
	if !reached("sorting suffixes", 0) {
		return nil
	}
	d.suffixes = suffix.Sort(text, sigma)
	if !reached("comparing neighbouring suffixes", 0.35) {
		return nil
	}
	permuted := suffix.PermutedLCP(text, d.suffixes)
	shared := flat.Make[int32](len(text))
	for i, p := range d.suffixes[1:] {
		shared[i] = permuted[p]
	}
	if !reached("building PreTree and SufTree", 0.5) {
		return nil
	}
	d.findIntervals(shared)
	d.number(permuted)
	d.link(shared)
	return d
}

// findIntervals sweeps the suffix array with a stack of open intervals. Suffixes
// i and i+1 have shared[i] symbols in common. It replaces shared[i] with its
// owner, the deepest interval that holds suffix i.
func (d *draft) findIntervals(shared []int32) {
	all := flat.Make[interval](len(d.suffixes) + 1)[:1]
	open, repeats := int32(0), 0 // the stack is the chain of parents from here
	for i, p := range d.suffixes {
		next := shared[i]
		if next > all[open].len {
			all = append(all, interval{parent: open, len: next, rank: int32(i), first: p, last: p})
			open = int32(len(all) - 1)
		}
		shared[i] = open
		top := &all[open]
		if top.len == d.n-p {
			repeats++
		}
		top.first, top.last = min(top.first, p), max(top.last, p)
		for top.len > next {
			top.count = int32(i) + 1 - top.rank
			if all[top.parent].len < next {
				all = append(all, interval{parent: top.parent, len: next, rank: top.rank, first: top.first, last: top.last})
				top.parent = int32(len(all) - 1)
			}
			open = top.parent
			up := &all[open]
			up.first, up.last = min(up.first, top.first), max(up.last, top.last)
			top = up
		}
	}
	d.intervals = all
	d.repeated = make([]int32, repeats+1)
}

// number gives each interval its node number, and reuses scratch for the
// offsets. The longest strings that first end at one place are suffixes of each
// other, and their lengths leave no gap.
func (d *draft) number(scratch []int32) {
	type lengths struct{ count, longest int32 }
	ending := flat.Make[lengths](len(scratch))
	for _, v := range d.intervals[1:] {
		e := &ending[v.first+v.len-1]
		e.count, e.longest = e.count+1, max(e.longest, v.len)
	}
	d.offsets = scratch
	var last int32
	for end, e := range ending {
		last += e.count
		d.offsets[end] = last - e.longest
	}
	for i, v := range d.intervals[1:] {
		d.intervals[i+1].node = d.offsets[v.first+v.len-1] + v.len
	}
	d.leaves = last + 1
}

// link writes the nodes. A suffix as long as its interval is that node itself;
// any other hangs from it as a leaf.
func (d *draft) link(owners []int32) {
	unique := d.n + 1 - int32(len(d.repeated))
	d.nodes = flat.Make[node](int(d.leaves + unique))
	for _, v := range d.intervals[1:] {
		d.nodes[v.node] = node{parent: d.intervals[v.parent].node, len: v.len, short: d.intervals[v.parent].len}
	}
	for i, p := range d.suffixes {
		if owner := &d.intervals[owners[i]]; p < unique {
			d.nodes[len(d.nodes)-1-int(p)] = node{parent: owner.node, len: d.n - p, short: owner.len}
		} else {
			d.repeated[d.n-p] = owner.node
		}
	}
	d.nodes[0].class = -1
}
