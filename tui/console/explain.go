// explain runs a query as its own command would, and adds the steps that lead to the answer.

package console

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/steps"
)

var explainCommands = []command{
	{name: "explain", arguments: "[TOPIC [L R]]", run: explain,
		offer: first(steps.Topics...), example: "explain countdistinct 2 5",
		summary: "The steps to an answer. TOPIC is " + notice.Alternatives(steps.Topics) + "."},
}

// jsonItemBytes is what an item of a few numbers takes while a list that is not streamed becomes JSON.
const jsonItemBytes = 80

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
		b = fmt.Appendf(b, `{"caption":%s,"formula":%s,"name":%s}`,
			quoted(step.Caption), quoted(step.Formula()), quoted(step.Name))
	}
	return append(b, "]}"...), nil
}

func explain(c *call) error {
	topic := c.ws.View.Topic
	if !c.args.atWindow(&c.ws) && c.args.more() {
		topic = workspace.Topic(choice(&c.args, steps.Topics...))
	}
	if topic == eventsTopic {
		topic = explainedSet(c)
	}
	value, isOwn := ownValues[topic]
	var err error
	if isOwn {
		_, err = c.query()
	} else {
		// The construction has no query of its own, and ends at the window's block.
		c.cmd = cmp.Or(c.language.lookup(string(topic)), c.language.lookup("locate"))
		err = c.cmd.run(c)
	}
	if err != nil {
		return err
	}
	if err := budget.Ask(c.ctx, "the explained list", jsonItemBytes*int64(len(c.result.Cells))); err != nil {
		return err
	}
	story, err := tell(c, topic)
	if err != nil {
		return err
	}
	if isOwn {
		c.result.value = value(&c.ws, story)
	}
	c.ws.View.Tab, c.ws.View.Topic, c.ws.View.Step = workspace.StepsTab, topic, 1
	return c.answer(explanation{value: c.result.value, story: story}, saying(notice.Count(len(story.Steps), "step")))
}

const (
	eventsTopic  workspace.Topic = "events"
	fEventsTopic workspace.Topic = "fevents"
	a2Topic      workspace.Topic = "a2"
)

// ownValues are the answers of the topics that no command on a window gives.
var ownValues = map[workspace.Topic]func(*workspace.Workspace, steps.Story) answer.Value{
	eventsTopic: func(ws *workspace.Workspace, _ steps.Story) answer.Value {
		return eventSet(ws.Index.EventsEnding(ws.Window.R))
	},
	fEventsTopic: func(ws *workspace.Workspace, _ steps.Story) answer.Value {
		return eventSet(ws.Index.EventsStarting(ws.Window.L))
	},
	a2Topic: func(_ *workspace.Workspace, story steps.Story) answer.Value {
		return answer.Number(story.Terms[0].Value)
	},
}

// explainedSet takes end R or start L, as the command events does, and moves that end of the window.
func explainedSet(c *call) workspace.Topic {
	switch w := &c.ws.Window; {
	case c.args.Keyword("end"):
		w.R = onePosition(c, w.R)
		w.L = min(w.L, w.R)
	case c.args.Keyword("start"):
		w.L = onePosition(c, w.L)
		w.R = max(w.L, w.R)
		return fEventsTopic
	}
	return eventsTopic
}

// tell explains a topic for the window.
func tell(c *call, topic workspace.Topic) (story steps.Story, err error) {
	spelling := c.ws.Spelling()
	subject := steps.Subject{Dict: c.ws.Dict, Window: c.ws.Window, Bytes: spelling.Bytes, Words: spelling.Words}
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
