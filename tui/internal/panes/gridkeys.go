// This file is what the keys and the mouse do in the Grid pane.

package panes

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/ui"
	"bass/views/colouring"
	"bass/views/grid"
)

func (g *Grid) Bindings() []ui.Binding {
	window := mover{g.Scene}
	colour := ui.BindFunc("C", "C", "next colouring: class, count, occurrences, …", g.nextColouring)
	if g.view.Dict != nil && (g.view.Scheme() != colouring.ByClass || grid.SkylineSuits(g.Index.Len())) {
		colour = colour.Hint("colour")
	}
	return []ui.Binding{
		ui.Bind(ui.Arrows, "←↓↑→", "move (or h j k l)", func(key string) ui.Action {
			return ui.Select(g.view.Moved(ui.Heading(key)))
		}).Hint("move"),
		ui.Bind("+ = - _", "+/-", "zoom in, out", func(key string) ui.Action {
			return zoomTo(g.view.Zoomed(ui.Direction(key, "+", "=")))
		}).Hint("zoom"),
		ui.Bind("pgup pgdown", "pgup pgdn", "a screen along the text", func(key string) ui.Action {
			return window.slide(ui.Direction(key, "pgup") * g.view.Page())
		}),
		ui.Bind("home end g G", "home end", "start, end of the text (or g G)", func(key string) ui.Action {
			return window.slide(ui.Direction(key, "home", "g") * g.Index.Len())
		}),
		ui.BindFunc("z", "z", "overview, and back", g.toggleOverview),
		colour,
		ui.BindFunc("p", "p", "triangle or skyline", g.toggleProjection),
		ui.BindFunc("d", "d", "parent edges on or off", g.toggleEdges),
	}
}

func zoomTo(zoom grid.Zoom) ui.Action { return ui.Run("zoom " + zoom.String()) }

func (g *Grid) toggleOverview() ui.Action {
	if g.view.Zoom == grid.Overview {
		return zoomTo(g.view.Closer)
	}
	return zoomTo(grid.Overview)
}

func (g *Grid) toggleProjection() ui.Action {
	if g.view.Skyline {
		return ui.Run("projection triangle")
	}
	return ui.Run("projection skyline")
}

func (g *Grid) toggleEdges() ui.Action {
	switch {
	case g.view.Edges:
		return ui.Run("edges off")
	case g.view.Zoom >= grid.Pixels:
		return ui.Run("edges on", "zoom cells") // Pixels are too small for an edge.
	}
	return ui.Run("edges on")
}

// nextColouring goes round the colourings, with the slowest last. It skips those that would show
// nothing new. On reaching the one that the grid would choose, it leaves the choice to the grid again.
func (g *Grid) nextColouring() ui.Action {
	if g.Hidden {
		return ui.Notify("The other colourings would give the answer away. Guess first.")
	}
	current := g.view.Scheme()
	schemes := []colouring.Scheme{
		colouring.ByClass, colouring.ByCount, colouring.BySum, colouring.ByOccurrences, colouring.ByCountDistinct,
	}
	if !slices.Contains(schemes, current) {
		return ui.Run("colour auto") // The rest are chosen by the command colour.
	}
	schemes = slices.DeleteFunc(schemes, func(s colouring.Scheme) bool {
		pointless := s.Queries() && g.Dict.Len() == 0 || s == colouring.BySum && !g.Dict.HasWeights()
		return pointless && s != current
	})
	next := ui.Cycle(schemes, current, 1)

	automatic := g.view
	automatic.Colouring = colouring.Auto
	if next == automatic.Scheme() {
		next = colouring.Auto
	}
	return ui.Run("colour " + next.String())
}

// Mouse scrolls up and down with the wheel, and sideways with Shift. In the skyline, where the
// text runs sideways, it is the other way round.
func (g *Grid) Mouse(m tea.MouseMsg) ui.Action {
	turn := ui.Wheel(m)
	sidewaysWheel := m.Button == tea.MouseButtonWheelLeft || m.Button == tea.MouseButtonWheelRight
	switch {
	case turn != 0 && m.Ctrl:
		return zoomTo(g.view.Zoomed(turn))
	case turn != 0 && (sidewaysWheel || m.Shift != g.view.Skyline):
		g.view.Origin = g.view.Scrolled(4*turn, 0)
	case turn != 0:
		g.view.Origin = g.view.Scrolled(0, -2*turn)
	case ui.Held(m):
		return g.selectAt(m.X, m.Y)
	}
	return ui.Action{}
}

func (g *Grid) selectAt(x, y int) ui.Action {
	cell, ok := g.view.CellAt(x, y)
	if !ok {
		return ui.Action{}
	}
	// With the cursor there already, Sync sees no move, and does not scroll under the pointer.
	g.view.Cursor = cell
	if g.view.Zoom == grid.Overview {
		g.view.Origin = g.view.Centred()
	}
	return ui.Select(cell)
}
