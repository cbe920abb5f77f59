package engine

// This file keeps the event sets as lists. The key position searches E. No query
// reads F again once A2 is summed, so F is listed only to be shown.
//
// The lists are the largest thing after A2, so they are packed. An event is stored as its
// age, which is how long ago its nodes were painted, and its length less its place in the
// set. Both are small near the root, so each place in a set has widths of its own.

import (
	"context"
	"math/bits"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/packed"
)

// chunkTimes consecutive sets are packed together, and share their widths.
const chunkTimes = 1 << 10

// eventSets are all the sets of one tree.
type eventSets struct{ chunks []eventChunk }

type eventChunk struct {
	fields  packed.Fields // each set begins with a new byte
	layouts []eventLayout // by place in a set, with one more for the end of the longest
	starts  packed.Ints   // the setStart of each set, and of the one after the last: two numbers each
	before  int64         // the events in the earlier chunks
}

// A setStart tells how many events and bytes a chunk has before a set.
type setStart struct{ events, bytes int }

// An eventLayout tells where an event lies in its set, and how wide its two numbers are.
type eventLayout struct {
	bit              uint32
	ageBits, lenBits uint8
}

// An eventSet is the events of one time, from the root down, but for the last.
type eventSet struct {
	chunk     *eventChunk
	start     setStart
	time, len int
}

func (s *eventSets) at(time int) eventSet {
	c := &s.chunks[uint(time-1)/chunkTimes]
	i := int(uint(time-1) % chunkTimes)
	start := setStart{events: int(c.starts.At(2 * i)), bytes: int(c.starts.At(2*i + 1))}
	return eventSet{chunk: c, start: start, time: time, len: int(c.starts.At(2*i+2)) - start.events}
}

// event returns the time and the length of event i.
func (s eventSet) event(i int) (time, length int) {
	layout := s.chunk.layouts[i]
	word := s.chunk.fields.From(8*uint(s.start.bytes) + uint(layout.bit))
	age := lowBits(word, layout.ageBits)
	return s.time - age, i + lowBits(word>>(layout.ageBits%64), layout.lenBits)
}

// prefetch starts to fetch the set's events.
func (s eventSet) prefetch() {
	last := s.start.bytes + int(s.chunk.layouts[s.len].bit/8)
	flat.Prefetch(&s.chunk.fields[s.start.bytes])
	flat.Prefetch(&s.chunk.fields[last])
}

func lowBits(word uint64, count uint8) int { return int(word & (1<<(count%64) - 1)) }

// total returns the number of events up to a time, with the last of each set.
func (s *eventSets) total(time int) int64 {
	set := s.at(time)
	return set.chunk.before + int64(set.start.events) + int64(set.len+time)
}

// setsE returns E: the events of E_r are at time r, and their times are a^(r-1).
func (ix *Index) setsE() *eventSets { return ix.eventsE.get(ix.listE) }

// setsF returns F: the events of F_l are at time n+1−l, and b^(l+1) is n+1−time.
func (ix *Index) setsF() *eventSets { return ix.eventsF.get(ix.listF) }

func (ix *Index) listE(ctx context.Context) (*eventSets, error) { return ix.listEvents(ctx, &ix.suf) }
func (ix *Index) listF(ctx context.Context) (*eventSets, error) { return ix.listEvents(ctx, &ix.pre) }

// listEvents paints a tree, and packs each chunk as soon as its sets are there.
func (ix *Index) listEvents(ctx context.Context, t *tree) (*eventSets, error) {
	n := ix.Len()
	chunks := (n-1)/chunkTimes + 1
	if err := budget.Ask(ctx, theEvents, flat.Size[eventChunk](chunks)); err != nil {
		return nil, err
	}
	sets := &eventSets{chunks: make([]eventChunk, chunks)}
	err := flat.Split(ctx, n, chunkTimes, func(ctx context.Context, lo, hi int) error {
		w := &chunkWriter{sets: sets, last: int32(hi), arena: packed.Arena{What: theEvents}}
		return ix.paint(ctx, t, int32(lo), int32(hi), nil, func(time int32, events []event) error {
			return w.add(ctx, time, events)
		})
	})
	if err != nil {
		return nil, err
	}
	for i := 1; i < chunks; i++ {
		previous := &sets.chunks[i-1]
		sets.chunks[i].before = previous.before + previous.starts.At(2*chunkTimes)
	}
	return sets, nil
}

// A chunkWriter collects the sets of one chunk after another.
type chunkWriter struct {
	sets    *eventSets
	last    int32 // the last time that it will be given
	arena   packed.Arena
	waiting []storedEvent
	lens    []int         // of the waiting sets
	used    []storedEvent // by place in a set: the bitwise or of its events, which shows their widths
}

