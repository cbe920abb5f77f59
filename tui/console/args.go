// The kinds of argument that several commands share. A line that is malformed gets the
// command's usage with its error.

package console

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/console/internal/syntax"
)

// misused adds the command's usage to err, which may be nil.
func (c *call) misused(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%w; usage: %s", err, c.cmd.usage())
}

func (c *call) expected(what string) error { return c.misused(c.args.Expected(what)) }

func (c *call) end() error { return c.misused(c.args.End()) }

// span takes L R, if a position comes next.
func (c *call) span() (w engine.Range, given bool, err error) {
	n := c.ws.Index.Len()
	if w.L, given = c.args.Position('n', n); !given {
		return w, false, nil
	}
	c.args.Dots()
	if w.R, given = c.args.Position('n', n); !given {
		return w, true, c.expected("the position R")
	}
	return w, true, c.ws.Index.Check(w)
}

// window takes an optional L R, and moves the window there.
func (c *call) window() error {
	w, given, err := c.span()
	if given && err == nil {
		c.ws.Window = w
	}
	return err
}

// query takes the rest of a line that is an optional L R, and builds the tables that the
// answer needs.
func (c *call) query(tables engine.Tables) (engine.Range, error) {
	err := c.window()
	if err == nil {
		err = c.end()
	}
	if err == nil {
		err = c.prepare(tables)
	}
	return c.ws.Window, err
}

// number takes a whole number that is at least least.
func (c *call) number(what string, least int) (int, error) {
	k, ok := c.args.Number()
	if !ok {
		return 0, c.expected("the number " + what)
	}
	if k < least {
		return 0, fmt.Errorf("%s is %d, but must be at least %d", what, k, least)
	}
	return k, nil
}

const noLimit = -1

// limit takes the rest of a line that is an optional limit K.
func (c *call) limit() (k int, err error) {
	k = noLimit
	if c.args.Keyword("limit") {
		if k, err = c.number("K", 0); err != nil {
			return 0, err
		}
	}
	return k, c.end()
}

// choice takes one of words, in any case.
func (c *call) choice(words ...string) (string, error) {
	ahead := c.args
	word := strings.ToLower(ahead.Word())
	if slices.Contains(words, word) {
		c.args = ahead
		return word, nil
	}
	err := c.args.Expected(alternatives(words))
	if near := nearest(word, words); near != "" {
		return "", fmt.Errorf("%w; did you mean %s?", err, near)
	}
	return "", err
}

// alternatives spells "a, b or c".
func alternatives(words []string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

func (c *call) literal() (string, error) {
	s, err := c.args.Literal()
	return s, c.misused(err)
}

func (c *call) name(what string) (string, error) {
	s, err := c.args.Name(what)
	return s, c.misused(err)
}

// pattern takes a literal through the text's rules.
func (c *call) pattern() ([]rune, error) {
	s, err := c.literal()
	if err != nil {
		return nil, err
	}
	return symbolsOf(s, c.ws.Text.Rules)
}

var errEmptyLiteral = errors.New("the string is empty")

func unknownCommand(name string) error {
	if near := nearest(strings.ToLower(name), commandNames()); near != "" {
		return fmt.Errorf("unknown command %s; did you mean %s?", syntax.Excerpt(name), near)
	}
	return fmt.Errorf("unknown command %s; help lists the commands", syntax.Excerpt(name))
}
