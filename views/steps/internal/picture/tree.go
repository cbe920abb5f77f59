package picture

// This file draws a tree from its root on the left, with a row for each leaf. In too little room
// it cuts labels, then leaves out nodes that are not kept, and at last lists the nodes one a row.

import (
	"slices"
	"sort"

	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/boxes"
	"bass/views/internal/tape"
)

// A Node is a node of a tree with its look.
type Node struct {
	Label    func(width int) string
	Badge    string // follows the label
	Note     string // points at the node from its right
	Ink      canvas.Ink
	Faint    bool
	Lit      bool   // the edge from its parent is part of a path
	Edge     string // a glyph on that edge
	Keep     bool   // never left out
	Children []*Node
	root     bool
	cut      bool // some children are left out
}

// LongEdge is the glyph on an edge that passes nodes that are not drawn.
const LongEdge = "┄"

// cutMark follows a node whose children are not all drawn.
const cutMark = "▸"

// A Tree is a root's name, and what hangs from it.
type Tree struct {
	Name     string
	Path     string // what the lit edges stand for
	Children []*Node
	Entire   bool // it leaves out no node for the sake of another picture
	Words    bool // labels are phrases, and need more room
	Badges   int  // cells to keep free for a badge, so that nodes stay put when it changes
	Brackets bool // without colour, nodes with an ink get its brackets
}

// widestTree is the most cells that a tree with a row for each leaf may need.
const widestTree = 76

// labelWidths returns the widths to cut labels to: the least, a fair one and the most.
func (t Tree) labelWidths() (short, fair, long int) {
	if t.Words {
		return 11, 18, 32
	}
	return 4, 8, 16
}

// Picture returns the tree.
func (t Tree) Picture() Picture {
	short, fair, long := t.labelWidths()
	name := func(width int) string {
		if width < fair-1 {
			return "○"
		}
		return t.Name
	}
	root := &Node{Label: name, Faint: true, Children: t.Children, root: true}
	core := root.pruned(0)
	rows := root.leaves()
	sizes := []size{
		{w: t.width(root, short), h: min(rows, max(core.leaves(), 9))},
		{w: t.width(root, fair), h: rows},
		{w: t.width(root, long), h: 2*rows - 1},
	}
	switch {
	case t.width(core, short) > widestTree:
		nodes := len(core.outline("", ""))
		w := min(nodes, 16) + fair + t.Badges + 14
		sizes = []size{{w: w, h: min(nodes, 8)}, {w: w + long - fair, h: min(nodes, mostLanes)}}
	case t.Entire:
		sizes[least] = size{w: min(sizes[least].w, widestTree), h: rows}
	case sizes[least].w > widestTree/2:
		sizes[least].w = max(t.width(core, short), widestTree/2)
	}
	return Picture{kind: treeKind, sizes: sizes, draw: func(c canvas.Canvas) { t.draw(c, root) }, keys: []Key{
		{Glyph: "━", Style: canvas.Lit, Meaning: t.Path},
		{Glyph: LongEdge, Meaning: "nodes left out"},
		{Glyph: cutMark, Meaning: "more children"},
	}}
}

func (t Tree) draw(c canvas.Canvas, root *Node) {
	short, _, long := t.labelWidths()
	fits := func(n *Node) bool { return n.leaves() <= c.H && t.width(n, short) <= c.W }
	shown := root
	if !fits(root) {
		tooMany := sort.Search(root.count(), func(spare int) bool { return !fits(root.pruned(spare)) })
		if tooMany == 0 {
			t.drawOutline(c, root.pruned(0))
			return
		}
		shown = root.pruned(tooMany - 1)
	}
	d := treeDrawing{Tree: t, c: c, spacing: 1}
	d.labels = short + sort.Search(long-short, func(more int) bool { return t.width(shown, short+more+1) > c.W })
	if c.H >= 2*shown.leaves()-1 {
		d.spacing = 2
	}
	d.subtree(shown, 0, 0)
}

func (n *Node) count() (nodes int) {
	for _, child := range n.Children {
		nodes += child.count()
	}
	return nodes + 1
}

func (n *Node) leaves() (rows int) {
	for _, child := range n.Children {
		rows += child.leaves()
	}
	return max(rows, 1)
}

func (n *Node) kept() bool { return n.Keep || slices.ContainsFunc(n.Children, (*Node).kept) }

// pruned returns a copy with the kept nodes, their ancestors, and so many others, the highest first.
func (n *Node) pruned(spare int) *Node {
	root := *n
	for queue := []*Node{&root}; len(queue) > 0; queue = queue[1:] {
		parent, children := queue[0], queue[0].Children
		parent.Children = nil
		for _, child := range children {
			if !child.kept() {
				if spare--; spare < 0 {
					parent.cut = true
					continue
				}
			}
			child := *child
			parent.Children, queue = append(parent.Children, &child), append(queue, &child)
		}
	}
	return &root
}

// text returns what a node shows, with labels cut to a width.
func (n *Node) text(labels int) string {
	if n.cut {
		return n.Label(labels) + n.Badge + cutMark
	}
	return n.Label(labels) + n.Badge
}

func (n *Node) pointer() string {
	if n.Note == "" {
		return ""
	}
	return "◀ " + n.Note + " "
}

