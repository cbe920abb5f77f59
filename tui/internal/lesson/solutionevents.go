// The solutions of questions on the key position, the events and the rectangles.

package lesson

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
)

func (v solver) keyPosition() solution {
	w := v.window
	key := engine.Range{L: v.index.KeyPosition(w), R: w.R}
	s := numberSolution(key.L)
	if shorter := (engine.Range{L: key.L + 1, R: w.R}); key.Len() > 1 {
		s.say("The longest suffix that repeats is %s, %s in %s.", v.quote(shorter), times(v.index.CountIn(shorter, w)), v.quote(w))
		s.warn(shorter.L, "starts the longest suffix that occurs again; the key position is one further left")
	}
	s.say("The suffix %s occurs only once in the window, and it starts at position %d of T.", v.quote(key), key.L)
	s.warn(key.L-w.L+1, "counts from the window's start; positions count from the start of T")
	s.warn(key.Len(), "is the length of that suffix, not its start")
	s.warn(v.index.KeyPosition(engine.Range{L: 1, R: w.R}), "would also count copies that are not wholly inside the window")
	return s
}

// An eventSet is E_r or F_l, with the words for it.
type eventSet struct {
	events []engine.Event
	piece  func(length int) engine.Range // the suffix or the prefix of a length
	copyAt string                        // what an event's position means
	noCopy string
}

func (v solver) eventSet(command eventsCommand) eventSet {
	at := integer(command.position)
	if at == 0 {
		at = v.index.Len()
	}
	if command.ending {
		return eventSet{
			events: v.index.EventsEnding(at), copyAt: "last ended at", noCopy: "no earlier copy",
			piece: func(length int) engine.Range { return engine.Range{L: at - length + 1, R: at} },
		}
	}
	return eventSet{
		events: v.index.EventsStarting(at), copyAt: "next starts at", noCopy: "no later copy",
		piece: func(length int) engine.Range { return engine.Range{L: at, R: at + length - 1} },
	}
}

func (v solver) events(command eventsCommand) solution {
	set := v.eventSet(command)
	selectors := strings.Fields(command.selectors)
	if len(selectors) == 2 && selectors[1] == ".3" && integer(selectors[0][1:]) > 0 {
		return v.nearestCopy(set, set.events[integer(selectors[0][1:])-1], command.ending)
	}
	if len(selectors) > 0 && !slices.Equal(selectors, []string{".size"}) {
		return solution{}
	}
	var s solution
	var printed []string
	for _, e := range set.events {
		printed = append(printed, fmt.Sprint(e.Shortest, e.Longest, e.Previous))
		pieces := v.quote(set.piece(e.Shortest))
		if e.Longest > e.Shortest {
			pieces += " to " + v.quote(set.piece(e.Longest))
		}
		found := set.noCopy
		if e.Previous > 0 {
			found = fmt.Sprint(set.copyAt, " ", e.Previous)
		}
		s.say("%s: %s, so %s.", pieces, found, writeEvent(e))
	}
	s.answer = strings.Join(printed, ", ")
	if command.selectors != "" {
		s.answer = fmt.Sprint(len(set.events))
		s.say("Each of these is one event, which makes %d.", len(set.events))
		s.warn(len(set.events)-1, "is one too few; the lengths with no copy are an event too")
		s.warn(set.events[len(set.events)-1].Longest, "is the number of lengths, but neighbours with one position share an event")
	}
	return s
}

// nearestCopy finds the position of one event, on the window's string if that belongs to the event.
func (v solver) nearestCopy(set eventSet, e engine.Event, ending bool) solution {
	s := numberSolution(e.Previous)
	w := set.piece(min(max(v.window.Len(), e.Shortest), e.Longest))
	positions := v.starts(w)
	switch {
	case e.Previous == 0:
		s.say("%s has %s, which is written as 0.", v.quote(w), set.noCopy)
	case ending:
		for i := range positions {
			positions[i] += w.Len() - 1
		}
		s.say("The copies of %s end at %s. The last of these before %d is %d.", v.quote(w), joined(positions, ", "), w.R, e.Previous)
		s.warn(e.Previous-w.Len()+1, "is where that copy starts, not where it ends")
		s.warn(slices.Min(positions), "is the end of the first copy, not of the latest")
	default:
		s.say("The copies of %s start at %s. The first of these after %d is %d.", v.quote(w), joined(positions, ", "), w.L, e.Previous)
		s.warn(e.Previous+w.Len()-1, "is where that copy ends, not where it starts")
	}
	return s
}

// rectangle finds the first r, the last r and the weight of an addition.
func (v solver) rectangle(add engine.Addition) solution {
	first, last := add.Ends.L, add.Ends.R
	branch := engine.Range{L: add.Fork.L, R: add.Fork.R + 1}
	s := solution{answer: fmt.Sprintf("[%d,%d,%d]", first, last, add.Weight)}
	s.say("%s next starts at %d and goes on as %s, not %s, so the fork is there from r = %d.",
		v.quote(add.Fork), add.Next, v.quote(engine.Range{L: add.Next, R: first}), v.quote(branch), first)
	if last < v.index.Len() {
		s.say("A later %s ends at %d, so the branch is new only up to r = %d.", v.quote(branch), last+1, last)
		s.slips = append(s.slips,
			slip{answer: fmt.Sprint(first, last+1, add.Weight), cause: "ends one too late: there the later copy already fits"},
			slip{answer: fmt.Sprint(first, v.index.Len(), add.Weight), cause: "runs to the end, past a later copy of the branch"})
	} else {
		s.say("No later %s exists, so the branch is new up to r = %d.", v.quote(branch), last)
	}
	s.say("The way to the fork passes %s, so the weight is %d.", v.onTheWay(add.Fork), add.Weight)
	s.slips = append(s.slips,
		slip{answer: fmt.Sprint(first-1, last, add.Weight), cause: "begins one too early: there the copy has not yet turned off"})
	return s
}
