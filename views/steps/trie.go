package steps

// This file draws Trie(T[l,r]), the trie of a short window's suffixes. The engine never builds it:
// it is the picture behind A1 and A2. A run of nodes is drawn as one, up to a pattern, a fork or a leaf.

import (
	"cmp"
	"slices"
	"strconv"

	"bass/engine"
	"bass/views/steps/internal/picture"
)

// trieLimit is the longest window whose trie is drawn.
const trieLimit = 14

// forkInk marks a fork, and the rectangle of its addition.
var forkInk = orange

type trieNode struct {
	cell     engine.Range // its last occurrence in the window
	pattern  bool
	f        int // f′: the patterns on the way from the root
	children []*trieNode
}

type trie struct {
	n             *narrator
	root          *trieNode
	leaves, forks []*trieNode
}

func (n *narrator) newTrie(isPattern func(engine.Range) bool) trie {
	t, text := trie{n: n, root: &trieNode{cell: span(n.w.R+1, n.w.R)}}, n.ix.Text()
	bySymbol := func(node *trieNode, symbol rune) int { return cmp.Compare(text[node.cell.R-1], symbol) }
	for l := n.w.R; l >= n.w.L; l-- {
		node := t.root
		for r := l; r <= n.w.R; r++ {
			i, found := slices.BinarySearchFunc(node.children, text[r-1], bySymbol)
			if !found {
				child := &trieNode{cell: span(l, r), pattern: isPattern(span(l, r))}
				child.f = node.f + choose(child.pattern, 1, 0)
				node.children = slices.Insert(node.children, i, child)
			}
			node = node.children[i]
		}
	}
	t.collect(t.root)
	return t
}

func (t *trie) collect(node *trieNode) {
	if len(node.children) == 0 {
		t.leaves = append(t.leaves, node)
	} else if len(node.children) > 1 && node != t.root {
		t.forks = append(t.forks, node)
	}
	for _, child := range node.children {
		t.collect(child)
	}
}

// A trieLook dresses the run that leads from one node down to another.
type trieLook func(above, node *trieNode, look *picture.Node)

// draw ends a run at each pattern, unless they are so many that the trie would be too wide.
func (t trie) draw(dress trieLook) picture.Picture {
	stopAtPatterns := !slices.ContainsFunc(t.leaves, func(leaf *trieNode) bool { return leaf.f > 5 })
	return t.n.drawTrie(picture.Tree{Children: t.runs(stopAtPatterns, dress), Entire: true})
}

// runs returns what hangs from the root.
func (t trie) runs(stopAtPatterns bool, dress trieLook) []*picture.Node {
	var runs func(above *trieNode) []*picture.Node
	runs = func(above *trieNode) (looks []*picture.Node) {
		for _, node := range above.children {
			run := []*trieNode{node}
			for len(node.children) == 1 && !(node.pattern && stopAtPatterns) {
				node = node.children[0]
				run = append(run, node)
			}
			look := &picture.Node{Label: t.label(run), Badge: ":" + strconv.Itoa(node.f), Children: runs(node)}
			dress(above, node, look)
			look.Keep = look.Ink != 0
			looks = append(looks, look)
		}
		return looks
	}
	return runs(t.root)
}

func (n *narrator) drawTrie(t picture.Tree) picture.Picture {
	t.Name, t.Words, t.Brackets = "trie", n.Words != nil, true
	return t.Picture().Explained(
		picture.Key{Glyph: picture.Dot, Meaning: n.dotMeaning()},
		picture.Key{Glyph: ":", Meaning: "then f′"})
}

// label spells a run, with a dot wherever a pattern ends. If it is cut, only the last dot stays.
func (t trie) label(run []*trieNode) func(width int) string {
	last := run[len(run)-1]
	dot := func(node *trieNode) string { return choose(node.pattern, picture.Dot, "") }
	return func(width int) (label string) {
		symbols := span(last.cell.R-len(run)+1, last.cell.R)
		if short := t.n.short(symbols, width); short != t.n.text.Spelling.Text(t.n.ix.Substring(symbols)) {
			return short + dot(last)
		}
		for i, node := range run {
			label += choose(i > 0 && t.n.Words != nil, " ",
				"") + t.n.short(span(node.cell.R, node.cell.R), width) + dot(node)
		}
		return label
	}
}

// forked draws the trie with its forks and what each takes back. It returns those terms too.
func (t trie) forked() (terms []string, p picture.Picture) {
	term := func(node *trieNode) string { return strconv.Itoa(len(node.children)-1) + "×" + strconv.Itoa(node.f) }
	for _, node := range t.forks {
		terms = append(terms, term(node))
	}
	return terms, t.draw(func(_, node *trieNode, look *picture.Node) {
		if len(node.children) > 1 {
			look.Ink, look.Note = forkInk, term(node)
		}
	})
}
