package panes

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/grid"
)

// Grid is the pane of blocks. Its cursor is the window.
type Grid struct {
	box
	Focus      grid.Focus
	ForRepeats bool // their list is open, so the skyline says more than a heat map
	view       grid.View
	sampler    sampler
}

// NewGrid returns the pane.
func NewGrid(s *Scene) *Grid { return &Grid{box: box{Scene: s}} }

func (*Grid) Title() string { return "Grid" }

func (g *Grid) Labels() (detail, note string) {
	if shown, ok := g.sampler.standIn(g.view); ok && g.view.Effort() != grid.Kept {
		return "working… " + shown.Caption(), ""
	}
	return g.view.Caption(), ""
}

func (g *Grid) Sync(w, h int, focused bool) tea.Cmd {
	g.box.Sync(w, h, focused)
	before, v, subject := g.view, &g.view, g.Subject()
	newText := before.Dict == nil || before.Dict.Index() != g.Index
	v.Dict, v.Colours, v.Cursor, v.Hidden = g.Dict, g.Colours, g.Window, g.Hidden
	if v.Bytes, v.Words, v.Locus = subject.Bytes, subject.Words, nil; subject.Records != nil {
		v.Locus = subject.Records.Locus
	}
	v.W, v.H, v.Edges, v.Focus = w, h, g.View.Edges, g.Focus
	if v.Colouring = g.View.Colouring; newText {
		v.Picture, g.sampler.finished = grid.Picture{}, grid.View{} // they would keep the old index alive
	}
	if g.chooseSight(newText); g.ForRepeats && v.Colouring == colouring.Auto && v.Scheme().Queries() {
		v.Colouring = colouring.ByOccurrences
	}
	switch {
	case newText || before.Closer != v.Closer || before.Skyline != v.Skyline || before.Colouring != v.Colouring:
		v.Origin = v.Centred()
	case before.Cursor != v.Cursor || before.W != w || before.H != h:
		v.Origin = v.Followed()
	}
	v.Marks = v.Marked()
	return g.sampler.sample(v)
}

// chooseSight sets the projection and the zoom: as the user has asked, or else as suits the text.
func (g *Grid) chooseSight(newText bool) {
	v := &g.view
	skyline, overview := grid.FirstSight(g.Index)
	v.Skyline = g.View.Projection.IsSkyline(skyline)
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
	if v.Zoom, v.Boxed = v.Useful(zoom), chosen; v.Zoom != grid.Overview {
		v.Closer = v.Zoom
	}
}

func (g *Grid) Bindings() []Binding {
	colour := Bind("C", "C", "next colouring: class, count, occurrences, …", g.nextColouring)
	if g.view.Dict != nil && (g.view.Scheme() != colouring.ByClass || grid.SkylineSuits(g.Index.Len())) {
		colour = colour.Hint("colour")
	}
	return []Binding{
		Bind(arrows, "←↓↑→", "move (or h j k l)", func(key string) Action {
			return Select(g.view.Moved(heading(key)))
		}).Hint("move"),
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
		colour,
		Bind("p", "p", "triangle or skyline", func(string) Action {
			return Run(map[bool]string{true: "projection triangle", false: "projection skyline"}[g.view.Skyline])
		}),
		Bind("d", "d", "parent edges on or off", g.toggleEdges),
	}
}

// nextColouring skips what would show nothing new, and comes to the dearest last. It leaves the
// choice to the grid again when it reaches the grid's own.
func (g *Grid) nextColouring(string) Action {
	if g.Hidden {
		return Action{Notice: "The other colourings would give the answer away. Guess first."}
	}
	cycle := []colouring.Scheme{
		colouring.ByClass, colouring.ByCount, colouring.BySum, colouring.ByOccurrences, colouring.ByCountDistinct,
	}
	now, automatic := g.view.Scheme(), g.view
	automatic.Colouring = colouring.Auto
	cycle = slices.DeleteFunc(cycle, func(s colouring.Scheme) bool {
		return s != now && (s.Queries() && g.Dict.Len() == 0 || s == colouring.BySum && !g.Dict.HasWeights())
	})
	next := cycle[(slices.Index(cycle, now)+1)%len(cycle)]
	if next == automatic.Scheme() {
		next = colouring.Auto
	}
	return Run("colour " + next.String())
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

func (g *Grid) Draw(c canvas.Canvas) {
	switch shown, ok := g.sampler.standIn(g.view); {
	case ok:
		shown.Draw(c)
	case g.sampler.failure != nil:
		say(c, g.sampler.failure.Error())
	default:
		say(c, g.Waiting)
	}
}

// DrawLegend writes on the bottom border.
func (g *Grid) DrawLegend(c canvas.Canvas) {
	if shown, ok := g.sampler.standIn(g.view); ok {
		shown.DrawLegend(c)
	}
}

// GridWelcome returns what the console says first of a text that is too long for its triangle.
func (s *Scene) GridWelcome() string {
	const towers = "Each tower is a repeat, as high as it is long. P lists them; + zooms in. "
	skyline, overview := grid.FirstSight(s.Index)
	switch {
	case !skyline:
		return "Each pixel is a substring, and each colour a class. Press + to zoom in, C for another colouring, ? for all keys."
	case !overview:
		return "Press m for the next pattern, - to zoom out, C to recolour, ? for all keys. " +
			"Each substring stands at its start and length; what repeats is coloured."
	case grid.View{Dict: s.Dict, Zoom: grid.Overview, Skyline: true}.Scheme().Queries():
		return "Each pixel is a window, by its centre and length; its colour is the answer. " +
			"Press + to zoom in, A to add a pattern, P for the repeats."
	case s.Dict.Len() > 0:
		return towers + "Press C for a heat map of how many different patterns each window holds."
	}
	return towers + "Add a pattern with A to see a heat map of where it occurs."
}
