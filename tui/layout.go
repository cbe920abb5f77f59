package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/panes"
	"bass/tui/internal/workspace"
	"bass/views/grid"
)

// The smallest screen that is drawn. The layout is made for 80×24 and up.
const (
	minWidth  = 60
	minHeight = 18
)

func (s *screen) tooSmall() bool { return s.width < minWidth || s.height < minHeight }

// listsPlaces reports whether the overlay is the one that leaves the grid in view.
func (s *screen) listsPlaces() bool {
	_, listing := s.overlay.(*panes.Places)
	return listing
}

func (s *screen) layout() node {
	if s.overlay != nil && !s.listsPlaces() || s.enlarged && s.loaded() {
		return box(s.focused(), 0)
	}
	bottom := s.bottom()
	height := s.height - 2 - bottom.size
	p, side := &s.panes, min(max(s.width*3/10, 31), 52)
	text := func(width int) node {
		if !s.loaded() {
			return box(p.text, 4)
		}
		rows := p.text.Rows(width-2, max(height/14, 1))
		if rows == 2 && height < 18 && !s.inConsole() {
			rows = 1 // the grid needs the ruler's line more, and has the positions too
		}
		return box(p.text, 2+rows)
	}
	switch tab := s.scene.View.Tab; {
	case s.listsPlaces():
		return stack(0, beside(0, stack(0, text(s.width-side), box(p.grid, 0)), box(s.overlay, side)), bottom)
	case tab == workspace.TreesTab:
		left := max(s.width*9/20, min(42, s.width-36))
		return stack(0, beside(0,
			stack(left, text(left), box(p.grid, 0)),
			stack(0, beside(0, box(p.pre, 0), box(p.suf, 0)), box(p.neighbours, 2+4*max(height/16, 1)))), bottom)
	case tab == workspace.StepsTab && s.focus != panes.Pane(p.text) && s.focus != panes.Pane(p.dictionary):
		return stack(0, box(p.steps, 0), bottom)
	}
	inspector := min(max(height-6, 5), 12)
	if height >= 25 {
		inspector = 17
	} else if s.focus == panes.Pane(p.dictionary) || s.scene.Hidden {
		inspector = 5
	}
	return stack(0, beside(0,
		stack(0, text(s.width-side), box(s.main(), 0)),
		stack(side, box(p.dictionary, 0), box(p.inspector, inspector))), bottom)
}

// bottom is the console, which grows when it has the focus, and in a lesson its page.
func (s *screen) bottom() node {
	console := box(s.panes.console, max(s.height/8, 4))
	switch {
	case s.inConsole():
		console.size = max(console.size, s.height/3)
	case s.panes.lesson.Course != nil:
		return box(s.panes.lesson, 2+min(max(s.panes.lesson.Rows(s.width-2), 3), s.height/3))
	case s.scene.View.Tab == workspace.StepsTab && s.height < 36:
		console.size = 3
	}
	return console
}

// arrange lays the screen out, and tells each pane on it where it stands.
func (s *screen) arrange() tea.Cmd {
	s.scene.Hidden = s.panes.lesson.Asking()
	s.scene.Spoiler = s.scene.Hidden && s.panes.lesson.Spoils()
	s.panes.grid.Focus, s.panes.grid.ForRepeats = grid.OnWindow, s.listsPlaces()
	if s.scene.View.Tab == workspace.TreesTab {
		s.panes.grid.Focus = map[panes.Pane]grid.Focus{s.panes.pre: grid.OnColumn, s.panes.suf: grid.OnRow}[s.focused()]
	}
	if s.placed = (node{}); s.tooSmall() {
		return nil
	}
	if s.loaded() && !slices.Contains(s.focusable(), s.focus) {
		s.focus = nil
	}
	s.placed = s.layout().placed(rect{y: 1, w: s.width, h: s.height - 2})
	var cmds []tea.Cmd
	for _, box := range s.placed.boxes() {
		if s.loaded() || box.pane == panes.Pane(s.panes.console) {
			cmds = append(cmds, box.pane.Sync(box.w-2, box.h-2, box.pane == s.focused()))
		}
	}
	return tea.Batch(cmds...)
}
