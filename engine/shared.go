package engine

// This file lists the passages that T shares with S, from the matching statistics of lcsindex.go.
//
// The match at i cannot grow to the right. It can grow to the left exactly if the match at i−1
// is longer. So for S = sipping and T = mississippi, with the lengths 0 1 1 2 1 1 5 4 3 2 1, the
// passages start at 2, 3, 4, 6 and 7. A counting sort orders them by length, in O(n) time.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// Passages are the ranges of T that occur in S, and no longer do with one more symbol at either
// end. The longest come first, and of those the leftmost. They may overlap, but none holds another.
type Passages struct {
	index  *LCSIndex
	starts []int32 // in T, 0-based
}

// Shared lists the passages in O(|T|) time.
func (x *LCSIndex) Shared(ctx context.Context) (Passages, error) {
	lengths := x.lengths.Values
	longest := x.LCS(Range{L: 1, R: len(lengths)}).Len()
	if err := budget.Ask(ctx, "the shared passages", flat.Size[int32](len(lengths)+longest+1)); err != nil {
		return Passages{}, err
	}
	startsPassage := func(i int) bool { return lengths[i] > 0 && (i == 0 || lengths[i-1] <= lengths[i]) }

	counts := flat.Make[int32](longest + 1) // by length
	for i, length := range lengths {
		if startsPassage(i) {
			counts[length]++
		}
	}
	next := counts // by length: where the next passage goes in the list
	var total int32
	for length := longest; length > 0; length-- {
		count := counts[length]
		next[length] = total
		total += count
	}
	starts := flat.Make[int32](int(total))
	for i, length := range lengths {
		if startsPassage(i) {
			starts[next[length]] = int32(i)
			next[length]++
		}
	}
	return Passages{index: x, starts: starts}, ctx.Err()
}

// Len returns the number of passages.
func (p Passages) Len() int { return len(p.starts) }

// At returns passage number k, counted from 0, with one of its occurrences in S.
func (p Passages) At(k int) Match {
	i := int(p.starts[k])
	length := int(p.index.lengths.Values[i])
	return Match{Other: rangeAt(int(p.index.starts[i])+1, length), Text: rangeAt(i+1, length)}
}
