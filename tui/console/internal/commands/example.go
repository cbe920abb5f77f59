// The command that chooses a window and patterns that are worth explaining.

package commands

import (
	"iter"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/explanation"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
)

// A chosenExample is the window that example chose, and the patterns that it added.
type chosenExample struct {
	Window answer.Cell `json:"window"`
	Added  []string    `json:"added"`
}

func (e chosenExample) Lines() iter.Seq[string] { return e.Window.Lines() }

func example(c *language.Call) (answer.Value, error) {
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	ws := &c.Workspace
	chosen := explanation.ChooseExample(&ws.State)
	result := chosenExample{Window: answer.CellOf(chosen.Window), Added: []string{}}

	var list patterns.List
	var quoted []string
	for _, pattern := range chosen.Patterns {
		if err := list.Add(c.Ctx, patterns.Pattern{Range: pattern}); err != nil {
			return nil, err
		}
		spelled := ws.Spell(pattern)
		result.Added = append(result.Added, spelled)
		quoted = append(quoted, notice.Excerpt(spelled))
	}
	if list.Len() > 0 {
		// The user did not type these patterns, so any advice about them is dropped.
		if err := ws.Add(c.Ctx, list, &notice.Reporter{}); err != nil {
			return nil, err
		}
		c.Reporter.Tell("added " + strings.Join(quoted, ", ") + ", since no pattern showed a fork here")
	}
	if chosen.Lacks != "" {
		c.Reporter.Tell(chosen.Lacks + "; try mississippi")
	}
	if chosen.NoFork {
		return result, nil
	}
	ws.Window = chosen.Window
	ws.WindowSet = true
	ws.View.Step = 1
	return result, nil
}
