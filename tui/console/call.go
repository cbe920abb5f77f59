// A command works on its own copy of the workspace, which is kept only if it succeeds. So
// no command has to undo anything.

package console

import (
	"context"
	"fmt"
	"io"
	"strings"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
	"bass/tui/internal/memory"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

type command struct {
	name      string
	arguments string
	summary   string
	example   string
	run       func(*call) error
	offer     offer // nil if nothing can be completed
	traits    traits
	tables    engine.Tables // that its query needs

	usage string // the name with the arguments
}

type traits uint8

const (
	textless     traits = 1 << iota // it works before any text is loaded
	instant                         // on any text, and it changes at most the window and the view
	scalar                          // it reads L R, and has a short answer
	writes                          // a file
	takesCommand                    // its argument is the name of one
)

type group struct {
	title    string
	commands []command
}

type language struct {
	groups []group
	byName map[string]*command
}

func newLanguage(groups []group) *language {
	l := &language{groups: groups, byName: map[string]*command{}}
	for _, g := range groups {
		for i := range g.commands {
			cmd := &g.commands[i]
			cmd.usage, l.byName[cmd.name] = strings.TrimSpace(cmd.name+" "+cmd.arguments), cmd
			if cmd.traits&takesCommand != 0 {
				cmd.offer = first(l.names()...)
			}
		}
	}
	return l
}

// lookup returns the command of that name in any case, or nil.
func (l *language) lookup(name string) *command {
	if cmd := l.byName[name]; cmd != nil {
		return cmd
	}
	return l.byName[strings.ToLower(name)]
}

func (l *language) names() (names []string) {
	for _, g := range l.groups {
		for _, cmd := range g.commands {
			names = append(names, cmd.name)
		}
	}
	return names
}

func (l *language) unknown(name string) error {
	if near := syntax.Nearest(strings.ToLower(name), l.names()); near != "" {
		return fmt.Errorf("unknown command %s; did you mean %s?", notice.Excerpt(name), near)
	}
	return fmt.Errorf("unknown command %s; help lists the commands", notice.Excerpt(name))
}

// An Env is the surroundings of a command.
type Env struct {
	Progress engine.Progress // may be nil
	Dir      string          // the base of relative paths; "" is the working directory
	ReadOnly bool            // save and export refuse, as they must for a script from someone else
	Limit    int             // if positive, a list keeps only this many items, and is never too long
	Stdin    io.Reader       // the file named -; may be nil
}

// A call is a command at work.
type call struct {
	ctx       context.Context
	language  *language
	env       Env
	depth     int
	replaying bool // the line is a saved workspace's
	ws        workspace.Workspace
	cmd       *command
	args      arguments
	reporter  notice.Reporter
	result    Result
	prepared  prepared
}

// prepared remembers which tables a dictionary has, since asking it costs more than a query.
type prepared struct {
	dict   *engine.Dictionary
	tables engine.Tables
}

func (l *language) newCall(ctx context.Context, ws workspace.Workspace, env Env) *call {
	env.Limit = max(env.Limit, 0)
	return &call{ctx: memory.Guarded(ctx), language: l, env: env, ws: ws, reporter: notice.Reporter{Progress: env.Progress}}
}

// run carries out line on c.ws, which after an error may be half changed.
func (c *call) run(line string) error {
	name, args := syntax.Start(line)
	return c.perform(name, c.language.lookup(name), args)
}

// perform is run for a line that has been looked up. cmd is nil if no command has that name.
func (c *call) perform(name string, cmd *command, args syntax.Scanner) error {
	c.cmd, c.result, c.reporter.Notices = cmd, Result{}, nil
	if name == "" {
		return nil
	}
	if c.cmd == nil {
		c.result.Command = fmt.Sprintf("%.40s", strings.ToLower(name))
		return c.language.unknown(name)
	}
	c.result.Command, c.args = c.cmd.name, arguments{Scanner: args, usage: c.cmd.usage}
	switch {
	case c.ws.Index == nil && c.cmd.traits&textless == 0:
		return workspace.ErrNoText
	case c.env.ReadOnly && c.cmd.traits&writes != 0:
		return fmt.Errorf("%s is refused here: a lesson or a saved workspace cannot write files", c.cmd.name)
	case args.HasThousands():
		c.chooseReading()
	}
	return c.cmd.run(c)
}

// chooseReading settles whether the comma in a number like 21,226 parts two numbers or
// separates thousands. The first reading holds wherever it is valid.
func (c *call) chooseReading() {
	valid := func(thousands bool) bool {
		trial := *c
		trial.args.Thousands, trial.args.trial, trial.reporter.Notices = thousands, true, nil
		return c.cmd.run(&trial) == errTrial
	}
	switch {
	case !valid(true):
	case valid(false):
		c.reporter.Tell("each comma is read as parting two numbers; if you meant thousands separators, leave them out")
	default:
		c.args.Thousands = true
	}
}

// maxDepth bounds workspaces that open workspaces, and captions inside captions.
const maxDepth = 8

// nested returns a call for commands that the user did not type. It cannot write files or
// read standard input, and what it changes stays with it.
func (c *call) nested() (*call, error) {
	if c.depth == maxDepth {
		return nil, fmt.Errorf("scripts and captions nest more than %d deep", maxDepth)
	}
	inner := c.language.newCall(c.ctx, c.ws, c.env)
	inner.depth, inner.env.ReadOnly, inner.env.Stdin = c.depth+1, true, nil
	return inner, nil
}

func (c *call) opener() files.Opener {
	return files.Opener{Dir: c.env.Dir, Stdin: c.env.Stdin, Reporter: &c.reporter}
}

// has reports whether this call has seen to it that the dictionary has these tables.
func (c *call) has(tables engine.Tables) bool {
	return tables == 0 || c.prepared.dict == c.ws.Dict && tables&^c.prepared.tables == 0
}

func (c *call) prepare(tables engine.Tables) error {
	if c.has(tables) {
		return nil
	}
	if err := c.ws.Prepare(c.ctx, tables, c.env.Progress); err != nil {
		return err
	}
	if c.prepared.dict != c.ws.Dict {
		c.prepared = prepared{dict: c.ws.Dict}
	}
	c.prepared.tables |= tables
	return nil
}

// query takes the rest of a line that is an optional L R, and builds the command's tables.
func (c *call) query() (engine.Range, error) {
	w := c.args.window(&c.ws)
	if err := c.args.end(); err != nil {
		return w, err
	}
	return w, c.prepare(c.cmd.tables)
}

// limits takes the rest of a line that is an optional limit K.
func (c *call) limits() (workspace.Limits, error) {
	return workspace.Limits{Asked: c.args.limit(), Kept: c.env.Limit}, c.args.end()
}

// answer sets the result. The remark may be nil.
func (c *call) answer(v answer.Value, remark remark) error {
	r := &c.result
	r.value, r.remark, r.dict, r.window = v, remark, c.ws.Dict, c.ws.Window
	return nil
}

// set ends a command that gave a setting this value.
func (c *call) set(value string) error {
	if err := c.args.end(); err != nil {
		return err
	}
	return c.answer(answer.Setting(value), nil)
}
