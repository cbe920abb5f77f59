// Finding the steps that lead to a question's answer, from the command that gives the answer.

package lesson

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"bass/tui/internal/workspace"
	"bass/views/steps"
)

// Explanation returns the commands that open the steps to the answer, or nil if it has none.
func (s Stage) Explanation() []string {
	if s.solution.explainedBy != "" {
		w := s.Workspace.Window
		return []string{fmt.Sprintf("window %d %d", w.L, w.R), "view steps " + string(s.solution.explainedBy)}
	}
	if set, found := parseEventsCommand(s.asked); found {
		if set.ending {
			return []string{"window 1 " + set.position, "view steps events", "step hand"}
		}
		return []string{"window " + set.position + " n", "view steps fevents", "step hand"}
	}
	query, found := parseQuery(s.asked)
	if !found {
		return nil
	}
	topic := query.name
	window := "window " + query.arguments
	switch topic {
	case "additions":
		return []string{"view steps a2", "step list"}
	case "locate":
		topic = "construction"
	case "a1":
		topic = "countdistinct"
	}
	// Without explain, the arguments of events are not a window.
	if !slices.Contains(steps.Topics, topic) || topic == "events" && !query.explains {
		return nil
	}
	if view := s.Workspace.View; view.Tab == workspace.StepsTab && string(view.Topic) == topic {
		return []string{window, fmt.Sprint("step ", view.Step+1)}
	}
	return []string{window, "view steps " + topic}
}

// A queryCommand is a line such as "explain count 2 5 limit 3 .right", in its parts.
type queryCommand struct {
	explains  bool
	name      string // in lower case
	arguments string // without the limit
	selectors string // in lower case, with one space between them
}

var queryLine = regexp.MustCompile(`(?i)^\s*(explain\s+)?([a-z][a-z\d]*)(.*?)(?:\s+limit\s+\d+)?((?:\s+\.\w+)*)\s*$`)

func parseQuery(line string) (query queryCommand, found bool) {
	parts := queryLine.FindStringSubmatch(line)
	if parts == nil {
		return query, false
	}
	return queryCommand{
		explains: parts[1] != "", name: strings.ToLower(parts[2]), arguments: parts[3],
		selectors: strings.Join(strings.Fields(strings.ToLower(parts[4])), " "),
	}, true
}

// takesWindow reports whether the arguments name a window.
func (q queryCommand) takesWindow() bool { return q.name != "events" && q.name != "additions" }

// An eventsCommand is a line such as "events end 7 .size".
type eventsCommand struct {
	ending    bool // it asks for E_r, not F_l
	position  string
	selectors string
}

var eventsLine = regexp.MustCompile(`(?i)^\s*events\s+(end|start)\s+(\d+|n)((?:\s+\.\w+)*)\s*$`)

func parseEventsCommand(line string) (command eventsCommand, found bool) {
	parts := eventsLine.FindStringSubmatch(line)
	if parts == nil {
		return command, false
	}
	return eventsCommand{ending: strings.EqualFold(parts[1], "end"), position: parts[2], selectors: parts[3]}, true
}
