package engine

// This file sorts the suffixes of a text, within a budget.
//
// A Pair needs those of A = S c1 S c2 T, and gets them from those of S c2 T. A suffix
// that starts in the second S has a twin that starts at the same place of the first. The
// two agree up to their separators, so they are neighbours in the order. Putting the twins
// in afterwards saves a third of the sorting, and the long repeat that would slow the rest.

import (
	"context"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/suffix"
)

// A suffixOrder is a suffix array with its LCP array.
type suffixOrder struct {
	suffixes []int32 // the 0-based starts of the suffixes, in alphabetical order
	shared   []int32 // the length of the prefix that each has in common with the next
}

func (o suffixOrder) discard() {
	flat.Discard(o.suffixes)
	flat.Discard(o.shared)
}

// sortSuffixes takes a text with symbols in [0,sigma). It asks the budget in the name of what.
func sortSuffixes[S suffix.Symbol](
	ctx context.Context, what string, text []S, sigma int, progress Progress,
) (suffixOrder, error) {
	progress.report("sorting suffixes", 0)
	if err := budget.Ask(ctx, what, suffix.Size(len(text), sigma)); err != nil {
		return suffixOrder{}, err
	}
	suffixes := suffix.Sort(text, sigma)
	progress.report("comparing neighbouring suffixes", 0.25)
	if err := ctx.Err(); err != nil {
		return suffixOrder{}, err
	}
	return suffixOrder{suffixes: suffixes, shared: suffix.LCP(text, suffixes)}, nil
}

// twins says that a text is S c1 S c2 T, or the reverse of that. The zero value is
// for any other text.
type twins struct {
	copied   int32 // the length of S c1
	reversed bool
}

// sortWithTwins is sortSuffixes for a text that may have twins.
func sortWithTwins[S suffix.Symbol](
	ctx context.Context, text []S, sigma int, t twins, progress Progress,
) (suffixOrder, error) {
	rest := text[t.copied:]
	if t.reversed {
		rest = text[:len(text)-int(t.copied)]
	}
	order, err := sortSuffixes(ctx, theIndex, rest, sigma, progress)
	if err != nil || t.copied == 0 {
		return order, err
	}
	defer order.discard()
	if err := budget.Ask(ctx, theIndex, flat.Size[int32](2*(len(text)+1))); err != nil {
		return suffixOrder{}, err
	}
	return t.insert(order), nil
}

// insert puts each twin just before its suffix. In the reverse of A that treats c1 as
// the least symbol, which does no harm: SufTree does not depend on the alphabet's order.
func (t twins) insert(rest suffixOrder) suffixOrder {
	n := int32(len(rest.suffixes))
	suffixes := flat.Make[int32](int(n+t.copied) + 1)
	shared := flat.Make[int32](len(suffixes))
	filled := 0

	// The suffixes that start in [from,to) have twins, and match them up to position to-1.
	// Adding a shift to a start in rest gives the start in A, of the suffix or of its twin.
	from, to := int32(0), t.copied
	ownShift, twinShift := t.copied, int32(0)
	if t.reversed {
		from, to = n+1-t.copied, n+1
		ownShift, twinShift = 0, t.copied
		suffixes[0] = n // the suffix that starts with c1
		filled = 1
	}
	for i, p := range rest.suffixes {
		// The twin is always written, and kept only if there is one: a branch would be unpredictable.
		suffixes[filled] = p + twinShift
		shared[filled] = to - 1 - p
		filled += bit(uint32(p-from) < uint32(to-from)) // from ≤ p < to
		suffixes[filled] = p + ownShift
		shared[filled] = rest.shared[i]
		filled++
	}
	return suffixOrder{suffixes: suffixes[:filled], shared: shared[:filled]}
}
