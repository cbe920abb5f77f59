// This file carries out the panes' actions, and puts the results of commands and tasks on the screen.

package tui

import (
	"context"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/lessonpanes"
	"bass/tui/internal/panes"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
)

func (m *model) perform(action ui.Action) tea.Cmd {
	m.refocus(action)
	if action.Notice != "" {
		m.notice = action.Notice
	}
	if action.Task != nil {
		m.work.Enqueue(action.Task)
	}
	cmds := []tea.Cmd{action.Cmd}
	for _, line := range action.Lines {
		next := m.submit(&work.Command{Line: line, Echo: action.Echo})
		cmds = append(cmds, m.perform(next))
	}
	if action.Step > 0 {
		m.scene.View.Step = action.Step
	}
	return tea.Batch(cmds...)
}

// submit runs a quick command at once, and makes a task of any other. A quick command that was
// typed still waits for the tasks before it. One from a key does not, so the cursor moves meanwhile.
func (m *model) submit(command *work.Command) ui.Action {
	waits := !m.scene.Loaded() || !console.Quick(command.Line) || command.Echo && m.work.Busy()
	if waits {
		return ui.Action{Task: command}
	}
	err := command.Run(context.Background(), &m.scene.Workspace, console.Env{Limit: work.ListLimit})
	if err != nil {
		return m.showError(command, err)
	}
	return m.showResult(command)
}

// finish takes a task that has ended.
func (m *model) finish(done work.TaskDone) ui.Action {
	old := m.scene.Workspace
	m.work.Finish(done)
	if done.Err != nil {
		return m.taskFailed(done.Task, done.Err)
	}
	action := m.taskSucceeded(done.Task)
	if err := m.history.Record(old, m.scene.Workspace, done.Task.Change()); err != nil {
		action.Notice = err.Error()
	}
	return action
}

func (m *model) taskSucceeded(task work.Task) ui.Action {
	switch task := task.(type) {
	case *opening:
		return m.greet(task.notices)
	case *work.Command:
		return m.showResult(task)
	case *work.Recovery:
		m.panes.console.Say(append(task.Notices, "Your unsaved work is back. S saves it.")...)
	case *lessonpanes.PageTurn:
		m.scene.Results = task.Stage.Cells
		return m.panes.lesson.Arrive(task)
	}
	return ui.Action{}
}

func (m *model) taskFailed(task work.Task, err error) ui.Action {
	switch task := task.(type) {
	case *opening:
		return m.giveUp(err)
	case *work.Command:
		return m.showError(task, err)
	}
	return ui.Notify(err.Error())
}

// showError puts a command's error in the console, or on the bottom line if it would not be seen there.
func (m *model) showError(command *work.Command, err error) ui.Action {
	if !command.Echo {
		return ui.Notify(err.Error())
	}
	m.panes.console.Warn(command.Line, err)
	if m.showsConsole() {
		m.notice = "" // It may say what the command was about to do.
		return ui.Action{}
	}
	return ui.Notify(err.Error())
}

func (m *model) showResult(command *work.Command) (action ui.Action) {
	r := command.Result
	if r.Cells != nil || r.Command == "report" || r.Command == "reportdistinct" {
		m.scene.Results, m.scene.Compared = r.Cells, r.Compared
	}
	if r.Compared != nil {
		m.scene.Window = r.Compared.Text
		m.scene.View.Tab = workspace.LCSTab
	}
	if r.Command == "save" {
		m.saved = savedAs{name: m.scene.Name, path: r.Lines()[0]}
	}
	if r.Quit {
		action.Cmd = tea.Quit
	}
	if !command.Echo {
		return action
	}
	m.panes.console.Answer(command.Line, r)
	if opensView := r.Command == "explain" || r.Command == "profile"; opensView {
		if m.hasFocus(m.panes.console) && m.panes.console.Empty() {
			m.focus = nil // The arrows now belong to the view that was asked for.
		}
	} else if !m.showsConsole() {
		action.Notice = strings.TrimSpace("› " + command.Line + "  " + r.Remark())
	}
	if len(r.Notices) > 0 && !m.showsConsole() {
		action.Notice = panes.Abridge(r.Notes(), m.scene.Path())
	}
	return action
}
