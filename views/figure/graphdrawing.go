// Drawing a graph as SVG or TikZ, neither of which needs Graphviz.

package figure

import (
	"fmt"

	"bass/views/glyph"
)

const (
	nodeFont    = 11
	edgeFont    = 9
	timesFont   = 8 // of a node's ×k
	nodeHeight  = 19
	nodePadding = 7
	arrowLength = 8
)

// SVG returns the figure as an SVG document.
func (g Graph) SVG() []byte { return g.draw(&svg{}, layOut(g)) }

// TikZ returns the figure as [Grid.TikZ] does. It fails if the figure is larger than TeX allows.
func (g Graph) TikZ() ([]byte, error) {
	l := layOut(g)
	if max(l.extent.x, l.extent.y) > maxTeXLength {
		return nil, fmt.Errorf("this %s is over 5 metres long, which is too much for TeX; export it as .svg", g.title)
	}
	return g.draw(&tikz{}, l), nil
}

func (g Graph) draw(out surface, l *layout) []byte {
	for _, p := range l.paths {
		out.curve(l.route(p), g.pen(p.side))
	}
	for i, e := range g.edges {
		name := e.label()
		name.at = l.centre(l.labels[i]).plus(0, -0.75*edgeFont)
		name.ink = g.pen(e.side).ink
		out.text(name)
	}
	for id, v := range g.nodes {
		left := l.centre(id).plus(-v.width()/2, 0)
		if id > 0 {
			arrow(out, left.plus(-arrowLength, 0), left.plus(-0.5, 0), edgePen, 5, black)
		}
		v.draw(out, left)
	}
	return out.document(g.title, drawLegend(out, g.legend(out), l.extent))
}

// pen returns the pen of an edge. In a graph with both sides, those on the left are dashed.
func (g Graph) pen(s side) pen {
	if s == onLeft && !g.tree {
		return pen{ink: navy, width: edgePen.width, dash: 2.5}
	}
	return edgePen
}

// meaning says what an edge on a side does.
func (g Graph) meaning(s side) string {
	if s == onLeft {
		return "adds " + g.noun + "s on the left"
	}
	return "adds " + g.noun + "s on the right"
}

func (g Graph) legend(out surface) []legendEntry {
	sides := []side{onRight, onLeft}
	if g.tree {
		sides = []side{g.edges[0].side}
	}
	entries := []legendEntry{{meaning: g.title}}
	for _, s := range sides {
		sign := func(at point) { arrow(out, at.plus(-6, 0), at.plus(8, 0), g.pen(s), 4, black) }
		entries = append(entries, legendEntry{sign: sign, meaning: g.meaning(s)})
	}
	return append(entries, legendEntry{meaning: "×k: occurs k times"})
}

// draw draws a node, given the middle of its left side.
func (v node) draw(out surface, left point) {
	out.roundedBox(box{corner: left.plus(0, -nodeHeight/2.0), w: v.width(), h: nodeHeight}, v.fill, blockPen)
	out.text(label{text: v.text, at: left.plus(nodePadding, 0), size: nodeFont, anchor: start})
	if v.occurrences > 1 {
		out.text(label{text: v.times(), at: left.plus(v.width()-nodePadding+2, 0.8), size: timesFont, face: roman, anchor: end})
	}
}

func (v node) times() string { return "×" + glyph.Number(v.occurrences) }

func (v node) width() float64 {
	w := label{text: v.text, size: nodeFont}.width() + 2*nodePadding
	if v.occurrences > 1 {
		w += label{text: v.times(), size: timesFont, face: roman}.width() + 2
	}
	return w
}

func (e edge) label() label { return label{text: e.text, size: edgeFont} }
