// The export of the grid, the trees and the class graph.

package console

import (
	"bass/engine"
	"bass/views/figure"
)

var figures = []exportable{
	{name: "grid", takesSpan: true, draw: drawGrid},
	{name: "pretree", draw: drawGraph(figure.PreTree)},
	{name: "suftree", draw: drawGraph(figure.SufTree)},
	{name: "classes", draw: drawGraph(figure.Classes)},
}

func drawGrid(c *call, e export) ([]byte, error) {
	grid := figure.Grid{Dict: c.ws.Dict, Region: e.span, Edges: c.ws.View.Edges, Bytes: c.ws.Text.Rules.Bytes}
	// The quadrant of the whole text is the whole grid, and marking it tells nothing.
	if c.ws.Window != c.ws.Whole() {
		grid.Window = c.ws.Window
	}
	switch e.extension() {
	case ".svg":
		return grid.SVG()
	case ".tex", ".tikz":
		return grid.TikZ()
	}
	return nil, e.wrongFormat(".svg or .tex")
}

func drawGraph(graphOf func(*engine.Index, bool) (figure.Graph, error)) func(*call, export) ([]byte, error) {
	formats := map[string]func(figure.Graph) []byte{".svg": figure.Graph.SVG, ".dot": figure.Graph.DOT, ".gv": figure.Graph.DOT}
	return func(c *call, e export) ([]byte, error) {
		draw := formats[e.extension()]
		if draw == nil {
			return nil, e.wrongFormat(".svg, .dot or .gv")
		}
		graph, err := graphOf(c.ws.Index, c.ws.Text.Rules.Bytes)
		if err != nil {
			return nil, err
		}
		return draw(graph), nil
	}
}
