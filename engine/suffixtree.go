package engine

// This file turns a suffix array into a suffix tree in O(n) time. Run on T it gives
// PreTree, and on the reverse of T it gives SufTree.
//
// The suffixes that begin with an inner node's strings are an interval of the suffix array.
// One sweep finds the intervals, a counting sort numbers them as tree.go describes, and a
// last pass hangs the leaves on them.

import (
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// An interval is an inner node as a stretch of the suffix array.
type interval struct {
	parent int32 // another interval
	len    int32 // of its longest string
	node   int32 // its number; until numberNodes, the 0-based first start of its strings
}

// A treeDraft is a tree with the by-products from which the classes are made.
type treeDraft struct {
	tree
	suffixes  []int32
	deepest   []int32 // by rank in suffixes: the deepest interval that holds it
	intervals []interval
	postorder []int32 // the intervals but the root, each after those inside it
	// The node whose longest string has length k and first ends at the 0-based e is offsets[e]+k.
	offsets []int32
}

// newTreeDraft takes over the arrays of order. It leaves the edges from the inner nodes unwritten.
func newTreeDraft(ctx context.Context, order suffixOrder) (*treeDraft, error) {
	n := len(order.suffixes)
	d := &treeDraft{tree: tree{n: int32(n), children: new(lazy[childLists])}, suffixes: order.suffixes}
	most := boundIntervals(order.shared)
	if err := budget.Ask(ctx, theIndex, flat.Size[interval](most)+flat.Size[int32](most)); err != nil {
		return nil, err
	}
	repeats := d.findIntervals(order.shared, most)
	nodes := len(d.intervals) + n - repeats
	if err := budget.Ask(ctx, theIndex, flat.Size[edge](nodes)+flat.Size[int32](n+repeats+1)); err != nil {
		return nil, err
	}
	d.leaves = int32(len(d.intervals))
	d.edges = flat.Make[edge](nodes)
	d.repeated = flat.Make[int32](repeats + 1)
	d.numberNodes()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	d.linkSuffixes()
	return d, nil
}

// boundIntervals returns at least the number of intervals. It is the sweep of findIntervals
// with the stack in one word, where bit k says that an interval of length k is open. A length
// of 64 or more has no bit, and so is counted each time.
func boundIntervals(shared []int32) int {
	count := 1 // the root
	open := uint64(1)
	for _, length := range shared {
		own := uint64(1) << uint32(length)
		count += bit(open&own == 0)
		open = open&(own-1) | own // closes the longer ones
	}
	return count
}

// findIntervals sweeps the suffix array with a stack of open intervals, of which there are
// at most so many in all. It overwrites shared with deepest, and returns the number of
// suffixes that occur twice or more.
func (d *treeDraft) findIntervals(shared []int32, most int) (repeats int) {
	all := flat.Make[interval](most)[:1]
	closed := flat.Make[int32](most)[:0]
	deepest := shared
	open := int32(0) // the stack is the chain of parents from here
	for rank, p := range d.suffixes {
		withNext := shared[rank]
		if withNext > all[open].len {
			all = append(all, interval{parent: open, len: withNext, node: p})
			open = int32(len(all) - 1)
		}
		deepest[rank] = open
		top := &all[open]
		repeats += bit(top.len == d.n-p)
		top.node = min(top.node, p)

		// Close the intervals that the next suffix is not in.
		for top.len > withNext {
			if all[top.parent].len < withNext {
				// The next suffix forks off between top and its parent.
				all = append(all, interval{parent: top.parent, len: withNext, node: top.node})
				top.parent = int32(len(all) - 1)
			}
			closed = append(closed, open)
			open = top.parent
			parent := &all[open]
			parent.node = min(parent.node, top.node)
			top = parent
		}
	}
	all[0].node = 0
	d.deepest = deepest
	d.intervals = all
	d.postorder = closed
	return repeats
}

// numberNodes gives each interval its node number. The longest strings that first end
// at one place are suffixes of each other, and their lengths leave no gap. So it is
// enough to know, for each end, how many there are and the length of the longest.
func (d *treeDraft) numberNodes() {
	intervals := d.intervals[1:]
	var ends [flat.Batch]int32
	endsOf := func(batch []interval) []int32 {
		for i, v := range batch {
			ends[i] = v.node + v.len - 1
		}
		return ends[:len(batch)]
	}

	// The last n edges are not yet in use, and hold the two numbers to save an array.
	byEnd := d.edges[len(d.edges)-int(d.n):]
	for batch := range slices.Chunk(intervals, flat.Batch) {
		flat.Touch(byEnd, endsOf(batch))
		for i, v := range batch {
			count, longest := &byEnd[ends[i]].parent, &byEnd[ends[i]].parentLen
			*count++
			*longest = max(*longest, v.len)
		}
	}
	offsets := flat.Make[int32](len(byEnd))
	var lastNode int32
	for end, e := range byEnd {
		count, longest := e.parent, e.parentLen
		lastNode += count
		offsets[end] = lastNode - longest
	}

	for batch := range slices.Chunk(intervals, flat.Batch) {
		flat.Touch(offsets, endsOf(batch))
		for i := range batch {
			batch[i].node = offsets[ends[i]] + batch[i].len
		}
	}
	d.offsets = offsets
}

// linkSuffixes places the suffixes. One that occurs once hangs as a leaf from its deepest
// interval. Any other is the longest string of that interval.
func (d *treeDraft) linkSuffixes() {
	edges := d.edges
	leafCount := int32(len(edges)) - d.leaves // the longest suffixes are the leaves
	for rank, p := range d.suffixes {
		holder := &d.intervals[d.deepest[rank]]
		if p < leafCount {
			edges[len(edges)-1-int(p)] = edge{parent: holder.node, parentLen: holder.len}
		} else {
			d.repeated[d.n-p] = holder.node
		}
	}
}

// edgeTo returns the edge between an interval's node and its parent.
func (d *treeDraft) edgeTo(v *interval) edge {
	parent := &d.intervals[v.parent]
	return edge{parent: parent.node, parentLen: parent.len}
}
