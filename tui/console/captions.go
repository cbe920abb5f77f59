// The commands that make a script a lesson. The numbers in a caption come from commands in
// braces, so a caption cannot disagree with the engine.

package console

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"maps"
	"regexp"
	"slices"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
)

var captionCommands = []command{
	{name: "say", arguments: `"CAPTION"`, run: say, traits: textless | instant,
		example: `say "There are {count 2 5} in a block {locate 2 5 .width} wide."`,
		summary: "Shows a caption. A command in braces stands for its result, or for one .key of it."},
	{name: "pause", run: pause, traits: textless | instant,
		summary: "Makes a lesson wait for the learner."},
	{name: "ask", arguments: `"QUESTION" COMMAND`, run: ask, traits: textless, example: `ask "How many occurrences?" count 2 5`,
		summary: "Makes a lesson hide the command's result until the learner has guessed."},
}

// maxQuoted bounds the items of a list inside a caption.
const maxQuoted = 100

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

var (
	// braces matches a doubled brace, a command in braces whose literals may hold any, or
	// a brace that is never closed.
	braces = regexp.MustCompile(`\{\{|\}\}|\{(?:[^}"]|"(?:[^"\\]|\\.)*")*\}|\{`)
	// picked matches the key at the end of a command.
	picked = regexp.MustCompile(`\s\.(\w+)\s*$`)
)

// caption takes a literal, and fills in its braces.
func caption(c *call) string {
	template, err := c.args.literal(), c.args.err
	caption := braces.ReplaceAllStringFunc(template, func(part string) (filled string) {
		switch {
		case err != nil:
		case part == "{{" || part == "}}":
			filled = part[:1]
		case part == "{":
			err = errors.New("a { in the caption is not closed; write {{ for a brace")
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

// evaluate returns the plain result of line, or of the key at its end, on one line. The
// command changes nothing.
func evaluate(c *call, line string) (string, error) {
	key := ""
	if at := picked.FindStringSubmatchIndex(line); at != nil {
		line, key = line[:at[0]], strings.ToLower(line[at[2]:at[3]])
	}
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
	if key != "" {
		return pick(r, key)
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

func pick(r Result, key string) (string, error) {
	var fields map[string]json.RawMessage
	if json.Unmarshal(answer.Marshal(r.value), &fields) != nil || fields == nil {
		return "", fmt.Errorf("the result of %s has no keys, so drop .%s", r.Command, key)
	}
	field, ok := fields[key]
	if !ok {
		keys := strings.Join(slices.Sorted(maps.Keys(fields)), ", ")
		return "", fmt.Errorf("the result of %s has no key %s, only %s", r.Command, key, keys)
	}
	text := string(field)
	if field[0] == '"' {
		err := json.Unmarshal(field, &text)
		return text, err
	}
	return text, nil
}
