package tui

import (
	"context"
	"fmt"

	"github.com/charmbracelet/bubbles/progress"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"bass/engine"
	"bass/views/canvas"
)

// A report is a message from work off the UI thread. The model calls it.
type report func() tea.Cmd

// A job is a slot for one piece of work at a time, with its progress.
type job struct {
	stop  context.CancelFunc // nil while idle
	phase string             // empty until the work has reported, so that quick work does not flicker
	done  float64
}

func (j *job) running() bool { return j.stop != nil }

func (j *job) cancel() {
	if j.running() {
		j.stop()
	}
}

// start runs work off the UI thread, and then the report that it returns on it.
func (j *job) start(work func(context.Context, engine.Progress) report) tea.Cmd {
	type news struct {
		phase string
		done  float64
	}
	ctx, stop := context.WithCancel(context.Background())
	*j = job{stop: stop}
	heard := make(chan news, 16)
	var listen tea.Cmd
	listen = func() tea.Msg {
		select {
		case <-ctx.Done():
			return nil
		case n := <-heard:
			return report(func() tea.Cmd {
				if ctx.Err() != nil {
					return nil
				}
				j.phase, j.done = n.phase, n.done
				return listen
			})
		}
	}
	run := func() tea.Msg {
		finish := work(ctx, func(phase string, done float64) {
			select {
			case heard <- news{phase, done}:
			default:
			}
		})
		return report(func() tea.Cmd {
			*j = job{}
			defer stop()
			return finish()
		})
	}
	return tea.Batch(run, listen)
}

// progress returns a bar and the phase of the work in hand, or "".
func (m *model) progress() string {
	j := m.work.task
	if j.phase == "" {
		j = m.work.tables
	}
	if j.phase == "" {
		return ""
	}
	bar := progress.New(progress.WithWidth(10), progress.WithoutPercentage(),
		progress.WithSolidFill(m.scene.Theme.Name(canvas.Accent)), progress.WithColorProfile(lipgloss.ColorProfile()))
	bar.EmptyColor = m.scene.Theme.Name(canvas.Dim)
	return fmt.Sprintf("%s %s (esc stops)  ", bar.ViewAs(j.done), m.style(canvas.Dim).Render(j.phase))
}
