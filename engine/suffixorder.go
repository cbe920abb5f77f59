package engine

// This file sorts the suffixes that a tree is made from.
//
// A Pair needs those of A = S c1 S c2 T, and gets them from those of S c2 T. A
// suffix of the one S and its twin in the other agree up to their separators, so
// they are neighbours. That saves a third of the sorting, and the long repeat that
// would make the rest slow.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/suffix"
)

// A twinning says that a text is S c1 S c2 T, or the reverse of that. The zero
// value is for any other text.
type twinning struct {
	copied   int32 // |S c1|
	reversed bool
}

// sortSuffixes returns the suffix array, and what each entry has in common with the next.
func sortSuffixes[S suffix.Symbol](
	ctx context.Context, text []S, sigma int, twins twinning, progress Progress,
) (sa, lcp []int32, err error) {
	if twins.reversed {
		text = text[:len(text)-int(twins.copied)]
	} else {
		text = text[twins.copied:]
	}
	progress.report("sorting suffixes", 0)
	if err := budget.Ask(ctx, theIndex, suffix.Size(len(text), sigma)); err != nil {
		return nil, nil, err
	}
	sa = suffix.Sort(text, sigma)
	progress.report("comparing neighbouring suffixes", 0.25)
	if err := ctx.Err(); err != nil {
		return nil, nil, err
	}
	if lcp = suffix.LCP(text, sa); twins.copied == 0 {
		return sa, lcp, nil
	}
	if err := budget.Ask(ctx, theIndex, flat.Size[int32](2*(len(sa)+int(twins.copied)+1))); err != nil {
		return nil, nil, err
	}
	defer flat.Discard(sa)
	defer flat.Discard(lcp)
	sa, lcp = twins.insert(sa, lcp)
	return sa, lcp, nil
}

// insert puts each twin just before its suffix. In the reverse of A that treats c1 as
// the least symbol; SufTree does not depend on the order of the alphabet.
func (t twinning) insert(sa, lcp []int32) (allSA, allLCP []int32) {
	n := int32(len(sa))
	allSA, allLCP = flat.Make[int32](int(n+t.copied)+1), flat.Make[int32](int(n+t.copied)+1)
	// The suffixes that start in [from,to) have twins, and the separators are at to-1.
	from, to, shift, twinShift, k := int32(0), t.copied, t.copied, int32(0), 0
	if t.reversed {
		from, to, shift, twinShift = n+1-t.copied, n+1, 0, t.copied
		allSA[0], k = n, 1 // c1 itself
	}
	for i, p := range sa {
		allSA[k], allLCP[k] = p+twinShift, to-1-p
		k += bit(uint32(p-from) < uint32(to-from))
		allSA[k], allLCP[k] = p+shift, lcp[i]
		k++
	}
	return allSA[:k], allLCP[:k]
}
