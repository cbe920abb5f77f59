package tui

import (
	"io"
	"math/rand/v2"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/cli"
	"bass/tui/internal/panes"
	"bass/tui/internal/state"
	"bass/views/canvas"
	"bass/views/grid"
)

// The model owns the scene and the panes. The work on them is in work.go, the
// memory of earlier workspaces in undo.go, and the lesson's place in course.go.
type model struct {
	scene *panes.Scene
	panes paneSet

	width, height int
	screen        node       // the layout
	focus         panes.Pane // nil means the main pane of the view
	overlay       panes.Pane // help or a chooser, over everything
	dragged       panes.Pane
	enlarged      bool
	notice        string // on the bottom line until the next key

	launch  cli.Launch
	stdin   io.Reader
	store   state.Dir
	rng     *rand.Rand
	work    work
	past    past
	saved   savedAs
	course  *course // nil outside a lesson
	failure error   // why the first text did not load
}

// savedAs is the file to which the text of this name was last saved.
type savedAs struct{ name, path string }

type paneSet struct {
	text       *panes.Text
	dictionary *panes.Dictionary
	grid       *panes.Grid
	inspector  *panes.Inspector
	pre, suf   *panes.Tree
	neighbours *panes.Neighbours
	steps      *panes.Steps
	profile    *panes.Profile
	common     *panes.Common
	console    *panes.Console
	lesson     *panes.Lesson
}

func newModel(launch cli.Launch, theme *canvas.Theme, store state.Dir, stdin io.Reader) *model {
	s := &panes.Scene{Theme: theme}
	remember := func(line string) { _ = store.Remember(line) } // the history is a convenience
	return &model{scene: s, launch: launch, store: store, stdin: stdin, rng: rand.New(rand.NewPCG(rand.Uint64(), 0)), panes: paneSet{
		panes.NewText(s), panes.NewDictionary(s), panes.NewGrid(s), panes.NewInspector(s),
		panes.NewTree(s, false), panes.NewTree(s, true), panes.NewNeighbours(s),
		panes.NewSteps(s), panes.NewProfile(s), panes.NewCommon(s),
		panes.NewConsole(s, store.History(), remember), panes.NewLesson(s),
	}}
}

func (m *model) loaded() bool { return m.scene.Index != nil }

func (m *model) Init() tea.Cmd {
	m.enqueue(m.firstLoad())
	return m.startWork()
}

func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case tea.KeyMsg:
		m.notice = ""
		cmd = m.perform(m.press(msg))
	case tea.MouseMsg:
		cmd = m.perform(m.point(msg))
	case panes.Arrived:
		msg()
	case panes.Beat:
		if m.scene.View.Tab == "steps" {
			cmd = m.perform(msg())
		}
	case report:
		cmd = msg()
	}
	work := m.startWork()
	return m, tea.Batch(cmd, work, m.arrange())
}

func (m *model) perform(a panes.Action) tea.Cmd {
	if a.Leave {
		if m.overlay == nil {
			m.focus = nil
		}
		m.overlay = nil
	}
	if a.Notice != "" {
		m.notice = a.Notice
	}
	cmds := []tea.Cmd{a.Cmd}
	for _, line := range a.Lines {
		cmds = append(cmds, m.submit(line, a.Echo))
	}
	return tea.Batch(cmds...)
}

// arrange lays the screen out, and tells each pane on it where it stands.
func (m *model) arrange() tea.Cmd {
	m.scene.Hidden = m.course != nil && m.panes.lesson.Asking()
	m.scene.Spoiler = m.scene.Hidden && m.panes.lesson.Spoils()
	m.scene.Waiting = m.waiting()
	m.panes.grid.Focus = grid.OnWindow
	if m.scene.View.Tab == "trees" {
		m.panes.grid.Focus = map[panes.Pane]grid.Focus{m.panes.pre: grid.OnColumn, m.panes.suf: grid.OnRow}[m.focused()]
	}
	if m.screen = (node{}); m.tooSmall() {
		return nil
	}
	if m.loaded() && !slices.Contains(m.focusable(), m.focus) {
		m.focus = nil
	}
	m.screen = m.layout().placed(rect{0, 1, m.width, m.height - 2})
	var cmds []tea.Cmd
	for _, box := range m.screen.boxes() {
		if m.loaded() || box.pane == panes.Pane(m.panes.console) {
			cmds = append(cmds, box.pane.Sync(box.w-2, box.h-2, box.pane == m.focused()))
		}
	}
	return tea.Batch(cmds...)
}

