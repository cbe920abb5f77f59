// The palindromes are the nodes of the palindromic tree (Rubinchik and Shur), which is built
// symbol by symbol. A new symbol x brings at most one new palindrome: the longest that ends
// there. That is xPx, for the longest palindrome P that ends just before x and has an x to its left.

package generate

import "bass/engine"

// Palindromes returns the substrings that read the same backwards, single
// symbols included. There are at most n, and it takes O(n) expected time.
func Palindromes(ix *engine.Index) []engine.Range { return all(ix, KindPalindromes, 0) }

// edgeBytes is what an entry of the map of edges costs, with the map's growth.
const edgeBytes = 80

func palindromes(ix *engine.Index, out *output) {
	t := palindromicTree{
		text:  ix.Text(),
		nodes: []palindrome{oddRoot: {length: -1}, evenRoot: {suffix: oddRoot}},
		edges: map[edge]int32{},
	}
	longest := int32(evenRoot) // the longest palindrome that ends before i
	for i, symbol := range t.text {
		if !out.mayContinue(i) {
			return
		}
		inner := t.extensible(longest, i)
		longest = t.child(inner, symbol)
		if longest != noChild {
			continue
		}
		needsEdge := t.nodes[inner].firstChild != noChild
		if !grow(out, &t.nodes, 1) || needsEdge && !out.spend(edgeBytes) {
			return
		}
		longest = t.addChild(inner, i)
		out.add(i+1-int(t.nodes[longest].length), i+1)
	}
}

const (
	oddRoot  = 0 // of length −1: its children are the single symbols
	evenRoot = 1 // the empty string
	noChild  = 0 // a root, which is no node's child
)

type palindrome struct {
	length int32
	suffix int32 // the longest proper suffix that is a palindrome
	// Where nodes are many, most have one child, which is kept out of the map.
	firstSymbol rune
	firstChild  int32
}

type edge struct {
	parent int32
	symbol rune
}

type palindromicTree struct {
	text  []rune
	nodes []palindrome
	edges map[edge]int32
}

// extensible returns the longest palindromic suffix of v, itself included, that has text[i]
// to its left. It requires that v end just before i.
func (t *palindromicTree) extensible(v int32, i int) int32 {
	for {
		if left := i - 1 - int(t.nodes[v].length); left >= 0 && t.text[left] == t.text[i] {
			return v
		}
		v = t.nodes[v].suffix
	}
}

// child returns the palindrome that has symbol on both sides of v, or noChild.
func (t *palindromicTree) child(v int32, symbol rune) int32 {
	if p := t.nodes[v]; p.firstChild == noChild || p.firstSymbol == symbol {
		return p.firstChild
	}
	return t.edges[edge{v, symbol}]
}

// addChild adds the palindrome that has text[i] on both sides of inner.
func (t *palindromicTree) addChild(inner int32, i int) int32 {
	symbol := t.text[i]
	id := int32(len(t.nodes))
	suffix := int32(evenRoot)
	if inner != oddRoot {
		suffix = t.child(t.extensible(t.nodes[inner].suffix, i), symbol)
	}
	t.nodes = append(t.nodes, palindrome{length: t.nodes[inner].length + 2, suffix: suffix})
	if p := &t.nodes[inner]; p.firstChild == noChild {
		p.firstSymbol, p.firstChild = symbol, id
	} else {
		t.edges[edge{inner, symbol}] = id
	}
	return id
}
