// This file carries out the panes' actions, and puts the results of commands and tasks on the screen.

package tui

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/dialogs"
	"bass/tui/internal/display"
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
	ws := m.scene.Workspace()
	if err := command.Run(context.Background(), &ws, console.Env{Limit: work.ListLimit}); err != nil {
		return m.showError(command, err)
	}
	m.scene.State = ws.State
	m.publish()
	return m.showResult(command)
}

// finish takes a task that has ended.
func (m *model) finish(done work.TaskDone) ui.Action {
	old := m.scene.Workspace()
	m.work.Finish(done)
	m.publish()
	if done.Err != nil {
		return m.taskFailed(done.Task, done.Err)
	}
	action := m.taskSucceeded(done.Task)
	if err := m.history.Record(old, m.scene.Workspace(), done.Task.Change()); err != nil {
		action.Notice = err.Error()
	}
	if m.scene.Dict != old.Dict {
		m.concordance = nil // It would keep the old dictionary alive.
	}
	if m.scene.Index != old.Index && !done.Task.Change().Replay && m.suggestsPatterns() {
		action.Focus = panes.NewPlaces(m.shown)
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
		m.scene.Results, m.scene.Compared = task.Stage.Cells, task.Stage.Compared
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

// showResult lets a result change the scene, writes it in the console if the command was shown
// there, and opens whatever pane it has.
func (m *model) showResult(command *work.Command) ui.Action {
	r := command.Result
	m.noteResult(r)
	if r.Quit {
		return ui.Action{Cmd: tea.Quit}
	}
	if !command.Echo {
		return ui.Action{}
	}
	m.panes.console.Answer(command.Line, r)
	action := m.openResult(r)
	switch {
	case m.showsConsole():
	case len(r.Notices) > 0:
		action.Notice = panes.Abridge(r.Notes(), m.scene.Path())
	case r.Display().Kind != display.Explanation:
		action.Notice = "› " + command.Line + "  " + r.Remark()
	}
	return action
}

// noteResult keeps what the panes and the keys need to know of a result.
func (m *model) noteResult(r console.Result) {
	kind := r.Display().Kind
	// An empty list has no cells, and still replaces the last one.
	if r.Cells != nil || panes.ListsCells(kind) {
		m.scene.Results, m.scene.Compared = r.Cells, r.Compared
	}
	if r.Compared != nil {
		m.scene.Window = r.Compared.Text
		m.scene.View.Tab = workspace.LCSTab
	}
	if kind == display.Saved {
		m.saved = savedAs{name: m.scene.Name, path: r.Lines()[0]}
	}
}

// openResult gives the focus to the pane that shows a result, unless the user is typing again.
func (m *model) openResult(r console.Result) ui.Action {
	shown := r.Display()
	if m.busyTyping() {
		return ui.Action{}
	}
	switch shown.Kind {
	case display.Explanation:
		m.focus = nil
	case display.Chart:
		m.focus = nil
		if m.scene.View.Tab == workspace.LCSTab {
			return m.chooseView(workspace.LCSTab)
		}
	case display.Sweep, display.Extremes:
		return dialogs.ShowExperiment(r)
	case display.Occurrences, display.Distinct:
		if !m.scene.Hidden && len(r.Cells) > 0 {
			m.concordance = panes.NewConcordance(m.shown, r)
			return ui.Action{Focus: m.concordance, Lines: []string{"view grid"}}
		}
	case display.Classes, display.Nodes:
		if !m.scene.Hidden {
			return ui.Action{Focus: panes.NewStructure(m.shown, r), Lines: []string{"view grid"}}
		}
	}
	return ui.Action{}
}
