// This file gives the classes of a text their colours. A long text is shown before it has them,
// since its first picture seldom uses them. An edited text takes over the colours that it had.

package work

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/scene"
	"bass/views/colouring"
)

// EditLimit is the length of the longest text that is rebuilt and recoloured at every key.
const EditLimit = 200_000

// colour colours the new text of a task, or leaves that to colourLater.
func colour(ctx context.Context, task Task, before, after *scene.Scene) (err error) {
	after.Colours = colouring.Colours{}
	after.Edit = nil
	switch {
	case before.Colours.Built() && isEdit(task, before, after):
		after.Colours, after.Edit, err = colouring.Recolour(ctx, colouringText(before), before.Colours, colouringText(after))
	case after.Index.Len() <= instantLength:
		after.Colours, err = colouring.Build(ctx, after.Index)
	}
	return err
}

func colouringText(s *scene.Scene) colouring.Text {
	return colouring.Text{Index: s.Index, Words: s.Spelling().Words}
}

// isEdit reports whether a task has changed the text and not opened another. A key in the editor
// does so. So does a command or an undo, if one of the texts is the user's work and they are alike.
func isEdit(task Task, before, after *scene.Scene) bool {
	switch task.(type) {
	case *Command, *Restore:
	default:
		return false
	}
	sameKind := (before.Text.Prose == nil) == (after.Text.Prose == nil)
	if !sameKind || max(before.Index.Len(), after.Index.Len()) > EditLimit {
		return false
	}
	return task.Change().Typed || (before.Edited || after.Edited) && alike(before.Written(), after.Written())
}

// alike reports whether the start and the end that two texts share are half of the longer one.
func alike(a, b []rune) bool {
	shorter := min(len(a), len(b))
	start := 0
	for start < shorter && a[start] == b[start] {
		start++
	}
	end := 0
	for start+end < shorter && a[len(a)-1-end] == b[len(b)-1-end] {
		end++
	}
	return 2*(start+end) >= max(len(a), len(b))
}

// colourLater colours the scene's text in the background, if it has no colours yet.
func (w *Worker) colourLater() tea.Cmd {
	s, ix := w.Scene, w.Scene.Index
	if w.colours.Has(ix) {
		s.Colours, s.ColoursErr = w.colours.Value, w.colours.Err
	} else {
		w.colours.Forget()
		s.ColoursErr = nil
	}
	if !s.Loaded() || s.Colours.Built() {
		w.colours.Clear()
		return nil
	}
	return w.colours.Ask(ix, func(ctx context.Context) (colouring.Colours, error) { return colouring.Build(ctx, ix) })
}
