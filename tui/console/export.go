// export writes a figure. The file's extension picks the format.

package console

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/figure"
	"bass/views/steps"
)

var figures = []string{"grid", "pretree", "suftree", "classes", "steps"}

var graphs = map[string]func(*engine.Index, bool) (figure.Graph, error){
	"pretree": figure.PreTree,
	"suftree": figure.SufTree,
	"classes": figure.Classes,
}

// An order is what export is asked for.
type order struct {
	figure    string
	topic     string // of steps
	file      string
	span      engine.Range // zero if none is given
	overwrite bool
}

func (o order) extension() string { return strings.ToLower(filepath.Ext(o.file)) }

func (o order) wrongFormat(formats string) error {
	return fmt.Errorf("%s: the extension picks the format, and for %s it is %s", o.file, o.figure, formats)
}

func (c *call) order() (o order, err error) {
	if o.figure, err = c.choice(figures...); err != nil {
		return o, err
	}
	if o.topic = c.ws.View.Topic; o.figure == "steps" {
		if i := slices.IndexFunc(steps.Topics, c.args.Keyword); i >= 0 {
			o.topic = steps.Topics[i]
		}
	}
	if o.file, err = c.name("the file's name"); err != nil {
		return o, err
	}
	if graphs[o.figure] == nil {
		o.span, _, err = c.span()
	}
	o.overwrite = c.args.Keyword("overwrite")
	return o, cmp.Or(err, c.end())
}

func (c *call) export() error {
	o, err := c.order()
	if err != nil {
		return err
	}
	var content []byte
	switch o.figure {
	case "grid":
		content, err = c.drawGrid(o)
	case "steps":
		content, err = c.handout(o)
	default:
		content, err = c.drawGraph(o)
	}
	if err != nil {
		return err
	}
	return c.write(o.file, content, o.overwrite)
}

func (c *call) drawGrid(o order) ([]byte, error) {
	grid := figure.Grid{Dict: c.ws.Dict, Region: o.span, Edges: c.ws.View.Edges, Bytes: c.ws.Text.Rules.Bytes}
	// The quadrant of the whole text is the whole grid, and marking it tells nothing.
	if c.ws.Window != c.ws.whole() {
		grid.Window = c.ws.Window
	}
	switch o.extension() {
	case ".svg":
		return grid.SVG()
	case ".tex", ".tikz":
		return grid.TikZ()
	}
	return nil, o.wrongFormat(".svg or .tex")
}

func (c *call) drawGraph(o order) ([]byte, error) {
	var draw func(figure.Graph) []byte
	switch o.extension() {
	case ".svg":
		draw = figure.Graph.SVG
	case ".dot", ".gv":
		draw = figure.Graph.DOT
	default:
		return nil, o.wrongFormat(".svg, .dot or .gv")
	}
	graph, err := graphs[o.figure](c.ws.Index, c.ws.Text.Rules.Bytes)
	if err != nil {
		return nil, err
	}
	return draw(graph), nil
}

func (c *call) handout(o order) ([]byte, error) {
	if o.extension() != ".md" {
		return nil, o.wrongFormat(".md")
	}
	c.ws.Window = cmp.Or(o.span, c.ws.Window)
	story, err := c.story(o.topic)
	if err != nil {
		return nil, err
	}
	return story.Markdown(), nil
}
