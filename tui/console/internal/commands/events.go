// The event sets E and F, and the range additions that F gives A2.

package commands

import (
	"fmt"
	"iter"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

var eventCommands = []language.Command{
	{Usage: "events end|start [P | P Q | all]", Example: "events end 5",
		Summary: "E_P or F_P: for each stretch of lengths, where those strings last ended before P, or next start after P; " +
			"0 is nowhere. With P Q or all, each set and their total.",
		Run: events, Complete: language.Branch([]string{"end", "start"},
			map[string]language.Completer{"end": language.OneOf("all"), "start": language.OneOf("all")})},
	{Usage: "additions [L]", Example: "additions 2",
		Summary: "The range additions of F_L: the first r, the last r and the weight of each.",
		Run:     additions},
}

// maxEvents is how many events a list of several sets may hold.
const maxEvents = 1_000_000

// An eventKind is E, the events of the strings that end at a position, or F, those that start there.
type eventKind string

const (
	endingEvents   eventKind = "E"
	startingEvents eventKind = "F"
)

// at returns the set of one position.
func (kind eventKind) at(ix *engine.Index, position int) answer.Triples {
	if kind == endingEvents {
		return eventSet(ix.EventsEnding(position))
	}
	return eventSet(ix.EventsStarting(position))
}

// total returns the number of events in the sets of a span of positions. EventTotals(r, l) gives
// the sizes of E_1 … E_r and of F_l … F_n, so a difference lacks only one set at the span's edge.
func (kind eventKind) total(ix *engine.Index, span engine.Range) int64 {
	upToR, fromL := ix.EventTotals(span.R, span.L)
	upToL, fromR := ix.EventTotals(span.L, span.R)
	if kind == endingEvents {
		return upToR - upToL + int64(len(ix.EventsEnding(span.L)))
	}
	return fromL - fromR + int64(len(ix.EventsStarting(span.R)))
}

// eventSet returns the shortest length, the longest length and the position of each event.
func eventSet(events []engine.Event) answer.Triples {
	set := make(answer.Triples, len(events))
	for i, e := range events {
		set[i] = [3]int64{int64(e.Shortest), int64(e.Longest), int64(e.Previous)}
	}
	return set
}

// eventSets are the sets of some positions in a row.
type eventSets struct {
	Sets  []answer.Triples `json:"sets"`
	Total int64            `json:"total"`

	kind    eventKind
	from    int // the first position
	omitted int // further sets, which Env.Limit has cut
}

func (s eventSets) Lines() iter.Seq[string] {
	var lines []string
	for i, set := range s.Sets {
		var terms []string
		for _, event := range set {
			terms = append(terms, spellEvent(event[0], event[1], event[2]))
		}
		lines = append(lines, fmt.Sprintf("%s_%d = %s", s.kind, s.from+i, strings.Join(terms, " ")))
	}
	if s.omitted > 0 {
		lines = append(lines, "and "+notice.Count(s.omitted, "more set"))
	}
	lines = append(lines, fmt.Sprint("total ", s.Total))
	return answer.Lines(lines...)
}

func spellEvent(shortest, longest, position int64) string {
	if shortest == longest {
		return fmt.Sprintf("(%d @%d)", shortest, position)
	}
	return fmt.Sprintf("(%d…%d @%d)", shortest, longest, position)
}

func events(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	kind, position := endingEvents, ws.Window.R
	if language.Choice(&c.Args, "end", "start") == "start" {
		kind, position = startingEvents, ws.Window.L
	}
	if c.Args.Keyword("all") {
		return severalSets(c, kind, ws.Whole())
	}
	position = c.Args.PositionOr(ws, position)
	c.Args.Link()
	if last, given := c.Args.Position('n', ws.Len()); given {
		return severalSets(c, kind, engine.Range{L: position, R: last})
	}
	return oneSet(c, kind, position)
}

func oneSet(c *language.Call, kind eventKind, position int) (answer.Value, error) {
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	tables := engine.ForEvents
	if kind == endingEvents {
		tables = engine.ForKeyPosition // which lists E, and not F too
	}
	if err := c.Prepare(tables); err != nil {
		return nil, err
	}
	set := kind.at(c.Workspace.Index, position)
	c.Remark(fmt.Sprintf("%s_%d has %s", kind, position, notice.Count(len(set), "event")))
	return set, nil
}

func severalSets(c *language.Call, kind eventKind, span engine.Range) (answer.Value, error) {
	ix := c.Workspace.Index
	c.Args.Fail(ix.Check(span))
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	if err := c.Prepare(engine.ForEvents); err != nil {
		return nil, err
	}
	list := eventSets{kind: kind, from: span.L, Total: kind.total(ix, span)}
	if c.Env.Limit > 0 {
		list.omitted = max(span.Len()-c.Env.Limit, 0)
	} else if list.Total > maxEvents {
		return nil, fmt.Errorf("these sets hold %s events, and the limit is %s; give two positions closer together",
			glyph.Number(list.Total), glyph.Number(maxEvents))
	}
	listed := engine.Range{L: span.L, R: span.R - list.omitted}
	if err := budget.Ask(c.Ctx, "the list of events", answer.ItemBytes*kind.total(ix, listed)); err != nil {
		return nil, err
	}
	for position := listed.L; position <= listed.R; position++ {
		list.Sets = append(list.Sets, kind.at(ix, position))
	}
	c.Remark(notice.Count(list.Total, "event") + " in " + notice.Count(span.Len(), "set"))
	return list, nil
}

func additions(c *language.Call) (answer.Value, error) {
	l := c.Args.PositionOr(&c.Workspace, c.Workspace.Window.L)
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	if err := c.Prepare(engine.ForEvents); err != nil {
		return nil, err
	}
	dict := c.Workspace.Dict
	list := answer.Triples{}
	for _, addition := range dict.Additions(l) {
		// The weight is the number of patterns that are prefixes of the fork. The stored one
		// would miss pending edits, so it is counted anew, as the occurrences that start at l.
		weight := dict.Count(addition.Fork)
		if addition.Fork.Len() > 1 {
			weight -= dict.Count(engine.Range{L: l + 1, R: addition.Fork.R})
		}
		list = append(list, [3]int64{int64(addition.Ends.L), int64(addition.Ends.R), weight})
	}
	c.Remark(fmt.Sprintf("F_%d has %s", l, notice.Count(len(list), "addition")))
	return list, nil
}
