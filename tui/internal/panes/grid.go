// This file is the Grid pane: what it shows, and where it has scrolled.

package panes

import (
	"cmp"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/picture"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/grid"
)

// Grid is the pane of blocks. Its cursor is the window.
type Grid struct {
	ui.Base
	Mode GridMode

	view     grid.View
	pictures pictureMaker
}

// NewGrid returns the pane.
func NewGrid(s *scene.Scene) *Grid { return &Grid{Base: ui.Base{Scene: s}} }

func (*Grid) Title() string { return "Grid" }

func (g *Grid) Labels() (detail, note string) {
	shown, ok := g.pictures.drawable(g.view)
	switch {
	case ok && g.view.Effort() != grid.Kept:
		return "working… " + shown.Caption(), ""
	case g.Mode.Preview != nil:
		return "preview · " + g.view.Caption(), ""
	}
	return g.view.Caption(), ""
}

func (g *Grid) Sync(w, h int, focused bool) tea.Cmd {
	g.Base.Sync(w, h, focused)
	before := g.view
	newText := before.Dict == nil || before.Dict.Index() != g.Index
	if newText {
		// The old pictures would keep the old index alive.
		g.view.Picture = grid.Picture{}
		g.pictures.clear()
	}
	g.copyScene()
	g.chooseZoom(newText)

	v := &g.view
	switch {
	case g.Mode.Preview != nil:
		v.Dict = g.Mode.Preview
		v.Colouring = colouring.ByCount
	case g.Mode.Repeats && v.Colouring == colouring.Auto && v.Scheme().Queries():
		v.Colouring = colouring.ByOccurrences
	}
	switch {
	case newText || before.Closer != v.Closer || before.Skyline != v.Skyline || before.Colouring != v.Colouring:
		v.Origin = v.Centred()
	case before.Cursor != v.Cursor || before.W != w || before.H != h:
		v.Origin = v.Followed()
	}
	v.Marks = v.Marked()
	return g.pictures.update(v)
}

func (g *Grid) Hide() { g.pictures.slow.Cancel() }

// copyScene takes the grid from the scene, and keeps how the pane has scrolled and what it has sampled.
func (g *Grid) copyScene() {
	v, old := picture.Grid(&g.State), g.view
	v.Hidden = g.Hidden
	v.Edit = g.Edit
	v.Focus = g.Mode.Focus
	v.Cursor = cmp.Or(g.Mode.Picked, v.Cursor)
	v.W, v.H = g.W, g.H
	v.Origin, v.Closer = old.Origin, old.Closer
	v.Marks, v.Picture = old.Marks, old.Picture
	g.view = v
}

// chooseZoom sets the zoom as the user has asked, or else as suits the text.
func (g *Grid) chooseZoom(newText bool) {
	v := &g.view
	skyline, overview := grid.DefaultView(g.Index)
	overview = overview || g.Mode.Preview != nil && skyline
	zoom, chosen := grid.ParseZoom(string(g.View.Zoom))
	if !chosen || newText {
		v.Closer = min(v.BestZoom(), grid.Pixels)
	}
	switch {
	case chosen:
	case overview && g.View.Tab == workspace.GridTab:
		zoom = grid.Overview
	default:
		zoom = v.BestZoom()
	}
	v.Zoom = v.Useful(zoom)
	v.Boxed = chosen
	if v.Zoom != grid.Overview {
		v.Closer = v.Zoom
	}
}

func (g *Grid) Draw(c canvas.Canvas) {
	shown, ok := g.pictures.drawable(g.view)
	lacksColours := g.view.Scheme() == colouring.ByClass && !g.Colours.Built()
	switch {
	case lacksColours && g.ColoursErr != nil:
		ui.DrawMessage(c, g.ColoursErr.Error())
	case lacksColours:
		ui.DrawMessage(c, "Colouring the blocks…")
	case ok:
		shown.Draw(c)
	case g.pictures.err != nil:
		ui.DrawMessage(c, g.pictures.err.Error())
	default:
		ui.DrawMessage(c, g.Waiting)
	}
}

// DrawLegend writes on the bottom border.
func (g *Grid) DrawLegend(c canvas.Canvas) {
	if shown, ok := g.pictures.drawable(g.view); ok {
		shown.DrawLegend(c)
	}
}

// CellHeight returns how many lines high the cells would be in a pane of some size. It returns 0
// unless they grow with the pane, as those of a short text's triangle do.
func (g *Grid) CellHeight(w, h int) float64 {
	if grid.SkylineSuits(g.Index.Len()) || g.View.Zoom != workspace.AutoZoom || g.View.Projection == workspace.Skyline {
		return 0
	}
	return grid.View{Dict: g.Dict, Words: g.Spelling().Words, W: w, H: h}.CellHeight()
}
