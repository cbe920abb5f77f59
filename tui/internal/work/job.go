package work

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/memory"
	"bass/tui/internal/panes"
)

// A Report is a message from work off the UI thread. The root calls it, and performs its action.
type Report func() panes.Action

// Progress is how far a job has come. Phase is empty until the work has reported, so that
// quick work does not flicker.
type Progress struct {
	Phase string
	Done  float64
}

// A Job is a slot for one piece of work at a time.
type Job struct {
	Progress
	stop context.CancelFunc // nil while idle
}

// Running reports whether the slot is taken.
func (j *Job) Running() bool { return j.stop != nil }

// Cancel asks the work in hand, if any, to stop.
func (j *Job) Cancel() {
	if j.Running() {
		j.stop()
	}
}

// start runs work off the UI thread, and then the report that it returns on it.
func (j *Job) start(work func(context.Context, engine.Progress) Report) tea.Cmd {
	ctx, stop := context.WithCancel(memory.Guarded(context.Background()))
	*j = Job{stop: stop}
	heard := make(chan Progress, 16)
	var listen tea.Cmd
	listen = func() tea.Msg {
		select {
		case <-ctx.Done():
			return nil
		case news := <-heard:
			return Report(func() panes.Action {
				if ctx.Err() != nil {
					return panes.Action{}
				}
				j.Progress = news
				return panes.Action{Cmd: listen}
			})
		}
	}
	run := func() tea.Msg {
		finish := work(ctx, func(phase string, done float64) {
			select {
			case heard <- Progress{Phase: phase, Done: done}:
			default:
			}
		})
		return Report(func() panes.Action {
			*j = Job{}
			defer stop()
			return finish()
		})
	}
	return tea.Batch(run, listen)
}
