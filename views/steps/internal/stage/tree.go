// A tree grows to the right from its root, with one line for each leaf. If that is too wide even
// with short labels, it is drawn as an indented list with one line for each node.

package stage

import (
	"slices"
	"strconv"

	"bass/views/canvas"
	"bass/views/glyph"
)

// A Tree is the children of a root that has no label.
type Tree struct {
	Name     string
	Children []*Node
	Heading  string // names the nodes' notes
	Compact  bool   // leaves the room under it to another picture
}

// A Node is a node of a Tree.
type Node struct {
	Label    func(width int) string
	Badge    string // follows the label; padded to one width, it keeps the tree still between steps
	Role     Role
	Note     Cell // in a column to the right of the tree
	OnPath   bool // the edge to it is heavy
	Far      bool // the edge to it passes nodes that are not drawn
	Hidden   bool // only its room is kept, for a later step
	Branches int  // if not 0, it is written where they part
	Children []*Node
}

func (Tree) needs() needs { return needs{} }

// A treeStyle is one way to lay out a tree.
type treeStyle struct {
	label    int // the most cells of a label
	edge     int // the cells of an edge, its fork included
	indented bool
}

// treeStyles go from the most spacious to the most compact.
var treeStyles = []treeStyle{
	{label: 40, edge: 12}, {label: 40, edge: 9}, {label: 40, edge: 6}, {label: 24, edge: 3}, {label: 20, edge: 2}, {label: 20, edge: 1},
	{label: 12, edge: 1}, {label: 20, edge: 2, indented: true}, {label: 12, edge: 1, indented: true},
}

// A placed node has its place in a layout.
type placed struct {
	*Node
	text string
	at   point // where its label starts; y counts leaves, not lines
	fork point // where the edge to it starts
}

type treeLayout struct {
	treeStyle
	nodes         []placed
	width, height int
	left          map[*Node]bool // left out, as they did not fit
}

func (l *treeLayout) placeAll(t Tree) {
	l.nodes = nil
	l.height = 0
	l.place(t.Children, point{x: canvas.Width(t.Name) + 1})
}

// place lays out some siblings whose edges start at a fork.
func (l *treeLayout) place(siblings []*Node, fork point) {
	for _, node := range l.shown(siblings) {
		text := node.Label(l.label) + node.Badge
		at := point{x: fork.x + l.edge, y: l.height}
		end := at.x + canvas.Width(text) + 2
		l.nodes = append(l.nodes, placed{Node: node, text: text, at: at, fork: fork})
		l.width = max(l.width, end)
		if l.indented || len(l.shown(node.Children)) == 0 {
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
func (t Tree) layOut(width int, size size) treeLayout {
	styles := treeStyles[[...]int{small: 3, roomy: 1, large: 0}[size]:]
	var layout treeLayout
	for _, style := range styles {
		layout = treeLayout{treeStyle: style, left: map[*Node]bool{}}
		layout.placeAll(t)
		if layout.width <= width {
			break
		}
	}
	return layout
}

func (t Tree) draw(p *painter, c canvas.Canvas) int {
	const noteWidth = 4
	layout := t.layOut(c.W-noteWidth, p.size)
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
	layout.fold(t, c.H)
	step := 1
	if len(layout.left) == 0 {
		step = max(1, min((c.H+1)/layout.height, p.treeSpacing(t)))
	}

	c.Put(0, 0, t.Name, canvas.Faint)
	layout.drawEdges(c, step)
	for _, node := range layout.nodes {
		if !node.Hidden {
			node.draw(p, c.Sub(0, step*node.at.y, c.W, 1), noteX)
		}
	}
	if len(layout.left) == 0 {
		return top + step*(layout.height-1) + 1
	}
	y := step*(layout.height-1) + 1
	c.Put(canvas.Width(t.Name)+1, y, "┆ "+glyph.Count(len(layout.left), "more node", "more nodes"), canvas.Faint)
	return top + y + 1
}

// treeSpacing returns the most lines that a leaf takes.
func (p *painter) treeSpacing(t Tree) int {
	if t.Compact {
		return 1
	}
	return [...]int{small: 3, roomy: 5, large: 8}[p.size]
}

// fold leaves out whole side branches, the last first, until the tree fits with a line to say so.
// Nodes that are lit or on the path stay, with all that lead to them.
func (l *treeLayout) fold(t Tree, room int) {
	for l.height > room || len(l.left) > 0 && l.height == room {
		spare := l.lastSpareLeaf()
		if spare == nil {
			return
		}
		l.left[spare] = true
		l.placeAll(t)
	}
}

// lastSpareLeaf returns the last node without children that is neither lit nor on the path, or nil.
func (l *treeLayout) lastSpareLeaf() *Node {
	for _, node := range slices.Backward(l.nodes) {
		if !node.OnPath && node.Role <= Faded && len(l.shown(node.Children)) == 0 && len(l.nodes) > 1 {
			return node.Node
		}
	}
	return nil
}

// shown returns the nodes that are not left out.
func (l *treeLayout) shown(nodes []*Node) []*Node {
	return slices.DeleteFunc(slices.Clone(nodes), func(node *Node) bool { return l.left[node] })
}

func (l treeLayout) drawEdges(c canvas.Canvas, step int) {
	thin, heavy := lines{}, lines{}
	for _, node := range l.nodes {
		if node.Hidden {
			continue
		}
		edges := thin
		if node.OnPath {
			edges = heavy
		}
		y := step * node.at.y
		if !l.indented {
			edges[point{node.fork.x, step * node.fork.y}] |= left
		}
		edges.downward(node.fork.x, step*node.fork.y, y)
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
	if n.Branches > 0 {
		p.branches = n.Branches
		c.Put(end, 0, strconv.Itoa(n.Branches), canvas.Lit)
	}
	if n.Note.Text != "" {
		for x := noteX - 2; x > end; x -= 2 {
			c.Set(x, 0, "·", canvas.Faint)
		}
		p.tag(c, noteX, 0, n.Note.Text, n.Note.Role)
	}
}
