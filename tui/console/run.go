// A command works on its own copy of the workspace, which is kept only if it succeeds. So
// no command has to undo anything.

package console

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"bass/engine"
	"bass/tui/console/internal/syntax"
)

// maxDepth bounds workspaces that open workspaces, and captions inside captions.
const maxDepth = 8

// Run carries out one line and returns the workspace after it. On an error, or when ctx is
// cancelled, that is ws itself, and the Result holds only the command's name. A blank line
// or a comment gives the zero Result.
func (ws Workspace) Run(ctx context.Context, line string, env Env) (Workspace, Result, error) {
	c := call{ctx: ctx, env: env, ws: ws}
	err := c.run(line)
	if err == nil {
		err = ctx.Err()
	}
	if err != nil {
		return ws, Result{Command: c.result.Command}, err
	}
	return c.ws, c.result, nil
}

// Quick reports whether line is instant on any text, and changes at most the window and the view.
func Quick(line string) bool {
	name, _ := syntax.Start(line)
	cmd := lookup(name)
	// A caption takes as long as the commands in its braces.
	return name == "" || cmd != nil && cmd.traits&instant != 0 && !strings.Contains(line, "{")
}

// Quote returns a literal that the console reads back as exactly the bytes of s.
func Quote(s string) string { return strconv.Quote(s) }

// A call is a command at work.
type call struct {
	ctx    context.Context
	env    Env
	depth  int
	ws     Workspace
	cmd    *command
	args   syntax.Scanner
	result Result
	built  built
}

// built remembers which tables a dictionary has, since asking it costs more than a query.
type built struct {
	dict   *engine.Dictionary
	tables engine.Tables
}

// run carries out line on c.ws, which after an error may be half changed.
func (c *call) run(line string) error {
	name, args := syntax.Start(line)
	c.cmd, c.args, c.result = lookup(name), args, Result{}
	if name == "" {
		return nil
	}
	if c.cmd == nil {
		c.result.Command = fmt.Sprintf("%.40s", strings.ToLower(name))
		return unknownCommand(name)
	}
	c.result.Command = c.cmd.name
	switch {
	case c.ws.Index == nil && c.cmd.traits&textless == 0:
		return errNoText
	case c.env.ReadOnly && c.cmd.traits&writes != 0:
		return fmt.Errorf("%s is refused here: a lesson or a saved workspace cannot write files", c.cmd.name)
	}
	return c.cmd.run(c)
}

// nested returns a call for commands that the user did not type. It cannot write files or
// read standard input, and what it changes stays with it.
func (c *call) nested() (*call, error) {
	if c.depth == maxDepth {
		return nil, fmt.Errorf("scripts and captions nest more than %d deep", maxDepth)
	}
	inner := &call{ctx: c.ctx, env: c.env, depth: c.depth + 1, ws: c.ws}
	inner.env.ReadOnly, inner.env.Stdin = true, nil
	return inner, nil
}

// has reports whether this call has seen to it that the dictionary has these tables.
func (c *call) has(tables engine.Tables) bool {
	return tables == 0 || c.built.dict == c.ws.Dict && tables&^c.built.tables == 0
}

func (c *call) prepare(tables engine.Tables) error {
	if c.has(tables) {
		return nil
	}
	if err := c.ws.Prepare(c.ctx, tables, c.env.Progress); err != nil {
		return err
	}
	if c.built.dict != c.ws.Dict {
		c.built = built{dict: c.ws.Dict}
	}
	c.built.tables |= tables
	return nil
}

func (c *call) note(format string, args ...any) {
	c.result.Notices = append(c.result.Notices, fmt.Sprintf(format, args...))
}

// interrupted looks at the context now and then, in a loop that is at its i-th turn.
func (c *call) interrupted(i int) error {
	if i%4096 != 0 {
		return nil
	}
	return c.ctx.Err()
}

func cancelled(err error) bool {
	return errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}
