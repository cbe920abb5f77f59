// This file decides who gets a key or a mouse event.

package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/panes"
	"bass/tui/internal/terminal"
	"bass/tui/internal/ui"
)

// press gives a key to a pane that is taking text, or else to the first binding that has it.
func (m *model) press(k tea.KeyMsg) ui.Action {
	if action, bound := ui.Press(k, interrupts); bound {
		return action
	}
	if k.Type == tea.KeyEsc && m.escStopsWork() {
		m.work.Stop()
		return ui.Action{}
	}
	typist, typing := m.typist()
	switch {
	case m.tabsOutOfConsole(k):
		return m.nextPane(k.String())
	case typing:
		return typist.Type(k)
	case k.Paste && m.dialog == nil && m.scene.Loaded() && !m.tooSmall():
		return panes.PasteOver(string(k.Runes))
	}
	action, _ := ui.Press(terminal.ByPlace(k), m.activeKeys())
	return action
}

// typist returns the focused pane if it takes every key as text just now.
func (m *model) typist() (ui.Typist, bool) {
	typist, ok := m.focused().(ui.Typist)
	return typist, ok && typist.Typing()
}

// editsInPlace reports whether the user is typing into the text, or into the dictionary's filter.
func (m *model) editsInPlace() bool {
	_, typing := m.typist()
	return typing && (m.hasFocus(m.panes.text) || m.hasFocus(m.panes.dictionary))
}

// busyTyping reports whether the user has begun to type something, and so must keep the focus.
func (m *model) busyTyping() bool {
	_, typing := m.typist()
	return typing && !(m.hasFocus(m.panes.console) && m.panes.console.Empty())
}

// escStopsWork reports whether Esc stops the work whose progress is on the bottom line. It does
// so everywhere but in a dialog, a side list or an editor, which it closes first.
func (m *model) escStopsWork() bool {
	_, listing := m.sideList()
	return m.work.Progress().Phase != "" && m.dialog == nil && !listing && !m.editsInPlace()
}

// tabsOutOfConsole reports whether a key is a Tab that has nothing to complete in the console.
func (m *model) tabsOutOfConsole(k tea.KeyMsg) bool {
	return m.hasFocus(m.panes.console) && (k.Type == tea.KeyShiftTab || k.Type == tea.KeyTab && m.panes.console.Empty())
}

// activeKeys returns the bindings that work just now. Of two for one key, the earlier wins.
func (m *model) activeKeys() []ui.Binding {
	switch {
	case m.dialog != nil:
		return m.dialog.Bindings()
	case !m.scene.Loaded() || m.tooSmall():
		return m.screenKeys()
	}
	keys := m.focused().Bindings()
	if _, listing := m.sideList(); listing {
		keys = append(keys, m.panes.grid.Bindings()...) // The grid beside the list can still be zoomed.
	}
	switch lesson := m.panes.lesson; {
	case lesson.Asking():
		keys = slices.Concat(lesson.ClickerKeys(), lesson.PageKeys(), keys) // Enter leads back to the guess.
	case lesson.Playing():
		keys = slices.Concat(lesson.ClickerKeys(), keys, lesson.PageKeys())
	}
	return slices.Concat(keys, m.screenKeys(), m.viewKeys(), m.editKeys(), panes.Jumps(m.shown))
}

// point gives a mouse event to the pane under it, or to the one in which a drag began.
func (s *screen) point(e tea.MouseMsg) ui.Action {
	if !s.scene.Loaded() {
		return ui.Action{}
	}
	clicked := ui.Clicked(e)
	if clicked {
		s.dragged = nil
	}
	if tab, ok := s.tabAt(e.X); ok && clicked && e.Y == 0 && s.dialog == nil {
		return s.chooseView(tab)
	}
	for _, box := range s.placed {
		inside := box.inside()
		hit := inside.contains(e.X, e.Y)
		if e.Action == tea.MouseActionMotion {
			hit = box.pane == s.dragged
		}
		if !hit {
			continue
		}
		s.dragged = box.pane
		if clicked && slices.Contains(s.focusable(), box.pane) {
			s.focus = box.pane
		}
		e.X, e.Y = e.X-inside.x, e.Y-inside.y
		return box.pane.Mouse(e)
	}
	return ui.Action{}
}
