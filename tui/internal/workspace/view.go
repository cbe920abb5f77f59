// The view is part of the workspace, so that it is saved, undone and set by lessons.

package workspace

import (
	"bass/views/colouring"
	"bass/views/grid"
)

// A View is what the explorer shows of a workspace.
type View struct {
	Tab        Tab
	Zoom       Zoom
	Projection Projection
	Colouring  colouring.Scheme
	AllTables  bool       // the distinct queries' tables are built however long the text is; this is not saved
	Edges      bool       // parent edges are drawn on the grid
	EdgesOf    grid.Trees // whose edges those are
	SufTree    bool       // the trees tab shows SufTree in its main pane, and not PreTree
	Topic      Topic
	Step       int // from 1; it may lie past the last
	Profile    Profile
}

// DefaultView returns the view that a workspace begins with.
func DefaultView() View { return View{Tab: GridTab, Topic: CountDistinctTopic, Step: 1} }

// A Tab is what the main pane shows.
type Tab string

// The tabs.
const (
	GridTab    Tab = "grid"
	TreesTab   Tab = "trees"
	StepsTab   Tab = "steps"
	ProfileTab Tab = "profile"
	LCSTab     Tab = "lcs"
)

// Tabs lists them in the screen's order.
var Tabs = []Tab{GridTab, TreesTab, StepsTab, ProfileTab, LCSTab}

// A Zoom is a named level of the grid, or 1:N with N symbols a pixel.
type Zoom string

// The named zooms. The automatic one suits the text and the pane.
const (
	AutoZoom     Zoom = ""
	StringsZoom  Zoom = "strings"
	CellsZoom    Zoom = "cells"
	PixelsZoom   Zoom = "pixels"
	OverviewZoom Zoom = "overview"
)

// A Projection is how the grid is laid out.
type Projection string

// The projections: l against r, or position against length.
const (
	AutoProjection Projection = ""
	Triangle       Projection = "triangle"
	Skyline        Projection = "skyline"
)

// IsSkyline reports whether the grid is a skyline. The automatic projection is one if that suits the text.
func (p Projection) IsSkyline(suits bool) bool {
	return p == Skyline || (p == AutoProjection && suits)
}

// A Topic is one of steps.Topics.
type Topic string

// The topics that the explorer treats apart from the others.
const (
	CountDistinctTopic Topic = "countdistinct"
	KeyPositionTopic   Topic = "keypos"
	LCSTopic           Topic = "lcs"
)

// A Profile is a query over a window that slides along the text.
type Profile struct {
	Distinct bool
	Width    int // 0 is automatic
}

// Query returns the name of the profile's query.
func (p Profile) Query() string {
	if p.Distinct {
		return "countdistinct"
	}
	return "count"
}
