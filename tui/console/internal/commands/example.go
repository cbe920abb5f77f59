// The command that chooses a window and patterns that are worth explaining.

package commands

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/explanation"
	"bass/tui/internal/notice"
)

// A chosenExample is the window that example chose, and the patterns that it added.
type chosenExample struct {
	Window [2]int   `json:"window"`
	Added  []string `json:"added"`
}

func (e chosenExample) Lines() iter.Seq[string] {
	return slices.Values([]string{fmt.Sprintf("%d %d", e.Window[0], e.Window[1])})
}

func example(c *language.Call) (answer.Value, error) {
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	ws := &c.Workspace
	chosen := explanation.ChooseExample(ws)
	result := chosenExample{Window: [2]int{chosen.Window.L, chosen.Window.R}, Added: []string{}}

	adding, err := c.Nested()
	if err != nil {
		return nil, err
	}
	var quoted []string
	for _, pattern := range chosen.Patterns {
		if err := adding.Run(fmt.Sprintf("add %d %d", pattern.L, pattern.R)); err != nil {
			return nil, err
		}
		result.Added = append(result.Added, ws.Spell(pattern))
		quoted = append(quoted, notice.Excerpt(ws.Spell(pattern)))
	}
	*ws = adding.Workspace
	if quoted != nil {
		c.Reporter.Tell("added " + strings.Join(quoted, ", ") + ", since no pattern showed a fork here")
	}
	if !chosen.Complete {
		c.Reporter.Tell("no window of this text has both a fork and a repeated suffix; mississippi has one")
	}
	ws.Window = chosen.Window
	ws.WindowSet = true
	ws.View.Step = 1
	return result, nil
}
