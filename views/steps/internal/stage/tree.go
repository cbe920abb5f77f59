// A tree grows to the right from its root, with one line for each leaf. If that is too wide even
// with short labels, it is drawn as an indented list with one line for each node.

package stage

import (
	"bass/views/canvas"
	"bass/views/internal/tape"
)

// A Tree is the children of a root that has no label.
type Tree struct {
	Name     string
	Children []*Node
	Heading  string // It names the nodes' notes.
	Compact  bool   // It leaves the room under it to another picture.
}

// A Node is a node of a Tree.
type Node struct {
	Label    func(width int) string
	Badge    string // It follows the label. Padding it to one width keeps the tree still between steps.
	Role     Role
	Note     Cell // It stands in a column to the right of the tree.
	OnPath   bool // The edge to it is heavy.
	Far      bool // The edge to it passes nodes that are not drawn.
	Hidden   bool // Only its room is kept, for a later step.
	Children []*Node
}

func (Tree) needs() needs { return needs{} }

// A treeStyle is one way to lay out a tree.
type treeStyle struct {
	label    int // A label is cut to so many cells.
	edge     int // An edge takes so many cells, its fork included.
	indented bool
}

// treeStyles go from the most spacious to the most compact.
var treeStyles = []treeStyle{
	{label: 40, edge: 6}, {label: 24, edge: 3}, {label: 20, edge: 2}, {label: 20, edge: 1},
	{label: 12, edge: 1}, {label: 20, edge: 2, indented: true}, {label: 12, edge: 1, indented: true},
}

// A placed node has its place in a layout.
type placed struct {
	*Node
	text string
	at   point // Its label starts here. y counts lines before any folding.
	fork point // The edge to it starts here.
}

type treeLayout struct {
	treeStyle
	nodes         []placed
	width, height int
}

// place lays out some siblings whose edges start at a fork.
func (l *treeLayout) place(siblings []*Node, fork point) {
	for _, node := range siblings {
		text := node.Label(l.label) + node.Badge
		at := point{x: fork.x + l.edge, y: l.height}
		end := at.x + canvas.Width(text) + 2
		l.nodes = append(l.nodes, placed{Node: node, text: text, at: at, fork: fork})
		l.width = max(l.width, end)
		if l.indented || len(node.Children) == 0 {
			l.height++
		}
		if l.indented {
			l.place(node.Children, point{x: at.x + 1, y: at.y})
		} else {
			l.place(node.Children, point{x: end, y: at.y})
		}
	}
}

// layOut returns the most spacious layout that fits a width.
func (t Tree) layOut(width int, roomy bool) treeLayout {
	styles := treeStyles
	if !roomy {
		styles = styles[1:]
	}
	var layout treeLayout
	for _, style := range styles {
		layout = treeLayout{treeStyle: style}
		layout.place(t.Children, point{x: canvas.Width(t.Name) + 1})
		if layout.width <= width {
			break
		}
	}
	return layout
}

func (t Tree) draw(p *painter, c canvas.Canvas) int {
	const noteWidth = 4
	layout := t.layOut(c.W-noteWidth, p.roomy)
	noteX := min(layout.width+1, c.W-noteWidth)
	top := 0
	if t.Heading != "" {
		c.Right(max(noteX+noteWidth, canvas.Width(t.Heading)), 0, t.Heading, canvas.Faint)
		top = 1
	}
	if !t.Compact && top+2*layout.height <= c.H {
		top++
	}
	c = c.From(0, top)
	if layout.height == 0 {
		return top
	}
	slots := layout.fold(c.H)
	step := max(1, min((c.H+1)/len(slots), p.treeSpacing(t)))
	lineOf := func(y int) int { return step * tape.Find(slots, y) }

	c.Put(0, 0, t.Name, canvas.Faint)
	layout.drawEdges(c, lineOf)
	for _, node := range layout.nodes {
		y := lineOf(node.at.y)
		switch {
		case node.Hidden:
		case slots[y/step].Gap():
			c.Put(layout.width-1, y, "┆", canvas.Faint)
		default:
			node.draw(p, c.Sub(0, y, c.W, 1), noteX)
		}
	}
	return top + step*(len(slots)-1) + 1
}

// treeSpacing returns the most lines that a leaf takes.
func (p *painter) treeSpacing(t Tree) int {
	switch {
	case t.Compact:
		return 1
	case p.roomy:
		return 4
	}
	return 2
}

// fold chooses the lines to show. It keeps those with a lit node or on the path.
func (l treeLayout) fold(room int) []tape.Slot {
	var keep []int
	for _, node := range l.nodes {
		if node.OnPath || node.Role > Faded {
			keep = append(keep, node.at.y)
		}
	}
	return tape.Fold(span(0, l.height-1), room, keep...)
}

func (l treeLayout) drawEdges(c canvas.Canvas, lineOf func(int) int) {
	thin, heavy := lines{}, lines{}
	for _, node := range l.nodes {
		if node.Hidden {
			continue
		}
		edges := thin
		if node.OnPath {
			edges = heavy
		}
		y := lineOf(node.at.y)
		if !l.indented {
			edges[point{node.fork.x, lineOf(node.fork.y)}] |= left
		}
		edges.downward(node.fork.x, lineOf(node.fork.y), y)
		edges.across(node.fork.x, node.at.x, y)
	}
	drawLines(c, thin, heavy)
}

// draw writes a node on its line, with its note at noteX.
func (n placed) draw(p *painter, c canvas.Canvas, noteX int) {
	if n.Far {
		c.Set(n.at.x-1, 0, "┄", canvas.Faint)
	}
	end := p.tag(c, n.at.x, 0, n.text, n.Role)
	if n.Note.Text != "" {
		for x := noteX - 2; x > end; x -= 2 {
			c.Set(x, 0, "·", canvas.Faint)
		}
		p.tag(c, noteX, 0, n.Note.Text, n.Note.Role)
	}
}
