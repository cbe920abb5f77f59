package engine

// This file cuts a tree into heavy paths for the painter of events.go.
//
// A painted path starts at the root, so only the upper part of a heavy path is ever
// painted. Its colours therefore form a stack of segments, with the latest on top, and
// painting it pops the segments that are covered and pushes one.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// A child is heavy if it has more than 3/4 of its parent's occurrences, and at least
// heavyEnough. That is stricter than the usual half, since a node on no heavy path is
// quicker to paint. A path to the root still meets only O(log n) heavy paths and such nodes.
const (
	heavyEnough = 8
	maxStops    = 68 + heavyEnough // (4/3)^68 > maxLen
)

// heavyPaths has the nodes that are heavy or have a heavy child. A node is known by its
// place in nodes, and places grow down a path. Place 0 stands for no node.
type heavyPaths struct {
	nodes []heavyNode
	paths []heavyPath
}

type heavyPath struct {
	above edge  // from its highest node to that node's parent
	first int32 // the bottom of its highest segment
}

// A heavyNode's time and next count only while it is the bottom of a segment.
type heavyNode struct {
	event
	next int32 // the bottom of the next segment down
	path int32
}

func (h *heavyPaths) pathOf(place int32) *heavyPath { return &h.paths[h.nodes[place].path] }

// sizeOf returns the size of an inner node other than the root.
func (ix *Index) sizeOf(t *tree, v int32) nodeSize {
	if t.sizes != nil {
		return t.sizes[v]
	}
	c := &ix.classes[t.classes[v]]
	return nodeSize{len: ix.lenIn(t, c, v), occurrences: c.occurrences}
}

// findHeavyPaths takes over the colours of the nodes on heavy paths, and leaves the
// negative of their places in colours.
func (ix *Index) findHeavyPaths(ctx context.Context, t *tree, colours []int32) (heavyPaths, error) {
	if err := budget.Ask(ctx, theEvents, flat.Size[int32](int(t.leaves))); err != nil {
		return heavyPaths{}, err
	}
	occurrences := flat.Make[int32](int(t.leaves))
	defer flat.Discard(occurrences)
	for v := int32(1); v < t.leaves; v++ {
		occurrences[v] = ix.sizeOf(t, v).occurrences
	}
	isHeavy := func(v int32) bool {
		parent := t.edges[v].parent
		return occurrences[v] >= heavyEnough && parent != 0 && 4*occurrences[v] > 3*occurrences[parent]
	}
	heavies, paths := 0, 0
	for v := int32(1); v < t.leaves; v++ {
		if isHeavy(v) {
			heavies++
			paths += bit(!isHeavy(t.edges[v].parent))
		}
	}
	if err := budget.Ask(ctx, theEvents, flat.Size[heavyNode](1+heavies+paths)+flat.Size[heavyPath](paths)); err != nil {
		return heavyPaths{}, err
	}
	h := heavyPaths{nodes: flat.Make[heavyNode](1 + heavies + paths)[:1], paths: make([]heavyPath, 0, paths)}
	add := func(v, path int32) {
		length := ix.sizeOf(t, v).len
		h.nodes = append(h.nodes, heavyNode{event: event{time: colours[v], len: length, node: v}, path: path})
		colours[v] = -int32(len(h.nodes) - 1)
	}
	for v := int32(1); heavies > 0; v++ {
		if !isHeavy(v) {
			continue
		}
		heavies--
		parent := t.edges[v].parent
		if colours[parent] >= 0 {
			add(parent, int32(len(h.paths)))
			h.paths = append(h.paths, heavyPath{above: t.edges[parent]})
		}
		add(v, h.nodes[-colours[parent]].path)
	}
	h.stackColours()
	return h, nil
}

// stackColours joins the nodes of one colour into segments, from the bottom of each path up.
func (h *heavyPaths) stackColours() {
	for place := int32(len(h.nodes) - 1); place > 0; place-- {
		n, path := &h.nodes[place], h.pathOf(place)
		if n.time != h.nodes[path.first].time {
			n.next = path.first
			path.first = place
		}
	}
}

// repaint paints a heavy path from its top down to a place. It appends the events that
// end above that place, and returns the colour that the place had.
func (h *heavyPaths) repaint(place, time int32, events []event) (_ []event, old int32) {
	path := h.pathOf(place)
	segment := path.first
	for ; segment != 0 && segment < place; segment = h.nodes[segment].next {
		e := h.nodes[segment].event
		if len(events) > 0 && events[len(events)-1].time == e.time {
			events = events[:len(events)-1] // the segment extends the last event
		}
		events = append(events, e)
	}
	old = h.nodes[segment].time
	if segment != place {
		h.nodes[place].next = segment
	}
	h.nodes[place].time = time
	path.first = place
	return events, old
}
