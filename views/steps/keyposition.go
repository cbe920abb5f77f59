// The search for the key position. The story reads it off a table of copies by hand, shrinks the
// table to its events, searches those, and ends on the formula.

package steps

import (
	"fmt"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

const insideColumn = "inside?"

var keyPositionCode = []codeLine{
	{text: "E ← the events of r, shortest first", opens: "events"},
	{text: "e ← binary search: first event whose longest copy is not inside"},
	{text: "fit ← e.copyEnd − l + 1"},
	{text: "length ← max(fit + 1, e.shortest)"},
	{text: "return r − length + 1"},
}

type keyStory struct {
	eventSet
	trace  engine.KeyTrace
	length int          // of the suffix from the key position
	found  engine.Event // holds that length
}

func tellKeyPosition(n *narrator) {
	trace := n.ix.TraceKeyPosition(n.w)
	k := keyStory{
		eventSet: n.eventSet(sideE, n.w.R),
		trace:    trace,
		length:   n.w.R - trace.Pos + 1,
		found:    trace.Events[trace.Found],
	}
	n.story.Title = "Where is the key position of " + n.quote(n.w) + "?"
	if k.length == 1 {
		n.story.Lacks = "No suffix repeats here"
	}

	n.pseudocode("KeyPosition(l, r)", keyPositionCode)

	k.goal()
	k.byHand()

	n.chapter = "Events"
	k.stored()
	k.sharedEntries()
	k.path()

	n.chapter = "The search"
	for i := range trace.Probes {
		k.probe(i)
	}
	k.eventLeft()

	n.chapter = "Within the event"
	k.lettersThatFit()
	k.shortestOfEvent()

	n.chapter = answerChapter
	k.result()
	n.endOn(cost{
		answer: fmt.Sprint("key position = ", trace.Pos),
		caption: "No suffix was searched for in the text. The events are stored in advance: O(n log n) of them in all, " +
			"instead of n²/2 entries. Each probe halves those of r, so even a long text needs only a few.",
		lookups: []lookup{
			{what: "probe an event", times: len(trace.Probes), bound: constant},
			{what: "read the event that is left", times: 1, bound: constant},
		},
		scanned: n.w.Len(),
		atMost:  1 + n.mostProbes(),
	})
}

// verdict says whether the copy of the suffix of a given length lies inside the window.
func (k keyStory) verdict(length int) stage.Cell {
	other := k.copyOf(length)
	switch {
	case other.L >= k.w.L:
		return stage.Cell{Text: "yes"}
	case other.R >= k.w.L:
		return stage.Cell{Text: "sticks out"}
	}
	return stage.Cell{Text: "no"}
}

// judged is the table of copies up to a length, with the verdicts. The current length is lit.
func (k keyStory) judged(upTo, current int, faded func(length int) bool) stage.Table {
	return k.copyTable(upTo, insideColumn, []int{current, current - 1}, func(length int, line *stage.Line) {
		line.Cells = append(line.Cells, k.verdict(length))
		line.Faded = faded(length)
		if length == current {
			line.Cells[0].Role = stage.Current
		}
	})
}

func noneFaded(int) bool { return false }

func (k keyStory) goal() {
	wanted := []int{k.length, k.length - 1}
	suffixes := k.copyTable(k.w.Len(), "", wanted, func(length int, line *stage.Line) {
		line.Bars = []stage.Bar{bar(k.own(length), stage.Plain)}
		line.Cells = line.Cells[:1]
	})
	suffixes.Heading = heading("length", k.affix)
	k.add(step{
		name: "goal",
		caption: "Here are the suffixes of the window, the shortest first. Which is the first that occurs only once " +
			"in the window? The position where it starts is called the key position.",
	}, suffixes)

	k.add(step{
		name: "copies",
		caption: "A suffix occurs twice if it has an earlier copy in the window. So find each one's latest earlier copy " +
			"in the text, and draw it where it stands. If even that one is not inside the window, no older copy is.",
	}, k.copyTable(k.w.Len(), "", wanted, func(int, *stage.Line) {}))
}

func (k keyStory) byHand() {
	k.add(step{
		name: "hand",
		caption: fmt.Sprintf("By hand, go down the table until a copy is no longer wholly inside. That happens at %s, "+
			"which starts at %d. So the key position is %[2]d.", k.quote(k.own(k.length)), k.trace.Pos),
		formula: fmt.Sprintf("key position = «%d»", k.trace.Pos),
		lit:     k.own(k.length),
	}, k.judged(k.w.Len(), k.length, noneFaded))
}

func (k keyStory) stored() {
	n := int64(k.ix.Len())
	k.add(step{
		name: "stored",
		caption: fmt.Sprintf("After a no there is never a yes, since a longer suffix contains the shorter. So a binary "+
			"search would do, if “copy ends” were stored for every string that ends at %d, as listed now, and for every other end.",
			k.w.R),
		formula: fmt.Sprintf("1 + 2 + … + %s = «%s» entries, about n²/2: too many", num(n), num(n*(n+1)/2)),
	}, k.judged(k.longest(), k.length, noneFaded))
}

func (k keyStory) sharedEntries() {
	k.add(step{
		name: "events",
		caption: fmt.Sprintf("But neighbours share their entry. %s Such a run is stored only once, and is called an event. "+
			"These %s make %s.", k.sharing(), count(k.longest(), "line"), count(len(k.events), "event")),
		formula: fmt.Sprintf("the events that end at %d are called %s: %s", k.w.R, k.name(), lit(count(len(k.events), "event"))),
		line:    1,
		value:   count(len(k.events), "event"),
	}, k.eventTable())
}

// path shows where the shared entries come from.
func (k keyStory) path() {
	tree := k.treeOf(sideE).draw(k.own(k.longest()), k.bounds(), func(node engine.Node, look *stage.Node) {
		if i := k.holding(node.Shortest); look.OnPath && k.events[i].Shortest == node.Shortest {
			look.Role = stage.Counted
			look.Badge = fmt.Sprint(": event ", i+1)
		}
	})
	k.add(step{
		name: "path",
		caption: "The index finds the events on SufTree, in which strings grow to the left. Those that end at the same places " +
			"share a node, which shows the longest. Our suffixes are the thick path, and each event is a stretch of it.",
		line: 1,
	}, tree)
}

// search lists the events, each with the copy of its longest suffix. Those from lo to hi are still
// in the running, the current one is lit, and the first few probes have left their verdicts.
func (k keyStory) search(lo, hi, current, probes int) stage.Table {
	table := stage.Table{Heading: heading("event", padded("lengths"), k.copyEnds, insideColumn)}
	for i, e := range k.events {
		line := k.copyLine(e.Longest)
		line.Label = fmt.Sprint(i + 1)
		line.Cells[0].Text = stretch(e.Shortest, e.Longest)
		line.Faded = i != current && (i < lo || i > hi)
		line.Keep = i == current
		if i == current {
			line.Cells[0].Role = stage.Current
		} else if line.Bars != nil {
			line.Bars[0].Role = stage.Plain
		}
		for _, p := range k.trace.Probes[:probes] {
			if p.Event == i {
				line.Cells = append(line.Cells, k.verdict(e.Longest))
			}
		}
		table.Lines = append(table.Lines, line)
	}
	return table
}

func (k keyStory) probe(i int) {
	p := k.trace.Probes[i]
	e := k.events[p.Event]
	other := k.copyOf(e.Longest)
	lo, hi := p.Event+1, p.Hi
	outcome := "inside the window. So we go on with the later events."
	if p.Once {
		lo, hi = p.Lo, p.Event
		outcome = "before the window. So we go on with this event and the earlier ones."
	}
	opening := fmt.Sprintf("Of %s, probe the middle one, event %d.", named("event", p.Lo+1, p.Hi+1), p.Event+1)
	if i == 0 {
		opening = fmt.Sprintf("Now the binary search. Probe the middle event, number %d.", p.Event+1)
	}
	k.add(step{
		name: "probe",
		caption: fmt.Sprintf("%s The copy of its longest suffix, %s, starts at %d, %s",
			opening, k.quote(k.own(e.Longest)), other.L, outcome),
		formula: fmt.Sprintf("after probe %d, still possible: %s", i+1, lit(named("event", lo+1, hi+1))),
		line:    2,
		value:   "event " + stretch(lo+1, hi+1),
		lit:     k.own(e.Longest),
	}, k.search(lo, hi, p.Event, i+1))
}

func (k keyStory) eventLeft() {
	k.add(step{
		name: "y",
		caption: fmt.Sprintf("Event %d is left, with %s. It is the first event in which a copy is not inside the window. "+
			"Next we find from which of its lengths on.", k.trace.Found+1, named("length", k.found.Shortest, k.found.Longest)),
		line:  2,
		value: fmt.Sprint("event ", k.trace.Found+1),
	}, k.search(k.trace.Found, k.trace.Found, k.trace.Found, len(k.trace.Probes)))
}

// withinEvent is the table of copies with all but the event that is left faded.
func (k keyStory) withinEvent(current int) stage.Table {
	return k.judged(k.longest(), current, func(length int) bool {
		return length < k.found.Shortest || length > k.found.Longest
	})
}

// fit is how many symbols of the event's copies lie in the window. It is 0 or less if none does.
func (k keyStory) fit() int { return k.found.Previous - k.w.L + 1 }

func (k keyStory) lettersThatFit() {
	copyEnd := k.found.Previous
	s := step{
		name:    "firstarm",
		formula: fmt.Sprintf("fit = %d − %d + 1 = «%s»", copyEnd, k.w.L, integer(k.fit())),
		line:    3,
		value:   integer(k.fit()),
		focus:   []int{copyEnd},
		lit:     k.own(k.length),
	}
	switch {
	case copyEnd == 0:
		s.caption = "These suffixes have no earlier copy at all, which is stored as a copy that ends at 0. So nothing " +
			"fits in the window, and each of them occurs only once."
	case k.fit() <= 0:
		s.caption = fmt.Sprintf("Its copies end at %d, and the window starts only at %d. So not one %s of them fits inside, "+
			"and each of these suffixes occurs only once in the window.", copyEnd, k.w.L, k.unit())
	default:
		s.caption = fmt.Sprintf("Its copies end at %d and the window starts at %d, so a copy of up to %s fits inside. "+
			"One of %s would stick out.", copyEnd, k.w.L, k.letters(k.fit()), k.letters(k.fit()+1))
	}
	k.add(s, k.withinEvent(k.length))
}

func (k keyStory) shortestOfEvent() {
	shortest := k.quote(k.own(k.found.Shortest))
	caption := fmt.Sprintf("Even the event's shortest suffix, %s, has no copy inside, so the length is %d. It cannot be less: a "+
		"shorter suffix belongs to an earlier event, whose copies are inside.", shortest, k.length)
	switch {
	case k.length > k.found.Shortest:
		caption = fmt.Sprintf("So the length is %d, one more than fits. We take a maximum because fit speaks only of this event's "+
			"copies: the length is never under the event's shortest, here %d.", k.length, k.found.Shortest)
	case k.length == 1:
		caption = fmt.Sprintf("Even the shortest suffix of all, %s, has no copy inside. So the length is 1.", shortest)
	}
	k.add(step{
		name:    "secondarm",
		caption: caption,
		formula: fmt.Sprintf("length = max(%s + 1, %d) = «%d»", integer(k.fit()), k.found.Shortest, k.length),
		line:    4,
		value:   fmt.Sprint(k.length),
		lit:     k.own(k.length),
	}, k.withinEvent(k.length))
}

func (k keyStory) result() {
	k.add(step{
		name: "result",
		caption: fmt.Sprintf("The suffix of %s is %s, and it starts at %d. That is the key position, found from the "+
			"stored events alone. An event with no copy has copyEnd = 0, so its shortest suffix is the answer.", k.letters(k.length), k.quote(k.own(k.length)), k.trace.Pos),
		formula: fmt.Sprintf("key position = %d − %d + 1 = «%d»", k.w.R, k.length, k.trace.Pos),
		line:    5,
		value:   fmt.Sprint(k.trace.Pos),
		recap:   true,
		lit:     k.own(k.length),
	}, k.withinEvent(k.length))
}
