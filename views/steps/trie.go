// The trie of a short window's suffixes. The engine never builds it: it is the picture behind A1
// and A2. It is built whole, and each node remembers which suffix added it, so that a step can show
// it half grown with everything already in its final place.

package steps

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

type trieNode struct {
	// cell spells the path to the node, and cell.L is the start of the suffix that added it.
	cell     engine.Range
	dots     int // the patterns that end on the edge to it
	patterns int // those on the whole path from the root: the paper's f′
	children []*trieNode
}

// newTrie writes the suffixes of a range into a trie, the shortest first, and returns its root.
func (n *narrator) newTrie(w engine.Range) *trieNode {
	text := n.ix.Text()
	root := &trieNode{cell: span(w.R+1, w.R)}
	for l := w.R; l >= w.L; l-- {
		node := root
		for r := l; r <= w.R; r++ {
			i := slices.IndexFunc(node.children, func(child *trieNode) bool { return text[child.cell.R-1] == text[r-1] })
			if i < 0 {
				child := &trieNode{cell: span(l, r)}
				if n.Dict.Has(child.cell) {
					child.dots = 1
				}
				child.patterns = node.patterns + child.dots
				i = len(node.children)
				node.children = append(node.children, child)
			}
			node = node.children[i]
		}
	}
	return root
}

// branches returns how many children a node has once the suffixes from start on are written.
func (t *trieNode) branches(start int) int {
	count := 0
	for _, child := range t.children {
		if child.cell.L >= start {
			count++
		}
	}
	return count
}

// pathTo returns the nodes from t down to the one from which the suffix at start added its own.
// It returns nil if that is not below t.
func (t *trieNode) pathTo(start int) []*trieNode {
	for _, child := range t.children {
		if child.cell.L == start {
			return []*trieNode{t}
		}
		if below := child.pathTo(start); below != nil {
			return append([]*trieNode{t}, below...)
		}
	}
	return nil
}

// descendants returns the nodes below t in the order in which they are drawn.
func (t *trieNode) descendants() []*trieNode {
	var nodes []*trieNode
	for _, child := range t.children {
		nodes = append(nodes, child)
		nodes = append(nodes, child.descendants()...)
	}
	return nodes
}

// drawTrie draws a trie as it is once the suffixes from start on are written. Beside each leaf
// stands the number of patterns on the way to it. dress may change the look of any node.
func (n *narrator) drawTrie(root *trieNode, start int, dress func(*trieNode, *stage.Node)) stage.Tree {
	var draw func(parent *trieNode) []*stage.Node
	draw = func(parent *trieNode) []*stage.Node {
		var drawn []*stage.Node
		for _, node := range parent.children {
			// Words are too wide for a node each, so one node stands for a run in which nothing happens.
			for n.Words != nil && len(node.children) == 1 && node.dots == 0 && node.cell.R < root.cell.R {
				node = node.children[0]
			}
			edge := span(node.cell.R-(node.cell.Len()-parent.cell.Len())+1, node.cell.R)
			look := &stage.Node{
				Label:    func(width int) string { return n.short(edge, width) },
				Hidden:   node.cell.L < start,
				Children: draw(node),
			}
			switch {
			case node.dots == 1 && n.Dict.Has(node.cell):
				look.Badge = stage.Dot
			case node.dots > 0:
				look.Badge = " " + num(node.dots) + stage.Dot
			}
			if branches := node.branches(start); branches > 1 {
				look.Branches = branches
			}
			if node.branches(start) == 0 {
				look.Note.Text = num(node.patterns)
			}
			dress(node, look)
			drawn = append(drawn, look)
		}
		return drawn
	}
	return stage.Tree{Name: "root", Children: draw(root), Heading: "patterns on the way to each leaf"}
}

// forksStep adds the step that shows A2 on the forks of the window's trie. Of a long window it
// lists the first forks, which are given.
func (n *narrator) forksStep(caption string, covering []engine.Addition) {
	a2 := n.Dict.A2(n.w)
	if n.w.Len() > shortWindow {
		n.add(step{name: "forks", caption: caption, formula: "A2 = " + lit(num(a2))}, n.forksOfLongWindow(covering, a2))
		return
	}
	var terms []string
	tree := n.drawTrie(n.newTrie(n.w), n.w.L, func(node *trieNode, look *stage.Node) {
		if len(node.children) > 1 && node.patterns > 0 {
			look.Role = stage.TakenBack
			terms = append(terms, fmt.Sprintf("%d×%d", len(node.children)-1, node.patterns))
		}
	})
	formula := "A2 = «0»"
	if a2 > 0 {
		formula = fmt.Sprintf("A2 = (branches − 1) × ● on the way = %s = «%s»", strings.Join(abridged(terms, 6), " + "), num(a2))
	}
	n.add(step{name: "forks", caption: caption, formula: formula}, tree)
}
