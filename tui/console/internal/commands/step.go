// The command that goes to a step of the explanation.

package commands

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

var stepCommands = []language.Command{
	{Usage: "step K | NAME [K]", Example: "step 3",
		Summary: "Goes to step K of the explanation, or to its Kth step of a name, such as probe 2 or cost.",
		Run:     step},
}

func step(c *language.Call) (answer.Value, error) {
	name := ""
	if !atNumber(c.Args.Scanner) {
		name = strings.ToLower(c.Args.Word())
	}
	k := 1
	if name == "" || c.Args.More() {
		k = c.Args.AtLeast("K", 1)
	}
	err := c.Args.End()
	if err != nil {
		return nil, err
	}
	if name == "" {
		k, err = numberedStep(c, k)
	} else {
		k, err = namedStep(c, name, k)
	}
	c.Workspace.View.Step = k
	return answer.Setting(strconv.Itoa(k)), err
}

// numberedStep returns k, or the last step if there are fewer. A lesson or a saved workspace may
// have been written for more steps, and is not told.
func numberedStep(c *language.Call, k int) (int, error) {
	topic := c.Workspace.View.Topic
	if k == 1 || c.Env.ReadOnly || topic == workspace.LCSTopic && c.Workspace.Other.Symbols == nil {
		return k, nil
	}
	story, err := storyOf(c, topic)
	if last := len(story.Steps); err == nil && k > last {
		c.Reporter.Tell(fmt.Sprintf("step %d is past the end: explain %s has %s here, so this is the last",
			k, topic, notice.Count(last, "step")))
	}
	return min(k, len(story.Steps)), err
}

// namedStep returns the number of the kth step with a name.
func namedStep(c *language.Call, name string, k int) (int, error) {
	story, err := storyOf(c, c.Workspace.View.Topic)
	if err != nil {
		return 0, err
	}
	var names []string
	found := 0
	for i, s := range story.Steps {
		if s.Name == name {
			if found++; found == k {
				return i + 1, nil
			}
		}
		if !slices.Contains(names, s.Name) {
			names = append(names, s.Name)
		}
	}
	if found > 0 {
		return 0, fmt.Errorf("explain %s has only %s named %s here", c.Workspace.View.Topic, notice.Count(found, "step"), name)
	}
	return 0, fmt.Errorf("explain %s has no step named %s here; give a number, or %s",
		c.Workspace.View.Topic, notice.Excerpt(name), notice.Alternatives(names))
}
