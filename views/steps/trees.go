// The pictures of SufTree and PreTree. Of a large tree they show only the nodes that a step is
// about, joined by dashed edges.

package steps

import (
	"maps"
	"slices"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

// wholeTree is the most nodes of a tree that is drawn whole.
const wholeTree = 40

// A tree is SufTree or PreTree.
type tree struct {
	engine.Tree
	side side
	n    *narrator
}

func (n *narrator) treeOf(s side) tree {
	if s.mirrored {
		return tree{Tree: n.ix.PreTree(), side: s, n: n}
	}
	return tree{Tree: n.ix.SufTree(), side: s, n: n}
}

// holder returns the node that holds a string.
func (t tree) holder(s engine.Range) int {
	cell := t.n.ix.Locate(s)
	if t.side.mirrored {
		return cell.Column
	}
	return cell.Row
}

// affix returns the string of a given length on the path to s.
func (t tree) affix(s engine.Range, length int) engine.Range {
	if t.side.mirrored {
		return t.side.piece(s.L, length)
	}
	return t.side.piece(s.R, length)
}

// leadsTo reports whether a node lies on the path from the root to a string.
func (t tree) leadsTo(id int, s engine.Range) bool {
	shortest := t.Node(id).Shortest
	return shortest <= s.Len() && t.holder(t.affix(s, shortest)) == id
}

// draw returns the tree with the path to a string stressed, and with at least the nodes of the
// wanted lengths on that path. dress may change the look of any node.
func (t tree) draw(path engine.Range, wanted []int, dress func(engine.Node, *stage.Node)) stage.Tree {
	shown := map[int]bool{}
	for _, length := range wanted {
		shown[t.holder(t.affix(path, length))] = true
	}
	if t.Len() <= wholeTree {
		for id := 1; id < t.Len(); id++ {
			shown[id] = true
		}
	}

	// A parent's number is less than its children's, so it is drawn before them.
	root := &stage.Node{}
	drawn := map[int]*stage.Node{0: root}
	lastOnPath := root
	for _, id := range slices.Sorted(maps.Keys(shown)) {
		node := t.Node(id)
		look := &stage.Node{
			Label:  func(width int) string { return t.n.label(node.Longest, width) },
			OnPath: t.leadsTo(id, path),
		}
		parent := drawn[node.Parent]
		if parent == nil {
			parent = lastOnPath
			look.Far = true
		}
		if look.OnPath {
			lastOnPath = look
		} else {
			look.Role = stage.Faded
		}
		dress(node, look)
		drawn[id] = look
		parent.Children = append(parent.Children, look)
	}
	return stage.Tree{Name: "root", Children: root.Children}
}
