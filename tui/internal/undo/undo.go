// Package undo makes sure that no edit is lost. A workspace is a value, so undo only has
// to keep the earlier ones. An edited workspace that the user leaves is kept on disk.
package undo

import (
	"fmt"
	"slices"

	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
)

// Each earlier workspace holds its tables, so their number is bounded, and so is the length
// of their texts in all. The latest one is always kept, and does not count towards that length.
const (
	maxDepth   = 50
	maxSymbols = 1_000_000
)

// A History is the workspaces that the user can go back to.
type History struct {
	Store   store.Dir
	earlier []workspace.Workspace // the oldest first
	typing  bool                  // the last change was a key in the text's editor
	undoing bool                  // the next change is the one that Undo asked for
}

// A Change says how one workspace came to replace another.
type Change struct {
	Typed   bool // a key in the text's editor; a run of these is undone as one change
	Replay  bool // a return to a known workspace, which is nothing to undo
	KeepOld bool // the old workspace goes to disk if it was edited
}

// BeginEdit makes the next key in the editor a change of its own.
func (h *History) BeginEdit() { h.typing = false }

// Record notes that next has replaced old. It fails if old had to go to disk and could not.
func (h *History) Record(old, next workspace.Workspace, change Change) error {
	keepOld := change.KeepOld
	undone := h.undoing && change.Replay
	h.undoing = false
	if next.Differs(&old.State) {
		stillTyping := change.Typed && h.typing
		if old.HasText() && !change.Replay && !stillTyping {
			h.push(old)
		}
		h.typing = change.Typed
		// Typing and undo change the user's edits on purpose. Any other change may drop them unnoticed.
		if !change.Typed && !undone && next.LacksEditsOf(&old.State) {
			keepOld = true
		}
	}
	if !keepOld {
		return nil
	}
	if _, err := h.KeepUnsaved(old); err != nil {
		return fmt.Errorf("the edits could not be kept on disk, but undo brings them back: %w", err)
	}
	return nil
}

// push adds a workspace, and drops the oldest ones that no longer fit.
func (h *History) push(ws workspace.Workspace) {
	h.earlier = append(h.earlier, ws)
	symbols := 0
	for i := len(h.earlier) - 2; i >= 0; i-- {
		symbols += h.earlier[i].Len()
		depth := len(h.earlier) - i
		if symbols > maxSymbols || depth > maxDepth {
			h.earlier = slices.Delete(h.earlier, 0, i+1)
			return
		}
	}
}

// Undo takes back the workspace from before the last change, if there is one.
func (h *History) Undo() (earlier workspace.Workspace, ok bool) {
	last := len(h.earlier) - 1
	if last < 0 {
		return workspace.Workspace{}, false
	}
	earlier = h.earlier[last]
	h.earlier = slices.Delete(h.earlier, last, last+1)
	h.undoing = true
	return earlier, true
}
