// Package generate makes the dictionaries that a text defines by itself: its
// palindromes, squares, powers, maximal repeats, k-mers and words.
//
// Each has O(n) members, whose lengths may add up to Θ(n²), so they are found
// and returned as ranges, ready for [engine.Index.Dictionary]. Every distinct
// string is listed once, at its first occurrence, in an order that is fixed but
// not promised. The results are exact: no two strings are taken to be equal
// because their hashes are.
package generate

import "bass/engine"

// Repeats returns the maximal repeats: the strings that occur more than once,
// and lose an occurrence when extended by any symbol on either side. They are
// the longest strings of the classes, the whole text aside. It takes O(n) time.
func Repeats(ix *engine.Index) []engine.Range {
	var repeats []engine.Range
	for c := range ix.Stats().Classes {
		if class := ix.Class(c); class.Occurrences > 1 {
			repeats = append(repeats, class.Rep)
		}
	}
	return repeats
}

// KMers returns the substrings of length k, of which there are none unless
// 1 ≤ k ≤ n. It takes O(n) time, whatever k is.
func KMers(ix *engine.Index, k int) []engine.Range {
	if k < 1 || k > ix.Len() {
		return nil
	}
	var kmers []engine.Range
	for i, seen := range previousFactors(ix)[:ix.Len()-k+1] {
		if int(seen) < k {
			kmers = append(kmers, span(i, i+k))
		}
	}
	return kmers
}

// previousFactors returns, for each 0-based position, the length of the longest
// string starting there that also starts earlier. Just the longer ones are
// first occurrences.
//
// The strings of a PreTree node share their first start, so the answer is one
// less than the shortest string of any node that first starts there.
func previousFactors(ix *engine.Index) []int32 {
	seen := make([]int32, ix.Len())
	for i := range seen {
		seen[i] = int32(len(seen) - i)
	}
	tree := ix.PreTree()
	for id := 1; id < tree.Len(); id++ {
		node := tree.Node(id)
		i := node.Longest.L - 1
		seen[i] = min(seen[i], int32(node.Shortest-1))
	}
	return seen
}

// span converts from the 0-based, half-open intervals used in this package.
func span(start, end int) engine.Range { return engine.Range{L: start + 1, R: end} }
