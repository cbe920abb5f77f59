package steps

// This file makes the pictures of SufTree and PreTree. Of a large tree they show the nodes that a
// step is about, and their ancestors if those are few.

import (
	"maps"
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps/internal/picture"
)

const (
	wholeTree   = 64 // nodes
	deepestPath = 14 // nodes
)

// A tree is SufTree or PreTree.
type tree struct {
	engine.Tree
	n        *narrator
	name     string
	prefixes bool // a node's ancestors hold prefixes of its strings, not suffixes
}

func (n *narrator) sufTree() tree { return tree{Tree: n.ix.SufTree(), n: n, name: "SufTree"} }

func (n *narrator) preTree() tree {
	return tree{Tree: n.ix.PreTree(), n: n, name: "PreTree", prefixes: true}
}

// holder returns the node that holds a string.
func (t tree) holder(s engine.Range) int {
	cell := t.n.ix.Locate(s)
	return choose(t.prefixes, cell.Column, cell.Row)
}

// affix returns the string of a given length on the path to s.
func (t tree) affix(s engine.Range, length int) engine.Range {
	return choose(t.prefixes, span(s.L, s.L+length-1), span(s.R-length+1, s.R))
}

// leadsTo reports whether a node lies on the path from the root to a string.
func (t tree) leadsTo(id int, s engine.Range) bool {
	shortest := t.Node(id).Shortest
	return id == 0 || shortest <= s.Len() && t.holder(t.affix(s, shortest)) == id
}

// A treeLook dresses a node, which comes with its longest string as its label.
type treeLook func(id int, node engine.Node, look *picture.Node)

// draw returns the tree with at least the nodes that hold the wanted strings.
func (t tree) draw(wanted []engine.Range, dress treeLook) picture.Tree {
	kept := map[int]bool{}
	for _, s := range wanted {
		kept[t.holder(s)] = true
	}
	ids := t.shown(kept)
	drawn := map[int]*picture.Node{0: {}}
	for i, id := range ids {
		node := t.Node(id)
		look := &picture.Node{Keep: kept[id], Label: func(width int) string { return t.n.short(node.Longest, width) }}
		dress(id, node, look)
		parent := node.Parent
		if drawn[parent] == nil {
			parent, look.Edge = t.lowestAncestor(node, ids[:i]), picture.LongEdge
		}
		drawn[id], drawn[parent].Children = look, append(drawn[parent].Children, look)
	}
	return picture.Tree{Name: t.name, Path: t.n.pathMeaning,
		Children: drawn[0].Children, Words: t.n.Words != nil, Brackets: true}
}

// shown returns the nodes to draw, parents first.
func (t tree) shown(kept map[int]bool) []int {
	ids := maps.Clone(kept)
	for id := 1; id < t.Len() && t.Len() <= wholeTree; id++ {
		ids[id] = true
	}
	for id := range kept {
		var path []int
		for ; id != 0 && len(path) < deepestPath; id = t.Node(id).Parent {
			path = append(path, id)
		}
		for i := 0; id == 0 && i < len(path); i++ {
			ids[path[i]] = true
		}
	}
	return slices.Sorted(maps.Keys(ids))
}

func (t tree) lowestAncestor(node engine.Node, among []int) int {
	for _, id := range slices.Backward(among) {
		if t.leadsTo(id, node.Longest) {
			return id
		}
	}
	return 0
}

// marked returns the tree with the path to a string lit, and some nodes in colour. Each mark names
// a string of its node.
func (t tree) marked(path engine.Range, marks ...treeMark) picture.Picture {
	var wanted []engine.Range
	byNode := map[int]treeMark{}
	for _, m := range marks {
		if m.s.L > 0 && m.s.Len() > 0 {
			id := t.holder(m.s)
			if earlier := byNode[id].note; earlier != "" {
				m.note = earlier + choose(m.note == "", "", ", ") + m.note
			}
			wanted, byNode[id] = append(wanted, m.s), m
		}
	}
	return t.draw(wanted, func(id int, _ engine.Node, look *picture.Node) {
		look.Ink, look.Note = byNode[id].ink, byNode[id].note
		look.Lit = path.L > 0 && t.leadsTo(id, path)
		look.Faint = !look.Lit
	}).Picture()
}

// A treeMark colours the node that holds a string. An empty string has none.
type treeMark struct {
	s    engine.Range
	ink  canvas.Ink
	note string
}
