// Package scene holds what all panes of the explorer show: the workspace, and what the
// explorer has derived from it. A scene has no operation that changes a workspace, and the panes
// get a copy of it. The root model and its worker write the real one.
package scene

import (
	"cmp"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/picture"
	"bass/tui/internal/places"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/steps"
)

// A Scene is a workspace with all else that is needed to draw it. A copy is cheap, and may be
// read off the UI thread.
type Scene struct {
	workspace.State // at first without Colours, if the text is long
	Theme           *canvas.Theme

	ColoursErr  error           // why the text will get no colours
	Edit        *colouring.Edit // the last change of the text, until the window moves
	PlaceFinder places.Text     // for what is worth a look in the text

	LCS        *engine.LCSIndex // for range LCS; nil until it is built
	Pair       *engine.Pair     // the paper's structure on S and T, for its steps; nil until it is built
	TreesReady bool             // both trees can list their children at once
	Waiting    string           // what a pane says while it lacks its tables

	Results  []engine.Range      // the cells of the last result
	Compared *console.Comparison // the result of the last affixlcs

	Hidden      bool // a lesson's question is waiting for a guess, so answers are not shown
	StepsHidden bool // the open steps would give that question's answer away
}

// Loaded reports whether the first text is open.
func (s *Scene) Loaded() bool { return s.Index != nil }

// Subject returns the scene in the form that the views take.
func (s *Scene) Subject() views.Subject {
	subject := picture.Subject(&s.State)
	subject.Hidden = s.Hidden
	return subject
}

// Workspace returns a copy of the workspace, for a command to work on.
func (s *Scene) Workspace() workspace.Workspace { return workspace.Workspace{State: s.State} }

// Written returns what the user reads and edits of the text.
func (s *Scene) Written() []rune { return picture.Written(&s.State) }

// Topic returns what the steps explain.
func (s *Scene) Topic() string { return cmp.Or(string(s.View.Topic), steps.Topics[0]) }

// TotalLength returns the length of T and S together.
func (s *Scene) TotalLength() int { return s.Index.Len() + len(s.Other.Symbols) }

// DistinctOnDemand reports whether the text is so long that the tables of the distinct queries,
// which are by far the largest, are built only when something needs them.
func (s *Scene) DistinctOnDemand() bool {
	const eagerLength = 1 << 20
	return s.TotalLength() > eagerLength && !s.View.AllTables
}
