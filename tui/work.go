package tui

// This file runs commands. An instant one runs at once. Any other becomes a task,
// and tasks run off the UI thread, one at a time and in order, each on the
// workspace that the last one left: so a stale result cannot overwrite a newer one.

import (
	"context"
	"errors"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/panes"
	"bass/views/colouring"
	"bass/views/grid"
)

// listLimit is how many cells of a list the explorer keeps.
const listLimit = 2000

type work struct {
	task  job
	queue []task

	tables    job
	tablesOn  *engine.Index // the text of that job
	refused   want          // what was last stopped, or would not fit
	refusedIn string        // the view at that time: another view may try again
	why       string
}

// A task makes a new workspace. Its finish then runs on the UI thread, after the
// workspace is in place, unless there was an error.
type task struct {
	edit    bool // an edit of the text, which the next such edit makes pointless
	replays bool // it goes back to a known workspace, which is no change to undo
	run     func(context.Context, console.Workspace, console.Env) (console.Workspace, func() tea.Cmd, error)
	fail    func(error) tea.Cmd // nil: the error is a notice
}

func (m *model) enqueue(t task) {
	if last := len(m.work.queue) - 1; last >= 0 && t.edit && m.work.queue[last].edit {
		m.work.queue = m.work.queue[:last]
	}
	m.work.queue = append(m.work.queue, t)
}

// submit runs a line. A typed one waits its turn; a key's moves the window at once.
func (m *model) submit(line string, echo bool) tea.Cmd {
	t := task{edit: !echo && strings.HasPrefix(line, "settext "), fail: func(err error) tea.Cmd {
		if m.notice = err.Error(); echo {
			m.panes.console.Warn(line, err)
		}
		if echo && m.course == nil && !m.enlarged {
			m.notice = ""
		}
		return nil
	}}
	t.run = func(ctx context.Context, ws console.Workspace, env console.Env) (console.Workspace, func() tea.Cmd, error) {
		next, result, err := ws.Run(ctx, line, env)
		return next, func() tea.Cmd { return m.show(line, result, echo) }, err
	}
	busy := m.work.task.running() || len(m.work.queue) > 0
	if !m.loaded() || !console.Quick(line) || echo && busy {
		m.enqueue(t)
		return nil
	}
	next, finish, err := t.run(context.Background(), m.scene.Workspace, console.Env{Limit: listLimit})
	if err != nil {
		return t.fail(err)
	}
	m.scene.Workspace = next
	return finish()
}

// show puts a result on the screen.
func (m *model) show(line string, r console.Result, echo bool) tea.Cmd {
	if r.Cells != nil || r.Command == "report" || r.Command == "reportdistinct" {
		m.scene.Results, m.scene.Compared = r.Cells, r.Compared
	}
	if r.Compared != nil {
		m.scene.Window, m.scene.View.Tab = r.Compared.Text, "lcs"
	}
	if echo {
		m.panes.console.Answer(line, r, m.scene)
	}
	if echo && (r.Command == "explain" || r.Command == "profile") && m.focus == panes.Pane(m.panes.console) && m.panes.console.Empty() {
		m.focus = nil // the arrows now belong to what was asked for
	}
	if r.Command == "save" {
		m.saved = savedAs{m.scene.Name, r.Lines()[0]}
	}
	if r.Quit {
		return tea.Quit
	}
	return nil
}

// startWork starts the next task or, if there is none, any tables that are wanted.
func (m *model) startWork() tea.Cmd {
	if m.work.task.running() {
		return nil
	}
	if len(m.work.queue) == 0 {
		return m.startTables()
	}
	t, before := m.work.queue[0], *m.scene
	m.work.queue = m.work.queue[1:]
	return m.work.task.start(func(ctx context.Context, progress engine.Progress) report {
		env := console.Env{Progress: progress, Limit: listLimit}
		if before.Index == nil {
			env.Stdin = m.stdin
		}
		ws, finish, err := t.run(ctx, before.Workspace, env)
		if err == nil && ws.Index == nil {
			err = errors.New("that would leave no text to show")
		}
		after := before
		if err == nil {
			after = derive(ctx, before, ws, t.edit, progress)
		}
		return func() tea.Cmd {
			if errors.Is(err, context.Canceled) {
				err = errCancelled
			}
			switch {
			case err != nil && t.fail != nil:
				return t.fail(err)
			case err != nil:
				m.notice = err.Error()
				return nil
			}
			m.adopt(before, after, t)
			return finish()
		}
	})
}

var errCancelled = errors.New("cancelled; nothing has changed")

// derive returns the scene of a workspace. It keeps what still holds of the last one.
func derive(ctx context.Context, s panes.Scene, ws console.Workspace, edit bool, progress engine.Progress) panes.Scene {
	if ws.Index != s.Index {
		progress("colouring the blocks", 0.95)
		s.Colours, s.TreesReady = colouring.New(ws.Index), false
		switch n := ws.Index.Len(); {
		case !grid.SkylineSuits(n) || ws.Aimed || ws.Window.Len() < n:
		case edit:
			ws.Window = panes.FirstChange(s.Index.Text(), ws.Index.Text())
		case ws.View.Tab == "grid" && ws.View.Zoom == "":
			ws.Window = panes.Opening(ws.Dict)
		}
	}
	if ws.Index != s.Index || !sameOther(ws, s.Workspace) {
		s.Pair = nil
	}
	if s.Workspace = ws; ws.Index.Len()+len(ws.Other) <= instantLength {
		_ = buildTables(ctx, &s, wanted(&s), nil) // what is missing is tried again, and reported, in the background
	}
	return s
}

func sameOther(a, b console.Workspace) bool {
	return len(a.Other) == len(b.Other) && (len(a.Other) == 0 || &a.Other[0] == &b.Other[0])
}

// adopt makes a task's scene the current one. Where the task left the window or
// the view alone, they stay as the user has since moved them.
func (m *model) adopt(before, after panes.Scene, t task) {
	now := m.scene
	if after.Index == now.Index {
		if after.Window == before.Window {
			after.Window = now.Window
		}
		if after.Pair == nil && sameOther(after.Workspace, now.Workspace) {
			after.Pair = now.Pair
		}
		after.TreesReady = after.TreesReady || now.TreesReady
	}
	if after.View == before.View {
		after.View = now.View
	}
	if after.Results, after.Compared = now.Results, now.Compared; after.Dict != now.Dict || !sameOther(after.Workspace, now.Workspace) {
		after.Results, after.Compared = nil, nil
		m.push(now.Workspace, after.Workspace, t)
	}
	*m.scene = after
}

func (m *model) cancelTasks() {
	m.work.queue = nil
	m.work.task.cancel()
}

func (m *model) stopWork() {
	m.cancelTasks()
	m.work.tables.cancel()
}
