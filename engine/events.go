package engine

// This file finds the event sets E (on SufTree) and F (on PreTree).
//
// At time t the path from the root to the string of length t (T[1,t] for E, the
// suffix of length t for F) is painted with the colour t. The events of time t
// are the stretches of that path that had one colour before. They are the solid
// paths that link-cut's expose would meet, O(n log n) in all. As the tree never
// changes, it is cut once into heavy paths instead. Only the upper part of a
// heavy path is ever painted, so its colours form a stack.
//
// The painter needs O(n) space and keeps no set. It can start at any time, so
// two of them share the work.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

const theEvents = "the table of events"

// An event runs from just under the event before it down to its bottom node. The
// root is left out, as it recognises no string. So is the last event of each set,
// the nodes that were never painted: it ends at the string of length t.
type event struct {
	time  int32 // when these nodes were last painted
	len   int32 // of the bottom node
	label int32 // of the bottom node
}

// A labeller gives the events of an inner node a number for the caller's use.
type labeller func(v, length int32) int32

func noLabel(_, _ int32) int32 { return 0 }

// A visitor gets the events of a time from the root down. They are good until the next visit.
type visitor func(time int32, events []event) error

// A child is heavy if it has more than 3/4 of its parent's occurrences, and at
// least heavyEnough. A node on no heavy path needs no stack, which makes it
// quicker to paint. A path to the root still meets O(log n) heavy paths and such nodes.
const (
	heavyEnough = 8
	maxExits    = 68 + heavyEnough // (4/3)^68 > maxLen
)

// batch is the number of paths that are climbed together.
const batch = 32

// A painter keeps the colours of the inner nodes. A leaf is painted only once.
type painter struct {
	tree   *tree
	nodes  []paintedNode
	stacks []stackedNode
	// exits has, from below and by time, the lowest node of the path on each heavy path.
	exits  [maxExits + 1][batch]int32
	depths [batch]int
}

type paintedNode struct {
	event       // its time counts only on the bottom of a segment; 0 for never
	above int32 // its parent; on a heavy path, the complement of the top's parent
}

func (n *paintedNode) heavy() bool { return n.above < 0 }

// A stackedNode is what a node on a heavy path has besides.
type stackedNode struct {
	top   int32
	first int32 // on a top: the bottom of the path's highest segment, or 0
	next  int32 // on the bottom of a segment: the next segment's bottom
}

// paint visits the sets of the times after from, up to and including to.
func (ix *Index) paint(ctx context.Context, t *tree, from, to int32, label labeller, visit visitor) error {
	need := flat.Size[paintedNode](int(t.leaves)) + flat.Size[stackedNode](int(t.leaves))
	if err := budget.Ask(ctx, theEvents, need); err != nil {
		return err
	}
	p := ix.newPainter(t, label)
	defer flat.Discard(p.nodes)
	defer flat.Discard(p.stacks)
	p.skipTo(from)
	var events []event
	for time := from + 1; time <= to; time++ {
		lane := int(time-from-1) % batch
		if lane == 0 {
			p.climb(time, min(time+batch-1, to))
		}
		if flat.Cancelled(ctx, int(time)) {
			return ctx.Err()
		}
		events = p.repaint(time, lane, events[:0])
		if err := visit(time, events); err != nil {
			return err
		}
	}
	return nil
}

func (ix *Index) newPainter(t *tree, label labeller) *painter {
	// Few nodes of most texts are on heavy paths, so few pages of stacks are touched.
	p := &painter{tree: t, nodes: flat.Make[paintedNode](int(t.leaves)), stacks: make([]stackedNode, t.leaves)}
	nodes := p.nodes
	for v := int32(1); v < t.leaves; v++ {
		if v%flat.Batch == 0 {
			flat.Touch(ix.classes, t.classes[v:min(v+flat.Batch, t.leaves)])
		}
		c := &ix.classes[t.classes[v]]
		nodes[v] = paintedNode{event: event{time: c.occurrences, len: ix.lenIn(t, c, v)}, above: t.edges[v].parent}
	}
	for v := int32(1); v < t.leaves; v++ {
		n, parent := &nodes[v], nodes[v].above
		n.label = label(v, n.len)
		if n.time < heavyEnough || parent == 0 || 4*n.time <= 3*nodes[parent].time {
			continue
		}
		if up := &nodes[parent]; !up.heavy() {
			up.above, p.stacks[parent].top = ^up.above, parent
		}
		n.above, p.stacks[v].top = nodes[parent].above, p.stacks[parent].top
	}
	for v := range nodes {
		nodes[v].time = 0 // it held the occurrences
	}
	return p
}

// skipTo gives a new painter the colours that it would have after a time, in O(n)
// steps: each node has the latest time in its subtree.
func (p *painter) skipTo(time int32) {
	if time == 0 {
		return
	}
	var ends [flat.Batch]int32
	for first := int32(1); first <= time; first += flat.Batch {
		painted := ends[:min(flat.Batch, time+1-first)]
		for i := range painted {
			painted[i] = p.tree.inner(first + int32(i))
		}
		flat.Touch(p.nodes, painted)
		for i, v := range painted {
			p.nodes[v].time = first + int32(i)
		}
	}
	for v := p.tree.leaves - 1; v > 0; v-- {
		touchParents(p.tree, v+1-flat.Batch, p.nodes)
		n, up := &p.nodes[v], &p.nodes[p.tree.edges[v].parent]
		up.time = max(up.time, n.time)
		if n.heavy() && n.time != 0 {
			if top := &p.stacks[p.stacks[v].top]; top.first == 0 || p.nodes[top.first].time != n.time {
				p.stacks[v].next, top.first = top.first, v
			}
		}
	}
	p.nodes[0].time = 0
}

// climb finds the exits for a batch of times. Each step up is a cache miss that
// depends on the one before, so the paths take their steps in turn, and the misses overlap.
func (p *painter) climb(first, last int32) {
	p.exits[0], p.depths = [batch]int32{}, [batch]int{}
	for t := first; t <= last; t++ {
		p.exits[0][t-first] = p.tree.inner(t)
	}
	nodes := p.nodes
	for level, climbing := 0, int32(1); climbing != 0; level++ {
		climbing = 0
		next := &p.exits[level+1]
		for lane, v := range &p.exits[level] {
			above := nodes[v].above
			above ^= above >> 31 // undoes a complement
			next[lane], climbing = above, climbing|above
			p.depths[lane] += bit(v != 0)
		}
	}
}

// repaint appends the events of one time.
func (p *painter) repaint(time int32, lane int, events []event) []event {
	previous := int32(-1)
	emit := func(e event) {
		events = append(events[:len(events)-bit(e.time == previous)], e)
		previous = e.time
	}
	for level := p.depths[lane] - 1; level >= 0; level-- {
		v := p.exits[level][lane]
		n := &p.nodes[v]
		if !n.heavy() {
			emit(n.event)
			n.time = time
			continue
		}
		top := &p.stacks[p.stacks[v].top]
		segment := top.first
		for ; segment != 0 && segment < v; segment = p.stacks[segment].next { // numbers grow with depth
			emit(p.nodes[segment].event)
		}
		emit(event{time: p.nodes[segment].time, len: n.len, label: n.label})
		if segment != v {
			p.stacks[v].next = segment
		}
		n.time, top.first = time, v
	}
	return events[:len(events)-bit(previous == 0)]
}
