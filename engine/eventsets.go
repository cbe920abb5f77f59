package engine

// This file keeps the event sets as lists. The key position searches E. No query
// reads F again once A2 is summed, so F is listed only to be shown.

import (
	"context"
	"math/bits"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/packed"
)

// chunkTimes consecutive sets are packed together, in the bits that they need.
const chunkTimes = 1 << 13

type eventSets struct {
	chunks []eventChunk
	ends   []int32 // by time−1: where its set ends in its chunk
}

type eventChunk struct {
	// An event's time is in the low bits. Above it is its length less its place in
	// the set, which is often far smaller than the length.
	events             packed.Ints
	bottoms            packed.Ints // only in F
	timeBits           uint8
	timeMask, restMask uint32
	before             int64 // the events in the earlier chunks
}

// An eventSet is the events of one time, from the root down, but for the last.
type eventSet struct {
	chunk     *eventChunk
	from, len int
}

func (s *eventSets) at(time int) eventSet {
	i, from := uint(time-1), 0
	if i%chunkTimes != 0 {
		from = int(s.ends[i-1])
	}
	return eventSet{chunk: &s.chunks[i/chunkTimes], from: from, len: int(s.ends[i]) - from}
}

// event returns the time and the length of event i.
func (s eventSet) event(i int) (time, length int) {
	word := s.chunk.events.Word(s.from + i)
	return int(uint32(word) & s.chunk.timeMask), int(uint32(word>>(s.chunk.timeBits%64))&s.chunk.restMask) + i
}

func (s eventSet) bottom(i int) int32 { return int32(s.chunk.bottoms.At(s.from + i)) }

// total returns the number of events up to a time, with the last of each set.
func (s *eventSets) total(time int) int64 {
	set := s.at(time)
	return set.chunk.before + int64(set.from+set.len+time)
}

// setsE returns E: the events of E_r are at time r, and their times are a^(r-1).
func (ix *Index) setsE() *eventSets { return ix.eventsE.get(ix.listE) }

// setsF returns F: the events of F_l are at time n+1−l, and b^(l+1) is n+1−time.
func (ix *Index) setsF() *eventSets { return ix.eventsF.get(ix.listF) }

func (ix *Index) listE(ctx context.Context) (*eventSets, error) { return ix.listEvents(ctx, &ix.suf) }
func (ix *Index) listF(ctx context.Context) (*eventSets, error) { return ix.listEvents(ctx, &ix.pre) }

func (ix *Index) listEvents(ctx context.Context, t *tree) (*eventSets, error) {
	n := int(t.n)
	if err := budget.Ask(ctx, theEvents, flat.Size[int32](n)+flat.Size[eventChunk](n/chunkTimes+1)); err != nil {
		return nil, err
	}
	sets := &eventSets{chunks: make([]eventChunk, (n-1)/chunkTimes+1), ends: flat.Make[int32](n)}
	err := flat.Split(ctx, n, chunkTimes, func(ctx context.Context, lo, hi int) error {
		arena := &packed.Arena{What: theEvents}
		var waiting []event
		bottom := func(v, _ int32) int32 { return v }
		return ix.paint(ctx, t, int32(lo), int32(hi), bottom, func(time int32, events []event) (err error) {
			if waiting, err = flat.Grow(ctx, theEvents, waiting, len(events)); err != nil {
				return err
			}
			for i, e := range events {
				waiting = append(waiting, event{time: e.time, len: e.len - int32(i), label: e.label})
			}
			sets.ends[time-1] = int32(len(waiting))
			if time%chunkTimes == 0 || time == t.n {
				err = sets.chunks[(time-1)/chunkTimes].pack(ctx, arena, waiting, t == &ix.pre)
				waiting = waiting[:0]
			}
			return err
		})
	})
	for i := 1; i < len(sets.chunks); i++ {
		sets.chunks[i].before = sets.chunks[i-1].before + int64(sets.ends[i*chunkTimes-1])
	}
	return sets, err
}

func (c *eventChunk) pack(ctx context.Context, arena *packed.Arena, events []event, withBottoms bool) (err error) {
	var used event
	for _, e := range events {
		used = event{time: used.time | e.time, len: used.len | e.len, label: used.label | e.label}
	}
	timeBits, restBits := bits.Len32(uint32(used.time)), bits.Len32(uint32(used.len))
	c.timeBits, c.timeMask, c.restMask = uint8(timeBits), 1<<timeBits-1, 1<<restBits-1
	if c.events, err = arena.Ints(ctx, len(events), timeBits+restBits); err != nil {
		return err
	}
	for i, e := range events {
		c.events.Set(i, int64(e.len)<<(c.timeBits%64)|int64(e.time))
	}
	if !withBottoms {
		return nil
	}
	if c.bottoms, err = arena.Ints(ctx, len(events), packed.Bits(int64(used.label))); err != nil {
		return err
	}
	for i, e := range events {
		c.bottoms.Set(i, int64(e.label))
	}
	return nil
}

// An Event of E_r says that the suffixes of T[1,r] with lengths Shortest to
// Longest all last ended at Previous, or never before if that is 0. An event of
// F_l is the mirror: those prefixes of T[l,n] all next start at Previous.
type Event struct{ Shortest, Longest, Previous int }

// EventsEnding returns E_r, by length. It needs the tables ForKeyPosition, and
// panics unless 1 ≤ r ≤ n.
func (ix *Index) EventsEnding(r int) []Event {
	ix.must(Range{L: r, R: r})
	return ix.setsE().describe(r)
}

// EventsStarting returns F_l, by length. It needs the tables ForEvents, and
// panics unless 1 ≤ l ≤ n.
func (ix *Index) EventsStarting(l int) []Event {
	ix.must(Range{L: l, R: l})
	events := ix.setsF().describe(ix.Len() + 1 - l)
	for i := range events[:len(events)-1] {
		events[i].Previous = ix.Len() + 1 - events[i].Previous
	}
	return events
}

// EventTotals returns the number of events in E_1 … E_r, and in F_l … F_n, in O(1)
// time. It needs the tables ForEvents, and panics unless r and l are positions.
func (ix *Index) EventTotals(r, l int) (e, f int64) {
	ix.must(Range{L: min(l, r), R: max(l, r)})
	return ix.setsE().total(r), ix.setsF().total(ix.Len() + 1 - l)
}

func (s *eventSets) describe(time int) []Event {
	set, above := s.at(time), 0
	events := make([]Event, 0, set.len+1)
	for i := range set.len {
		previous, longest := set.event(i)
		events, above = append(events, Event{Shortest: above + 1, Longest: longest, Previous: previous}), longest
	}
	return append(events, Event{Shortest: above + 1, Longest: time})
}
