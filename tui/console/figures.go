// The export of the grid, the trees and the class graph.

package console

import (
	"cmp"

	"bass/engine"
	"bass/tui/internal/workspace"
	"bass/views/colouring"
	"bass/views/figure"
	"bass/views/grid"
)

var figures = []exportable{
	{name: "grid", takesSpan: true, draw: drawGrid},
	{name: "pretree", draw: drawGraph(figure.Text.PreTree)},
	{name: "suftree", draw: drawGraph(figure.Text.SufTree)},
	{name: "classes", draw: drawGraph(figure.Text.Classes)},
}

// drawGrid draws the cells of a short stretch, and the overview of a long one.
func drawGrid(c *call, e export) ([]byte, error) {
	tex := e.extension() == ".tex" || e.extension() == ".tikz"
	if !tex && e.extension() != ".svg" {
		return nil, e.wrongFormat(".svg or .tex")
	}
	ws, spelling, region := &c.ws, c.ws.Spelling(), cmp.Or(e.span, c.ws.Whole())
	var window engine.Range
	if ws.Window != ws.Whole() { // marking all of the text tells nothing
		window = ws.Window
	}
	if !figure.Fits(region) {
		return drawOverview(c, region, window, tex)
	}
	if err := c.prepare(ws.View.Colouring.Needs(ws.Dict)); err != nil {
		return nil, err
	}
	if ws.View.Projection == workspace.Skyline {
		c.reporter.Tell("a stretch this short is drawn as the triangle, not as the skyline")
	}
	cells := figure.Grid{
		Dict: ws.Dict, Window: window, Region: region, Edges: ws.View.Edges,
		Bytes: spelling.Bytes, Words: spelling.Words, Colouring: ws.View.Colouring,
	}
	if tex {
		return cells.TikZ()
	}
	return cells.SVG()
}

func drawOverview(c *call, region, window engine.Range, tex bool) ([]byte, error) {
	ws := &c.ws
	if err := c.prepare(colouring.ByCount.Needs(ws.Dict)); err != nil {
		return nil, err
	}
	suits, _ := grid.FirstSight(ws.Index)
	screen := grid.View{Dict: ws.Dict, Zoom: grid.Overview, Skyline: ws.View.Projection.IsSkyline(suits), Colouring: ws.View.Colouring}
	overview := figure.Overview{
		Dict: ws.Dict, Name: ws.Name, Region: region, Window: window, Spelling: ws.Spelling(),
		Triangle: !screen.Skyline, Colouring: screen.Scheme(),
	}
	if ws.Joined() {
		overview.Locus = ws.Records.Locus
	}
	if err := c.prepare(overview.Colouring.Needs(ws.Dict)); err != nil {
		return nil, err
	}
	if tex {
		return overview.TikZ(c.ctx)
	}
	return overview.SVG(c.ctx)
}

func drawGraph(graphOf func(figure.Text) (figure.Graph, error)) func(*call, export) ([]byte, error) {
	formats := map[string]func(figure.Graph) []byte{".svg": figure.Graph.SVG, ".dot": figure.Graph.DOT, ".gv": figure.Graph.DOT}
	return func(c *call, e export) ([]byte, error) {
		draw := formats[e.extension()]
		if draw == nil {
			return nil, e.wrongFormat(".svg, .dot or .gv")
		}
		spelling := c.ws.Spelling()
		graph, err := graphOf(figure.Text{Index: c.ws.Index, Bytes: spelling.Bytes, Words: spelling.Words})
		if err != nil {
			return nil, err
		}
		return draw(graph), nil
	}
}
