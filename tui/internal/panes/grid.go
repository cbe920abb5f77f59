package panes

import (
	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/grid"
)

// Grid is the pane of blocks. Its cursor is the window.
type Grid struct {
	box
	Focus grid.Focus
	view  grid.View
}

// NewGrid returns the pane.
func NewGrid(s *Scene) *Grid { return &Grid{box: box{Scene: s}} }

func (*Grid) Title() string { return "Grid" }

func (g *Grid) Labels() (detail, note string) {
	detail = g.view.Zoom.String()
	if g.view.Skyline {
		detail += " · skyline"
	}
	switch {
	case g.view.Edges && g.view.Zoom < grid.Pixels:
		return detail, "↓ PreTree parent  → SufTree parent"
	case g.view.Zoom >= grid.Pixels:
		return detail, "◆ window  ● pattern"
	case g.view.Zoom == grid.Cells && g.Focus == grid.OnWindow:
		return detail, "[] window  ● pattern  ◇ same class"
	}
	return detail, "[] window  ● pattern"
}

func (g *Grid) Sync(w, h int, focused bool) tea.Cmd {
	g.box.Sync(w, h, focused)
	before, v := g.view, &g.view
	v.Dict, v.Colours, v.Bytes, v.Cursor = g.Dict, g.Colours, g.Text.Rules.Bytes, g.Window
	v.W, v.H, v.Edges, v.Focus = w, h, g.View.Edges, g.Focus
	v.Skyline = g.View.Projection == workspace.Skyline || g.View.Projection == workspace.AutoProjection && grid.SkylineSuits(g.Index.Len())
	var chosen bool
	if v.Zoom, chosen = grid.ParseZoom(string(g.View.Zoom)); !chosen {
		v.Zoom = v.BestZoom()
	}
	if v.Zoom = v.Useful(v.Zoom); v.Zoom != grid.Overview {
		v.Closer = v.Zoom
	}
	v.Boxed = chosen
	switch {
	case before.Dict == nil || before.Dict.Index() != g.Index || before.Closer != v.Closer || before.Skyline != v.Skyline:
		v.Origin = v.Centred()
	case before.Cursor != v.Cursor || before.W != w || before.H != h:
		v.Origin = v.Followed()
	}
	v.Marks = v.Marked()
	return nil
}

func (g *Grid) Bindings() []Binding {
	return []Binding{
		Bind(arrows, "←↓↑→", "move (or h j k l)", func(key string) Action { return Select(g.view.Moved(heading(key))) }).Hint("move"),
		Bind("+ = - _", "+/-", "zoom in, out", func(key string) Action {
			return Run("zoom " + g.view.Zoomed(direction(key, "+", "=")).String())
		}).Hint("zoom"),
		Bind("pgup pgdown", "pgup pgdn", "a screen along the text", func(key string) Action {
			return g.slide(direction(key, "pgup") * g.view.Page())
		}),
		Bind("home end g G", "home end", "start, end of the text (or g G)", func(key string) Action {
			return g.slide(direction(key, "home", "g") * g.Index.Len())
		}),
		Bind("z", "z", "overview, and back", func(string) Action {
			if g.view.Zoom == grid.Overview {
				return Run("zoom " + g.view.Closer.String())
			}
			return Run("zoom overview")
		}),
		Bind("p", "p", "triangle or skyline", func(string) Action {
			return Run(map[bool]string{true: "projection triangle", false: "projection skyline"}[g.view.Skyline])
		}),
		Bind("d", "d", "parent edges on or off", g.toggleEdges),
	}
}

func (g *Grid) toggleEdges(string) Action {
	if g.view.Edges {
		return Run("edges off")
	}
	a := Run("edges on")
	if g.view.Zoom >= grid.Pixels {
		a.Lines = append(a.Lines, "zoom cells")
	}
	return a
}

// Mouse scrolls up and down, and sideways with Shift. In the skyline, where the
// text runs sideways, it is the other way round.
func (g *Grid) Mouse(m tea.MouseMsg) Action {
	turn := wheel(m)
	sideways := m.Button == tea.MouseButtonWheelLeft || m.Button == tea.MouseButtonWheelRight || m.Shift != g.view.Skyline
	switch {
	case turn != 0 && m.Ctrl:
		return Run("zoom " + g.view.Zoomed(turn).String())
	case turn != 0 && sideways:
		g.view.Origin = g.view.Scrolled(4*turn, 0)
	case turn != 0:
		g.view.Origin = g.view.Scrolled(0, -2*turn)
	case pointed(m):
		if w, ok := g.view.CellAt(m.X, m.Y); ok {
			g.view.Cursor = w // the view must not move under the pointer
			if g.view.Zoom == grid.Overview {
				g.view.Origin = g.view.Centred()
			}
			return Select(w)
		}
	}
	return Action{}
}

func (g *Grid) Draw(c canvas.Canvas) { g.view.Draw(c) }

// Opening returns a window of a long text in which there is something to see: a
// pattern if there is one, and otherwise the start of the longest repeat.
func Opening(d *engine.Dictionary) engine.Range {
	const length = 12
	ix := d.Index()
	if !d.Implicit() && d.Len() <= 1000 {
		for w := range d.Patterns(0) {
			return w
		}
	}
	repeat, _ := ix.LongestRepeat()
	l := max(repeat.L, 1)
	return engine.Range{L: l, R: min(l+length-1, ix.Len())}
}
