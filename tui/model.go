// This file is the root model as bubbletea sees it. Each message goes to the part that it is for,
// and the action that comes back is carried out.

package tui

import (
	"io"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/cli"
	"bass/tui/internal/lessonpanes"
	"bass/tui/internal/panes"
	"bass/tui/internal/store"
	"bass/tui/internal/terminal"
	"bass/tui/internal/ui"
	"bass/tui/internal/undo"
	"bass/tui/internal/work"
	"bass/views/canvas"
)

// The model holds the parts of the explorer.
type model struct {
	screen
	work    work.Worker
	history undo.History

	launch    cli.Launch
	look      terminal.Look
	notice    string // stands on the bottom line until the next key
	saved     savedAs
	mouseFree bool  // the terminal has the mouse, to select text
	failure   error // why the first text did not open
}

// savedAs is the file to which the text of this name was last saved.
type savedAs struct{ name, path string }

func newModel(launch cli.Launch, look terminal.Look, state store.Dir, stdin io.Reader) *model {
	m := &model{
		screen:  newScreen(state, launch.Setup.Name()),
		history: undo.History{Store: state},
		launch:  launch,
		look:    look,
	}
	m.work = work.Worker{Scene: m.scene, Stdin: stdin}
	m.chooseTheme()
	return m
}

// chooseTheme follows the terminal, unless the command line names a background.
func (m *model) chooseTheme() {
	dark := m.launch.Theme == "dark" || m.launch.Theme != "light" && m.look.Dark
	m.scene.Theme = canvas.NewTheme(m.look.Profile, dark)
	if m.look.ASCII {
		m.scene.Theme = m.scene.Theme.InASCII()
	}
}

// Init opens what the command line names.
func (m *model) Init() tea.Cmd {
	task := newOpening(m.launch.Setup)
	task.bare = m.launch.Opening
	m.work.Enqueue(task)
	return tea.Batch(m.work.Start(), task.awaitText)
}

// Update takes one message. Afterwards it starts any work that is due, and lays the screen out.
func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	index, window := m.scene.Index, m.scene.Window
	performed := m.perform(m.receive(msg))
	if m.scene.Index == index && m.scene.Window != window {
		m.scene.Edit = nil // The cells that an edit has changed are marked until the next move.
	}
	started := m.work.Start()
	m.scene.Waiting = m.work.Tables.Waiting(m.scene)
	return m, tea.Batch(performed, started, m.arrange())
}

func (m *model) receive(msg tea.Msg) ui.Action {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		m.notice = ""
		return m.press(msg)
	case tea.MouseMsg:
		return m.point(msg)
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case terminal.BackgroundMsg:
		m.look.Dark = msg.Dark
		m.chooseTheme()
	case terminal.CopiedMsg:
		return ui.Notify(msg.Notice)
	case panes.Tick:
		return m.panes.steps.Advance(msg)
	case lessonpanes.Saved:
		return m.panes.lesson.Reload(msg)
	case textRead:
		if !m.scene.Loaded() {
			m.panes.loading.Show(msg.page)
		}
	case work.Progressed:
		return ui.Action{Cmd: msg.Deliver()}
	case work.Computed:
		msg.Deliver()
	case work.TaskDone:
		return m.finish(msg)
	case work.TablesBuilt:
		return ui.Notify(m.work.Tables.Finish(msg, m.scene))
	}
	return ui.Action{}
}

// View draws the whole screen.
func (m *model) View() string {
	c := canvas.New(m.width, m.height, m.scene.Theme)
	if m.tooSmall() {
		drawTooSmall(c)
		return c.Screen()
	}
	m.drawTopLine(c.Sub(0, 0, c.W, 1))
	for _, box := range m.placed {
		m.drawPane(c.Sub(box.x, box.y, box.w, box.h), box)
	}
	m.drawBottomLine(c.From(1, c.H-1))
	return c.Screen()
}
