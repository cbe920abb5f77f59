// This file has the kinds of task that change the workspace.

package work

import (
	"context"

	"bass/tui/console"
	"bass/tui/internal/undo"
	"bass/tui/internal/workspace"
)

// A Task changes the workspace off the UI thread. It keeps any other result in its own fields,
// which the root model reads when the task comes back in a TaskDone.
type Task interface {
	// Run works on a copy of the workspace, which is dropped if there is an error.
	Run(context.Context, *workspace.Workspace, console.Env) error
	// Change tells undo what sort of change the task makes.
	Change() undo.Change
}

// A Command is the task that runs a line of the console's language.
type Command struct {
	Line   string
	Echo   bool // the line and its result appear in the console
	Typed  bool // the line is from a key in the text's editor
	Result console.Result
}

func (c *Command) Run(ctx context.Context, ws *workspace.Workspace, env console.Env) (err error) {
	c.Result, err = console.Do(ctx, ws, c.Line, env)
	return err
}

func (c *Command) Change() undo.Change { return undo.Change{Typed: c.Typed} }

// A Restore is the task that makes an earlier workspace the current one again.
type Restore struct{ Earlier workspace.Workspace }

func (r *Restore) Run(_ context.Context, ws *workspace.Workspace, _ console.Env) error {
	plot := ws.Plot // An experiment is not a change to take back.
	*ws = r.Earlier
	ws.Plot = plot
	return nil
}

func (*Restore) Change() undo.Change { return undo.Change{Replay: true} }

// A Recovery is the task that opens work which was left unsaved. That work is still not saved
// afterwards.
type Recovery struct {
	Path    string
	Notices []string
}

func (r *Recovery) Run(ctx context.Context, ws *workspace.Workspace, env console.Env) error {
	result, err := console.Do(ctx, ws, "open "+console.Quote(r.Path), env)
	r.Notices = result.Notices
	ws.Edited = true
	return err
}

func (*Recovery) Change() undo.Change { return undo.Change{KeepOld: true} }
