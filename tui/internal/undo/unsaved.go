// Unsaved work goes to disk as a script, and is offered when the same text is opened again.
// Comments at the head of the script say which text that is:
//
//	# alice.txt · n 148,481 · 3 patterns
//	# file "/books/alice.txt"

package undo

import (
	"context"
	"io"
	"strconv"
	"strings"
	"time"

	"bass/tui/console"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

// KeepUnsaved stores a workspace if it has been edited, and returns its path.
func (h *History) KeepUnsaved(ws workspace.Workspace) (path string, err error) {
	if !ws.Edited {
		return "", nil
	}
	comment := titleOf(&ws) + glyph.Number(ws.Len()) + " · " + ws.Size()
	if ws.Path() != "" {
		comment += "\n# " + fileOf(&ws)
	}
	script := func(w io.Writer) error { return console.Save(context.Background(), w, &ws, comment) }
	return h.Store.Keep(script, time.Now())
}

// Offer returns unsaved work on the text of ws, once. That is work on the same file or, if
// it had no file, on a text of the same name. When the user has not chosen a text, any work
// that had no file is offered, since there is no other way to open it.
func (h *History) Offer(ws *workspace.Workspace, noTextChosen bool) (store.Unsaved, bool) {
	return h.Store.Offer(func(unsaved store.Unsaved) bool {
		if comments := unsaved.Comments(); len(comments) > 1 {
			return comments[1] == fileOf(ws)
		}
		return noTextChosen || strings.HasPrefix(unsaved.About(), titleOf(ws))
	})
}

// titleOf returns how the first comment begins.
func titleOf(ws *workspace.Workspace) string { return glyph.Clean(ws.Name) + " · n " }

// fileOf returns the second comment.
func fileOf(ws *workspace.Workspace) string { return "file " + strconv.Quote(ws.Path()) }
