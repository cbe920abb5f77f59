// Running one line: from its name to its command, and from the command to its result.

package language

import (
	"context"
	"fmt"
	"io"
	"strings"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/advice"
	"bass/tui/internal/files"
	"bass/tui/internal/memory"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

// MaxDepth bounds workspaces that open workspaces, and captions inside captions.
const MaxDepth = 8

// An Env is the surroundings of a command. Package console exports a type with the same fields.
type Env struct {
	Progress engine.Progress // may be nil
	Dir      string          // the base of relative paths; "" is the working directory
	ReadOnly bool            // save and export refuse, as they must for a script from someone else
	Limit    int             // if positive, a list keeps only this many items, and is never too long
	Stdin    io.Reader       // the file named -; may be nil
}

// An IndexError tells that the index, which was left to the first command that needs it, could
// not be built.
type IndexError struct{ error }

// A Call runs lines, one after another, and is what a command works with.
type Call struct {
	Ctx       context.Context // it carries the memory guard
	Table     *Table
	Env       Env
	Replaying bool // the lines are those of a saved workspace
	Workspace workspace.Workspace

	// FlushAnswers, unless nil, is called before a file is written, since that may be /dev/stdout.
	FlushAnswers func()

	// These are set anew for each line.
	Command  *Command
	Args     Arguments
	Reporter notice.Reporter
	Result   Result

	depth    int
	prepared prepared
}

// prepared remembers which tables a dictionary has, since asking it costs more than a query.
type prepared struct {
	dict   *engine.Dictionary
	tables engine.Tables
}

// NewCall returns a call that works on a copy of ws.
func (t *Table) NewCall(ctx context.Context, ws workspace.Workspace, env Env) *Call {
	env.Limit = max(env.Limit, 0)
	return &Call{
		Ctx:       memory.Guarded(ctx),
		Table:     t,
		Env:       env,
		Workspace: ws,
		Reporter:  notice.Reporter{Progress: env.Progress},
	}
}

// Nested returns a call for commands that the user did not type. It cannot write files or
// read standard input, and it changes only its own copy of the workspace.
func (c *Call) Nested() (*Call, error) {
	if c.depth == MaxDepth {
		return nil, fmt.Errorf("scripts and captions nest more than %d deep", MaxDepth)
	}
	inner := c.Table.NewCall(c.Ctx, c.Workspace, c.Env)
	inner.depth = c.depth + 1
	inner.Env.ReadOnly = true
	inner.Env.Stdin = nil
	return inner, nil
}

// Run carries out a line. After an error the call's workspace may be half changed.
func (c *Call) Run(line string) error {
	name, args := syntax.Start(line)
	c.Result = Result{}
	c.Reporter.Notices = nil
	if name == "" {
		return nil
	}
	cmd := c.Table.Lookup(name)
	if cmd == nil {
		c.Result.Command = fmt.Sprintf("%.40s", strings.ToLower(name))
		return c.Table.Unknown(name)
	}
	return c.RunCommand(cmd, args)
}

// RunCommand is Run for a line whose command has been looked up.
func (c *Call) RunCommand(cmd *Command, args syntax.Scanner) error {
	c.Command = cmd
	c.Args = Arguments{Scanner: args, usage: cmd.Usage}
	c.Result = Result{Command: cmd.name}
	c.Reporter.Notices = nil
	if !c.Workspace.HasText() && !cmd.Is(NeedsNoText) {
		return advice.Error(workspace.ErrNoText)
	}
	if c.Workspace.HasText() && c.Workspace.Index == nil && !cmd.Is(NeedsNoIndex) {
		if err := c.buildFor(cmd); err != nil {
			return IndexError{advice.Error(err)}
		}
	}
	if c.Env.ReadOnly && cmd.Is(WritesFile) {
		return fmt.Errorf("%s is refused here: a lesson or a saved workspace cannot write files", cmd.name)
	}
	if args.HasThousands() {
		c.chooseMeaningOfCommas()
	}
	value, err := c.runToEnd()
	if err != nil {
		return advice.Error(err)
	}
	c.TellOfLicence(c.Command.Scope, c.Workspace.Window)
	c.Result.Value = value
	c.Result.Display.Kind = cmd.Shows
	c.Result.dict = c.Workspace.Dict
	c.Result.window = c.Workspace.Window
	return nil
}

// runToEnd runs the command, and checks that it has read the whole line without a mistake.
func (c *Call) runToEnd() (answer.Value, error) {
	value, err := c.Command.Run(c)
	if err != nil {
		return nil, err
	}
	return value, c.Args.End()
}

// chooseMeaningOfCommas settles whether the comma in 21,226 parts two numbers or separates
// thousands. The first reading holds wherever it is valid.
func (c *Call) chooseMeaningOfCommas() {
	if !c.parses(true) {
		return
	}
	if c.parses(false) {
		c.Reporter.Tell("each comma is read as parting two numbers; if you meant thousands separators, leave them out")
		return
	}
	c.Args.Thousands = true
}

// parses reports whether the arguments are valid, and have thousands separators or have none. It runs
// the command on a copy of the call, as far as the end of its arguments.
func (c *Call) parses(thousands bool) bool {
	dryRun := *c
	dryRun.Args.Thousands = thousands
	dryRun.Args.dryRun = true
	_, err := dryRun.runToEnd()
	return err == errDryRun && dryRun.Args.Grouped == thousands
}

// Opener returns what reads the files that a command names.
func (c *Call) Opener() files.Opener {
	return files.Opener{Dir: c.Env.Dir, Stdin: c.Env.Stdin, Reporter: &c.Reporter}
}

// Prepared reports whether this call has already built these tables of the dictionary.
func (c *Call) Prepared(tables engine.Tables) bool {
	if tables == 0 || tables == engine.ForCountDistinct && c.Workspace.DistinctIndex() != nil {
		return true
	}
	return c.prepared.dict == c.Workspace.Dict && c.prepared.tables&tables == tables
}

// Prepare builds these tables of the dictionary, unless it has them.
func (c *Call) Prepare(tables engine.Tables) error {
	if c.Prepared(tables) {
		return nil
	}
	if err := c.Workspace.Prepare(c.Ctx, tables, c.Env.Progress); err != nil {
		return err
	}
	if c.prepared.dict != c.Workspace.Dict {
		c.prepared = prepared{dict: c.Workspace.Dict}
	}
	c.prepared.tables |= tables
	return nil
}

// Window reads the rest of a line that is an optional L R, and moves the window there. Then it
// builds the command's Tables. Most queries begin with it.
func (c *Call) Window() (engine.Range, error) {
	w := c.Args.MoveWindow(&c.Workspace)
	if err := c.Args.End(); err != nil {
		return w, err
	}
	return w, c.Prepare(c.Command.Tables)
}

// Limits reads the rest of a line that is an optional limit K.
func (c *Call) Limits() (workspace.Limits, error) {
	limits := workspace.Limits{Asked: workspace.NoLimit, Kept: c.Env.Limit}
	if c.Args.Keyword("limit") {
		limits.Asked = c.Args.AtLeast("K", 0)
	}
	return limits, c.Args.End()
}

// Keep notes that the result is a list of total items, and returns how many of them to make.
// That is fewer where the caller, such as the explorer, shows only the start of a list.
func (c *Call) Keep(total int) int {
	c.Result.Total = int64(total)
	if c.Env.Limit > 0 {
		return min(total, c.Env.Limit)
	}
	return total
}
