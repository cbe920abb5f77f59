package tui

// This file holds the panes, and knows which has the focus.

import (
	"bass/tui/internal/panes"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
)

type screen struct {
	scene   *panes.Scene
	panes   paneSet
	loading string // the name of the first text

	width, height int
	placed        node
	focus         panes.Pane // nil means the main pane of the view
	overlay       panes.Pane // help or a chooser, over everything
	dragged       panes.Pane
	enlarged      bool
}

type paneSet struct {
	text       *panes.Text
	dictionary *panes.Dictionary
	grid       *panes.Grid
	inspector  *panes.Inspector
	pre, suf   *panes.Tree
	neighbours *panes.Neighbours
	steps      *panes.Steps
	profile    *panes.Profile
	common     *panes.Common
	console    *panes.Console
	lesson     *panes.Lesson
}

func newScreen(theme *canvas.Theme, state store.Dir, loading string) screen {
	s := &panes.Scene{Theme: theme}
	return screen{scene: s, loading: loading, panes: paneSet{
		text: panes.NewText(s), dictionary: panes.NewDictionary(s), grid: panes.NewGrid(s), inspector: panes.NewInspector(s),
		pre: panes.NewTree(s, false), suf: panes.NewTree(s, true), neighbours: panes.NewNeighbours(s),
		steps: panes.NewSteps(s), profile: panes.NewProfile(s), common: panes.NewCommon(s),
		console: panes.NewConsole(s, state), lesson: panes.NewLesson(s),
	}}
}

func (s *screen) loaded() bool { return s.scene.Index != nil }

func (s *screen) inConsole() bool { return s.focus == panes.Pane(s.panes.console) }

// main returns the pane that the current view is about.
func (s *screen) main() panes.Pane {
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
		return s.panes.common
	}
	return s.panes.grid
}

func (s *screen) focused() panes.Pane {
	switch {
	case s.overlay != nil:
		return s.overlay
	case s.focus != nil:
		return s.focus
	}
	return s.main()
}

// focusable returns the panes that Tab goes through, in order.
func (s *screen) focusable() []panes.Pane {
	p := &s.panes
	all := []panes.Pane{s.main(), p.text, p.dictionary, p.console}
	if s.scene.View.Tab == workspace.TreesTab {
		all = []panes.Pane{p.pre, p.suf, p.grid, p.text, p.console}
	}
	if s.scene.Hidden {
		all = append(all, p.lesson)
	}
	return all
}

// refocus does the part of an action that is about the focus.
func (s *screen) refocus(a panes.Action) {
	if a.Home || a.Leave && s.overlay == nil {
		s.focus = nil
	}
	if s.enlarged = s.enlarged && !a.Home; a.Leave || a.Open != nil {
		s.overlay = a.Open
	}
	if a.Focus != nil {
		s.focus = a.Focus
	}
	if a.Prompt != nil {
		s.focus = s.panes.console
		s.panes.console.Prefill(*a.Prompt)
	}
}
