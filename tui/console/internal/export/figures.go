// The grid, the trees and the class graph, as figures.

package export

import (
	"cmp"

	"bass/engine"
	"bass/tui/console/internal/language"
	"bass/tui/internal/workspace"
	"bass/views/colouring"
	"bass/views/figure"
	"bass/views/grid"
)

// Figures are the targets that draw the structure.
var Figures = []Target{
	{Name: "grid", Extensions: []string{".svg", ".tex"}, TakesSpan: true, Write: Drawn(drawGrid)},
	{Name: "pretree", Extensions: []string{".svg", ".tex", ".dot"}, Write: Drawn(drawGraph(figure.Text.PreTree))},
	{Name: "suftree", Extensions: []string{".svg", ".tex", ".dot"}, Write: Drawn(drawGraph(figure.Text.SufTree))},
	{Name: "classes", Extensions: []string{".svg", ".tex", ".dot"}, Write: Drawn(drawGraph(figure.Text.Classes))},
}

// drawGrid draws the cells of a short stretch, and the overview of a long one.
func drawGrid(c *language.Call, r Request) ([]byte, error) {
	ws := &c.Workspace
	region := cmp.Or(r.Span, ws.Whole())
	if !figure.Fits(region) {
		return drawOverview(c, r, region)
	}
	if err := c.Prepare(ws.View.Colouring.Needs(ws.Dict)); err != nil {
		return nil, err
	}
	if ws.View.Projection == workspace.Skyline {
		c.Reporter.Tell("a stretch this short is drawn as the triangle, not as the skyline")
	}
	spelling := ws.Spelling()
	cells := figure.Grid{
		Dict: ws.Dict, Window: markedWindow(ws), Region: region, Edges: ws.View.Edges, EdgesOf: ws.View.EdgesOf,
		Bytes: spelling.Bytes, Words: spelling.Words, Colouring: ws.View.Colouring,
	}
	if r.Extension() == ".tex" {
		return cells.TikZ()
	}
	return cells.SVG()
}

// markedWindow returns the window, or none if it is the whole text: marking that tells nothing.
func markedWindow(ws *workspace.Workspace) engine.Range {
	if ws.Window == ws.Whole() {
		return engine.Range{}
	}
	return ws.Window
}

// drawOverview takes the projection and the colours that the explorer would show.
func drawOverview(c *language.Call, r Request, region engine.Range) ([]byte, error) {
	ws := &c.Workspace
	if err := c.Prepare(colouring.ByCount.Needs(ws.Dict)); err != nil {
		return nil, err
	}
	skylineSuits, _ := grid.DefaultView(ws.Index)
	screen := grid.View{
		Dict: ws.Dict, Zoom: grid.Overview, Skyline: ws.View.Projection.IsSkyline(skylineSuits), Colouring: ws.View.Colouring,
	}
	overview := figure.Overview{
		Dict: ws.Dict, Name: ws.Name, Region: region, Window: markedWindow(ws), Spelling: ws.Spelling(),
		Triangle: !screen.Skyline, Colouring: screen.Scheme(),
	}
	if ws.Joined() {
		overview.Locus = ws.Records.Locus
	}
	if err := c.Prepare(overview.Colouring.Needs(ws.Dict)); err != nil {
		return nil, err
	}
	if r.Extension() == ".tex" {
		return overview.TikZ(c.Ctx)
	}
	return overview.SVG(c.Ctx)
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
