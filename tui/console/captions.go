// The commands that make a script a lesson. The numbers in a caption come from commands in
// braces, so a caption cannot disagree with the engine.

package console

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"regexp"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
)

var captionCommands = []command{
	{name: "say", arguments: `"CAPTION"`, run: say, traits: textless | instant,
		example: `say "There are {count 2 5}: {report 2 5 .strings}."`,
		summary: "Shows a caption. A command in braces stands for its result, " +
			"or for a part: .KEY, item .K, .size, ranges as .strings, a number with .commas."},
	{name: "pause", run: pause, traits: textless | instant,
		summary: "Makes a lesson wait for the learner."},
	{name: "ask", arguments: `"QUESTION" COMMAND`, run: ask, traits: textless, example: `ask "How many occurrences?" count 2 5`,
		summary: "Makes a lesson hide the command's result until the learner has guessed."},
}

func say(c *call) error {
	c.result.Caption = caption(c)
	return cmp.Or(c.args.end(), c.answer(answer.Phrase(c.result.Caption), nil))
}

// pause does nothing by itself: a lesson's player ends a page at it.
func pause(c *call) error { return c.args.end() }

type question struct {
	Question string `json:"question"`
	Answer   string `json:"answer"`
}

func (q question) Lines() iter.Seq[string] { return answer.Lines(q.Question, q.Answer) }

func ask(c *call) (err error) {
	r := &c.result
	if r.Question = caption(c); !c.args.more() {
		c.args.expected("the command that answers")
		return c.args.err
	}
	r.Asked = c.args.Rest()
	r.Answer, err = evaluate(c, r.Asked)
	return cmp.Or(err, c.answer(question{Question: r.Question, Answer: r.Answer}, nil))
}

// braces matches a doubled brace, a command in braces whose literals may hold any, or a
// brace that is never closed.
var braces = regexp.MustCompile(`\{\{|\}\}|\{(?:[^}"]|"(?:[^"\\]|\\.)*")*\}|\{`)

// caption takes a literal, and fills in its braces.
func caption(c *call) string {
	template, err := c.args.literal(), c.args.err
	caption := braces.ReplaceAllStringFunc(template, func(part string) (filled string) {
		switch {
		case err != nil:
		case part == "{{" || part == "}}":
			filled = part[:1]
		case part == "{":
			err = errors.New(`a { in the caption is not closed; write {{ for a brace, and \" for a quote inside braces`)
		default:
			if filled, err = evaluate(c, part[1:len(part)-1]); err != nil {
				err = fmt.Errorf("in %s: %w", notice.Excerpt(part), err)
			}
		}
		return filled
	})
	c.args.fail(err)
	return caption
}

// evaluate returns the plain result of line, or what the selectors at its end take of it, on
// one line. The command changes nothing.
func evaluate(c *call, line string) (string, error) {
	line, selectors := cutSelectors(line)
	inner, err := c.nested()
	if err != nil {
		return "", err
	}
	inner.env.Limit = maxQuoted
	if err := inner.run(line); err != nil {
		return "", err
	}
	r := inner.result
	if r.Command == "" {
		return "", errors.New("a command is missing; write {{ for a brace")
	}
	if selectors != nil {
		return selectFrom(r, selectors, &inner.ws)
	}
	lines := r.Lines()
	if r.Total > maxQuoted {
		lines = append(lines, "…")
	}
	if list, ok := r.value.(answer.Cells); ok && len(list) == 0 {
		return "none", nil
	}
	return strings.Join(lines, ", "), nil
}
