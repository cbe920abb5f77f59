// The grid, the trees, the class graph and the last experiment's plot, as figures.

package export

import (
	"cmp"
	"errors"

	"bass/tui/console/internal/language"
	"bass/tui/internal/picture"
	"bass/tui/internal/workspace"
	"bass/views/figure"
	"bass/views/grid"
)

// Figures are the targets that package figure draws.
var Figures = []Target{
	{Name: "grid", Extensions: []string{".svg", ".tex"}, TakesSpan: true, Write: Drawn(drawGrid)},
	{Name: "pretree", Extensions: []string{".svg", ".tex", ".dot"}, Write: Drawn(drawGraph(figure.Text.PreTree))},
	{Name: "suftree", Extensions: []string{".svg", ".tex", ".dot"}, Write: Drawn(drawGraph(figure.Text.SufTree))},
	{Name: "classes", Extensions: []string{".svg", ".tex", ".dot"}, Write: Drawn(drawGraph(figure.Text.Classes))},
	{Name: "plot", Extensions: []string{".svg", ".tex"}, Write: Drawn(drawPlot)},
}

func drawGrid(c *language.Call, r Request) ([]byte, error) {
	ws := &c.Workspace.State
	f := picture.Figure{State: ws, Paper: grid.Paper{Region: cmp.Or(r.Span, ws.Whole())}, Progress: c.Env.Progress}
	if figure.Fits(f.Region) && ws.View.Projection == workspace.Skyline {
		c.Reporter.Tell("a stretch this short is drawn as the triangle, not as the skyline")
	}
	if r.Extension() == ".tex" {
		return f.TikZ(c.Ctx)
	}
	return f.SVG(c.Ctx)
}

// drawGraph returns the function that draws one of a text's graphs.
func drawGraph(graphOf func(figure.Text) (figure.Graph, error)) func(*language.Call, Request) ([]byte, error) {
	return func(c *language.Call, r Request) ([]byte, error) {
		spelling := c.Workspace.Spelling()
		graph, err := graphOf(figure.Text{Index: c.Workspace.Index, Bytes: spelling.Bytes, Words: spelling.Words})
		if err != nil {
			return nil, err
		}
		switch r.Extension() {
		case ".tex":
			return graph.TikZ()
		case ".dot":
			return graph.DOT(), nil
		}
		return graph.SVG(), nil
	}
}

func drawPlot(c *language.Call, r Request) ([]byte, error) {
	if c.Workspace.Plot == nil {
		return nil, errors.New("there is no plot yet: run sweep first, or extremes on a range of lengths")
	}
	plot := figure.Plot{Chart: *c.Workspace.Plot}
	if r.Extension() == ".tex" {
		return plot.TikZ()
	}
	return plot.SVG(), nil
}
