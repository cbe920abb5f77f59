package engine

// This file finds the event sets E (on SufTree) and F (on PreTree).
//
// At time t the path from the root to the string of length t (T[1,t] for E, the
// suffix of length t for F) is painted with the colour t. The events of time t
// are the stretches of that path that had one colour before. They are the solid
// paths that link-cut's expose would meet, O(n log n) in all.
//
// The tree never changes, so no link-cut tree is needed: it is cut once into heavy
// paths (heavypaths.go), each of which is repainted as a whole. Any other node keeps
// just its colour. A painter needs O(n) space and keeps no set. It can start at any
// time, so several of them share the work.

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
	time int32 // when these nodes were last painted
	len  int32 // of the bottom node
	node int32 // the bottom node
}

// A visitor gets the events of a time from the root down. They are good until the next visit.
type visitor func(time int32, events []event) error

// lanes is the number of paths that are climbed together.
const lanes = 32

// A painter keeps the colours of the inner nodes. A leaf is painted only once.
type painter struct {
	tree *tree
	// colours has each inner node's colour, or 0 if it was never painted. For a node
	// on a heavy path it has instead the negative of its place in heavy.nodes.
	colours []int32
	heavy   heavyPaths
	weights []int32 // by inner node, or nil: see paint
	// A stop is a node of a path that is on no heavy path, or its lowest node on one. Each
	// is stored as an edge up to it, which also has its length. They are listed from below.
	stops  [maxStops + 1][lanes]edge
	depths [lanes]int // the number of stops in each lane
}

// paint visits the sets of the times after from, up to and including to.
//
// weights is nil, or has a number for each inner node that never falls on the way down. A climb then
// ends below the first node of weight 0, so only the events whose bottom node has a weight are right.
func (ix *Index) paint(ctx context.Context, t *tree, from, to int32, weights []int32, visit visitor) error {
	if err := budget.Ask(ctx, theEvents, flat.Size[int32](int(t.leaves))); err != nil {
		return err
	}
	p := &painter{tree: t, colours: t.coloursAfter(from), weights: weights}
	defer flat.Discard(p.colours)
	var err error
	if p.heavy, err = ix.findHeavyPaths(ctx, t, p.colours); err != nil {
		return err
	}
	defer flat.Discard(p.heavy.nodes)

	var events []event
	for time := from + 1; time <= to; time++ {
		if flat.Cancelled(ctx, int(time)) {
			return ctx.Err()
		}
		lane := int(time-from-1) % lanes
		if lane == 0 {
			p.climb(time, min(time+lanes-1, to))
		}
		events = p.repaint(time, lane, events[:0])
		if err := visit(time, events); err != nil {
			return err
		}
	}
	return nil
}

// coloursAfter returns the colours of the inner nodes after a time, in O(n) steps:
// each node has the latest time in its subtree.
func (t *tree) coloursAfter(time int32) []int32 {
	colours := flat.Make[int32](int(t.leaves))
	if time == 0 {
		return colours
	}
	for length := int32(1); length <= time; length++ {
		colours[t.lowestInner(length).parent] = length
	}
	for v := t.leaves - 1; v > 0; v-- {
		parent := t.edges[v].parent
		colours[parent] = max(colours[parent], colours[v])
	}
	return colours
}

// climb finds the stops for the times from first to last. Each step up is a cache miss that
// depends on the one before, so the paths take their steps in turn, and the misses overlap.
// A path that has reached the root stays there.
func (p *painter) climb(first, last int32) {
	clear(p.stops[0][:])
	clear(p.depths[:])
	for time := first; time <= last; time++ {
		p.stops[0][time-first] = p.tree.lowestInner(time)
	}
	edges, colours := p.tree.edges, p.colours
	for level, climbing := 0, true; climbing; level++ {
		here, above := &p.stops[level], &p.stops[level+1]
		if p.weights != nil {
			p.leaveWeightless(here)
		}
		var allColours, allNodes int32 // bitwise ors, which spare this loop any branch
		for lane, stop := range here {
			above[lane] = edges[stop.parent]
			allColours |= colours[stop.parent]
			allNodes |= above[lane].parent
			p.depths[lane] += bit(stop.parent != 0)
		}
		if allColours < 0 {
			p.skipHeavyPaths(here, above)
		}
		climbing = allNodes != 0
	}
}

// leaveWeightless sends each lane that has reached a node of weight 0 straight to the root.
func (p *painter) leaveWeightless(stops *[lanes]edge) {
	for lane, stop := range stops {
		stops[lane].parent *= int32(bit(p.weights[stop.parent] != 0))
	}
}

// skipHeavyPaths moves the next stop of each lane that is on a heavy path to above that path.
func (p *painter) skipHeavyPaths(here, above *[lanes]edge) {
	for lane, stop := range here {
		if colour := p.colours[stop.parent]; colour < 0 {
			above[lane] = p.heavy.pathOf(-colour).above
		}
	}
}

// repaint paints the path in a lane, from the root down, and appends its events.
func (p *painter) repaint(time int32, lane int, events []event) []event {
	previous := int32(-1) // the colour of the last event
	for level := p.depths[lane] - 1; level >= 0; level-- {
		stop := p.stops[level][lane]
		e := event{time: p.colours[stop.parent], len: stop.parentLen, node: stop.parent}
		if e.time >= 0 {
			p.colours[e.node] = time
		} else {
			events, e.time = p.heavy.repaint(-e.time, time, events)
			if len(events) > 0 {
				previous = events[len(events)-1].time
			}
		}
		// Nodes of the same colour as the last event extend it.
		events = append(events[:len(events)-bit(e.time == previous)], e)
		previous = e.time
	}
	return events[:len(events)-bit(previous == 0)]
}
