package tui

// This file builds the heavy tables in the background, so that the grid is usable
// before the distinct queries are. Panes leave open what is not ready.

import (
	"context"
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/panes"
	"bass/views/steps"
)

const (
	// instantLength is the text length up to which all tables are part of a command.
	instantLength = 20_000
	// eagerLength is the one up to which the distinct tables are built unasked.
	eagerLength = 6_000_000

	lightTables = engine.ForReport | engine.ForOccurrences
	allTables   = lightTables | engine.ForKeyPosition | engine.ForReportDistinct | engine.ForCountDistinct
)

// A want is what the screen needs of a dictionary and its text.
type want struct {
	dict        *engine.Dictionary
	tables      engine.Tables
	trees, pair bool
}

// wanted returns what a scene still lacks.
func wanted(s *panes.Scene) want {
	eager, tab := s.Index.Len()+len(s.Other) <= eagerLength, s.View.Tab
	w := want{dict: s.Dict, tables: lightTables}
	switch {
	case eager:
		w.tables = allTables
	case tab == "steps":
		w.tables = steps.Needs(s.Topic())
	case tab == "profile" && s.View.Profile.Distinct:
		w.tables |= engine.ForCountDistinct
	}
	if s.Dict.Ready(w.tables) {
		w.tables = 0
	}
	small := s.Index.Len()+len(s.Other) <= instantLength
	w.trees = !s.TreesReady && (small || tab == "trees")
	w.pair = s.Other != nil && s.Pair == nil && (small || tab == "lcs" || tab == "steps" && s.Topic() == "lcs")
	return w
}

// buildTables builds, into a copy of the scene, first what a view waits for.
func buildTables(ctx context.Context, s *panes.Scene, w want, progress engine.Progress) (err error) {
	if w.trees {
		panes.PrepareTrees(s.Index)
		s.TreesReady = true
	}
	if w.pair {
		if s.Pair, err = s.Workspace.Pair(ctx, progress); err != nil {
			return err
		}
	}
	return s.Prepare(ctx, w.tables, progress)
}

func (m *model) startTables() tea.Cmd {
	if !m.loaded() {
		return nil
	}
	if m.work.tables.running() {
		if m.work.tablesOn != m.scene.Index {
			m.work.tables.cancel()
		}
		return nil
	}
	w, s := wanted(m.scene), *m.scene
	if w == (want{dict: s.Dict}) || w == m.work.refused && m.work.refusedIn == s.View.Tab {
		return nil
	}
	part := w
	if w.trees || w.pair {
		part.tables = 0 // hand these over first
	}
	m.work.tablesOn = s.Index
	return m.work.tables.start(func(ctx context.Context, progress engine.Progress) report {
		err := buildTables(ctx, &s, part, progress)
		return func() tea.Cmd {
			now := m.scene
			if m.work.tablesOn = nil; now.Index != s.Index {
				return nil
			}
			if now.TreesReady = now.TreesReady || s.TreesReady; s.Pair != nil && sameOther(now.Workspace, s.Workspace) {
				now.Pair = s.Pair
			}
			if err != nil {
				m.work.refused, m.work.refusedIn, m.work.why = wanted(now), now.View.Tab, err.Error()
				if errors.Is(err, context.Canceled) {
					m.work.why = "The tables were stopped. A view or a command that needs them builds them."
				}
				m.notice = m.work.why
			}
			return nil
		}
	})
}

// waiting returns what a view says while it has nothing to show.
func (m *model) waiting() string {
	switch {
	case m.work.tables.phase != "":
		return "Getting ready: " + m.work.tables.phase + "…"
	case m.loaded() && m.work.refused == wanted(m.scene):
		return m.work.why
	}
	return "Working…"
}
