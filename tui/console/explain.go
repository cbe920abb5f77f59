// explain runs a query as its own command would, and adds the steps that lead to the answer.

package console

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strconv"

	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/steps"
)

var explainCommands = []command{
	{name: "explain", arguments: "[TOPIC [L R]]", run: explain, offer: first(steps.Topics...), example: "explain countdistinct 2 5",
		summary: "The steps to an answer. TOPIC is " + notice.Alternatives(steps.Topics) + "."},
}

var stepCommands = []command{
	{name: "step", arguments: "K", run: step, traits: instant, example: "step 3",
		summary: "Goes to step K of the explanation."},
}

var stepsFigure = exportable{name: "steps", topics: steps.Topics, takesSpan: true, draw: handout}

// An explanation is a story, with the answer that it arrives at.
type explanation struct {
	value answer.Value
	story steps.Story
}

func (e explanation) Lines() iter.Seq[string] {
	lines := []string{e.story.Title}
	for i, step := range e.story.Steps {
		lines = append(lines, fmt.Sprintf("%2d. %s", i+1, step.Caption))
		if formula := step.Formula(); formula != "" {
			lines = append(lines, "    "+formula)
		}
	}
	return slices.Values(lines)
}

// MarshalJSON makes a key of each term, in the story's order.
func (e explanation) MarshalJSON() ([]byte, error) {
	quoted := func(s string) []byte { return answer.Marshal(answer.Phrase(s)) }
	b := fmt.Appendf(nil, `{"value":%s`, answer.Marshal(e.value))
	for _, term := range e.story.Terms {
		b = fmt.Appendf(b, `,%s:%d`, quoted(term.Name), term.Value)
	}
	b = fmt.Appendf(b, `,"title":%s,"steps":[`, quoted(e.story.Title))
	for i, step := range e.story.Steps {
		if i > 0 {
			b = append(b, ',')
		}
		b = fmt.Appendf(b, `{"caption":%s,"formula":%s}`, quoted(step.Caption), quoted(step.Formula()))
	}
	return append(b, "]}"...), nil
}

func explain(c *call) error {
	topic := c.ws.View.Topic
	if _, isPosition := new(c.args).Position('n', 0); !isPosition && c.args.more() {
		topic = workspace.Topic(choice(&c.args, steps.Topics...))
	}
	// The construction has no query of its own, and ends at the window's block.
	c.cmd = cmp.Or(c.language.lookup(string(topic)), c.language.lookup("locate"))
	if err := c.cmd.run(c); err != nil {
		return err
	}
	story, err := tell(c, topic)
	if err != nil {
		return err
	}
	c.ws.View.Tab, c.ws.View.Topic, c.ws.View.Step = workspace.StepsTab, topic, 1
	return c.answer(explanation{value: c.result.value, story: story}, saying(notice.Count(len(story.Steps), "step")))
}

// tell explains a topic for the window.
func tell(c *call, topic workspace.Topic) (story steps.Story, err error) {
	subject := steps.Subject{Dict: c.ws.Dict, Window: c.ws.Window, Bytes: c.ws.Text.Rules.Bytes}
	if topic == workspace.LCSTopic {
		subject.Pair, err = c.ws.Pair(c.ctx, c.env.Progress)
	}
	if err == nil {
		err = c.prepare(steps.Needs(string(topic)))
	}
	if err != nil {
		return story, err
	}
	return steps.Tell(string(topic), subject), nil
}

func step(c *call) error {
	c.ws.View.Step = c.args.number("K", 1)
	return c.set(strconv.Itoa(c.ws.View.Step))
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
