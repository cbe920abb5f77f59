package figure

import "bass/views/glyph"

const (
	nodeFont, edgeFont, timesFont = 11, 9, 8
	nodeHeight, nodePadding       = 19, 7
	arrowLength                   = 8
)

// meaning says what an edge on a side does.
func (g Graph) meaning(s side) string {
	return "adds " + g.noun + "s on the " + [...]string{onRight: "right", onLeft: "left"}[s]
}

// SVG returns the figure as an SVG document. It needs no Graphviz.
func (g Graph) SVG() []byte {
	c := &svg{}
	l := layOut(g)
	for _, w := range l.wires {
		c.curve(l.route(w), g.pen(w.side))
	}
	for i, e := range g.edges {
		name := e.label()
		name.at, name.ink = l.centre(l.names[i]).plus(0, -0.75*edgeFont), g.pen(e.side).ink
		c.text(name)
	}
	for id, v := range g.nodes {
		at, w := l.centre(id), v.width()
		if id > 0 {
			arrow(c, at.plus(-w/2-arrowLength, 0), at.plus(-w/2-0.5, 0), edgePen, 5, black)
		}
		c.box(at.plus(-w/2, -nodeHeight/2.0), w, nodeHeight, v.fill, blockPen)
		c.text(label{text: v.text, at: at.plus(nodePadding-w/2, 0), size: nodeFont, anchor: start})
		if v.occurrences > 1 {
			c.text(label{text: v.times(), at: at.plus(w/2-nodePadding+2, 0.8), size: timesFont, face: roman, anchor: end})
		}
	}
	return c.document(g.title, legend(c, g.keys(c), l.extent))
}

// pen tells the two sides apart in a graph that has both.
func (g Graph) pen(s side) pen {
	if s == onLeft && !g.tree {
		return pen{ink: navy, width: edgePen.width, dash: 2.5}
	}
	return edgePen
}

func (g Graph) keys(c canvas) []key {
	sides := []side{onRight, onLeft}
	if g.tree {
		sides = []side{g.edges[0].side}
	}
	keys := []key{{meaning: words(g.title)}}
	for _, s := range sides {
		keys = append(keys, key{func(at point) { arrow(c, at.plus(-6, 0), at.plus(8, 0), g.pen(s), 4, black) }, words(g.meaning(s))})
	}
	return append(keys, key{meaning: words("×k: occurs k times")})
}

func (v node) times() string { return "×" + glyph.Number(int64(v.occurrences)) }

func (v node) width() float64 {
	w := label{text: v.text, size: nodeFont}.width() + 2*nodePadding
	if v.occurrences > 1 {
		w += label{text: v.times(), size: timesFont, face: roman}.width() + 2
	}
	return w
}

func (e edge) label() label { return label{text: e.text, size: edgeFont} }
