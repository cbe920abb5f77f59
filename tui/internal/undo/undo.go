// Package undo sees to it that no edit is lost. A workspace is a value, so undo only has
// to keep the earlier ones; an edited one that is left goes to disk.
package undo

import (
	"context"
	"fmt"
	"io"
	"slices"
	"time"

	"bass/tui/console"
	"bass/tui/internal/panes"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

// A History keeps at most this many workspaces, and beyond the last one at most this
// many symbols in all, since each holds its tables.
const (
	maxDepth   = 50
	maxSymbols = 1_000_000
)

// A History is the workspaces that can be gone back to.
type History struct {
	Store   store.Dir
	earlier []workspace.Workspace
	editing bool // the last change was a key in the text's editor; a run of them is one change
}

// BeginEdit makes the next key in the editor a change of its own.
func (h *History) BeginEdit() { h.editing = false }

// Record notes that a task has made one workspace give way to another.
func (h *History) Record(old, next workspace.Workspace, by panes.Task) error {
	shelve := by.Shelves
	if next.Differs(&old) {
		if !by.Replays && old.Index != nil && !(by.Edit && h.editing) {
			h.push(old)
			shelve = shelve || !next.Edited
		}
		h.editing = by.Edit
	}
	if shelve {
		if _, err := h.Shelve(old); err != nil {
			return fmt.Errorf("the edits could not be kept on disk, but u brings them back: %w", err)
		}
	}
	return nil
}

func (h *History) push(ws workspace.Workspace) {
	h.earlier = append(h.earlier, ws)
	symbols := 0
	for i := len(h.earlier) - 2; i >= 0; i-- {
		if symbols += h.earlier[i].Index.Len(); symbols > maxSymbols || len(h.earlier)-i > maxDepth {
			h.earlier = slices.Delete(h.earlier, 0, i+1)
			return
		}
	}
}

// Undo returns the action that goes back one change.
func (h *History) Undo(s *panes.Scene, busy bool) panes.Action {
	last := len(h.earlier) - 1
	switch {
	case last < 0:
		return panes.Action{Notice: "There is nothing to undo."}
	case busy:
		return panes.Action{Notice: "Wait for the work in hand, or press esc to cancel it."}
	}
	restore := s.Restore(h.earlier[last])
	h.earlier = slices.Delete(h.earlier, last, last+1)
	return panes.Action{Task: restore, Notice: "Undone."}
}

// Shelve stores a workspace if it has been edited, and returns its path.
func (h *History) Shelve(ws workspace.Workspace) (path string, err error) {
	if !ws.Edited {
		return "", nil
	}
	about := glyph.Clean(ws.Name) + " · n " + glyph.Number(ws.Index.Len()) + " · " + ws.Size()
	return h.Store.Keep(func(w io.Writer) error { return console.Save(context.Background(), w, &ws, about) }, time.Now())
}
