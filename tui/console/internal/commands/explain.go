// explain runs a query as its own command would, and adds the steps that lead to the answer.

package commands

import (
	"bytes"
	"cmp"
	"fmt"
	"iter"
	"strconv"
	"strings"

	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/display"
	"bass/tui/internal/explanation"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/steps"
)

var explainCommands = []language.Command{
	{Usage: "explain [TOPIC [L R]]", Example: "explain countdistinct 2 5",
		Summary: "The steps to an answer. TOPIC is " + notice.Alternatives(steps.Topics) + ".",
		Run:     explain, Complete: language.OneOf(steps.Topics...), Shows: display.Explanation},
	{Usage: "example", Example: "example",
		Summary: "Chooses a short window that is worth explaining. It adds patterns only if yours show too little, and says so.",
		Run:     example},
}

// An explained answer is a story, with the answer that it arrives at.
type explained struct {
	value answer.Value
	story steps.Story
}

func (e explained) Lines() iter.Seq[string] {
	lines := []string{fmt.Sprintf("%s (section %s of the paper)", e.story.Title, e.story.Section)}
	for i, step := range e.story.Steps {
		lines = append(lines, fmt.Sprintf("%2d. %s", i+1, step.Caption))
		if formula := step.Formula(); formula != "" {
			lines = append(lines, "    "+formula)
		}
	}
	return answer.Lines(lines...)
}

// MarshalJSON makes a key of each term of the story and of its steps, in their order.
func (e explained) MarshalJSON() ([]byte, error) {
	quoted := func(s string) []byte { return answer.Marshal(answer.Phrase(s)) }
	keys := func(terms []steps.Term) (b []byte) {
		for _, term := range terms {
			b = fmt.Appendf(b, `,%s:%d`, quoted(term.Name), term.Value)
		}
		return b
	}
	var code [][]byte
	for _, line := range e.story.Code {
		code = append(code, quoted(line))
	}
	b := fmt.Appendf(nil, `{"value":%s%s,"title":%s,"code":[%s],"steps":[`,
		answer.Marshal(e.value), keys(e.story.Terms), quoted(e.story.Title), bytes.Join(code, []byte(",")))
	for i, step := range e.story.Steps {
		if i > 0 {
			b = append(b, ',')
		}
		line := "null"
		if step.Line > 0 {
			line = strconv.Itoa(step.Line)
		}
		b = fmt.Appendf(b, `{"caption":%s,"formula":%s,"name":%s,"chapter":%s,"line":%s%s}`,
			quoted(step.Caption), quoted(step.Formula()), quoted(step.Name), quoted(step.Chapter), line, keys(step.Terms))
	}
	return append(b, "]}"...), nil
}

func explain(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	topic := ws.View.Topic
	if c.Args.More() && !c.Args.AtWindow(ws) {
		topic = workspace.Topic(language.Choice(&c.Args, steps.Topics...))
	}
	if topic == eventsTopic {
		topic = explainedSet(c)
	}
	value, err := answerOf(c, topic)
	if err != nil {
		return nil, err
	}
	if err := budget.Ask(c.Ctx, "the explained list", answer.ItemBytes*int64(len(c.Result.Cells))); err != nil {
		return nil, err
	}
	story, err := storyOf(c, topic)
	if err != nil {
		return nil, err
	}
	ws.View.Tab = workspace.StepsTab
	ws.View.Topic = topic
	ws.View.Step = 1
	if story.Lacks != "" {
		c.Reporter.Tell(strings.ToLower(story.Lacks) + ", so these steps show little; example, or the key *, chooses a better window")
	}
	c.Remark(notice.Count(len(story.Steps), "step"))
	return explained{value: value, story: story}, nil
}

const (
	eventsTopic       workspace.Topic = "events"
	fEventsTopic      workspace.Topic = "fevents"
	constructionTopic workspace.Topic = "construction"
)

// answerOf reads the rest of the line, and returns the answer that a topic arrives at. Most topics
// have the name of the command that gives it.
func answerOf(c *language.Call, topic workspace.Topic) (answer.Value, error) {
	switch topic {
	case eventsTopic:
		return oneSet(c, endingEvents, c.Args.MoveWindow(&c.Workspace).R)
	case fEventsTopic:
		return oneSet(c, startingEvents, c.Args.MoveWindow(&c.Workspace).L)
	case workspace.LCSTopic:
		return pairLCS(c)
	case constructionTopic:
		value, _ := locate(c)
		return value, c.Args.End()
	}
	c.Command = c.Table.Lookup(string(topic))
	if c.Command == nil {
		return nil, cmp.Or(c.Args.End(), fmt.Errorf("there is no topic %s", notice.Excerpt(string(topic))))
	}
	return c.Command.Run(c)
}

// explainedSet takes end R or start L, as the command events does, and moves that end of the window.
func explainedSet(c *language.Call) workspace.Topic {
	switch w := &c.Workspace.Window; {
	case c.Args.Keyword("end"):
		w.R = c.Args.PositionOr(&c.Workspace, w.R)
		w.L = min(w.L, w.R)
	case c.Args.Keyword("start"):
		w.L = c.Args.PositionOr(&c.Workspace, w.L)
		w.R = max(w.L, w.R)
		return fEventsTopic
	}
	return eventsTopic
}

// storyOf explains a topic for the window.
func storyOf(c *language.Call, topic workspace.Topic) (steps.Story, error) {
	return explanation.Story(c.Ctx, &c.Workspace.State, topic, c.Env.Progress)
}
