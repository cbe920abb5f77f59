// The commands about the console itself, and about the words that it uses.

package commands

import (
	"fmt"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/display"
	"bass/tui/internal/experiment"
	"bass/tui/internal/glossary"
	"bass/tui/internal/notice"
)

// atAnyTime are the traits of a command that never looks at the workspace.
const atAnyTime = language.NeedsNoText | language.NeedsNoIndex | language.Instant

var helpCommands = []language.Command{
	{Usage: "help [COMMAND | GROUP | TERM]", Example: "help count",
		Summary: "Lists the commands, or describes one, a group of them, or a term of the glossary.",
		Run:     help, Traits: atAnyTime | language.TakesCommand, Shows: display.Page},
	{Usage: "glossary [TERM]", Example: "glossary ext",
		Summary: "Defines the paper's terms, or one of them.",
		Run:     define, Traits: atAnyTime, Complete: language.OneOf(glossary.Keywords()...), Shows: display.Page},
	{Usage: "costs",
		Summary: "What each query costs, and why it needs no scan.",
		Run:     costs, Traits: atAnyTime, Shows: display.Page},
	{Usage: "quit",
		Summary: "Leaves; in bass run, later commands are not run.",
		Run:     quit, Traits: atAnyTime},
}

// help describes all that has the name: it may be a command or a group, and a term as well.
func help(c *language.Call) (answer.Value, error) {
	if c.Args.Done() {
		return firstHelp(c.Table), nil
	}
	name := c.Args.RestWithoutComment()
	var page answer.Page
	if cmd := c.Table.Lookup(name); cmd != nil {
		page = append(page, cmd.Usage, cmd.Summary)
		if cmd.Example != "" {
			page = append(page, "Example: "+cmd.Example)
		}
	}
	for _, group := range c.Table.Groups {
		if strings.EqualFold(group.Title, name) {
			for _, cmd := range group.Commands {
				page = append(page, cmd.Usage, "    "+cmd.Summary)
			}
		}
	}
	if term, found := glossary.Find(name); found {
		page = append(page, term.String())
	}
	if about := experiment.About(strings.ToLower(name)); about != "" {
		page = append(page, "As a measure, in a formula: the number of "+about+".")
	}
	if page == nil {
		return nil, c.Table.Unknown(name)
	}
	return page, nil
}

// firstHelp is what help alone shows. It has to fit the console of an 80×24 screen.
func firstHelp(table *language.Table) answer.Page {
	page := answer.Page{
		"Try  add ab ba                two patterns to look for",
		"     count 2 n                how often they occur from position 2 on",
		"     explain countdistinct    how many different ones occur, step by step",
	}
	for _, group := range table.Groups {
		page = append(page, listGroup(group)...)
	}
	return append(page,
		"For more: help count (a command), help queries (a group), help ext (a term).",
		"A query takes the positions L R, or else the window as it stands.")
}

// listGroup returns a group's title and the names of its commands, wrapped to the console's width.
func listGroup(group language.Group) (lines []string) {
	const titleWidth, lineWidth = 12, 76
	line := fmt.Sprintf("%-*s", titleWidth, group.Title)
	for _, cmd := range group.Commands {
		if len(line)+1+len(cmd.Name()) > lineWidth {
			lines = append(lines, line)
			line = strings.Repeat(" ", titleWidth)
		}
		line += " " + cmd.Name()
	}
	return append(lines, line)
}

func define(c *language.Call) (answer.Value, error) {
	if c.Args.Done() {
		var page answer.Page
		for _, term := range glossary.Terms {
			page = append(page, term.String())
		}
		return page, nil
	}
	name := c.Args.RestWithoutComment()
	if term, found := glossary.Find(name); found {
		return answer.Page{term.String()}, nil
	}
	if near := syntax.Nearest(strings.ToLower(name), glossary.Keywords()); near != "" {
		return nil, fmt.Errorf("the glossary lacks %s; did you mean %s?", notice.Excerpt(name), near)
	}
	return nil, fmt.Errorf("the glossary lacks %s; glossary alone lists its terms", notice.Excerpt(name))
}

func costs(*language.Call) (answer.Value, error) {
	page := answer.Page{glossary.Letters, glossary.CostHeadings.Row()}
	for _, cost := range glossary.Costs {
		page = append(page, cost.Row(), cost.PreparationRow(), "  "+cost.Method)
	}
	return page, nil
}

func quit(c *language.Call) (answer.Value, error) {
	c.Result.Quit = true
	return nil, nil
}
