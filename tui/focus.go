// This file holds the panes, and knows which of them has the focus.

package tui

import (
	"bass/tui/internal/lessonpanes"
	"bass/tui/internal/panes"
	"bass/tui/internal/scene"
	"bass/tui/internal/store"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
	"bass/views"
)

// The screen is the panes, where they stand, and which of them gets the keys.
type screen struct {
	scene *scene.Scene
	shown *scene.Scene // the panes' copy of it
	panes paneSet

	width, height int
	placed        []box

	focus    ui.Pane // nil for the main pane of the view
	dialog   ui.Pane // over the other panes, with all the keys; nil if none is open
	dragged  ui.Pane // the pane in which the mouse button went down
	enlarged bool    // the focused pane fills the screen

	concordance *panes.Concordance // the last one, to which Esc may go back
}

type paneSet struct {
	loading    *panes.Loading
	text       *panes.Text
	dictionary *panes.Dictionary
	grid       *panes.Grid
	inspector  *panes.Inspector
	pre, suf   *panes.Tree
	neighbours *panes.Neighbours
	steps      *panes.Steps
	profile    *panes.Profile
	lcs        *panes.LCS
	console    *panes.Console
	lesson     *lessonpanes.Lesson
}

func newScreen(state store.Dir, firstText string) screen {
	s := new(scene.Scene)
	s.Name = firstText
	steps := panes.NewSteps(s)
	return screen{scene: new(*s), shown: s, panes: paneSet{
		loading:    panes.NewLoading(s),
		text:       panes.NewText(s),
		dictionary: panes.NewDictionary(s),
		grid:       panes.NewGrid(s),
		inspector:  panes.NewInspector(s),
		pre:        panes.NewPreTree(s),
		suf:        panes.NewSufTree(s),
		neighbours: panes.NewNeighbours(s),
		steps:      steps,
		profile:    panes.NewProfile(s),
		lcs:        panes.NewLCS(s),
		console:    panes.NewConsole(s, state),
		lesson:     lessonpanes.NewLesson(s, state, steps),
	}}
}

// publish gives the panes the scene as it is now.
func (s *screen) publish() { *s.shown = *s.scene }

// main returns the pane that the current view is about.
func (s *screen) main() ui.Pane {
	if !s.scene.Loaded() {
		return s.panes.loading
	}
	switch s.scene.View.Tab {
	case workspace.TreesTab:
		if s.scene.View.SufTree {
			return s.panes.suf
		}
		return s.panes.pre
	case workspace.StepsTab:
		return s.panes.steps
	case workspace.ProfileTab:
		return s.panes.profile
	case workspace.LCSTab:
		return s.panes.lcs
	}
	return s.panes.grid
}

// focused returns the pane that gets the keys.
func (s *screen) focused() ui.Pane {
	switch {
	case s.dialog != nil:
		return s.dialog
	case s.focus != nil:
		return s.focus
	}
	return s.main()
}

func (s *screen) hasFocus(pane ui.Pane) bool { return s.focused() == pane }

// sideList returns the list that stands beside the grid. It is open while it has the focus.
func (s *screen) sideList() (panes.SideList, bool) {
	list, ok := s.focus.(panes.SideList)
	return list, ok && list.Applies()
}

// focusable returns the panes that Tab goes through, in order.
func (s *screen) focusable() []ui.Pane {
	p := &s.panes
	var all []ui.Pane
	switch {
	case !s.scene.Loaded():
		all = []ui.Pane{p.loading, p.console}
	case s.scene.View.Tab == workspace.TreesTab:
		all = []ui.Pane{p.pre, p.suf, p.grid, p.text, p.console}
	default:
		all = []ui.Pane{s.main(), p.text, p.dictionary, p.console}
	}
	if list, ok := s.sideList(); ok {
		all = append(all, list)
	}
	if p.lesson.Asking() {
		all = append(all, p.lesson)
	}
	return all
}

// refocus does the part of an action that is about the focus.
func (s *screen) refocus(action ui.Action) {
	switch {
	case action.Leave && s.dialog != nil:
		s.dialog = nil
	case action.Leave:
		s.focus = nil
	}
	if action.Home {
		s.focus = nil
		s.enlarged = false
	}
	if action.Read && s.panes.text.Setting() == views.AsProse {
		s.focus = s.panes.text
	}
	if action.Open != nil {
		s.dialog = action.Open
	}
	if action.Focus != nil {
		s.focus = action.Focus
	}
	if action.Prompt != nil {
		s.focus = s.panes.console
		s.panes.console.Prefill(*action.Prompt)
	}
}
