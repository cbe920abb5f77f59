// Package language is what all commands have in common: a row in a table, arguments to read,
// and a result. It holds no command itself; those are in package commands.
//
// A line such as "count 2 5" is run by a [Call]. The call looks up the [Command] in the [Table],
// and gives it the [Arguments] and a copy of the workspace. The copy is kept only if the command
// succeeds, so no command has to undo anything.
package language

import (
	"fmt"
	"strings"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/display"
	"bass/tui/internal/notice"
)

// A Command is one row of the table. Parsing, completion, help and the manual all follow from it.
type Command struct {
	Usage   string // the name and then the arguments, as in "count [L R]"
	Summary string
	Example string // a line that works on the paper's abbab, or ""

	// Run reads the arguments, does the work and returns the answer, which may be nil. The call
	// reports any mistake in the arguments afterwards. So Run asks Args.End itself only before
	// work that is costly, or that needs the arguments to be valid.
	Run func(*Call) (answer.Value, error)

	Complete Completer // nil if no argument can be completed
	Traits   Traits
	Tables   engine.Tables // the tables that Call.Window builds for it
	Scope    Scope         // the part of the text that the answer is about, for the notice on a licence
	Shows    display.Kind

	name string
}

// Name returns the first word of the usage.
func (cmd *Command) Name() string { return cmd.name }

// Is reports whether the command has a trait.
func (cmd *Command) Is(trait Traits) bool { return cmd.Traits&trait != 0 }

// Traits tell whoever runs a command what it may rely on.
type Traits uint8

const (
	// NeedsNoText marks a command that works before any text is loaded.
	NeedsNoText Traits = 1 << iota
	// NeedsNoIndex marks one that does not use the index or the dictionary, so a script does not build them for it.
	NeedsNoIndex
	// TakesDistinctIndex marks one that can do without them if the dictionary is all substrings.
	TakesDistinctIndex
	// Instant marks one that takes no time on any text, and changes at most the window and the view.
	Instant
	// SmallQuery marks one that reads only L R and has a short answer. A script runs these on all cores.
	SmallQuery
	// WritesFile marks one that a lesson or a saved workspace may not use.
	WritesFile
	// TakesCommand marks one whose argument is completed with the names of commands.
	TakesCommand
)

// A Group is the commands on one subject, as help and the manual list them.
type Group struct {
	Title    string
	Commands []Command
}

// A Table holds all the commands.
type Table struct {
	Groups []Group
	byName map[string]*Command
}

// NewTable returns the table of these groups.
func NewTable(groups ...Group) *Table {
	t := &Table{Groups: groups, byName: map[string]*Command{}}
	for _, group := range groups {
		for i := range group.Commands {
			cmd := &group.Commands[i]
			cmd.name, _, _ = strings.Cut(cmd.Usage, " ")
			t.byName[cmd.name] = cmd
		}
	}
	return t
}

// Lookup returns the command of that name, in upper or lower case, or nil.
func (t *Table) Lookup(name string) *Command {
	if cmd := t.byName[name]; cmd != nil {
		return cmd
	}
	return t.byName[strings.ToLower(name)]
}

// Names returns the names of the commands, in the manual's order.
func (t *Table) Names() (names []string) {
	for _, group := range t.Groups {
		for _, cmd := range group.Commands {
			names = append(names, cmd.name)
		}
	}
	return names
}

// Unknown returns the error for a name that no command has.
func (t *Table) Unknown(name string) error {
	if near := syntax.Nearest(strings.ToLower(name), t.Names()); near != "" {
		return fmt.Errorf("unknown command %s; did you mean %s?", notice.Excerpt(name), near)
	}
	return fmt.Errorf("unknown command %s; help lists the commands", notice.Excerpt(name))
}
