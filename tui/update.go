package tui

// This file is the model as bubbletea sees it: each message goes to the part that it is for.

import (
	"context"
	"errors"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/notice"
	"bass/tui/internal/panes"
	"bass/tui/internal/terminal"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views/grid"
)

const welcome = "Each cell is a substring, and each colour a class. Move with the arrows; " +
	"press e to see a query explained, or t for the lessons."

// openingPattern joins the paper's two on the opening screen. It is the one string of abbab
// that forks, so with it the first explanation has an A2.
const openingPattern = "b"

// Init opens what the command line names. If that fails, the explorer ends with its error.
func (m *model) Init() tea.Cmd {
	m.work.Enqueue(panes.Task{
		Run: func(ctx context.Context, ws *workspace.Workspace, env console.Env) (func() panes.Action, error) {
			opened, notices, err := m.launch.Setup.Open(ctx, env)
			if *ws = opened; err == nil && m.launch.Opening {
				_, err = console.Do(ctx, ws, "add "+console.Quote(openingPattern), env)
				ws.Edited = false
				ws.MarkAsSample()
			}
			return func() panes.Action { return m.greet(notices) }, err
		},
		Fail: func(err error) panes.Action {
			if m.failure = err; errors.Is(err, work.ErrCancelled) {
				m.failure = errors.New("stopped before " + m.loading + " was open")
			}
			m.work.CancelTasks()
			return panes.Action{Cmd: tea.Quit}
		},
	})
	return m.work.Start()
}

func (m *model) greet(notices []notice.Notice) (a panes.Action) {
	greeting := []string{welcome}
	if grid.SkylineSuits(m.scene.Index.Len()) {
		greeting[0] = m.scene.GridWelcome()
	}
	if len(notices) > 0 {
		greeting = slices.Insert(greeting, 0, panes.Abridge(notices, m.scene.Path()))
	}
	if m.panes.console.Say(greeting...); m.launch.Lesson != nil {
		return m.panes.lesson.Begin(*m.launch.Lesson)
	}
	if unsaved, ok := m.history.Offer(&m.scene.Workspace, m.launch.Opening); ok {
		a.Notice = "Edits from " + unsaved.Time.Format("2 Jan 15:04") + " were left unsaved. Press R to get them back."
		m.panes.console.Say(a.Notice)
	}
	return a
}

func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var a panes.Action
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case tea.KeyMsg:
		m.notice = ""
		a = m.press(msg)
	case tea.MouseMsg:
		a = m.point(msg)
	case panes.Arrived:
		msg()
	case panes.Tick:
		if m.scene.View.Tab == workspace.StepsTab {
			a = msg()
		}
	case work.Report:
		a = msg()
	}
	cmd, started := m.perform(a), m.work.Start()
	m.scene.Waiting = m.work.Tables.Waiting(m.scene)
	return m, tea.Batch(cmd, started, m.arrange())
}

func (m *model) View() string {
	return m.draw(status{notice: m.notice, progress: m.work.Progress(), keys: m.hints})
}

// press gives a key to the focused pane, and then to the keys that work anywhere.
func (m *model) press(k tea.KeyMsg) panes.Action {
	if b, ok := panes.Match(k, interrupts); ok {
		return b.Do(k.String())
	}
	pane := m.focused()
	passing := m.overlay == nil && m.inConsole() && (k.Type == tea.KeyShiftTab || k.Type == tea.KeyTab && m.panes.console.Empty())
	if typist, ok := pane.(panes.Typist); ok && typist.Typing() && !passing {
		return typist.Type(k)
	}
	k = terminal.ByPlace(k)
	var bindings []panes.Binding
	switch {
	case m.overlay != nil:
		bindings = pane.Bindings()
	case !m.loaded() || m.tooSmall() || passing:
		bindings = m.screenKeys()
	case k.Paste:
		return panes.PasteOver(string(k.Runes))
	default:
		bindings = slices.Concat(m.clickerKeys(), pane.Bindings(), m.lessonKeys(),
			m.screenKeys(), m.viewKeys(), m.editKeys(), panes.Jumps(m.scene))
	}
	if b, ok := panes.Match(k, bindings); ok {
		return b.Do(k.String())
	}
	return panes.Action{}
}

// point gives a mouse event to the pane under it, or to the one being dragged in.
func (s *screen) point(e tea.MouseMsg) panes.Action {
	click := e.Action == tea.MouseActionPress && e.Button == tea.MouseButtonLeft
	if !s.loaded() {
		return panes.Action{}
	}
	if click {
		s.dragged = nil
	}
	if tab := tabAt(e.X, s.width); click && e.Y == 0 && tab != "" && s.overlay == nil {
		return panes.Run("view " + string(tab))
	}
	for _, box := range s.placed.boxes() {
		over := box.x < e.X && e.X < box.x+box.w-1 && box.y < e.Y && e.Y < box.y+box.h-1
		if e.Action == tea.MouseActionMotion {
			over = box.pane == s.dragged
		}
		if !over {
			continue
		}
		if s.dragged = box.pane; click && slices.Contains(s.focusable(), box.pane) {
			s.focus = box.pane
		}
		e.X, e.Y = e.X-box.x-1, e.Y-box.y-1
		return box.pane.Mouse(e)
	}
	return panes.Action{}
}
