// The commands that make a script a lesson.

package commands

import (
	"iter"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/caption"
	"bass/tui/console/internal/language"
)

var lessonCommands = []language.Command{
	{Usage: `say "CAPTION"`, Example: `say "There are {count 2 5}: {report 2 5 .strings}."`,
		Summary: "Shows a caption. A command in braces stands for its result, " +
			"or for a part: .KEY, item .K, .size, ranges as .strings, a number with .commas.",
		Run: say, Traits: language.NeedsNoText | language.Instant},
	{Usage: "pause",
		Summary: "Makes a lesson wait for the learner.",
		Run:     pause, Traits: atAnyTime},
	{Usage: `ask "QUESTION" COMMAND`, Example: `ask "How many occurrences?" count 2 5`,
		Summary: "Makes a lesson hide the command's result until the learner has guessed.",
		Run:     ask, Traits: language.NeedsNoText},
}

func say(c *language.Call) (answer.Value, error) {
	template := c.Literal()
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	filled, err := caption.Fill(c, template)
	c.Result.Caption = filled
	return answer.Phrase(filled), err
}

// pause does nothing by itself: a lesson's player ends a page at it.
func pause(*language.Call) (answer.Value, error) { return nil, nil }

type question struct {
	Question string `json:"question"`
	Answer   string `json:"answer"`
}

func (q question) Lines() iter.Seq[string] { return answer.Lines(q.Question, q.Answer) }

func ask(c *language.Call) (answer.Value, error) {
	template := c.Literal()
	if c.Args.Done() {
		c.Args.Missing("the command that answers")
	}
	r := &c.Result
	r.Asked = c.Args.Rest()
	err := c.Args.End()
	if err != nil {
		return nil, err
	}
	r.Question, err = caption.Fill(c, template)
	if err != nil {
		return nil, err
	}
	r.Answer, err = caption.Evaluate(c, r.Asked)
	return question{Question: r.Question, Answer: r.Answer}, err
}
