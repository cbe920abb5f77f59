// Package generate makes the dictionaries that a text defines by itself: its
// palindromes, squares, powers, maximal repeats, k-mers and words.
//
// Each has O(n) members, whose lengths may add up to Θ(n²), so they are found
// and returned as ranges, ready for [engine.Index.Dictionary]. Every distinct
// string is listed once, at its first occurrence, in an order that is fixed but
// not promised. The results are exact: no two strings are taken to be equal
// because their hashes are.
package generate

import (
	"context"
	"fmt"

	"bass/engine"
	"bass/engine/budget"
)

// A Kind names one of the generators.
type Kind int

// Each kind is the function of that name.
const (
	KindPalindromes Kind = iota
	KindSquares
	KindPowers
	KindRepeats
	KindKMers
	KindWords
)

// Patterns runs a generator, with cancellation and within the budget of ctx. Only
// KindKMers reads k.
func Patterns(ctx context.Context, ix *engine.Index, kind Kind, k int) ([]engine.Range, error) {
	if err := budget.Ask(ctx, "the generated patterns", 80*int64(ix.Len())); err != nil {
		return nil, err
	}
	switch kind {
	case KindPalindromes:
		return Palindromes(ix), nil
	case KindSquares:
		return Squares(ix), nil
	case KindPowers:
		return Powers(ix), nil
	case KindRepeats:
		return Repeats(ix), nil
	case KindKMers:
		return KMers(ix, k), nil
	case KindWords:
		return Words(ix), nil
	}
	return nil, fmt.Errorf("there is no generator of kind %d", kind)
}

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
