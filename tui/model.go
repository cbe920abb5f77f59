package tui

import (
	"context"
	"io"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/panes"
	"bass/tui/internal/store"
	"bass/tui/internal/undo"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
)

// The model holds the parts of the explorer, and passes the panes' actions on to them.
type model struct {
	screen
	work    work.Worker
	history undo.History

	launch    cli.Launch
	notice    string // on the bottom line until the next key
	saved     savedAs
	mouseFree bool  // the terminal has the mouse
	failure   error // why the first text did not load
}

// savedAs is the file to which the text of this name was last saved.
type savedAs struct{ name, path string }

func newModel(launch cli.Launch, theme *canvas.Theme, state store.Dir, stdin io.Reader) *model {
	m := &model{screen: newScreen(theme, state, launch.Setup.Name()), history: undo.History{Store: state}, launch: launch}
	m.panes.lesson.Store = state
	m.work = work.Worker{Scene: m.scene, Stdin: stdin, Replaced: m.history.Record}
	return m
}

func (m *model) perform(a panes.Action) tea.Cmd {
	if m.refocus(a); a.Notice != "" {
		m.notice = a.Notice
	}
	if a.Task != nil {
		m.work.Enqueue(*a.Task)
	}
	cmds := []tea.Cmd{a.Cmd}
	for _, line := range a.Lines {
		cmds = append(cmds, m.perform(m.submit(line, a.Echo)))
	}
	return tea.Batch(cmds...)
}

// submit runs an instant line at once, and makes a task of any other. A typed one waits
// its turn; a key's moves the window meanwhile.
func (m *model) submit(line string, echo bool) panes.Action {
	t := &panes.Task{
		Edit: !echo && strings.HasPrefix(line, "settext "),
		Run: func(ctx context.Context, ws *workspace.Workspace, env console.Env) (func() panes.Action, error) {
			result, err := console.Do(ctx, ws, line, env)
			return func() panes.Action { return m.show(line, result, echo) }, err
		},
		Fail: func(err error) panes.Action {
			if echo {
				m.panes.console.Warn(line, err)
			}
			if m.notice = err.Error(); echo && m.panes.lesson.Course == nil && !m.enlarged {
				m.notice = "" // the console is in view
			}
			return panes.Action{}
		},
	}
	if !m.loaded() || !console.Quick(line) || echo && m.work.Busy() {
		return panes.Action{Task: t}
	}
	then, err := t.Run(context.Background(), &m.scene.Workspace, console.Env{Limit: work.ListLimit})
	if err != nil {
		return t.Fail(err)
	}
	return then()
}

// show puts a result on the screen.
func (m *model) show(line string, r console.Result, echo bool) (a panes.Action) {
	if r.Cells != nil || r.Command == "report" || r.Command == "reportdistinct" {
		m.scene.Results, m.scene.Compared = r.Cells, r.Compared
	}
	if r.Compared != nil {
		m.scene.Window, m.scene.View.Tab = r.Compared.Text, workspace.LCSTab
	}
	if echo {
		m.panes.console.Answer(line, r, m.scene)
	}
	if opensView := r.Command == "explain" || r.Command == "profile"; echo && opensView && m.inConsole() && m.panes.console.Empty() {
		m.focus = nil // the arrows now belong to what was asked for
	}
	if r.Command == "save" {
		m.saved = savedAs{name: m.scene.Name, path: r.Lines()[0]}
	}
	if r.Quit {
		a.Cmd = tea.Quit
	}
	return a
}
