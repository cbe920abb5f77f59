// This file opens the first text, and greets the user.

package tui

import (
	"context"
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console"
	"bass/tui/internal/notice"
	"bass/tui/internal/panes"
	"bass/tui/internal/patterns"
	"bass/tui/internal/prose"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/undo"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/grid"
)

// An opening is the task that opens what the command line names.
type opening struct {
	setup   console.Setup
	bare    bool            // the command line names no text and no pattern
	read    chan input.Text // gets the text before its index is built, and is closed when the task ends
	notices []notice.Notice
}

// textRead is the message that the first text has been read. Its index is still being built.
type textRead struct{ page views.Page }

func newOpening(setup console.Setup) *opening {
	return &opening{setup: setup, read: make(chan input.Text, 1)}
}

func (o *opening) Run(ctx context.Context, ws *workspace.Workspace, env console.Env) (err error) {
	defer close(o.read)
	ctx = workspace.WithPreview(ctx, func(_ string, text input.Text) {
		select {
		case o.read <- text:
		default: // A saved workspace may set several texts, and one preview is enough.
		}
	})
	*ws, o.notices, err = o.setup.Open(ctx, env)
	if err != nil || !o.bare {
		return err
	}
	return addForkPattern(ctx, ws)
}

// addForkPattern adds "b" to the paper's example. Its trie forks after b, so the first e shows an A2 that is not 0.
func addForkPattern(ctx context.Context, ws *workspace.Workspace) error {
	var list patterns.List
	if err := list.Add(ctx, patterns.Pattern{Range: engine.Range{L: 2, R: 2}}); err != nil {
		return err
	}
	err := ws.Add(ctx, list, &notice.Reporter{})
	ws.MarkAsSample()
	ws.Edited = false
	return err
}

func (*opening) Change() undo.Change { return undo.Change{} }

// awaitText is the command that waits until the text has been read. Its page begins after any licence.
func (o *opening) awaitText() tea.Msg {
	text, ok := <-o.read
	if !ok {
		return nil
	}
	book := prose.FindLicences(&text).Book(len(text.Symbols))
	page := views.Page{Symbols: text.Symbols, Bytes: text.Rules.Bytes, Prose: text.Prose, Start: book.L}
	if text.Prose != nil {
		page.Symbols = text.Prose.Letters()
	}
	return textRead{page: page}
}

// giveUp ends the explorer, because the first text did not open.
func (m *model) giveUp(err error) ui.Action {
	m.failure = err
	if errors.Is(err, work.ErrCancelled) {
		m.failure = errors.New("stopped before " + m.launch.Setup.Name() + " was open")
	}
	m.work.CancelTasks()
	return ui.Action{Cmd: tea.Quit}
}

// greet writes the console's first lines, and begins the lesson if one was asked for.
func (m *model) greet(notices []notice.Notice) ui.Action {
	var lines []string
	if m.look.Warning != "" {
		lines = append(lines, m.look.Warning)
	}
	if len(notices) > 0 {
		lines = append(lines, panes.Abridge(notices, m.scene.Path()))
	}
	m.panes.console.Say(append(lines, m.welcome()...)...)
	if m.launch.Lesson != nil {
		return m.panes.lesson.Begin(*m.launch.Lesson)
	}
	if unsaved, ok := m.history.Offer(new(m.scene.Workspace()), m.launch.Opening); ok {
		return ui.Notify("Edits from " + unsaved.Time.Format("2 Jan 15:04") + " were left unsaved. Press R to get them back.")
	}
	return ui.Action{}
}

// suggestsPatterns reports whether a text that has just been opened should get the list of
// suggestions. It must be long, have no patterns, and be shown as bass chose to show it.
func (m *model) suggestsPatterns() bool {
	s := m.scene
	skyline, overview := grid.DefaultView(s.Index)
	noPatterns := s.Dict.Len() == 0 && s.AbsentLen() == 0
	untouched := s.View == workspace.DefaultView() && !s.WindowSet && s.Edit == nil
	_, inOldList := m.focused().(panes.SideList)
	atGrid := (m.hasFocus(m.panes.grid) || inOldList) && !m.panes.lesson.Playing()
	return skyline && overview && noPatterns && untouched && atGrid
}

// welcome says what bass is for, what the first picture shows, and which keys to try.
func (m *model) welcome() []string {
	switch {
	case m.suggestsPatterns():
		return []string{"Press ↓ to see where in the text each suggestion occurs; enter keeps it.", panes.Purpose}
	case grid.SkylineSuits(m.scene.Index.Len()):
		return []string{welcomeToLongText(m.scene), panes.Purpose}
	}
	return []string{panes.Purpose, "Each cell is such a part. Move with the arrows. e explains; t opens lessons."}
}

func welcomeToLongText(s *scene.Scene) string {
	skyline, overview := grid.DefaultView(s.Index)
	heatMap := grid.View{Dict: s.Dict, Zoom: grid.Overview, Skyline: true}.Scheme().Queries()
	switch {
	case !skyline:
		return "Each pixel is a substring, and each colour a class. Press + to zoom in, C for another colouring, ? for all keys."
	case !overview:
		return "Press m for the next pattern, - to zoom out, C to recolour, ? for all keys. " +
			"Each substring stands at its start and length; what repeats is coloured."
	case heatMap:
		return "Each pixel is a window, by its centre and length; its colour is the answer. " +
			"Press + to zoom in, A to add a pattern, P for the repeats."
	}
	return "Each tower is a repeat, as high as it is long. P lists them; C chooses another colouring."
}
