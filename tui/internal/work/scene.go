// This file turns the workspace that a task leaves into the next scene. The slow half, derive,
// runs off the UI thread. The quick half, merge, runs on it.

package work

import (
	"context"

	"bass/engine"
	"bass/tui/internal/places"
	"bass/tui/internal/scene"
	"bass/tui/internal/undo"
	"bass/tui/internal/workspace"
	"bass/views/colouring"
	"bass/views/grid"
)

// derive returns the scene of a workspace. It keeps whatever still holds of the scene before.
func derive(ctx context.Context, before scene.Scene, ws workspace.Workspace, change undo.Change,
	progress engine.Progress) (after scene.Scene, err error) {
	after = before
	after.Workspace = ws
	if !ws.Other.Same(before.Other) {
		after.Pair = nil
	}
	if ws.Index != before.Index {
		after.TreesReady = false
		progress("colouring the blocks", 0.95)
		if after.Colours, err = colouring.Build(ctx, ws.Index); err != nil {
			return before, err
		}
	}
	if ws.Index != before.Index && !change.Replay {
		after.View.AllTables = false
		if after.Window, err = firstWindow(ctx, before.Index, &ws, change.Typed); err != nil {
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
func firstWindow(ctx context.Context, old *engine.Index, ws *workspace.Workspace, typed bool) (engine.Range, error) {
	chosen := ws.Aimed || ws.Window != ws.Whole()
	switch {
	case chosen || !grid.SkylineSuits(ws.Index.Len()):
		return ws.Window, nil
	case typed:
		return firstChange(old.Text(), ws.Index.Text()), nil
	case ws.View.Tab == workspace.GridTab && ws.View.Zoom == workspace.AutoZoom:
		return places.Opening(ctx, ws.Dict, ws.Spelling().Words != nil)
	}
	return ws.Window, nil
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
		// These may have been built in the background meanwhile.
		next.TreesReady = next.TreesReady || now.TreesReady
		if next.Pair == nil && next.Other.Same(now.Other) {
			next.Pair = now.Pair
		}
	}
	next.Results, next.Compared = now.Results, now.Compared
	if next.Differs(&now.Workspace) {
		next.Results, next.Compared = nil, nil
	}
	return next
}
