// This file builds the heavy tables in the background, so that the grid is usable before the
// distinct queries are. A pane whose tables are not ready shows the scene's Waiting instead.

package work

import (
	"context"
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/scene"
	"bass/tui/internal/workspace"
	"bass/views/steps"
)

const (
	// instantLength is the length of text up to which a task builds all tables before it ends.
	instantLength = 20_000

	lightTables = engine.ForReport | engine.ForOccurrences | engine.ForSum
	allTables   = lightTables | engine.ForKeyPosition | engine.ForReportDistinct | engine.ForCountDistinct
)

// needs are what a scene still lacks for its view.
type needs struct {
	dict   *engine.Dictionary
	tables engine.Tables // of that dictionary
	trees  bool          // the lists of both trees' children
	lcs    bool          // the scene's LCS
	pair   bool          // the scene's Pair
}

func needsOf(s *scene.Scene) needs {
	tab := s.View.Tab
	small := s.TotalLength() <= instantLength
	hasOther := s.Other.Symbols != nil
	explainsLCS := tab == workspace.StepsTab && s.View.Topic == workspace.LCSTopic
	n := needs{
		dict:  s.Dict,
		trees: !s.TreesReady && (small || tab == workspace.TreesTab),
		lcs:   hasOther && s.LCS == nil && (small || explainsLCS || tab == workspace.LCSTab),
		pair:  hasOther && s.Pair == nil && (small || explainsLCS),
	}
	if tables := tablesFor(s); !s.Dict.Ready(tables) {
		n.tables = tables
	}
	return n
}

// tablesFor returns the tables that a scene should have, whether they are built or not.
func tablesFor(s *scene.Scene) engine.Tables {
	tables := allTables
	if s.DistinctOnDemand() {
		tables = lightTables
	}
	switch s.View.Tab {
	case workspace.GridTab, workspace.TreesTab:
		tables |= s.View.Colouring.Needs(s.Dict)
	case workspace.StepsTab:
		tables |= steps.Needs(s.Topic())
	case workspace.ProfileTab:
		if s.View.Profile.Distinct {
			tables |= engine.ForCountDistinct
		}
	}
	return tables
}

func (n needs) none() bool { return n == needs{dict: n.dict} }

// build builds what is needed into s, which must be a copy of the scene on the screen.
func (n needs) build(ctx context.Context, s *scene.Scene, progress engine.Progress) (err error) {
	if n.trees {
		if err := s.Prepare(ctx, engine.ForChildren, progress); err != nil {
			return err
		}
		s.TreesReady = true
	}
	if n.lcs {
		if s.LCS, err = s.LCSIndex(ctx, progress); err != nil {
			return err
		}
	}
	if n.pair {
		if s.Pair, err = s.State.Pair(ctx, progress); err != nil {
			return err
		}
	}
	return s.Prepare(ctx, n.tables, progress)
}

// Tables is the job that builds what the screen needs.
type Tables struct {
	Job
	building *scene.Scene // the scene for which the running job was started
	dropped  bool         // that job was cancelled because it is no longer needed
	failed   failure
}

// A failure is a build that the user stopped, or that would not fit. It is not tried again
// until the needs or the view change.
type failure struct {
	needs  needs
	tab    workspace.Tab
	reason string
}

// TablesBuilt is the message that the job of the tables has ended.
type TablesBuilt struct {
	built scene.Scene
	err   error
}

// start begins to build what the scene lacks, or cancels a job that has become useless.
func (t *Tables) start(now *scene.Scene) tea.Cmd {
	if !now.Loaded() {
		return nil
	}
	if t.Running() {
		if t.useless(now) {
			t.dropped = true
			t.Cancel()
		}
		return nil
	}
	n := needsOf(now)
	if n.none() || n == t.failed.needs && now.View.Tab == t.failed.tab {
		return nil
	}
	if n.trees || n.lcs || n.pair {
		n.tables = 0 // A view is waiting for those, so they get a job of their own first.
	}
	built := *now
	t.building = new(*now)
	t.dropped = false
	return t.Job.start(func(ctx context.Context, progress engine.Progress) tea.Msg {
		err := n.build(ctx, &built, progress)
		return TablesBuilt{built: built, err: err}
	})
}

// useless reports whether the running job is for another text, or for a colouring that the user
// has only passed on the way to the next one.
func (t *Tables) useless(now *scene.Scene) bool {
	if t.building.Index != now.Index {
		return true
	}
	passed := t.building.View.Colouring != now.View.Colouring
	return passed && tablesFor(t.building)&^tablesFor(now) != 0
}

// Finish takes the end of the job, and puts what it has built into the scene. It returns a
// notice if the job has failed.
func (t *Tables) Finish(done TablesBuilt, now *scene.Scene) (notice string) {
	t.end()
	t.building = nil
	if now.Index != done.built.Index {
		return ""
	}
	keepBuilt(now, &done.built)
	if done.err == nil || t.dropped {
		return ""
	}
	now.View.AllTables = false // The key that asks for them then works again.
	t.failed = failure{needs: needsOf(now), tab: now.View.Tab, reason: done.err.Error()}
	if errors.Is(done.err, context.Canceled) {
		t.failed.reason = "The tables were stopped. A view or a command that needs them builds them."
	}
	return t.failed.reason
}

// Waiting returns what a pane says while it lacks its tables.
func (t *Tables) Waiting(s *scene.Scene) string {
	switch {
	case t.Phase != "":
		return "Getting ready: " + t.Phase + "…"
	case s.Loaded() && t.failed.needs == needsOf(s):
		return t.failed.reason
	}
	return "Working…"
}
