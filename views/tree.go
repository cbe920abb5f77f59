package views

import (
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Tree is the PreTree or SufTree pane: an outline, open along the cursor's path.
type Tree struct {
	Subject
	Suffix bool         // SufTree, not PreTree
	Open   map[int]bool // the nodes that the user has opened or closed
}

// A Branch is a line of the outline.
type Branch struct {
	Node    int
	Depth   int
	Current bool // it is the cursor's node
	Open    bool
	guide   string
}

const (
	smallTree = 40 // a tree of at most this many nodes starts fully open
	ancestors = 7  // of a deeper path, only this many are shown
)

func (t Tree) tree() engine.Tree {
	if t.Suffix {
		return t.ix().SufTree()
	}
	return t.ix().PreTree()
}

func (t Tree) current() int {
	if t.Suffix {
		return t.ix().Locate(t.Window).Row
	}
	return t.ix().Locate(t.Window).Column
}

// Place returns a node's longest string: in the cursor's column or row if the
// node is on the cursor's path, and otherwise where it first occurs.
func (t Tree) Place(node int) engine.Range {
	first := t.tree().Node(node).Longest
	here := span(t.Window.L, t.Window.L+first.Len()-1)
	if t.Suffix {
		here = span(t.Window.R-first.Len()+1, t.Window.R)
	}
	if t.ix().Check(here) == nil && t.ix().First(here) == first {
		return here
	}
	return first
}

// own returns the symbols that a node adds to its parent's longest string, and that string.
func (t Tree) own(n engine.Node) (added, inherited engine.Range) {
	l, r := n.Longest.L, n.Longest.R
	if t.Suffix {
		return span(l, r-n.Shortest+1), span(r-n.Shortest+2, r)
	}
	return span(l+n.Shortest-1, r), span(l, l+n.Shortest-2)
}

// Outline returns the lines. It starts at the root, or at an ancestor of the
// cursor's node if that is deep.
func (t Tree) Outline() []Branch {
	tree, current := t.tree(), t.current()
	top, path := current, map[int]bool{}
	for top != 0 && (len(path) < ancestors || tree.Len() <= smallTree) {
		top = tree.Node(top).Parent
		path[top] = true
	}
	edge := func(id int) rune {
		added, _ := t.own(tree.Node(id))
		if t.Suffix {
			return t.ix().Text()[added.R-1]
		}
		return t.ix().Text()[added.L-1]
	}
	var lines []Branch
	type item struct {
		Branch
		under string // the guide of its children
	}
	for todo := []item{{Branch: Branch{Node: top}}}; len(todo) > 0; {
		it := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		open, chosen := t.Open[it.Node]
		it.Open, it.Current = path[it.Node] || open || !chosen && tree.Len() <= smallTree, it.Node == current
		if lines = append(lines, it.Branch); !it.Open {
			continue
		}
		children := tree.Children(it.Node)
		slices.SortFunc(children, func(a, b int) int { return int(edge(b) - edge(a)) })
		for i, child := range children {
			joint, rest := "├", "│"
			if i == 0 {
				joint, rest = "└", " "
			}
			todo = append(todo, item{Branch{Node: child, Depth: it.Depth + 1, guide: it.under + joint}, it.under + rest})
		}
	}
	return lines
}

// Draw paints some lines of the outline. A node shows its longest string, with
// the part that it adds to its parent's in the colour of its class.
func (t Tree) Draw(c canvas.Canvas, lines []Branch) {
	for y, b := range lines {
		if b.Node == 0 {
			c.Put(1, y, "root", canvas.Faint)
			continue
		}
		if b.Depth == 0 {
			b.guide = "┆"
		}
		n, fold, style := t.tree().Node(b.Node), "─", canvas.Faint
		if !b.Open && n.Occurrences > 1 {
			fold = "▸"
		}
		if b.Current {
			style = canvas.Lit
			c.Set(0, y, "›", style)
		}
		x := c.Put(1, y, b.guide+fold, canvas.Faint)
		times := " ×" + glyph.Number(n.Occurrences)
		room := max(c.W-x-canvas.Width(times)-1, 4)
		added, inherited := t.own(n)
		var shared string
		if inherited.Len() > 0 {
			shared = t.Spell(inherited, max(room-added.Len(), room*2/3))
		}
		label, ink := t.Spell(added, room-canvas.Width(shared)), canvas.Style{Bg: canvas.Block(t.Colours.Of(n.Class)), Bold: b.Current}
		if c.Theme.Plain() && shared != "" {
			if t.Suffix {
				label += "|"
			} else {
				shared += "|"
			}
		}
		if t.Suffix {
			c.Put(c.Put(x, y, label, ink), y, shared, style)
		} else {
			c.Put(c.Put(x, y, shared, style), y, label, ink)
		}
		c.Right(c.W, y, times, style)
	}
}

// Neighbours is the pane of the classes whose blocks touch the cursor's: its
// edges in the CDAWG.
type Neighbours struct{ Subject }

// reach bounds the columns or rows that are read on each side of the cursor.
const reach = 40

// Draw paints one or more lines for each side of the block.
func (v Neighbours) Draw(c canvas.Canvas) {
	ix := v.ix()
	cell := ix.Locate(v.Window)
	class := ix.Class(cell.Class)
	touching := func(tree engine.Tree, at, last, count int) (parents, children []int) {
		for id := min(at+reach, last); id > max(at-reach, last-count); id-- {
			if p := tree.Node(id).Parent; p != 0 {
				parents = append(parents, tree.Node(p).Class)
			}
			for _, child := range tree.Children(id) {
				children = append(children, tree.Node(child).Class)
			}
		}
		return parents, children
	}
	below, above := touching(ix.PreTree(), cell.Column, class.Column, class.Width)
	right, left := touching(ix.SufTree(), cell.Row, class.Row, class.Height)
	rows := max(c.H/4, 1)
	for i, side := range [][]int{below, right, above, left} {
		c.Put(1, i*rows, []string{"↓ below", "→ right", "↑ above", "← left"}[i], canvas.Faint)
		v.drawClasses(c.Sub(9, i*rows, c.W, rows), side)
	}
}

func (v Neighbours) drawClasses(c canvas.Canvas, classes []int) {
	x, y, seen := 0, 0, map[int]bool{}
	for _, class := range classes {
		if seen[class] {
			continue
		}
		seen[class] = true
		label := v.Spell(v.ix().Class(class).Rep, min(c.W-2, 14))
		if x+canvas.Width(label) >= c.W-1 {
			if y++; y == c.H {
				c.Put(x, y-1, "…", canvas.Faint)
				return
			}
			x = 0
		}
		x = c.Put(x, y, label, canvas.Style{Bg: canvas.Block(v.Colours.Of(class))}) + 1
	}
	if len(classes) == 0 {
		c.Put(0, 0, "none", canvas.Faint)
	}
}
