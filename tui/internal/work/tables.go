// The heavy tables are built in the background, so that the grid is usable before the
// distinct queries are. Panes leave open what is not ready.

package work

import (
	"context"
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/panes"
	"bass/tui/internal/workspace"
	"bass/views/colouring"
	"bass/views/steps"
)

const (
	// instantLength is the text length up to which all tables are part of a command.
	instantLength = 20_000

	lightTables = engine.ForReport | engine.ForOccurrences | engine.ForSum
	allTables   = lightTables | engine.ForKeyPosition | engine.ForReportDistinct | engine.ForCountDistinct
)

// needs are what the screen lacks of a dictionary and its text.
type needs struct {
	dict        *engine.Dictionary
	tables      engine.Tables
	trees, pair bool
}

func length(s *panes.Scene) int { return s.Index.Len() + len(s.Other.Symbols) }

func coloursDistinct(s *panes.Scene) bool {
	showsGrid := s.View.Tab == workspace.GridTab || s.View.Tab == workspace.TreesTab
	return showsGrid && s.View.Colouring == colouring.ByCountDistinct
}

func needsOf(s *panes.Scene) needs {
	tab, small := s.View.Tab, length(s) <= instantLength
	n := needs{dict: s.Dict, tables: lightTables}
	if !s.DistinctWaits() {
		n.tables = allTables
	}
	switch {
	case tab == workspace.StepsTab:
		n.tables |= steps.Needs(s.Topic())
	case tab == workspace.ProfileTab && s.View.Profile.Distinct || coloursDistinct(s):
		n.tables |= engine.ForCountDistinct
	}
	if s.Dict.Ready(n.tables) {
		n.tables = 0
	}
	compares := tab == workspace.LCSTab || tab == workspace.StepsTab && s.View.Topic == workspace.LCSTopic
	n.trees = !s.TreesReady && (small || tab == workspace.TreesTab)
	n.pair = s.Other.Symbols != nil && s.Pair == nil && (small || compares)
	return n
}

// build builds, into a copy of the scene, first what a view waits for.
func (n needs) build(ctx context.Context, s *panes.Scene, progress engine.Progress) (err error) {
	if n.trees {
		if err = s.Prepare(ctx, engine.ForChildren, progress); err != nil {
			return err
		}
		s.TreesReady = true
	}
	if n.pair {
		if s.Pair, err = s.Workspace.Pair(ctx, progress); err != nil {
			return err
		}
	}
	return s.Prepare(ctx, n.tables, progress)
}

// Tables is the job that builds what the screen needs.
type Tables struct {
	Job
	on        *engine.Index // the text of the running job
	passing   bool          // that job is only for a colouring, which the user may be cycling past
	refused   needs         // what was last stopped, or would not fit
	refusedIn workspace.Tab // another view may try again
	why       string
}

func (t *Tables) start(now *panes.Scene) tea.Cmd {
	if now.Index == nil {
		return nil
	}
	if t.Running() {
		if t.on != now.Index || t.passed(now) {
			t.Cancel()
		}
		return nil
	}
	n, s := needsOf(now), *now
	if n == (needs{dict: s.Dict}) || n == t.refused && t.refusedIn == s.View.Tab {
		return nil
	}
	t.passing = s.DistinctWaits() && coloursDistinct(&s)
	if t.on = s.Index; n.trees || n.pair {
		n.tables = 0 // hand these over first
	}
	return t.Job.start(func(ctx context.Context, progress engine.Progress) Report {
		err := n.build(ctx, &s, progress)
		return func() panes.Action { return t.handOver(&s, now, err) }
	})
}

func (t *Tables) passed(now *panes.Scene) bool {
	return t.passing && now.View.Colouring != colouring.ByCountDistinct && needsOf(now).tables&engine.ForCountDistinct == 0
}

func (t *Tables) handOver(built, now *panes.Scene, err error) panes.Action {
	if t.on = nil; now.Index != built.Index {
		return panes.Action{}
	}
	if now.TreesReady = now.TreesReady || built.TreesReady; built.Pair != nil && now.Other.Same(built.Other) {
		now.Pair = built.Pair
	}
	if err == nil || t.passed(now) {
		return panes.Action{}
	}
	now.View.AllTables = false // so that the key asks again
	t.refused, t.refusedIn, t.why = needsOf(now), now.View.Tab, err.Error()
	if errors.Is(err, context.Canceled) {
		t.why = "The tables were stopped. A view or a command that needs them builds them."
	}
	return panes.Action{Notice: t.why}
}

// Waiting returns what a view says while it has nothing to show.
func (t *Tables) Waiting(s *panes.Scene) string {
	switch {
	case t.Phase != "":
		return "Getting ready: " + t.Phase + "…"
	case s.Index != nil && t.refused == needsOf(s):
		return t.why
	}
	return "Working…"
}
