package tui

// This file sees to it that no edit is lost. A workspace is an immutable value, so
// undo only has to keep the earlier ones; an edited one that is left goes to disk.

import (
	"context"
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/panes"
	"bass/views/glyph"
)

// Undo keeps at most this many workspaces, and beyond the last one at most this
// many symbols in all, since each holds its tables.
const (
	undoDepth   = 50
	undoSymbols = 1_000_000
)

type past struct {
	earlier []console.Workspace
	editing bool // the last change was a key in the text's editor; a run of them is one change
}

// push notes that one workspace gives way to another.
func (m *model) push(old, next console.Workspace, t task) {
	p := &m.past
	skip := t.replays || old.Index == nil || t.edit && p.editing
	if p.editing = t.edit; skip {
		return
	}
	if old.Edited && !next.Edited {
		m.keep(old)
	}
	p.earlier = append(p.earlier, old)
	symbols := 0
	for i := len(p.earlier) - 2; i >= 0; i-- {
		if symbols += p.earlier[i].Index.Len(); symbols > undoSymbols || len(p.earlier)-i > undoDepth {
			p.earlier = append([]console.Workspace(nil), p.earlier[i+1:]...)
			break
		}
	}
}

func (m *model) undo() panes.Action {
	p := &m.past
	if len(p.earlier) == 0 {
		return panes.Action{Notice: "There is nothing to undo."}
	}
	if m.work.task.running() {
		return panes.Action{Notice: "Wait for the work in hand, or press esc to cancel it."}
	}
	ws := p.earlier[len(p.earlier)-1]
	p.earlier = p.earlier[:len(p.earlier)-1]
	m.restore(ws)
	return panes.Action{Notice: "Undone."}
}

// restore makes a workspace the current one again.
func (m *model) restore(ws console.Workspace) {
	m.enqueue(task{replays: true, run: func(context.Context, console.Workspace, console.Env) (console.Workspace, func() tea.Cmd, error) {
		return ws, func() tea.Cmd {
			m.scene.Window, m.scene.View = ws.Window, ws.View
			return nil
		}, nil
	}})
}

func (m *model) shelve(ws console.Workspace) (path string, err error) {
	about := fmt.Sprintf("%s · n %s · %s", glyph.Clean(ws.Name), glyph.Number(ws.Index.Len()), glyph.Count(ws.Dict.Len(), "pattern", "patterns"))
	return m.store.Keep(ws.Script(), about, time.Now())
}

// recoverUnsaved opens a kept workspace, which is still not saved.
func (m *model) recoverUnsaved(path string) {
	m.enqueue(task{run: func(ctx context.Context, ws console.Workspace, env console.Env) (console.Workspace, func() tea.Cmd, error) {
		next, result, err := ws.Run(ctx, "open "+console.Quote(path), env)
		next.Edited = true
		return next, func() tea.Cmd {
			if ws.Edited {
				m.keep(ws)
			}
			m.panes.console.Say(append(result.Notices, "Your unsaved work is back. S saves it.")...)
			return nil
		}, err
	}})
}

func (m *model) keep(ws console.Workspace) {
	if _, err := m.shelve(ws); err != nil {
		m.notice = "The edits could not be kept on disk, but u brings them back: " + err.Error()
	}
}

// keepUnsaved stores the workspace at the end, if it has been edited.
func (m *model) keepUnsaved() (path string, err error) {
	if !m.scene.Edited {
		return "", nil
	}
	if path, err = m.shelve(m.scene.Workspace); err != nil {
		return "", fmt.Errorf("your edits could not be kept: %w", err)
	}
	return path, nil
}