func (m *model) focused() panes.Pane {
	switch {
	case m.overlay != nil:
		return m.overlay
	case m.focus != nil:
		return m.focus
	}
	return m.main()
}

// main returns the pane that the current view is about.
func (m *model) main() panes.Pane {
	switch m.scene.View.Tab {
	case "trees":
		return m.panes.pre
	case "steps":
		return m.panes.steps
	case "profile":
		return m.panes.profile
	case "lcs":
		return m.panes.common
	}
	return m.panes.grid
}

// focusable returns the panes that Tab goes through, in order.
func (m *model) focusable() []panes.Pane {
	p := &m.panes
	all := []panes.Pane{m.main(), p.text, p.dictionary, p.console}
	if m.scene.View.Tab == "trees" {
		all = []panes.Pane{p.pre, p.suf, p.grid, p.text, p.console}
	}
	if m.scene.Hidden {
		all = append(all, p.lesson)
	}
	return all
}

// press gives a key to the focused pane, and then to the keys that work anywhere.
func (m *model) press(k tea.KeyMsg) panes.Action {
	if b, ok := panes.Match(k, m.interrupts()); ok {
		return b.Do(k.String())
	}
	pane := m.focused()
	passing := pane == panes.Pane(m.panes.console) && (k.Type == tea.KeyShiftTab || k.Type == tea.KeyTab && m.panes.console.Empty())
	if pane == panes.Pane(m.panes.lesson) && m.panes.lesson.Empty() && k.Type == tea.KeyRunes {
		if b, ok := panes.Match(k, m.courseKeys()); ok {
			return b.Do(k.String())
		}
	}
	if typist, ok := pane.(panes.Typist); ok && typist.Typing() && !passing {
		return typist.Type(k)
	}
	var bindings []panes.Binding
	switch {
	case m.overlay != nil:
		bindings = pane.Bindings()
	case !m.loaded() || m.tooSmall() || passing:
		bindings = m.screenKeys()
	case k.Paste:
		return panes.PasteOver(string(k.Runes))
	default:
		bindings = slices.Concat(pane.Bindings(), m.courseKeys(), m.screenKeys(), m.viewKeys(), m.editKeys(), panes.Jumps(m.scene))
	}
	if b, ok := panes.Match(k, bindings); ok {
		return b.Do(k.String())
	}
	return panes.Action{}
}

// point gives a mouse event to the pane under it, or to the one being dragged in.
func (m *model) point(e tea.MouseMsg) panes.Action {
	click := e.Action == tea.MouseActionPress && e.Button == tea.MouseButtonLeft
	if !m.loaded() {
		return panes.Action{}
	}
	if click {
		m.dragged = nil
	}
	if tab := m.tabAt(e.X); click && e.Y == 0 && tab != "" && m.overlay == nil {
		return panes.Run("view " + tab)
	}
	for _, box := range m.screen.boxes() {
		over := box.x < e.X && e.X < box.x+box.w-1 && box.y < e.Y && e.Y < box.y+box.h-1
		if e.Action == tea.MouseActionMotion {
			over = box.pane == m.dragged
		}
		if !over {
			continue
		}
		if m.dragged = box.pane; click && slices.Contains(m.focusable(), box.pane) {
			m.focus = box.pane
		}
		e.X, e.Y = e.X-box.x-1, e.Y-box.y-1
		return box.pane.Mouse(e)
	}
	return panes.Action{}
}
