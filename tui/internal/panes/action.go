package panes

import (
	"context"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/workspace"
)

// An Action is a pane's answer to an event.
type Action struct {
	Lines  []string // console commands
	Echo   bool     // they appear in the console
	Notice string
	Cmd    tea.Cmd
	Task   *Task

	Leave  bool    // the pane is done with the focus
	Home   bool    // the view's main pane gets it, at its usual size
	Focus  Pane    // this pane gets it
	Open   Pane    // this one comes over the screen
	Prompt *Prompt // the console gets it, with a line begun
}

// A Prompt is a line for the user to finish between Start and End.
type Prompt struct{ Start, End string }

// A Task changes the workspace off the UI thread.
type Task struct {
	// Run works on a copy. What it returns is called on the UI thread, once that copy is in place.
	Run  func(context.Context, *workspace.Workspace, console.Env) (then func() Action, err error)
	Fail func(error) Action // nil: the error is a notice

	Edit    bool // an edit of the text, which the next such edit makes pointless
	Replays bool // it goes back to a known workspace, which is no change to undo
	Shelves bool // the workspace that it replaces is kept on disk, if it was edited
}

// Always returns what a binding does whose action is known already.
func Always(a Action) func(key string) Action { return func(string) Action { return a } }

// Ask returns the action that begins a line in the console.
func Ask(start, end string) Action { return Action{Prompt: &Prompt{Start: start, End: end}} }

// Run returns the action of one silent command.
func Run(line string) Action { return Action{Lines: []string{line}} }

// Show returns the action of a command that the user should see, and so learn.
func Show(line string) Action { return Action{Lines: []string{line}, Echo: true} }

// Select moves the window.
func Select(w engine.Range) Action { return Run(fmt.Sprintf("window %d %d", w.L, w.R)) }

// Restore returns the task that makes a workspace the current one again.
func (s *Scene) Restore(earlier workspace.Workspace) *Task {
	return &Task{Replays: true, Run: func(_ context.Context, ws *workspace.Workspace, _ console.Env) (func() Action, error) {
		*ws = earlier
		return func() Action {
			s.Window, s.View = earlier.Window, earlier.View
			return Action{}
		}, nil
	}}
}