// A storedEvent is an event as it is packed. Its len is less its place in the set.
type storedEvent struct{ age, len uint32 }

func (w *chunkWriter) add(ctx context.Context, time int32, events []event) (err error) {
	if w.waiting, err = flat.Grow(ctx, theEvents, w.waiting, len(events)); err != nil {
		return err
	}
	for len(w.used) < len(events) {
		w.used = append(w.used, storedEvent{})
	}
	waiting, used := w.waiting, w.used
	for i, e := range events {
		stored := storedEvent{age: uint32(time - e.time), len: uint32(e.len) - uint32(i)}
		waiting = append(waiting, stored)
		used[i].age |= stored.age
		used[i].len |= stored.len
	}
	w.waiting = waiting
	w.lens = append(w.lens, len(events))
	if time%chunkTimes != 0 && time < w.last {
		return nil
	}
	err = w.pack(ctx, &w.sets.chunks[(time-1)/chunkTimes])
	w.waiting = w.waiting[:0]
	w.lens = w.lens[:0]
	w.used = w.used[:0]
	return err
}

// pack writes the waiting sets into a chunk.
func (w *chunkWriter) pack(ctx context.Context, c *eventChunk) (err error) {
	layouts := w.layOut()
	bytesOf := func(events int) int { return int(layouts[events].bit+7) / 8 }
	bytes := 0
	for _, events := range w.lens {
		bytes += bytesOf(events)
	}
	c.layouts = layouts
	if c.starts, err = w.arena.Ints(ctx, 2*(len(w.lens)+1), int64(max(bytes, len(w.waiting)))); err != nil {
		return err
	}
	fields, err := w.arena.Fields(ctx, 8*uint(bytes))
	if err != nil {
		return err
	}
	c.fields = fields
	var start setStart
	for set, events := range w.lens {
		cursor := packed.Cursor{Bit: 8 * uint(start.bytes)}
		for i, e := range w.waiting[start.events:][:events] {
			layout := layouts[i]
			cursor = fields.Append(cursor, uint64(e.len)<<(layout.ageBits%64)|uint64(e.age), uint(layout.ageBits+layout.lenBits))
		}
		start.events += events
		start.bytes += bytesOf(events)
		c.starts.Set(2*set+2, int64(start.events))
		c.starts.Set(2*set+3, int64(start.bytes))
	}
	return nil
}

// layOut gives each place in a set the widths that the waiting events need there.
func (w *chunkWriter) layOut() []eventLayout {
	layouts := make([]eventLayout, len(w.used)+1)
	for i, used := range w.used {
		layout := &layouts[i]
		layout.ageBits = uint8(bits.Len32(used.age))
		layout.lenBits = uint8(bits.Len32(used.len))
		layouts[i+1].bit = layout.bit + uint32(layout.ageBits+layout.lenBits)
	}
	return layouts
}

// An Event of E_r says that the suffixes of T[1,r] with lengths Shortest to
// Longest all last ended at Previous, or never before if that is 0. An event of
// F_l is the mirror: those prefixes of T[l,n] all next start at Previous.
type Event struct{ Shortest, Longest, Previous int }

// EventsEnding returns E_r, by length. It needs the tables ForKeyPosition, and
// panics unless 1 ≤ r ≤ n.
func (ix *Index) EventsEnding(r int) []Event {
	ix.mustContain(Range{L: r, R: r})
	return ix.setsE().at(r).describe()
}

// EventsStarting returns F_l, by length. It needs the tables ForEvents, and
// panics unless 1 ≤ l ≤ n.
func (ix *Index) EventsStarting(l int) []Event {
	ix.mustContain(Range{L: l, R: l})
	events := ix.setsF().at(ix.Len() + 1 - l).describe()
	for i := range events[:len(events)-1] {
		events[i].Previous = ix.Len() + 1 - events[i].Previous
	}
	return events
}

// EventTotals returns the number of events in E_1 … E_r, and in F_l … F_n, in O(1)
// time. It needs the tables ForEvents, and panics unless r and l are positions.
func (ix *Index) EventTotals(r, l int) (e, f int64) {
	ix.mustContain(Range{L: min(l, r), R: max(l, r)})
	return ix.setsE().total(r), ix.setsF().total(ix.Len() + 1 - l)
}

// describe lists the set with its last event, which is not stored.
func (s eventSet) describe() []Event {
	events := make([]Event, 0, s.len+1)
	shortest := 1
	for i := range s.len {
		previous, longest := s.event(i)
		events = append(events, Event{Shortest: shortest, Longest: longest, Previous: previous})
		shortest = longest + 1
	}
	return append(events, Event{Shortest: shortest, Longest: s.time})
}
