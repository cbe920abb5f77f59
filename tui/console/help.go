// The commands about the console itself, and about the words that it uses.

package console

import (
	"cmp"
	"fmt"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/glossary"
	"bass/tui/internal/notice"
)

var helpCommands = []command{
	{name: "help", arguments: "[COMMAND | TERM]", run: help, traits: textless | instant | takesCommand, example: "help count",
		summary: "Lists the commands, or describes one, or a term of the glossary."},
	{name: "glossary", arguments: "[TERM]", run: define, offer: first(glossary.Keywords()...), traits: textless | instant,
		example: "glossary ext", summary: "Defines the paper's terms, or one of them."},
	{name: "costs", run: costs, traits: textless | instant,
		summary: "What each query costs, and why it needs no scan."},
	{name: "quit", run: quit, traits: textless | instant,
		summary: "Leaves; in bass run, later commands are not run."},
}

func help(c *call) error {
	term, isTerm := glossary.Find(new(c.args).Rest())
	name := c.args.Word()
	if name == "" {
		return cmp.Or(c.args.end(), c.answer(overview(c.language), nil))
	}
	cmd := c.language.lookup(name)
	if cmd == nil && isTerm {
		return c.answer(answer.Page{term.String()}, nil)
	}
	if cmd == nil {
		return c.language.unknown(name)
	}
	text := answer.Page{cmd.usage, cmd.summary}
	if cmd.example != "" {
		text = append(text, "Example: "+cmd.example)
	}
	return cmp.Or(c.args.end(), c.answer(text, nil))
}

func overview(l *language) (text answer.Page) {
	for _, g := range l.groups {
		var names []string
		for _, cmd := range g.commands {
			names = append(names, cmd.name)
		}
		text = append(text, fmt.Sprintf("%-11s %s", g.title, strings.Join(names, " ")))
	}
	return append(text, "help COMMAND tells more. Without L R, a command takes the window.")
}

func define(c *call) error {
	terms := glossary.Terms
	if c.args.more() {
		name := strings.TrimSpace(c.args.Rest())
		term, found := glossary.Find(name)
		if !found {
			return unknownTerm(name)
		}
		terms = []glossary.Term{term}
	}
	var text answer.Page
	for _, term := range terms {
		text = append(text, term.String())
	}
	return c.answer(text, nil)
}

func unknownTerm(name string) error {
	if near := syntax.Nearest(strings.ToLower(name), glossary.Keywords()); near != "" {
		return fmt.Errorf("the glossary lacks %s; did you mean %s?", notice.Excerpt(name), near)
	}
	return fmt.Errorf("the glossary lacks %s; glossary alone lists its terms", notice.Excerpt(name))
}

func costs(c *call) error {
	text := answer.Page{glossary.Letters}
	for _, cost := range append([]glossary.Cost{glossary.CostHeadings}, glossary.Costs...) {
		if text = append(text, cost.Row()); cost.Method != "" {
			text = append(text, "  "+cost.Method)
		}
	}
	return cmp.Or(c.args.end(), c.answer(text, nil))
}

func quit(c *call) error {
	c.result.Quit = true
	return c.args.end()
}
