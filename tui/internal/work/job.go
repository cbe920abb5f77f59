// This file runs one long piece of work off the UI thread, and passes on its progress.

package work

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/memory"
)

// Progress is how far a job has come. Phase is empty until the work has reported, so that
// quick work does not flicker on the screen.
type Progress struct {
	Phase string
	Done  float64 // from 0 to 1
}

// A Job runs one piece of work at a time.
type Job struct {
	Progress
	cancel context.CancelFunc // nil while the job is idle
}

// Running reports whether the job has work. Cancelled work runs until its last message arrives.
func (j *Job) Running() bool { return j.cancel != nil }

// Cancel asks the work to stop, if there is any.
func (j *Job) Cancel() {
	if j.Running() {
		j.cancel()
	}
}

// start returns the command that runs work under the memory guard. Whoever receives the message
// that the work returns must call end.
func (j *Job) start(work func(context.Context, engine.Progress) tea.Msg) tea.Cmd {
	ctx, cancel := context.WithCancel(memory.Guarded(context.Background()))
	*j = Job{cancel: cancel}
	reports := make(chan Progress, 16)
	report := func(phase string, done float64) {
		select {
		case reports <- Progress{Phase: phase, Done: done}:
		default: // The screen is behind, and the work does not wait for it.
		}
	}
	run := func() tea.Msg { return work(ctx, report) }
	listener := Progressed{job: j, ctx: ctx, reports: reports}
	return tea.Batch(run, listener.next)
}

// end makes the job idle.
func (j *Job) end() {
	j.Cancel()
	*j = Job{}
}

// Progressed is the message that a job has come further.
type Progressed struct {
	progress Progress
	job      *Job
	ctx      context.Context
	reports  <-chan Progress
}

// Deliver notes the progress in its job, and returns the command that waits for more.
func (p Progressed) Deliver() tea.Cmd {
	if p.ctx.Err() != nil {
		return nil
	}
	p.job.Progress = p.progress
	return p.next
}

// next waits for the next report, or for the job to end.
func (p Progressed) next() tea.Msg {
	select {
	case <-p.ctx.Done():
		return nil
	case p.progress = <-p.reports:
		return p
	}
}
