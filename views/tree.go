// This file draws PreTree or SufTree as an outline that can be folded.

package views

import (
	"cmp"
	"slices"
	"strings"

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
	guide   string // the lines to its left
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

// branching returns the symbol in which a node differs from its siblings.
func (t Tree) branching(n engine.Node) rune {
	added, _ := t.own(n)
	if t.Suffix {
		return t.ix().Text()[added.R-1]
	}
	return t.ix().Text()[added.L-1]
}

// Outline returns the lines. It starts at the root, or at an ancestor of the
// cursor's node if that is deep.
func (t Tree) Outline() []Branch {
	tree := t.tree()
	current := t.current()
	small := tree.Len() <= smallTree
	top := current
	onPath := map[int]bool{}
	for top != 0 && (small || len(onPath) < ancestors) {
		top = tree.Node(top).Parent
		onPath[top] = true
	}
	type item struct {
		Branch
		indent string // what the guides of its children start with
	}
	var lines []Branch
	stack := []item{{Branch: Branch{Node: top}}}
	for len(stack) > 0 {
		it := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		open, chosen := t.Open[it.Node]
		it.Open = onPath[it.Node] || open || small && !chosen
		it.Current = it.Node == current
		lines = append(lines, it.Branch)
		if !it.Open {
			continue
		}
		children := t.sortedBackward(tree.Children(it.Node))
		stack = slices.Grow(stack, len(children))
		lines = slices.Grow(lines, len(stack)+len(children))
		for i, child := range children {
			corner, below := "├", "│"
			if i == 0 {
				corner, below = "└", " "
			}
			branch := Branch{Node: child, Depth: it.Depth + 1, guide: it.indent + corner}
			stack = append(stack, item{Branch: branch, indent: it.indent + below})
		}
	}
	return lines
}

// sortedBackward sorts siblings by the symbol on which they branch, the last first. Words go by
// the alphabet, whatever their case.
func (t Tree) sortedBackward(siblings []int) []int {
	type edge struct {
		node   int
		symbol rune
		word   string
	}
	edges := make([]edge, len(siblings))
	for i, id := range siblings {
		edges[i] = edge{node: id, symbol: t.branching(t.tree().Node(id))}
		if t.Words != nil {
			edges[i].word = strings.ToLower(t.Words.Word(edges[i].symbol))
		}
	}
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Or(strings.Compare(b.word, a.word), int(b.symbol-a.symbol)) })
	for i, e := range edges {
		siblings[i] = e.node
	}
	return siblings
}

// label spells what a node inherits and what it adds, in a width for both.
func (t Tree) label(n engine.Node, width int) (shared, own string) {
	added, inherited := t.own(n)
	if t.Words == nil {
		if inherited.Len() > 0 {
			shared = t.Spell(inherited, max(width-added.Len(), width*2/3))
		}
		return shared, t.Spell(added, width-canvas.Width(shared))
	}
	// Siblings differ in the first word that they add, so that word gets its room first.
	branch := t.phrase(added, t.Suffix, 1, width)
	if branch == "" {
		return "", canvas.Wrap(t.spelling().Symbol(t.branching(n)), width-1)[0] + "…"
	}
	if spare := width - canvas.Width(branch) - 1; inherited.Len() > 0 && spare > 0 {
		shared = cmp.Or(t.phrase(inherited, !t.Suffix, inherited.Len(), spare), "…")
		width -= canvas.Width(shared) + 1
	}
	return shared, t.phrase(added, t.Suffix, added.Len(), width)
}

// phrase spells up to some words from the start or the end of w, as many as fit a width.
func (t Tree) phrase(w engine.Range, fromEnd bool, words, width int) (fits string) {
	symbols := t.ix().Substring(w)
	for k := 1; k <= words; k++ {
		var s string
		switch {
		case k == len(symbols):
			s = t.spelling().Text(symbols)
		case fromEnd:
			s = "… " + t.spelling().Text(symbols[len(symbols)-k:])
		default:
			s = t.spelling().Text(symbols[:k]) + " …"
		}
		if canvas.Width(s) > width {
			break
		}
		fits = s
	}
	return fits
}

// Draw paints some lines of the outline. A node shows its longest string, with
// the part that it adds to its parent's in the colour of its class.
func (t Tree) Draw(c canvas.Canvas, lines []Branch) {
	for y, b := range lines {
		if b.Node == 0 {
			c.Put(1, y, "root", canvas.Faint)
		} else {
			t.drawBranch(c.From(0, y), b)
		}
	}
}

func (t Tree) drawBranch(c canvas.Canvas, b Branch) {
	n := t.tree().Node(b.Node)
	style := canvas.Faint
	if b.Current {
		style = canvas.Lit
		c.Set(0, 0, "›", style)
	}
	if b.Depth == 0 {
		b.guide = "┆" // Its ancestors are left out.
	}
	fold := "─"
	if !b.Open && n.Occurrences > 1 {
		fold = "▸"
	}
	x := c.Put(1, 0, b.guide+fold, canvas.Faint)
	times := " ×" + glyph.Number(n.Occurrences)
	shared, own := t.label(n, max(c.W-x-canvas.Width(times)-1, 4))
	separator := ""
	switch {
	case shared != "" && c.Theme.Plain():
		separator = "|"
	case shared != "" && t.Words != nil:
		separator = " "
	}
	ink := canvas.Style{Bg: canvas.Block(t.Colours.Of(n.Class)), Bold: b.Current}
	if t.Suffix {
		x = c.Put(x, 0, own, ink)
		c.Put(x, 0, separator+shared, style)
	} else {
		x = c.Put(x, 0, shared+separator, style)
		c.Put(x, 0, own, ink)
	}
	c.Right(c.W, 0, times, style)
}
