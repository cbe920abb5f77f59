// This file is how a pane asks for a change.

package ui

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/work"
)

// An Action is a pane's answer to an event. The zero value asks for nothing.
//
// Nearly every change to the workspace is asked for as console commands, in Lines. There are
// two exceptions. A Task brings back a whole workspace, for undo or a lesson's page. Step goes
// to a step at once, where the command step would first work the explanation out again to
// count its steps.
type Action struct {
	Lines []string // console commands
	Echo  bool     // the commands and their results appear in the console
	Task  work.Task
	Step  int // the step to go to after any quick commands, counted from 1

	Notice string // for the bottom line
	Cmd    tea.Cmd

	Leave  bool    // the pane gives up the focus, and closes if it is a dialog
	Home   bool    // the view's main pane gets the focus, at its usual size
	Read   bool    // the Text pane gets the focus, if its text is prose
	Focus  Pane    // this pane gets the focus
	Open   Pane    // this dialog opens
	Prompt *Prompt // the console gets the focus, with a line begun
}

// A Prompt is a line for the user to finish. The caret stands between Start and End.
type Prompt struct{ Start, End string }

// Run returns the action that runs commands without showing them.
func Run(lines ...string) Action { return Action{Lines: lines} }

// Show returns the action that runs a command in the console, where the user can learn it.
func Show(line string) Action { return Action{Lines: []string{line}, Echo: true} }

// Select returns the action that moves the window.
func Select(w engine.Range) Action { return Run(fmt.Sprintf("window %d %d", w.L, w.R)) }

// Ask returns the action that begins a line in the console.
func Ask(start, end string) Action { return Action{Prompt: &Prompt{Start: start, End: end}} }

// Notify returns the action that puts a notice on the bottom line.
func Notify(notice string) Action { return Action{Notice: notice} }

// AndLeave returns the action with Leave set.
func (a Action) AndLeave() Action {
	a.Leave = true
	return a
}
