// This file turns the workspace that a task leaves into the next scene. The slow half, derive,
// runs off the UI thread. The quick half, merge, runs on it.

package work

import (
	"cmp"
	"context"

	"bass/engine"
	"bass/tui/internal/places"
	"bass/tui/internal/scene"
	"bass/tui/internal/workspace"
	"bass/views/grid"
)

// derive returns the scene of the workspace that a task has left. It keeps whatever still holds of
// the scene before.
func derive(ctx context.Context, task Task, before scene.Scene, ws workspace.Workspace) (after scene.Scene, err error) {
	after = before
	after.State = ws.State
	if !ws.Other.Same(before.Other) {
		after.LCS, after.Pair = nil, nil
	}
	if ws.Index != before.Index {
		after.TreesReady = false
		after.PlaceFinder = places.NewText(ws.Index, &ws.Text)
		if err := colour(ctx, task, &before, &after); err != nil {
			return before, err
		}
	}
	if ws.Index != before.Index && !task.Change().Replay {
		after.View.AllTables = false
		if after.Window, err = firstWindow(ctx, task, &before, &after); err != nil {
			return before, err
		}
	}
	if after.TotalLength() <= instantLength {
		// Whatever fails here is tried again in the background, and reported there.
		_ = needsOf(&after).build(ctx, &after, nil)
	}
	return after, nil
}

// firstWindow returns the window on a new text. A workspace begins with the whole text as its
// window, which says little on a long one. That opens on the place of an edit, or else on a
// place that is worth a look.
func firstWindow(ctx context.Context, task Task, before, after *scene.Scene) (engine.Range, error) {
	chosen := after.WindowSet || after.Window != after.Whole()
	switch {
	case chosen || !grid.SkylineSuits(after.Index.Len()):
		return after.Window, nil
	case task.Change().Typed || after.Edit != nil:
		return firstChange(before.Index.Text(), after.Index.Text()), nil
	case after.View.Tab == workspace.GridTab && after.View.Zoom == workspace.AutoZoom:
		return after.PlaceFinder.Opening(ctx, after.Dict)
	}
	return after.Window, nil
}

// firstChange returns the cell of the first symbol at which a text differs from what it was.
func firstChange(before, after []rune) engine.Range {
	i := 0
	for i < len(before) && i+1 < len(after) && before[i] == after[i] {
		i++
	}
	return engine.Range{L: i + 1, R: i + 1}
}

// merge joins the scene that a task has made with the one that is on the screen now. The user
// may have moved the window or changed the view while the task ran. Those changes stay, unless
// the task has set the window or the view itself.
func merge(done TaskDone, now scene.Scene) scene.Scene {
	next := done.after
	next.Theme = now.Theme
	sameText := next.Index == now.Index
	if !done.Task.Change().Replay {
		if sameText && next.Window == done.before.Window {
			next.Window = now.Window
		}
		if next.View == done.before.View {
			next.View = now.View
		}
	}
	if sameText {
		next.Colours, next.Edit = now.Colours, now.Edit
		keepBuilt(&next, &now)
	}
	next.Results, next.Compared = now.Results, now.Compared
	if next.Differs(&now.State) {
		next.Results, next.Compared = nil, nil
	}
	return next
}

// keepBuilt gives a scene what has been built for another scene of the same text.
func keepBuilt(s, other *scene.Scene) {
	s.TreesReady = s.TreesReady || other.TreesReady
	if s.Other.Same(other.Other) {
		s.LCS = cmp.Or(s.LCS, other.LCS)
		s.Pair = cmp.Or(s.Pair, other.Pair)
	}
}
