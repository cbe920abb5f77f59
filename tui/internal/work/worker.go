// Package work is what the explorer does off the UI thread. There are three sorts of it:
//
//   - A Task changes the workspace. Tasks run one at a time and in order, each on the workspace
//     that the last one left, so an older result cannot overwrite a newer one.
//   - Tables builds the heavy tables while no task runs. After them come those that e will need.
//   - A Latest computes what one pane shows, and keeps only the result of the latest question.
//
// Each ends in a named message, which the root model hands back on the UI thread.
package work

import (
	"cmp"
	"context"
	"errors"
	"io"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/notice"
	"bass/tui/internal/scene"
	"bass/views/colouring"
)

// ListLimit is how many items of a command's list the explorer keeps.
const ListLimit = 2000

// ErrCancelled is the error of a task that the user has stopped.
var ErrCancelled = errors.New("cancelled; nothing has changed")

// A Worker changes a scene in the background.
type Worker struct {
	Scene *scene.Scene
	Stdin io.Reader // only the first text may be read from it

	Task    Job
	Tables  Tables
	ahead   ahead
	queue   []Task
	colours Latest[*engine.Index, colouring.Colours]
}

// TaskDone is the message that a task has ended.
type TaskDone struct {
	Task Task
	Err  error

	before, after scene.Scene // what the task started from, and what it made
}

// Enqueue adds a task. Each key in the text's editor sends the whole text, so its task replaces
// that of the key before, if that is still waiting.
func (w *Worker) Enqueue(task Task) {
	last := len(w.queue) - 1
	if last >= 0 && task.Change().Typed && w.queue[last].Change().Typed {
		w.queue = w.queue[:last]
	}
	w.queue = append(w.queue, task)
}

// Busy reports whether a task runs or waits.
func (w *Worker) Busy() bool { return w.Task.Running() || len(w.queue) > 0 }

// Progress returns that of the running task, or else that of the tables.
func (w *Worker) Progress() Progress { return cmp.Or(w.Task.Progress, w.Tables.Progress) }

// CancelTasks stops the running task, and drops those that wait.
func (w *Worker) CancelTasks() {
	w.queue = nil
	w.Task.Cancel()
}

// Stop stops the tasks or, if none runs, the building of tables.
func (w *Worker) Stop() {
	if w.Task.Running() {
		w.CancelTasks()
	} else {
		w.Tables.Cancel()
	}
}

// Start starts whatever is due: the colours, and the next task or else any tables that are needed.
func (w *Worker) Start() tea.Cmd {
	colours := w.colourLater()
	switch {
	case w.Task.Running():
		return colours
	case len(w.queue) == 0:
		tables := w.Tables.start(w.Scene)
		return tea.Batch(colours, tables, w.ahead.start(w.Scene.Dict, &w.Tables))
	}
	return tea.Batch(colours, w.startTask())
}

func (w *Worker) startTask() tea.Cmd {
	task := w.queue[0]
	w.queue = w.queue[1:]
	before := *w.Scene
	env := console.Env{Limit: ListLimit}
	if !before.Loaded() {
		env.Stdin = w.Stdin
	}
	return w.Task.start(func(ctx context.Context, progress engine.Progress) tea.Msg {
		env.Progress = progress
		after, err := runTask(ctx, task, before, env)
		if errors.Is(err, context.Canceled) {
			err = ErrCancelled
		}
		return TaskDone{Task: task, Err: err, before: before, after: after}
	})
}

// runTask returns the scene that a task makes out of another.
func runTask(ctx context.Context, task Task, before scene.Scene, env console.Env) (scene.Scene, error) {
	ws := before.Workspace()
	if err := task.Run(ctx, &ws, env); err != nil {
		return before, err
	}
	if !ws.HasText() {
		return before, errors.New("that would leave no text to show")
	}
	// A command may have put off the index, which every pane needs.
	if err := ws.Build(ctx, &notice.Reporter{Progress: env.Progress}); err != nil {
		return before, err
	}
	return derive(ctx, task, before, ws)
}

// Finish takes the end of the running task. Unless the task failed, its workspace is then the scene's.
func (w *Worker) Finish(done TaskDone) {
	w.Task.end()
	if done.Err == nil {
		*w.Scene = merge(done, *w.Scene)
	}
}
