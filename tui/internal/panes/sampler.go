package panes

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/memory"
	"bass/views/colouring"
	"bass/views/grid"
)

// A sampler gets the grid its picture: at once if that is quick, and otherwise off the UI
// thread, one at a time, while the last finished view stands in.
type sampler struct {
	finished grid.View
	job      sampling           // the latest that was started
	cancel   context.CancelFunc // nil unless it is still running
	failure  error
}

// A sampling is what a picture is of, wherever the view has scrolled.
type sampling struct {
	dict   *engine.Dictionary
	scheme colouring.Scheme
}

func (s *sampler) sample(v *grid.View) tea.Cmd {
	job := sampling{dict: v.Dict, scheme: v.Scheme()}
	if job != s.job {
		if s.failure = nil; s.cancel != nil {
			s.cancel()
		}
	}
	switch v.Effort() {
	case grid.Kept, grid.Instant:
		var picture grid.Picture
		if picture, s.failure = v.Sampled(context.Background()); s.failure == nil {
			v.Picture = picture
			s.finished = *v
		}
	case grid.Slow:
		if s.cancel == nil && s.failure == nil {
			return s.start(v, job)
		}
	}
	return nil
}

func (s *sampler) start(v *grid.View, job sampling) tea.Cmd {
	ctx, cancel := context.WithCancel(memory.Guarded(context.Background()))
	s.job, s.cancel = job, cancel
	asked := *v
	return func() tea.Msg {
		picture, err := asked.Sampled(ctx)
		return Arrived(func() {
			stale := ctx.Err() != nil
			if cancel(); !stale {
				s.failure = err
			}
			if s.cancel = nil; !stale && err == nil {
				asked.Picture, v.Picture = picture, picture
				s.finished = asked
			}
		})
	}
}

// standIn returns the view to draw for v: itself if its picture is there, or else the last
// finished one while that will soon be replaced, is of the same text and gives nothing away.
func (s *sampler) standIn(v grid.View) (grid.View, bool) {
	last := s.finished
	last.Cursor = v.Cursor
	switch effort := v.Effort(); {
	case effort == grid.Kept:
		return v, true
	case effort == grid.Building || s.failure != nil || last.Dict == nil:
		return last, false
	}
	return last, last.Dict.Index() == v.Dict.Index() && last.Hidden == v.Hidden && last.W == v.W && last.H == v.H
}
