// This file gets the Grid pane its picture, which is the engine's answer for each cell in view.

package panes

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/work"
	"bass/views/colouring"
	"bass/views/grid"
)

// A pictureMaker makes a picture at once if that is quick. Otherwise it does so off the UI
// thread, and the last finished view is drawn meanwhile.
type pictureMaker struct {
	finished grid.View // the last view that had its picture
	key      pictureKey
	slow     work.Latest[pictureKey, grid.View]
	err      error
}

// A pictureKey says what a picture is of, but not where it has scrolled. Scrolling therefore does
// not cancel the picture that is being made, and the grid goes on moving while a key is held down.
type pictureKey struct {
	dict   *engine.Dictionary
	scheme colouring.Scheme
}

func (p *pictureMaker) clear() {
	p.slow.Clear()
	*p = pictureMaker{}
}

// update gives v its picture, or returns the command that makes it.
func (p *pictureMaker) update(v *grid.View) tea.Cmd {
	if key := (pictureKey{dict: v.Dict, scheme: v.Scheme()}); key != p.key {
		p.key = key
		p.slow.Clear()
	}
	if p.slow.Has(p.key) && p.slow.Err == nil {
		p.finished = p.slow.Value
		v.Picture = p.finished.Picture
		p.slow.Forget() // If v has scrolled since, the same key is asked for again below.
	}
	p.err = p.slow.Err
	switch v.Effort() {
	case grid.Kept, grid.Instant:
		var pictured grid.View
		pictured, p.err = withPicture(context.Background(), *v)
		if p.err == nil {
			*v = pictured
			p.finished = pictured
		}
	case grid.Slow:
		asked := *v
		return p.slow.Ask(p.key, func(ctx context.Context) (grid.View, error) { return withPicture(ctx, asked) })
	}
	return nil
}

func withPicture(ctx context.Context, v grid.View) (_ grid.View, err error) {
	v.Picture, err = v.Sampled(ctx)
	return v, err
}

// drawable returns the view to draw for v, which is v itself if it has its picture. Otherwise the
// last finished view will do, if it is soon to be replaced, is of the same text and size, and gives
// no answer away.
func (p *pictureMaker) drawable(v grid.View) (grid.View, bool) {
	effort := v.Effort()
	if effort == grid.Kept {
		return v, true
	}
	last := p.finished
	if effort == grid.Building || p.err != nil || last.Dict == nil {
		return last, false
	}
	last.Cursor = v.Cursor
	last.Colours = v.Colours
	return last, last.Dict.Index() == v.Dict.Index() && last.Hidden == v.Hidden && last.W == v.W && last.H == v.H
}
