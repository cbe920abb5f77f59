// explain runs a query as its own command would, and adds the steps that lead to the answer.

package console

import (
	"fmt"
	"iter"

	"bass/views/steps"
)

// An explanation is a story, with the answer that it arrives at.
type explanation struct {
	value value
	story steps.Story
}

func (e explanation) lines() iter.Seq[string] {
	lines := []string{e.story.Title}
	for i, step := range e.story.Steps {
		lines = append(lines, fmt.Sprintf("%2d. %s", i+1, step.Caption))
		if formula := step.Formula(); formula != "" {
			lines = append(lines, "    "+formula)
		}
	}
	return linesOf(lines...)
}

// MarshalJSON makes a key of each term, in the story's order.
func (e explanation) MarshalJSON() ([]byte, error) {
	b := fmt.Appendf(nil, `{"value":%s`, marshal(e.value))
	for _, term := range e.story.Terms {
		b = fmt.Appendf(b, `,%s:%d`, marshal(phrase(term.Name)), term.Value)
	}
	b = fmt.Appendf(b, `,"title":%s,"steps":[`, marshal(phrase(e.story.Title)))
	for i, step := range e.story.Steps {
		if i > 0 {
			b = append(b, ',')
		}
		b = fmt.Appendf(b, `{"caption":%s,"formula":%s}`, marshal(phrase(step.Caption)), marshal(phrase(step.Formula())))
	}
	return append(b, "]}"...), nil
}

func (c *call) explain() (err error) {
	topic := c.ws.View.Topic
	if _, isPosition := new(c.args).Position('n', 0); !isPosition && !c.args.Done() {
		if topic, err = c.choice(steps.Topics...); err != nil {
			return err
		}
	}
	// The construction has no query of its own, and ends at the window's block.
	query := lookup(topic)
	if query == nil {
		query = lookup("locate")
	}
	if err := query.run(c); err != nil {
		return err
	}
	story, err := c.story(topic)
	if err != nil {
		return err
	}
	c.ws.View.Tab, c.ws.View.Topic, c.ws.View.Step = "steps", topic, 1
	return c.answer(explanation{c.result.value, story}, remark("%s", counted(len(story.Steps), "step")))
}

// story tells a topic for the window.
func (c *call) story(topic string) (story steps.Story, err error) {
	subject := steps.Subject{Dict: c.ws.Dict, Window: c.ws.Window, Bytes: c.ws.Text.Rules.Bytes}
	if topic == "lcs" {
		subject.Pair, err = c.ws.Pair(c.ctx, c.env.Progress)
	}
	if err == nil {
		err = c.prepare(steps.Needs(topic))
	}
	if err != nil {
		return story, err
	}
	return steps.Tell(topic, subject), nil
}
