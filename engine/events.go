package engine

// This file lists the event sets E (on SufTree) and F (on PreTree).
//
// At time t the path from the root to the string of length t (T[1,t] for E, the
// suffix of length t for F) is painted with the colour t. The events of time t
// are the stretches of that path that had one colour before. They are the solid
// paths that link-cut's expose would meet, O(n log n) in all. As the tree never
// changes, it is cut once into heavy paths instead. Only the upper part of a
// heavy path is ever painted, so its colours form a stack.

import (
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// An event runs from just under the event before it down to the node bottom.
// The root is left out: it recognises no string.
type event struct {
	time   int32 // when these nodes were last painted; 0 for never
	bottom int32
}

// chunkTimes consecutive sets share an allocation, as their total is not known
// in advance.
const chunkTimes = 1 << 16

type eventSets struct {
	total  int64
	chunks [][]event
	ends   []int32 // by time: where its set ends in its chunk
}

// at returns the events of time t, from the root down. The last was never
// painted, since the string of length t is new at time t.
func (s *eventSets) at(t int) []event {
	var from int32
	if t%chunkTimes != 0 {
		from = s.ends[t-1]
	}
	return s.chunks[t/chunkTimes][from:s.ends[t]]
}

// setsE returns E: the events of E_r are at time r, and their times are a^(r-1).
func (ix *Index) setsE() *eventSets { return ix.eventsE.get(ix.listE) }

// setsF returns F: the events of F_l are at time n+1−l, and b^(l+1) is n+1−time.
func (ix *Index) setsF() *eventSets { return ix.eventsF.get(ix.listF) }

func (ix *Index) listE(ctx context.Context) (*eventSets, error) { return ix.listEvents(ctx, &ix.suf) }
func (ix *Index) listF(ctx context.Context) (*eventSets, error) { return ix.listEvents(ctx, &ix.pre) }

// An Event of E_r says that the suffixes of T[1,r] with lengths Shortest to
// Longest all last ended at Previous, or never before if that is 0. An event of
// F_l is the mirror: those prefixes of T[l,n] all next start at Previous.
type Event struct{ Shortest, Longest, Previous int }

// EventsEnding returns E_r, by length. It needs the tables ForKeyPosition, and
// panics unless 1 ≤ r ≤ n.
func (ix *Index) EventsEnding(r int) []Event {
	ix.must(Range{L: r, R: r})
	return describe(&ix.suf, ix.setsE().at(r))
}

// EventsStarting returns F_l, by length. It needs the tables ForEvents, and
// panics unless 1 ≤ l ≤ n.
func (ix *Index) EventsStarting(l int) []Event {
	ix.must(Range{L: l, R: l})
	events := describe(&ix.pre, ix.setsF().at(ix.Len()+1-l))
	for i := range events[:len(events)-1] {
		events[i].Previous = ix.Len() + 1 - events[i].Previous
	}
	return events
}

// EventTotals returns the number of events in all sets of E, and of F. It needs
// the tables ForEvents.
func (ix *Index) EventTotals() (e, f int64) { return ix.setsE().total, ix.setsF().total }

func describe(t *tree, events []event) []Event {
	described, above := make([]Event, len(events)), 0
	for i, e := range events {
		described[i] = Event{Shortest: above + 1, Longest: int(t.nodes[e.bottom].len), Previous: int(e.time)}
		above = described[i].Longest
	}
	return described
}

func (ix *Index) listEvents(ctx context.Context, t *tree) (*eventSets, error) {
	if err := budget.Ask(ctx, "the event sets", 24*int64(t.leaves)+4*int64(t.n)); err != nil {
		return nil, err
	}
	p := ix.newPainter(t)
	sets := &eventSets{ends: flat.Make[int32](int(t.n) + 1)}
	var events []event
	for time := int32(1); time <= t.n; time++ {
		if time%batch == 0 || time == 1 {
			p.climb(time)
		}
		events = p.paint(time, events)
		sets.ends[time] = int32(len(events))
		if (time+1)%chunkTimes == 0 || time == t.n {
			if err := budget.Ask(ctx, "the event sets", flat.Size[event](len(events))); err != nil {
				return nil, err
			}
			sets.total += int64(len(events))
			chunk := flat.Make[event](len(events))
			copy(chunk, events)
			sets.chunks, events = append(sets.chunks, chunk), events[:0]
		}
	}
	return sets, nil
}

// batch is the number of paths that are climbed together.
const batch = 32

// A painter keeps the colours of the inner nodes. A leaf is painted only once.
type painter struct {
	tree  *tree
	nodes []paintedNode
	exits [batch][]int32 // by time: the lowest node of the path on each heavy path, from below
}

type paintedNode struct {
	top, above int32 // the top of this node's heavy path, and that top's parent
	first      int32 // on a top: the bottom of the path's highest segment, or 0
	time, next int32 // on the bottom of a segment: its colour, and the next segment's bottom
}

// newPainter calls a child heavy if it has more than half of its parent's
// occurrences, so a path to the root meets O(log n) heavy paths.
func (ix *Index) newPainter(t *tree) *painter {
	p := &painter{tree: t, nodes: flat.Make[paintedNode](int(t.leaves))}
	weights := flat.Make[int32](int(t.leaves))
	for v := int32(1); v < t.leaves; v++ {
		parent := t.nodes[v].parent
		weights[v] = ix.classes[t.nodes[v].class].occurrences
		if parent != 0 && 2*weights[v] > weights[parent] {
			p.nodes[v] = p.nodes[parent]
		} else {
			p.nodes[v] = paintedNode{top: v, above: parent}
		}
	}
	return p
}

// climb finds the exits for the times from the given one to the end of its batch.
// Each step up is a cache miss that depends on the one before, so the paths take
// their steps in turn, and the misses overlap.
func (p *painter) climb(time int32) {
	var at [batch]int32
	for t := time; t <= min(time|(batch-1), p.tree.n); t++ {
		at[t%batch], p.exits[t%batch] = p.tree.inner(t), p.exits[t%batch][:0]
	}
	for climbing := true; climbing; {
		climbing = false
		for i, v := range at {
			if v != 0 {
				p.exits[i] = append(p.exits[i], v)
				at[i], climbing = p.nodes[v].above, true
			}
		}
	}
}

// paint appends the events of one time.
func (p *painter) paint(time int32, events []event) []event {
	start := len(events)
	emit := func(e event) {
		if last := len(events) - 1; last >= start && events[last].time == e.time {
			events[last] = e
		} else {
			events = append(events, e)
		}
	}
	for _, v := range slices.Backward(p.exits[time%batch]) {
		exit := &p.nodes[v]
		top := &p.nodes[exit.top]
		segment := top.first
		for ; segment != 0 && segment < v; segment = p.nodes[segment].next { // numbers grow with depth
			emit(event{p.nodes[segment].time, segment})
		}
		emit(event{p.nodes[segment].time, v})
		if segment != v {
			exit.next = segment
		}
		exit.time, top.first = time, v
	}
	emit(event{0, p.tree.whole(time)})
	return events
}
