// Help, and the nearest name for a mistyped one, both from the table of commands.

package console

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Help describes a command.
type Help struct {
	Name    string
	Usage   string // with the name
	Summary string
}

// Commands returns the commands in the manual's order.
func Commands() []Help {
	var rows []Help
	for _, g := range groups {
		for _, cmd := range g.commands {
			rows = append(rows, Help{cmd.name, cmd.usage(), cmd.summary})
		}
	}
	return rows
}

func commandNames() (names []string) {
	for _, row := range Commands() {
		names = append(names, row.Name)
	}
	return names
}

func (c *call) help() error {
	name := c.args.Word()
	if name == "" {
		return cmp.Or(c.end(), c.answer(overview(), nil))
	}
	cmd := lookup(name)
	if cmd == nil {
		return unknownCommand(name)
	}
	text := page{cmd.usage(), cmd.summary}
	if cmd.example != "" {
		text = append(text, "Example: "+cmd.example)
	}
	return cmp.Or(c.end(), c.answer(text, nil))
}

func overview() (text page) {
	for _, g := range groups {
		var names []string
		for _, cmd := range g.commands {
			names = append(names, cmd.name)
		}
		text = append(text, fmt.Sprintf("%-11s %s", g.title, strings.Join(names, " ")))
	}
	return append(text, "help COMMAND tells more. Without L R, a command takes the window.")
}

// nearest returns the name that word is most likely a slip for, or "".
func nearest(word string, names []string) (best string) {
	const longest = 40
	if word == "" || len(word) > longest {
		return ""
	}
	if slices.Contains([]string{"q", "exit"}, word) && slices.Contains(names, "quit") {
		return "quit"
	}
	least := min(len(word), max(2, len(word)/3)+1)
	for _, name := range names {
		distance := levenshtein.ComputeDistance(word, name)
		if len(word) > 2 && strings.HasPrefix(name, word) {
			distance = min(distance, 1)
		}
		if distance < least || distance == least && best != "" && sharedStart(word, name) > sharedStart(word, best) {
			best, least = name, distance
		}
	}
	return best
}

func sharedStart(a, b string) (n int) {
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}
