// The pictures of what the explorer shows for a workspace. The grid is the figure that export
// writes, whose outlined blocks survive a printer without colour. The other panes are drawn as they
// are on the screen.

package handout

import (
	"context"
	"fmt"
	"slices"

	"bass/engine"
	"bass/tui/internal/picture"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/canvas"
	"bass/views/figure"
	"bass/views/glyph"
	"bass/views/grid"
)

// The sizes of pictures, in terminal cells. pageColumns of them fill the width of a printed sheet.
const (
	pageColumns = 96
	halfColumns = pageColumns/2 - 4
	stepRows    = 24
	paneRows    = 16
	sideRows    = 8 // of the dictionary and the answers
)

// A Scene is a workspace as a page of a lesson shows it.
type Scene struct {
	*workspace.Workspace
	Results []engine.Range // the cells of the last list, which are lit on the text
	Hidden  bool           // a question is open, so no answer may be shown
}

// Pictures returns the rows of pictures for any view but the steps: the text, the main pane, and
// then the dictionary and the window's answers.
func (s Scene) Pictures(ctx context.Context) ([][]Picture, error) {
	const tables = engine.ForOccurrences | engine.ForReport | engine.ForSum |
		engine.ForKeyPosition | engine.ForCountDistinct | engine.ForReportDistinct
	if err := s.Prepare(ctx, tables, nil); err != nil {
		return nil, err
	}
	coloured, err := s.Coloured(ctx)
	if err != nil {
		return nil, err
	}
	subject := picture.Subject(coloured)
	subject.Hidden = s.Hidden
	var main Picture
	below := s.dictionaryAndAnswers
	switch s.View.Tab {
	case workspace.ProfileTab:
		main = s.profile(subject)
	case workspace.LCSTab:
		main, err = s.commonSubstring(ctx, subject)
	case workspace.TreesTab:
		below = s.trees
		main, err = s.Grid(ctx)
	default:
		main, err = s.Grid(ctx)
	}
	return [][]Picture{{s.text(subject)}, {main}, below(subject)}, err
}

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

// BlankGrid returns the empty cells of a short text of letters, with the window marked.
func (s Scene) BlankGrid() (Picture, error) {
	document, err := picture.Figure{State: &s.State, Paper: grid.Paper{Region: s.Whole(), Blank: true}, Hidden: true}.SVG(context.Background())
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

func (s Scene) dictionaryAndAnswers(subject views.Subject) []Picture {
	dictionary := views.Dictionary{Subject: subject, Selected: -1, Empty: "There are no patterns."}
	for pattern := range s.Dict.Patterns(0) {
		if len(dictionary.Entries) == sideRows-1 {
			break
		}
		dictionary.Entries = append(dictionary.Entries, views.Entry{Pattern: pattern})
	}
	title := "Dictionary"
	if shown := len(dictionary.Entries); int64(shown) < s.Dict.Len() {
		title += fmt.Sprintf(", %d of %s", shown, glyph.Number(s.Dict.Len()))
	}
	pictures := []Picture{s.pane(title, sideRows, dictionary.Draw)}
	if s.Hidden {
		return pictures
	}
	return append(pictures, s.pane(subject.Name(), sideRows, views.Inspector{Subject: subject}.Draw))
}

// trees returns both outlines, each at the part that holds the window's node, and the classes next
// to the window's.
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
		s.pane("Neighbouring classes", sideRows, views.Neighbours{Subject: subject}.Draw),
	}
}

func (s Scene) profile(subject views.Subject) Picture {
	if s.Hidden {
		return ""
	}
	chart := views.NewProfile(s.Dict, s.View.Profile.Distinct, s.View.Profile.Width, pageColumns)
	chart.Records = subject.Records
	return drawn(s.Workspace, "The profile", pageColumns, paneRows, func(c canvas.Canvas) { chart.Draw(c, s.Window) })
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

// squeezed returns a canvas without the blank rows at its top, and with one blank row for each
// run of them. A screen keeps room for what is still to come, which paper does not need.
func squeezed(c canvas.Canvas) canvas.Canvas {
	out := canvas.New(c.W, c.H, c.Theme)
	next := 0 // the row of out to write
	afterBlank := true
	for y := range c.H {
		blank := true
		for x := range c.W {
			text, style := c.At(x, y)
			out.Set(x, next, text, style)
			blank = blank && text == "" && style.Bg == 0
		}
		if !blank || !afterBlank {
			next++
		}
		afterBlank = blank
	}
	return out
}
