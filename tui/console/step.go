// The commands that go to a step of the explanation, and write steps to a file.

package console

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/steps"
)

var stepCommands = []command{
	{name: "step", arguments: "K | NAME [K]", run: step, example: "step 3",
		summary: "Goes to step K of the explanation, or to its Kth step of a name, such as probe 2 or cost."},
}

var stepsFigures = []exportable{
	{name: "step", draw: drawStep},
	{name: "steps", topics: steps.Topics, takesSpan: true, draw: handout},
}

func step(c *call) error {
	name, k := "", 1
	if _, isNumber := new(c.args).Number(); !isNumber {
		name = strings.ToLower(c.args.Word())
	}
	if name == "" || c.args.more() {
		k = c.args.number("K", 1)
	}
	err := c.args.end()
	if err == nil && name == "" {
		k, err = numberedStep(c, k)
	} else if err == nil {
		k, err = namedStep(c, name, k)
	}
	if err != nil {
		return err
	}
	c.ws.View.Step = k
	return c.set(strconv.Itoa(k))
}

// numberedStep returns k, or the last step if there are fewer. A lesson or a saved workspace may
// have been written for more steps, and is not told.
func numberedStep(c *call, k int) (int, error) {
	topic := c.ws.View.Topic
	if k == 1 || c.env.ReadOnly || topic == workspace.LCSTopic && c.ws.Other.Symbols == nil {
		return k, nil
	}
	story, err := tell(c, topic)
	if last := len(story.Steps); err == nil && k > last {
		c.reporter.Tell(fmt.Sprintf("step %d is past the end: explain %s has %s here, so this is the last",
			k, topic, notice.Count(last, "step")))
	}
	return min(k, len(story.Steps)), err
}

// namedStep returns the number of the kth step with a name.
func namedStep(c *call, name string, k int) (int, error) {
	story, err := tell(c, c.ws.View.Topic)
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
		return 0, fmt.Errorf("explain %s has only %s named %s here", c.ws.View.Topic, notice.Count(found, "step"), name)
	}
	return 0, fmt.Errorf("explain %s has no step named %s here; give a number, or %s",
		c.ws.View.Topic, notice.Excerpt(name), notice.Alternatives(names))
}

func drawStep(c *call, e export) ([]byte, error) {
	draw := map[string]func(steps.Story, int) []byte{".svg": steps.Story.SVG,
		".tex": steps.Story.TikZ, ".tikz": steps.Story.TikZ}[e.extension()]
	if draw == nil {
		return nil, e.wrongFormat(".svg or .tex")
	}
	story, err := tell(c, e.topic)
	if err != nil {
		return nil, err
	}
	return draw(story, min(max(c.ws.View.Step, 1), len(story.Steps))-1), nil
}

func handout(c *call, e export) ([]byte, error) {
	if e.extension() != ".md" {
		return nil, e.wrongFormat(".md")
	}
	c.ws.Window = cmp.Or(e.span, c.ws.Window)
	story, err := tell(c, e.topic)
	if err != nil {
		return nil, err
	}
	return story.Markdown(), nil
}