// ownWidth is the cells from the start of a node to the joint of its children.
func (t Tree) ownWidth(n *Node, labels int) int {
	if n.root {
		return canvas.Width(n.text(labels)) + 2
	}
	return canvas.Width(n.text(labels)+n.pointer()) + max(t.Badges-canvas.Width(n.Badge), 0) + 2
}

const joint = 2 // cells: the fork, and the edge that leaves it

func (t Tree) width(n *Node, labels int) (below int) {
	for _, child := range n.Children {
		below = max(below, joint+t.width(child, labels))
	}
	return t.ownWidth(n, labels) + below
}

type treeDrawing struct {
	Tree
	c       canvas.Canvas
	labels  int // their width
	spacing int // of the rows
}

func weight(lit bool) boxes.Weight {
	if lit {
		return boxes.Heavy
	}
	return boxes.Light
}

func line(c canvas.Canvas, x, y int, arms boxes.Arms) {
	style := canvas.Faint
	if max(arms.Up, arms.Down, arms.Left, arms.Right) == boxes.Heavy {
		style = canvas.Lit
	}
	c.Set(x, y, arms.Glyph(), style)
}

func anyLit(nodes []*Node) bool {
	return slices.ContainsFunc(nodes, func(n *Node) bool { return n.Lit })
}

func (d treeDrawing) subtree(n *Node, x, y int) {
	fork, stem := x+d.ownWidth(n, d.labels), weight(anyLit(n.Children))
	for x := d.node(d.c, n, x, y, d.labels); x < fork && len(n.Children) > 0; x++ {
		line(d.c, x, y, boxes.Arms{Left: stem, Right: stem})
	}
	for i, child := range n.Children {
		arms, later := boxes.Arms{Right: weight(child.Lit)}, n.Children[i+1:]
		if i == 0 {
			arms.Left = stem
		} else {
			arms.Up = weight(anyLit(n.Children[i:]))
		}
		if len(later) > 0 {
			arms.Down = weight(anyLit(later))
		}
		line(d.c, fork, y, arms)
		child.drawEdge(d.c, fork+1, y)
		d.subtree(child, fork+joint, y)
		next := y + child.leaves()*d.spacing
		for y++; y < next && len(later) > 0; y++ {
			line(d.c, fork, y, boxes.Arms{Up: arms.Down, Down: arms.Down})
		}
	}
}

func (n *Node) drawEdge(c canvas.Canvas, x, y int) {
	line(c, x, y, boxes.Arms{Left: weight(n.Lit), Right: weight(n.Lit)})
	if _, style := c.At(x, y); n.Edge != "" {
		c.Set(x, y, n.Edge, style)
	}
}

// node draws a node between two free cells, then its note, and returns the x after it.
func (t Tree) node(c canvas.Canvas, n *Node, x, y, labels int) int {
	style, ends := canvas.Style{Bg: n.Ink, Bold: n.Lit}, stencilOf(0)
	if n.Faint && n.Ink == 0 {
		style = canvas.Faint
	}
	if t.Brackets && c.Theme.Plain() {
		ends = stencilOf(n.Ink)
	}
	x = c.Put(x, y, ends.before, style)
	x = c.Put(x, y, n.text(labels), style)
	return c.Put(c.Put(x, y, ends.after, style), y, n.pointer(), canvas.Strong)
}

// An outlineRow is a node after the lines that lead to it.
type outlineRow struct {
	*Node
	lines string
}

// outline lists a subtree. Lines lead to its root, and under leads to the rows below that.
func (n *Node) outline(lines, under string) []outlineRow {
	rows := []outlineRow{{Node: n, lines: lines}}
	for i, child := range n.Children {
		arms, below := boxes.Arms{Up: weight(anyLit(n.Children[i:])), Right: weight(child.Lit)}, " "
		if later := n.Children[i+1:]; len(later) > 0 {
			arms.Down = weight(anyLit(later))
			below = boxes.Arms{Up: arms.Down, Down: arms.Down}.Glyph()
		}
		rows = append(rows, child.outline(under+arms.Glyph(), under+below)...)
	}
	return rows
}

func (t Tree) drawOutline(c canvas.Canvas, root *Node) {
	rows := root.outline("", " ")
	var keys []int
	for i, row := range rows {
		if row.Note != "" {
			keys = append(keys, i)
		}
	}
	short, _, long := t.labelWidths()
	for y, slot := range tape.Fold(span(0, len(rows)-1), c.H, keys...) {
		row := rows[slot.L]
		lines := []rune(row.lines)
		lines = lines[max(len(lines)-c.W/3, 0):]
		if slot.Gap() {
			c.Line(len(lines)-1, y, "┆ "+glyph.Count(slot.Len(), "node", "nodes")+" folded", canvas.Faint)
			continue
		}
		x := len(lines)
		for i, r := range lines {
			arms, _ := boxes.Of(string(r))
			line(c, i, y, arms)
		}
		if x > 0 {
			row.drawEdge(c, x, y)
			x++
		}
		room := c.W - x - 4 - canvas.Width(row.Badge+row.pointer())
		t.node(c, row.Node, x, y, min(max(room, short), long))
	}
}
