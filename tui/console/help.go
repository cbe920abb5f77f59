// The commands about the console itself.

package console

import (
	"cmp"
	"fmt"
	"strings"

	"bass/tui/console/internal/answer"
)

var helpCommands = []command{
	{name: "help", arguments: "[COMMAND]", run: help, traits: textless | instant | takesCommand, example: "help count",
		summary: "Lists the commands, or describes one."},
	{name: "quit", run: quit, traits: textless | instant,
		summary: "Leaves; in bass run, later commands are not run."},
}

func help(c *call) error {
	name := c.args.Word()
	if name == "" {
		return cmp.Or(c.args.end(), c.answer(overview(c.language), nil))
	}
	cmd := c.language.lookup(name)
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

func quit(c *call) error {
	c.result.Quit = true
	return c.args.end()
}
