package engine

// This file is range LCS by matching statistics. It gives the lengths that the paper's
// construction in lcs.go gives, but builds no BASS, and so is several times cheaper.
//
// The match at i is the longest prefix of T[i,n] that occurs in S. Without its first
// symbol it still occurs in S, so the match at i+1 ends no earlier. A window [l,r]
// therefore splits at the first position whose match reaches r. The matches before the
// split lie inside the window, and a range maximum finds the longest. Those from the
// split on are cut at r, which makes the first of them the longest.
//
// For S = sipping and T = mississippi the matches have the lengths 0 1 1 2 1 1 5 4 3 2 1.
// The window [1,9] splits at 7, where sippi is cut to sip, and that beats si at 4.

import (
	"context"
	"errors"
	"fmt"
	"math"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/rmq"
	"bass/engine/internal/suffix"
)

// An LCSIndex finds a longest common substring of a string S and any window of a
// text T. It needs no [Index] of T, and keeps neither string. A [Pair] does the same
// by the paper's method, which costs more, but has a trace and answers for affixes too.
type LCSIndex struct {
	// Positions in these tables, and the positions that index them, are 0-based.
	lengths *rmq.Max // by position of T: the length of its match
	starts  []int32  // by position of T: where its match starts in S
	splits  []int32  // by r: the first position whose match reaches r, or else r+1
}

// NewLCSIndex prepares other, which is S, and text in O(|S| + |T|) time.
func NewLCSIndex(ctx context.Context, other, text []rune, progress Progress) (*LCSIndex, error) {
	if err := checkStrings(other, text); err != nil {
		return nil, err
	}
	if n := len(text) + len(other); n > maxLen {
		return nil, fmt.Errorf("the text and the second string make %d symbols, and the limit is %d", n, maxLen)
	}
	if err := budget.Ask(ctx, theLCS, suffix.AlphabetSize(text, other)); err != nil {
		return nil, err
	}
	alphabet := suffix.NewAlphabet(text, other)
	sort := sortJoined[int32]
	if alphabet.FitsBytes() {
		sort = sortJoined[uint8]
	}
	order, err := sort(ctx, alphabet, text, other, progress)
	if err != nil {
		return nil, err
	}
	defer order.discard()

	progress.report("matching the text against the second string", 0.8)
	n := len(text)
	if err := budget.Ask(ctx, theLCS, flat.Size[match](2*n)+flat.Size[int32](3*n)+rmq.Size(n)); err != nil {
		return nil, err
	}
	lengths, starts := matchingStatistics(order, n)
	x := &LCSIndex{starts: starts}
	flat.BothIfLarge(n,
		func() { x.lengths = rmq.New(lengths) },
		func() { x.splits = findSplits(lengths) },
	)
	return x, nil
}

// checkStrings returns an error unless both strings of an LCS query can be indexed.
func checkStrings(other, text []rune) error {
	if len(other) == 0 {
		return errors.New("the second string is empty")
	}
	return errors.Join(checkText(other), checkText(text))
}

// sortJoined sorts the suffixes of T followed by S. It needs no separator: a suffix of S
// ends where S does, and a match that runs past the end of T is cut there afterwards.
func sortJoined[S suffix.Symbol](
	ctx context.Context, alphabet suffix.Alphabet, text, other []rune, progress Progress,
) (suffixOrder, error) {
	if err := budget.Ask(ctx, theLCS, flat.Size[S](len(text)+len(other))); err != nil {
		return suffixOrder{}, err
	}
	joined := suffix.Ranks[S](alphabet, text, other)
	defer flat.Discard(joined)
	return sortSuffixes(ctx, theLCS, joined, alphabet.Size, progress)
}

// A match is a stretch of S that a suffix of T begins with.
type match struct{ start, len int32 }

// matchingStatistics returns the length of the match at each of the n positions of T,
// and where it starts in S. Of all suffixes of S, one of the two that are nearest to a
// suffix of T in the suffix array has the most in common with it.
func matchingStatistics(order suffixOrder, n int) (lengths, starts []int32) {
	var before, after []match
	flat.BothIfLarge(n,
		func() { before = nearestMatches(order, n, +1) },
		func() { after = nearestMatches(order, n, -1) },
	)
	defer flat.Discard(before)
	defer flat.Discard(after)
	lengths = flat.Make[int32](n)
	starts = flat.Make[int32](n)
	for i, best := range before {
		if after[i].len > best.len {
			best = after[i]
		}
		lengths[i] = min(best.len, int32(n-i))
		starts[i] = best.start
	}
	return lengths, starts
}

// nearestMatches sweeps the suffix array forward if step is +1, and backward if it is -1.
// It matches each suffix of T with the suffix of S that the sweep passed last.
func nearestMatches(order suffixOrder, n, step int) []match {
	matches := flat.Make[match](n)
	rank := 0
	if step < 0 {
		rank = len(order.suffixes) - 1
	}
	var nearest match
	for range order.suffixes {
		if nearest.len > 0 {
			// What two neighbours share is stored with the earlier one.
			nearest.len = min(nearest.len, order.shared[min(rank, rank-step)])
		}
		if p := order.suffixes[rank]; int(p) < n {
			matches[p] = nearest
		} else {
			nearest = match{start: p - int32(n), len: math.MaxInt32}
		}
		rank += step
	}
	return matches
}

// findSplits returns, for each r, the first position whose match reaches r, or else r+1.
func findSplits(lengths []int32) []int32 {
	splits := flat.Make[int32](len(lengths))
	i := 0
	for r := range splits {
		for i <= r && i+int(lengths[i]) <= r {
			i++
		}
		splits[r] = int32(i)
	}
	return splits
}

// LCS returns a longest common substring of S and T[w.L,w.R], in O(1) time. Where
// several tie, it may return another than [Pair.LCS] does.
func (x *LCSIndex) LCS(w Range) Match {
	if err := checkRange(w, len(x.starts)); err != nil {
		panic(err)
	}
	l, r := w.L-1, w.R-1
	split := max(l, int(x.splits[r]))
	best, length := split, r+1-split
	if l < split {
		inside := x.lengths.At(l, split-1)
		if whole := int(x.lengths.Values[inside]); whole >= length {
			best, length = inside, whole
		}
	}
	if length == 0 {
		return Match{}
	}
	return Match{Other: rangeAt(int(x.starts[best])+1, length), Text: rangeAt(best+1, length)}
}
