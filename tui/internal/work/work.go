// Package work is what the explorer does off the UI thread. Tasks run one at a time and in
// order, each on the workspace that the last one left, so a stale result cannot overwrite
// a newer one. While there is none, the heavy tables are built.
package work

import (
	"cmp"
	"context"
	"errors"
	"io"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/panes"
	"bass/tui/internal/undo"
	"bass/tui/internal/workspace"
)

// ListLimit is how many items of a list the explorer keeps.
const ListLimit = 2000

// ErrCancelled is the error of a task that the user has stopped.
var ErrCancelled = errors.New("cancelled; nothing has changed")

// A Worker changes a scene in the background.
type Worker struct {
	Scene *panes.Scene
	Stdin io.Reader // for the first text
	// Replaced hears that a task has given the scene a new workspace. Its error is a notice.
	Replaced func(old, next workspace.Workspace, change undo.Change) error

	Task   Job
	Tables Tables
	queue  []panes.Task
}

// Enqueue adds a task.
func (w *Worker) Enqueue(t panes.Task) {
	if last := len(w.queue) - 1; last >= 0 && t.Edit && w.queue[last].Edit {
		w.queue = w.queue[:last]
	}
	w.queue = append(w.queue, t)
}

// Busy reports whether a task runs or waits.
func (w *Worker) Busy() bool { return w.Task.Running() || len(w.queue) > 0 }

// Progress returns that of the work in hand.
func (w *Worker) Progress() Progress { return cmp.Or(w.Task.Progress, w.Tables.Progress) }

// CancelTasks stops the running task, and drops those that wait.
func (w *Worker) CancelTasks() {
	w.queue = nil
	w.Task.Cancel()
}

// Start starts the next task or, if there is none, any tables that are needed.
func (w *Worker) Start() tea.Cmd {
	if w.Task.Running() {
		return nil
	}
	if len(w.queue) == 0 {
		return w.Tables.start(w.Scene)
	}
	t, before := w.queue[0], *w.Scene
	w.queue = w.queue[1:]
	return w.Task.start(func(ctx context.Context, progress engine.Progress) Report {
		ws, env := before.Workspace, console.Env{Progress: progress, Limit: ListLimit}
		if ws.Index == nil {
			env.Stdin = w.Stdin
		}
		then, err := t.Run(ctx, &ws, env)
		if err == nil && ws.Index == nil {
			err = errors.New("that would leave no text to show")
		}
		if err != nil {
			return failure(t, err)
		}
		after, err := derive(ctx, before, ws, t.Edit, progress)
		if err != nil {
			return failure(t, err)
		}
		return func() panes.Action {
			old := w.Scene.Workspace
			*w.Scene = merge(before, after, *w.Scene)
			a := then()
			if err := w.Replaced(old, w.Scene.Workspace, undo.Change{Typed: t.Edit, Replay: t.Replays, KeepOld: t.Shelves}); err != nil {
				a.Notice = err.Error()
			}
			return a
		}
	})
}

func failure(t panes.Task, err error) Report {
	if errors.Is(err, context.Canceled) {
		err = ErrCancelled
	}
	return func() panes.Action {
		if t.Fail == nil {
			return panes.Action{Notice: err.Error()}
		}
		return t.Fail(err)
	}
}
