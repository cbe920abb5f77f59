// The event sets E and F, and the range additions that F gives A2.

package console

import (
	"encoding/json"
	"fmt"
	"iter"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

var eventCommands = []command{
	{name: "events", arguments: "end|start [P | P Q | all]", run: events, example: "events end 5",
		offer: branch([]string{"end", "start"}, map[string]offer{"end": first("all"), "start": first("all")}),
		summary: "E_P or F_P: for each stretch of lengths, where those strings last ended before P, " +
			"or next start after P; " +
			"0 is nowhere. With P Q or all, each set and their total."},
	{name: "additions", arguments: "[L]", run: additions, example: "additions 2",
		summary: "The range additions of F_L: the first r, the last r and the weight of each."},
}

// mostEvents is how many a list of sets may hold.
const mostEvents = 1_000_000

// triples are a list whose items have three numbers.
type triples [][3]int64

func (list triples) Lines() iter.Seq[string] {
	return answer.LineEach(list, func(t [3]int64) string { return fmt.Sprint(t[0], t[1], t[2]) })
}

func eventSet(events []engine.Event) triples {
	set := make(triples, len(events))
	for i, e := range events {
		set[i] = [3]int64{int64(e.Shortest), int64(e.Longest), int64(e.Previous)}
	}
	return set
}

// eventSets are the sets of some positions in a row.
type eventSets struct {
	letter string // E or F
	from   int
	sets   []triples
	unkept int // further sets, which Env.Limit has cut
	total  int64
}

func (s eventSets) Lines() iter.Seq[string] {
	var lines []string
	for i, set := range s.sets {
		var terms []string
		for _, e := range set {
			lengths := fmt.Sprint(e[0], "…", e[1])
			if e[0] == e[1] {
				lengths = fmt.Sprint(e[0])
			}
			terms = append(terms, fmt.Sprintf("(%s @%d)", lengths, e[2]))
		}
		lines = append(lines, fmt.Sprintf("%s_%d = %s", s.letter, s.from+i, strings.Join(terms, " ")))
	}
	if s.unkept > 0 {
		lines = append(lines, "and "+notice.Count(s.unkept, "more set"))
	}
	return answer.Lines(append(lines, fmt.Sprint("total ", s.total))...)
}

func (s eventSets) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Sets  []triples `json:"sets"`
		Total int64     `json:"total"`
	}{Sets: s.sets, Total: s.total})
}

// onePosition takes an optional position.
func onePosition(c *call, otherwise int) int {
	p, given := c.args.Position('n', c.ws.Index.Len())
	if !given {
		return otherwise
	}
	if n := c.ws.Index.Len(); p < 1 || p > n {
		c.args.fail(fmt.Errorf("position %d is outside the text: positions run 1..%d", p, n))
	}
	return p
}

func events(c *call) error {
	ix, ending := c.ws.Index, choice(&c.args, "end", "start") == "end"
	letter, setOf, position := "E", ix.EventsEnding, c.ws.Window.R
	if !ending {
		letter, setOf, position = "F", ix.EventsStarting, c.ws.Window.L
	}
	span, several := engine.Range{L: 1, R: ix.Len()}, c.args.Keyword("all")
	if !several {
		span.L = onePosition(c, position)
		c.args.Link()
		if span.R, several = c.args.Position('n', ix.Len()); several {
			c.args.fail(ix.Check(span))
		}
	}
	tables := engine.ForEvents
	if ending && !several {
		tables = engine.ForKeyPosition
	}
	if err := c.args.end(); err != nil {
		return err
	}
	if err := c.prepare(tables); err != nil {
		return err
	}
	if !several {
		set := eventSet(setOf(span.L))
		return c.answer(set, saying(fmt.Sprintf("%s_%d has %s", letter, span.L, notice.Count(len(set), "event"))))
	}
	list := eventSets{letter: letter, from: span.L, total: eventsIn(ix, span, ending)}
	if c.env.Limit > 0 {
		list.unkept = max(span.Len()-c.env.Limit, 0)
	} else if list.total > mostEvents {
		return fmt.Errorf("these sets hold %s events, and the limit is %s; give two positions closer together",
			glyph.Number(list.total), glyph.Number(mostEvents))
	}
	kept := eventsIn(ix, engine.Range{L: span.L, R: span.R - list.unkept}, ending)
	if err := budget.Ask(c.ctx, "the list of events", jsonItemBytes*kept); err != nil {
		return err
	}
	for p := span.L; p <= span.R-list.unkept; p++ {
		list.sets = append(list.sets, eventSet(setOf(p)))
	}
	return c.answer(list, saying(notice.Count(list.total, "event")+" in "+notice.Count(span.Len(), "set")))
}

// eventsIn returns the number of events in the sets E, or else F, of some positions.
func eventsIn(ix *engine.Index, span engine.Range, ending bool) int64 {
	upToR, fromL := ix.EventTotals(span.R, span.L)
	upToL, fromR := ix.EventTotals(span.L, span.R)
	if ending {
		return upToR - upToL + int64(len(ix.EventsEnding(span.L)))
	}
	return fromL - fromR + int64(len(ix.EventsStarting(span.R)))
}

func additions(c *call) error {
	l := onePosition(c, c.ws.Window.L)
	if err := c.args.end(); err != nil {
		return err
	}
	if err := c.prepare(engine.ForEvents); err != nil {
		return err
	}
	list := triples{}
	for _, add := range c.ws.Dict.Additions(l) {
		// The stored weight would miss pending edits. The patterns that start at l give it with them.
		weight := c.ws.Dict.Count(add.Fork)
		if add.Fork.Len() > 1 {
			weight -= c.ws.Dict.Count(engine.Range{L: l + 1, R: add.Fork.R})
		}
		list = append(list, [3]int64{int64(add.Ends.L), int64(add.Ends.R), weight})
	}
	return c.answer(list, saying(fmt.Sprintf("F_%d has %s", l, notice.Count(len(list), "addition"))))
}
