// The nodes and the edges of the two trees and of the class graph, as a figure shows them.

package figure

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
)

// Beyond these sizes a graph cannot be followed by eye.
const (
	maxTreeNodes = 200 // besides the root
	maxTreeDepth = 40
	maxClasses   = 40
)

// The room for a label. A longer string loses its middle.
const (
	nodeColumns   = 21
	edgeColumns   = 13
	listedColumns = 7 // of a string in an edge's list of several
	mostListed    = 3 // the rest of that list is only counted
)

// A Graph is a figure of a tree or of the class graph. It grows from the empty
// string on the left; a node shows its longest string and how often that occurs.
type Graph struct {
	title string
	noun  string // what a symbol is called
	nodes []node // the root first
	edges []edge // each from a node to a later one
	tree  bool
}

type node struct {
	text        string
	occurrences int // 0 for the root
	fill        ink
}

// An edge adds the symbols of its text on one side.
type edge struct {
	from, to int
	text     string
	side     side
}

// A side is the end at which the strings of a tree grow.
type side int

const (
	onRight side = iota // PreTree
	onLeft              // SufTree
)

func (s side) tree(ix *engine.Index) engine.Tree {
	if s == onLeft {
		return ix.SufTree()
	}
	return ix.PreTree()
}

// added returns the symbols that a node's longest string has beyond its parent's.
func (s side) added(v engine.Node) engine.Range {
	if s == onLeft {
		return engine.Range{L: v.Longest.L, R: v.Longest.R - v.Shortest + 1}
	}
	return engine.Range{L: v.Longest.L + v.Shortest - 1, R: v.Longest.R}
}

// A Text is an index and what its symbols stand for.
type Text struct {
	Index *engine.Index
	Bytes bool        // the symbols are bytes
	Words glyph.Words // if not nil, they are words
}

func (t Text) spelling() glyph.Spelling { return newSpelling(t.Bytes, t.Words) }

func (t Text) spell(w engine.Range, columns int) string {
	return elide(t.spelling(), t.Index.Substring(w), columns)
}

// PreTree returns the figure of PreTree, whose nodes are the columns of the blocks. It fails if the
// tree has more than 200 nodes besides the root, or more than 40 levels below it.
func (t Text) PreTree() (Graph, error) { return t.tree("PreTree", onRight) }

// SufTree returns the figure of SufTree, whose nodes are the rows of the blocks. It fails as
// PreTree does.
func (t Text) SufTree() (Graph, error) { return t.tree("SufTree", onLeft) }

// Classes returns the figure of the class graph, with an edge wherever two classes are neighbours
// on the grid. The edges that add symbols on the right make the CDAWG, and those that add on the
// left make the reversed text's. It fails if there are more than 40 classes.
func (t Text) Classes() (Graph, error) {
	classes := t.Index.Stats().Classes
	if classes > maxClasses {
		return Graph{}, fmt.Errorf("a graph of %s classes is too large to read; the limit is %[2]d, so any text of up to %[2]d symbols fits",
			glyph.Number(int64(classes)), maxClasses)
	}
	colours := colouring.New(t.Index)
	g := Graph{title: "Class graph", noun: t.spelling().Noun(), nodes: []node{root}}
	for c := range classes {
		class := t.Index.Class(c)
		g.nodes = append(g.nodes, node{t.spell(class.Rep, nodeColumns), class.Occurrences, fillOf(colours.Of(c))})
		g.edges = append(g.edges, t.edgesInto(c, onRight, class.Column, class.Width)...)
		g.edges = append(g.edges, t.edgesInto(c, onLeft, class.Row, class.Height)...)
	}
	return g, nil
}

var root = node{text: "ε", fill: white}

func (t Text) tree(name string, side side) (Graph, error) {
	tree := side.tree(t.Index)
	if nodes := tree.Len() - 1; nodes > maxTreeNodes {
		return Graph{}, fmt.Errorf("a %s of %s nodes is too large to read; the limit is %d, so try a text of up to %d symbols",
			name, glyph.Number(nodes), maxTreeNodes, maxTreeNodes/2)
	}
	if levels := depth(tree); levels > maxTreeDepth {
		return Graph{}, fmt.Errorf("a %s %d levels deep is too large to read; the limit is %[3]d, so any text of up to %[3]d symbols fits",
			name, levels, maxTreeDepth)
	}
	colours := colouring.New(t.Index)
	g := Graph{title: name, noun: t.spelling().Noun(), nodes: []node{root}, tree: true}

	// addChildren adds what lies below the tree's node id, which is the figure's node parent.
	var addChildren func(id, parent int)
	addChildren = func(id, parent int) {
		children := tree.Children(id)
		slices.SortFunc(children, func(a, b int) int {
			return cmp.Compare(t.branchSymbol(tree.Node(a), side), t.branchSymbol(tree.Node(b), side))
		})
		for _, child := range children {
			v := tree.Node(child)
			added := len(g.nodes)
			g.edges = append(g.edges, edge{from: parent, to: added, text: t.spell(side.added(v), edgeColumns), side: side})
			g.nodes = append(g.nodes, node{t.spell(v.Longest, nodeColumns), v.Occurrences, fillOf(colours.Of(v.Class))})
			addChildren(child, added)
		}
	}
	addChildren(0, 0)
	return g, nil
}

// depth returns the number of levels below the root. A parent is numbered before its children.
func depth(tree engine.Tree) int {
	depths := make([]int, tree.Len())
	for id := 1; id < tree.Len(); id++ {
		depths[id] = depths[tree.Node(id).Parent] + 1
	}
	return slices.Max(depths)
}

// branchSymbol returns the symbol in which a node differs from its siblings.
func (t Text) branchSymbol(v engine.Node, side side) rune {
	added := t.Index.Substring(side.added(v))
	if side == onLeft {
		return added[len(added)-1]
	}
	return added[0]
}

// edgesInto returns the edges that lead to a class on one side. The class's columns, or its rows,
// are the count tree nodes up to last, and an edge comes from each class that holds a parent of
// theirs. The class c is node c+1 of the graph.
func (t Text) edgesInto(class int, side side, last, count int) []edge {
	tree := side.tree(t.Index)
	addedFrom := make([][]engine.Range, class+1) // by the node that the edge leaves
	for id := last; id > last-count; id-- {
		v := tree.Node(id)
		from := tree.Node(v.Parent).Class + 1
		// Neighbouring columns above one block add the same symbols, which are listed once.
		listed := addedFrom[from]
		if added := side.added(v); len(listed) == 0 || listed[len(listed)-1].Len() != added.Len() {
			addedFrom[from] = append(listed, added)
		}
	}
	var edges []edge
	for from, added := range addedFrom {
		if len(added) > 0 {
			edges = append(edges, edge{from: from, to: class + 1, text: t.list(added), side: side})
		}
	}
	return edges
}

// list names the strings that one edge may add.
func (t Text) list(added []engine.Range) string {
	if len(added) == 1 {
		return t.spell(added[0], edgeColumns)
	}
	var names []string
	for _, w := range added[:min(len(added), mostListed)] {
		names = append(names, t.spell(w, listedColumns))
	}
	if more := len(added) - mostListed; more > 0 {
		names = append(names, fmt.Sprintf("%d more", more))
	}
	return strings.Join(names, ", ")
}
