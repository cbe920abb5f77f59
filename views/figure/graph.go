package figure

import (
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

// Strings that take more columns lose their middle, and further steps of one edge are counted.
const (
	nodeColumns  = 21
	edgeColumns  = 13
	stepColumns  = 7 // of one among several steps
	stepsPerEdge = 3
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

// PreTree returns the figure of PreTree, whose nodes are the columns of the
// blocks. It fails if the tree has more than 200 nodes besides the root, or more
// than 40 levels below it.
func PreTree(ix *engine.Index, bytes bool) (Graph, error) {
	return Text{Index: ix, Bytes: bytes}.PreTree()
}

// SufTree returns the figure of SufTree, whose nodes are the rows of the blocks.
// It fails as PreTree does.
func SufTree(ix *engine.Index, bytes bool) (Graph, error) {
	return Text{Index: ix, Bytes: bytes}.SufTree()
}

// Classes returns the figure of the class graph, with an edge wherever two
// classes are neighbours on the grid. The edges that add symbols on the right
// make the CDAWG, and those that add on the left make the reversed text's. It
// fails if there are more than 40 classes.
func Classes(ix *engine.Index, bytes bool) (Graph, error) {
	return Text{Index: ix, Bytes: bytes}.Classes()
}

// A Text is an index and what its symbols stand for. Its methods are the functions of the
// same names, for words as well.
type Text struct {
	Index *engine.Index
	Bytes bool
	Words glyph.Words
}

func (t Text) source() source {
	return source{ix: t.Index, spelling: spelling{bytes: t.Bytes, words: t.Words}}
}

// PreTree is [PreTree].
func (t Text) PreTree() (Graph, error) { return t.source().tree("PreTree", onRight) }

// SufTree is [SufTree].
func (t Text) SufTree() (Graph, error) { return t.source().tree("SufTree", onLeft) }

// Classes is [Classes].
func (t Text) Classes() (Graph, error) {
	ix, classes := t.Index, t.Index.Stats().Classes
	if classes > maxClasses {
		return Graph{}, fmt.Errorf("a graph of %s classes is too large to read; the limit is %[2]d, so any text of up to %[2]d symbols fits",
			glyph.Number(int64(classes)), maxClasses)
	}
	src, colours := t.source(), colouring.New(ix)
	g := Graph{title: "Class graph", noun: src.spelling.noun(), nodes: []node{root}}
	for c := range classes {
		class := ix.Class(c)
		g.nodes = append(g.nodes, node{src.spell(class.Rep, nodeColumns), class.Occurrences, fillOf(colours.Of(c))})
		g.edges = append(g.edges, src.edgesInto(c, onRight, class.Column, class.Width)...)
		g.edges = append(g.edges, src.edgesInto(c, onLeft, class.Row, class.Height)...)
	}
	return g, nil
}

var root = node{text: "ε", fill: white}

// A source is the index that a graph is made from.
type source struct {
	ix       *engine.Index
	spelling spelling
}

func (s source) spell(w engine.Range, columns int) string {
	return s.spelling.elide(s.ix.Substring(w), columns)
}

func (s source) tree(name string, side side) (Graph, error) {
	t := side.tree(s.ix)
	if t.Len()-1 > maxTreeNodes {
		return Graph{}, fmt.Errorf("a %s of %s nodes is too large to read; the limit is %d, so try a text of up to %d symbols",
			name, glyph.Number(int64(t.Len()-1)), maxTreeNodes, maxTreeNodes/2)
	}
	if levels := depth(t); levels > maxTreeDepth {
		return Graph{}, fmt.Errorf("a %s %d levels deep is too large to read; the limit is %[3]d, so any text of up to %[3]d symbols fits",
			name, levels, maxTreeDepth)
	}
	colours := colouring.New(s.ix)
	g := Graph{title: name, noun: s.spelling.noun(), nodes: []node{root}, tree: true}
	var visit func(id, drawn int)
	visit = func(id, drawn int) {
		children := t.Children(id)
		slices.SortFunc(children, func(a, b int) int { return int(s.branch(t.Node(a), side) - s.branch(t.Node(b), side)) })
		for _, child := range children {
			v := t.Node(child)
			g.edges = append(g.edges, edge{drawn, len(g.nodes), s.spell(side.added(v), edgeColumns), side})
			g.nodes = append(g.nodes, node{s.spell(v.Longest, nodeColumns), v.Occurrences, fillOf(colours.Of(v.Class))})
			visit(child, len(g.nodes)-1)
		}
	}
	visit(0, 0)
	return g, nil
}

func depth(t engine.Tree) int {
	depths := make([]int, t.Len())
	for id := 1; id < t.Len(); id++ {
		depths[id] = depths[t.Node(id).Parent] + 1
	}
	return slices.Max(depths)
}

// branch returns the symbol that tells a node from its siblings.
func (s source) branch(v engine.Node, side side) rune {
	added := s.ix.Substring(side.added(v))
	if side == onLeft {
		return added[len(added)-1]
	}
	return added[0]
}

// edgesInto returns one edge from each class that holds the parent of one of a
// class's columns, or rows. The class c is node c+1 of the graph.
func (s source) edgesInto(class int, side side, last, count int) []edge {
	t := side.tree(s.ix)
	steps := make([][]engine.Range, class+1)
	for id := last; id > last-count; id-- {
		v := t.Node(id)
		from := t.Node(v.Parent).Class + 1
		// Side by side columns above one block add the same symbols: one step.
		if added, known := side.added(v), steps[from]; len(known) == 0 || known[len(known)-1].Len() != added.Len() {
			steps[from] = append(steps[from], added)
		}
	}
	var edges []edge
	for from, added := range steps {
		if len(added) > 0 {
			edges = append(edges, edge{from, class + 1, s.list(added), side})
		}
	}
	return edges
}

// list names the steps of one edge.
func (s source) list(steps []engine.Range) string {
	columns := edgeColumns
	if len(steps) > 1 {
		columns = stepColumns
	}
	var names []string
	for _, added := range steps[:min(len(steps), stepsPerEdge)] {
		names = append(names, s.spell(added, columns))
	}
	if more := len(steps) - stepsPerEdge; more > 0 {
		names = append(names, fmt.Sprintf("%d more", more))
	}
	return strings.Join(names, ", ")
}
