package tui

import (
	"context"
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/lesson"
	"bass/tui/internal/panes"
	"bass/views/grid"
)

const (
	welcome     = "Each cell is a substring, and each colour a class. Move with the arrows; press e to see a query explained, or t for a guided tour."
	longWelcome = "Press m for the next pattern, - to zoom out, : for a query, ? for all keys. The skyline has each substring at its start and length; colour is repeats."
)

// firstLoad is the task of opening what the command line names. If it fails, the
// explorer ends with its error.
func (m *model) firstLoad() task {
	return task{
		run: func(ctx context.Context, _ console.Workspace, env console.Env) (console.Workspace, func() tea.Cmd, error) {
			ws, notices, err := console.Load(ctx, m.launch.Setup, env)
			return ws, func() tea.Cmd { return m.greet(notices) }, err
		},
		fail: func(err error) tea.Cmd {
			if m.failure = err; errors.Is(err, errCancelled) {
				m.failure = errors.New("stopped before " + m.launch.Setup.Name() + " was open")
			}
			m.work.queue = nil
			return tea.Quit
		},
	}
}

func (m *model) greet(notices []string) tea.Cmd {
	greeting := welcome
	if grid.SkylineSuits(m.scene.Index.Len()) {
		greeting = longWelcome
	}
	if len(notices) > 0 {
		m.panes.console.Say(panes.Abridge(notices, m.scene.Path()), greeting)
	} else {
		m.panes.console.Say(greeting)
	}
	switch l := m.launch.Lesson; {
	case l != nil:
		m.begin(lesson.Parse(l.Title, l.Script, m.launch.LessonDir))
	case m.launch.Practice:
		m.begin(lesson.Practice(m.rng))
	default:
		if unsaved, ok := m.store.Offer(); ok {
			m.notice = "Edits from " + unsaved.Time.Format("2 Jan 15:04") + " were left unsaved. Press R to get them back."
			m.panes.console.Say(m.notice)
		}
	}
	return nil
}
