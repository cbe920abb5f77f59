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
	"cmp"
	"context"
	"fmt"

	"bass/engine"
	"bass/engine/internal/flat"
)

// A Kind names one of the generators.
type Kind int

// Each kind runs the function of its name: KindSquares runs [Squares].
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
	out := &output{ctx: ctx, err: ctx.Err()}
	switch kind {
	case KindPalindromes:
		palindromes(ix, out)
	case KindSquares:
		powers(ix, evenExponents, out)
	case KindPowers:
		powers(ix, allExponents, out)
	case KindRepeats:
		repeats(ix, out)
	case KindKMers:
		kmers(ix, k, out)
	case KindWords:
		words(ix, out)
	default:
		return nil, fmt.Errorf("there is no generator of kind %d", kind)
	}
	if err := cmp.Or(out.err, ctx.Err()); err != nil {
		return nil, err
	}
	return out.found, nil
}

// all is Patterns where nothing can cancel or refuse.
func all(ix *engine.Index, kind Kind, k int) []engine.Range {
	found, _ := Patterns(context.Background(), ix, kind, k)
	return found
}

// Repeats returns the maximal repeats: the strings that occur more than once,
// and lose an occurrence when extended by any symbol on either side. They are
// the longest strings of the classes, the whole text aside. It takes O(n) time.
func Repeats(ix *engine.Index) []engine.Range { return all(ix, KindRepeats, 0) }

func repeats(ix *engine.Index, out *output) {
	count := ix.Stats().Classes - 1
	out.reserve(count)
	for c := 0; c < count && out.mayContinue(c); c++ {
		out.found = append(out.found, ix.Class(c).Rep)
	}
}

// KMers returns the substrings of length k, of which there are none unless
// 1 ≤ k ≤ n. It takes O(n) time, whatever k is.
func KMers(ix *engine.Index, k int) []engine.Range { return all(ix, KindKMers, k) }

func kmers(ix *engine.Index, k int, out *output) {
	if k < 1 || k > ix.Len() || !out.spend(flat.Size[int32](ix.Len())) {
		return
	}
	// A k-mer occurs first where no string of its length has been seen before.
	factors := previousFactors(ix)[:ix.Len()-k+1]
	count := 0
	for _, seen := range factors {
		if int(seen) < k {
			count++
		}
	}
	out.reserve(count)
	for i := 0; i < len(factors) && out.mayContinue(i); i++ {
		if int(factors[i]) < k {
			out.add(i, i+k)
		}
	}
}

// previousFactors returns, for each 0-based position, the length of the longest
// string starting there that also starts earlier. So a string that starts there is
// a first occurrence exactly if it is longer than that.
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
