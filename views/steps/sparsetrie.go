// The trie of a long window has only the suffixes that change A1, and the older paths that they follow.
// An edge stands for a whole run of symbols. All is found by binary search, so the window is not read.

package steps

import (
	"slices"
	"sort"

	"bass/engine"
)

// changingStarts returns the starts of the first few suffixes that change A1, from the right. A2
// changes only when A1 does. If none does, it returns the start of the shortest suffix.
func (n *narrator) changingStarts() []int {
	var starts []int
	var sum int64
	a1 := n.Dict.A1(n.w)
	for len(starts) < walked && sum < a1 {
		back := sort.Search(n.w.Len(), func(back int) bool { return n.Dict.A1(n.suffix(n.w.R-back)) > sum })
		starts = append(starts, n.w.R-back)
		sum = n.Dict.A1(n.suffix(n.w.R - back))
	}
	if starts == nil {
		return []int{n.w.R}
	}
	return starts
}

func prefix(s engine.Range, length int) engine.Range { return sideF.piece(s.L, length) }

// olderPath returns the start of the shorter suffix that a suffix follows furthest, or 0 if it follows
// none. If the suffix makes a fork, the one returned goes on beyond it.
func (n *narrator) olderPath(start int) int {
	suffix := n.suffix(start)
	shared := sort.Search(suffix.Len(), func(i int) bool { return n.occurrenceBy(prefix(suffix, i+1), n.w.R).L == start })
	if shared == 0 {
		return 0
	}
	if goesOn := n.occurrenceBy(prefix(suffix, shared), n.w.R-1); goesOn.L > start {
		return goesOn.L
	}
	return n.w.R - shared + 1
}

// newSparseTrie writes some suffixes and their older paths into a trie, and returns its root.
func (n *narrator) newSparseTrie(starts []int) *trieNode {
	all := slices.Clone(starts)
	for _, start := range starts {
		if older := n.olderPath(start); older > 0 {
			all = append(all, older)
		}
	}
	slices.Sort(all)
	root := &trieNode{cell: n.suffix(n.w.R + 1)}
	for _, start := range slices.Backward(slices.Compact(all)) {
		n.insert(root, n.suffix(start))
	}
	// The first patterns of each path get nodes of their own, so that their ● stand where they end.
	const spelledOut = 2
	for _, start := range starts {
		suffix := n.suffix(start)
		for k := range min(n.prefixPatterns(suffix), spelledOut) {
			length := 1 + sort.Search(suffix.Len(), func(i int) bool { return n.prefixPatterns(prefix(suffix, i+1)) > k })
			n.insert(root, prefix(suffix, length))
		}
	}
	n.countPatterns(root)
	return root
}

// insert gives a string a node below one whose path it begins with. It splits an edge if it has to.
func (n *narrator) insert(node *trieNode, s engine.Range) {
	if s.Len() == node.cell.Len() {
		return
	}
	for i, child := range node.children {
		shared := n.commonPrefix(s, child.cell)
		if shared == node.cell.Len() {
			continue
		}
		if shared < child.cell.Len() {
			node.children[i] = &trieNode{cell: prefix(child.cell, shared), children: []*trieNode{child}}
		}
		n.insert(node.children[i], s)
		return
	}
	node.children = append(node.children, &trieNode{cell: s})
}

// commonPrefix returns the length of the longest prefix that two strings share.
func (n *narrator) commonPrefix(a, b engine.Range) int {
	return sort.Search(min(a.Len(), b.Len()), func(i int) bool { return n.ix.First(prefix(a, i+1)) != n.ix.First(prefix(b, i+1)) })
}

func (n *narrator) countPatterns(node *trieNode) {
	for _, child := range node.children {
		child.patterns = int(n.prefixPatterns(child.cell))
		child.dots = child.patterns - node.patterns
		n.countPatterns(child)
	}
}
