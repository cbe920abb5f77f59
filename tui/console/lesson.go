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

	"bass/tui/console/internal/syntax"
)

// maxQuoted bounds the items of a list inside a caption.
const maxQuoted = 100

func (c *call) say() (err error) {
	if c.result.Caption, err = c.caption(); err != nil {
		return err
	}
	return cmp.Or(c.end(), c.answer(phrase(c.result.Caption), nil))
}

// pause does nothing by itself: a lesson's player ends a page at it.
func (c *call) pause() error { return c.end() }

func (c *call) quit() error {
	c.result.Quit = true
	return c.end()
}

type riddle struct {
	Question string `json:"question"`
	Answer   string `json:"answer"`
}

func (r riddle) lines() iter.Seq[string] { return linesOf(r.Question, r.Answer) }

func (c *call) ask() (err error) {
	r := &c.result
	if r.Question, err = c.caption(); err != nil {
		return err
	}
	if c.args.Done() {
		return c.expected("the command that answers")
	}
	r.Asked = c.args.Rest()
	if r.Answer, err = c.evaluate(r.Asked); err != nil {
		return err
	}
	return c.answer(riddle{r.Question, r.Answer}, nil)
}

var (
	// braces matches a doubled brace, a command in braces whose literals may hold any, or
	// a brace that is never closed.
	braces = regexp.MustCompile(`\{\{|\}\}|\{(?:[^}"]|"(?:[^"\\]|\\.)*")*\}|\{`)
	// picked matches the key at the end of a command.
	picked = regexp.MustCompile(`\s\.(\w+)\s*$`)
)

// caption takes a literal, and fills in its braces.
func (c *call) caption() (string, error) {
	template, err := c.literal()
	caption := braces.ReplaceAllStringFunc(template, func(part string) (filled string) {
		switch {
		case err != nil:
		case part == "{{" || part == "}}":
			filled = part[:1]
		case part == "{":
			err = errors.New("a { in the caption is not closed; write {{ for a brace")
		default:
			if filled, err = c.evaluate(part[1 : len(part)-1]); err != nil {
				err = fmt.Errorf("in %s: %w", syntax.Excerpt(part), err)
			}
		}
		return filled
	})
	return caption, err
}

// evaluate returns the plain result of line, or of the key at its end, on one line. The
// command changes nothing.
func (c *call) evaluate(line string) (string, error) {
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
	if list, ok := r.value.(cells); ok && len(list) == 0 {
		return "none", nil
	}
	return strings.Join(lines, ", "), nil
}

func pick(r Result, key string) (string, error) {
	var fields map[string]json.RawMessage
	if json.Unmarshal(marshal(r.value), &fields) != nil || fields == nil {
		return "", fmt.Errorf("the result of %s has no keys, so drop .%s", r.Command, key)
	}
	field, ok := fields[key]
	if !ok {
		return "", fmt.Errorf("the result of %s has no key %s, only %s", r.Command, key, strings.Join(slices.Sorted(maps.Keys(fields)), ", "))
	}
	text := string(field)
	if field[0] == '"' {
		err := json.Unmarshal(field, &text)
		return text, err
	}
	return text, nil
}
