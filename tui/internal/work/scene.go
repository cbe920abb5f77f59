// A task's workspace becomes a scene off the UI thread, and joins the current one on it.

package work

import (
	"context"

	"bass/engine"
	"bass/tui/internal/panes"
	"bass/tui/internal/places"
	"bass/tui/internal/workspace"
	"bass/views/colouring"
	"bass/views/grid"
)

// derive returns the scene of a workspace. It keeps what still holds of the last one.
func derive(ctx context.Context, s panes.Scene, ws workspace.Workspace, edit bool, progress engine.Progress) (_ panes.Scene, err error) {
	if ws.Index != s.Index {
		progress("colouring the blocks", 0.95)
		if s.Colours, err = colouring.Build(ctx, ws.Index); err != nil {
			return s, err
		}
		if ws.Window, err = firstWindow(ctx, s.Index, &ws, edit); err != nil {
			return s, err
		}
		s.TreesReady, ws.View.AllTables = false, false
	}
	if !ws.Other.Same(s.Other) {
		s.Pair = nil
	}
	if s.Workspace = ws; length(&s) <= instantLength {
		_ = needsOf(&s).build(ctx, &s, nil) // what is missing is tried again, and reported, in the background
	}
	return s, nil
}

// firstWindow returns the window on a new text: its own, unless that is all of a long text by default.
func firstWindow(ctx context.Context, old *engine.Index, ws *workspace.Workspace, edit bool) (engine.Range, error) {
	switch n := ws.Index.Len(); {
	case !grid.SkylineSuits(n) || ws.Aimed || ws.Window.Len() < n:
	case edit:
		return panes.FirstChange(old.Text(), ws.Index.Text()), nil
	case ws.View.Tab == workspace.GridTab && ws.View.Zoom == workspace.AutoZoom:
		return places.Opening(ctx, ws.Dict, ws.Spelling().Words != nil)
	}
	return ws.Window, nil
}

// merge returns the scene that a task made out of before. Where the task left the window
// or the view alone, they stay as the user has since moved them.
func merge(before, after, now panes.Scene) panes.Scene {
	if after.Index == now.Index {
		if after.Window == before.Window {
			after.Window = now.Window
		}
		if after.Pair == nil && after.Other.Same(now.Other) {
			after.Pair = now.Pair
		}
		after.TreesReady = after.TreesReady || now.TreesReady
	}
	if after.View == before.View {
		after.View = now.View
	}
	if after.Results, after.Compared = now.Results, now.Compared; after.Differs(&now.Workspace) {
		after.Results, after.Compared = nil, nil
	}
	return after
}
