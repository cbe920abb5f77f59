// The pictures of what the explorer shows for a workspace. The grid and a plot are the figures that
// export writes. The other views are drawn as they are on the screen.

package handout

import (
	"context"
	"slices"

	"bass/engine"
	"bass/tui/internal/picture"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/canvas"
	"bass/views/figure"
	"bass/views/grid"
	"bass/views/growth"
)

// The sizes of pictures, in terminal cells.
const (
	pageColumns = 78
	halfColumns = pageColumns/2 - 2
	stepRows    = 23
	paneRows    = 16
)

// A Scene is a workspace as a page of a lesson shows it.
type Scene struct {
	*workspace.Workspace
	Results []engine.Range // the cells of the last list, which are lit on the text
	Hidden  bool           // a question is open, so no answer may be shown

	InOther engine.Range // the part of S that affixlcs compared; zero for all of S
	Match   engine.Match // what it found
}

// Pictures returns the text and the main picture of any view but the steps.
func (s Scene) Pictures(ctx context.Context) ([]Picture, error) {
	if err := s.Prepare(ctx, engine.ForOccurrences|engine.ForReport, nil); err != nil {
		return nil, err
	}
	coloured, err := s.Coloured(ctx)
	if err != nil {
		return nil, err
	}
	subject := picture.Subject(coloured)
	subject.Hidden = s.Hidden
	text := s.text(subject)
	switch s.View.Tab {
	case workspace.ProfileTab:
		profile, err := s.profile(ctx, subject)
		return []Picture{text, profile}, err
	case workspace.LCSTab:
		common, err := s.commonSubstring(ctx, subject)
		return []Picture{common}, err
	}
	main, err := s.Grid(ctx)
	if s.View.Tab == workspace.TreesTab {
		return append([]Picture{main}, s.trees(subject)...), err
	}
	return []Picture{text, main}, err
}

// Plot returns the figure of a sweep.
func Plot(chart growth.Chart) Picture { return inline(figure.Plot{Chart: chart}.SVG()) }

// Grid returns the cells of a short text, and those at the window's start if a long text is zoomed
// in. Otherwise it returns the overview.
func (s Scene) Grid(ctx context.Context) (Picture, error) {
	const mostSymbols = 50 // that can be read across a sheet
	f := picture.Figure{State: &s.State, Paper: grid.Paper{Region: s.Whole()}, Hidden: s.Hidden}
	if s.View.Zoom == workspace.StringsZoom || s.View.Zoom == workspace.CellsZoom {
		first := max(min(s.Window.L, s.Len()-mostSymbols+1), 1)
		f.Region = engine.Range{L: first, R: min(first+mostSymbols-1, s.Len())}
	}
	document, err := f.SVG(ctx)
	if err != nil {
		return "", err
	}
	return inline(document), nil
}

// BlankGrid returns the empty cells of a short text. The window is not marked, since its cell is for writing in too.
func (s Scene) BlankGrid(ctx context.Context) (Picture, error) {
	unmarked := s.State
	unmarked.Window = s.Whole()
	unmarked.WindowSet = false
	document, err := picture.Figure{State: &unmarked, Paper: grid.Paper{Region: s.Whole(), Blank: true}, Hidden: true}.SVG(ctx)
	if err != nil {
		return "", err
	}
	return inline(document), nil
}

func (s Scene) text(subject views.Subject) Picture {
	const rows = 4 // two lines, each under its ruler
	page := picture.Page(&s.State, 1, pageColumns, rows)
	page.Start = page.Following(s.Window, s.Window.L)
	return drawn(s.Workspace, "The text", pageColumns, rows, views.Text{Subject: subject, Page: page, Results: s.Results}.Draw)
}

// trees returns both outlines, each at the part that holds the window's node.
func (s Scene) trees(subject views.Subject) []Picture {
	outline := func(name string, tree views.Tree) Picture {
		lines := tree.Outline()
		current := slices.IndexFunc(lines, func(line views.Branch) bool { return line.Current })
		first := max(min(current-paneRows/2, len(lines)-paneRows), 0)
		lines = lines[first:min(first+paneRows, len(lines))]
		return s.pane(name, paneRows, func(c canvas.Canvas) { tree.Draw(c, lines) })
	}
	return []Picture{
		outline("PreTree", views.Tree{Subject: subject}),
		outline("SufTree", views.Tree{Subject: subject, Suffix: true}),
	}
}

func (s Scene) profile(ctx context.Context, subject views.Subject) (Picture, error) {
	if s.Hidden {
		return "", nil
	}
	if s.View.Profile.Distinct {
		if err := s.Prepare(ctx, engine.ForCountDistinct, nil); err != nil {
			return "", err
		}
	}
	chart := views.NewProfile(s.Dict, s.View.Profile.Distinct, s.View.Profile.Width, pageColumns)
	chart.Records = subject.Records
	return drawn(s.Workspace, "The profile", pageColumns, paneRows, func(c canvas.Canvas) { chart.Draw(c, s.Window) }), nil
}

func (s Scene) commonSubstring(ctx context.Context, subject views.Subject) (Picture, error) {
	index, err := s.LCSIndex(ctx, nil)
	if err != nil {
		return "", err
	}
	common := views.Common{
		Subject: subject, Other: s.Other.Symbols, Match: index.LCS(s.Window),
		InS: engine.Range{L: 1, R: len(s.Other.Symbols)}, InT: s.Window,
	}
	if s.InOther != (engine.Range{}) {
		common.InS, common.Match = s.InOther, s.Match
	}
	return drawn(s.Workspace, "A longest common substring", pageColumns, paneRows, common.Draw), nil
}

// pane returns a picture half a page wide, under its title.
func (s Scene) pane(title string, rows int, draw func(canvas.Canvas)) Picture {
	return drawn(s.Workspace, title, halfColumns, rows+1, func(c canvas.Canvas) {
		c.Run(c.Put(0, 0, title+" ", canvas.Strong), c.W, 0, "─", canvas.Faint)
		draw(c.From(0, 1))
	})
}

// drawn returns the picture that a view draws on a canvas of some size.
func drawn(ws *workspace.Workspace, title string, columns, rows int, draw func(canvas.Canvas)) Picture {
	c := canvas.New(columns, rows, figure.PaperTheme())
	draw(c)
	return inline(figure.Screen{Title: title, Canvas: squeezed(c), Words: ws.Spelling().Words != nil}.SVG())
}

// squeezed returns a canvas with at most one blank row, or four blank columns, in a run. A screen
// keeps room for what is still to come, which paper does not need.
func squeezed(c canvas.Canvas) canvas.Canvas {
	rowUsed, columnUsed := make([]bool, c.H), make([]bool, c.W)
	for y := range c.H {
		for x := range c.W {
			if text, style := c.At(x, y); text != "" || style.Bg != 0 {
				rowUsed[y], columnUsed[x] = true, true
			}
		}
	}
	out := canvas.New(c.W, c.H, c.Theme)
	columns := kept(columnUsed, 4)
	for y, fromY := range kept(rowUsed, 1) {
		for x, fromX := range columns {
			text, style := c.At(fromX, fromY)
			out.Set(x, y, text, style)
		}
	}
	return out
}

// kept returns the indices that are used, and the first few unused ones after each.
func kept(used []bool, longestGap int) (indices []int) {
	gap := longestGap
	for i, isUsed := range used {
		gap++
		if isUsed {
			gap = 0
		}
		if gap <= longestGap {
			indices = append(indices, i)
		}
	}
	return indices
}
