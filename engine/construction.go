package engine

// This file is the paper's construction lemma: build both trees, find the
// representative strings, and give each node its class. It takes O(n) time.

import (
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/suffix"
)

// A Progress function hears which phase of a long job has begun, and roughly
// what share of the job is done. It may be nil.
type Progress func(phase string, done float64)

func (p Progress) report(phase string, done float64) {
	if p != nil {
		p(phase, done)
	}
}

// New builds the index of a text of 1 to 2^28 code points, in O(n) time. It
// keeps the slice, which must not change afterwards.
func New(text []rune) (*Index, error) { return Build(context.Background(), text, nil) }

// Build is New with progress, cancellation and a budget: see package budget.
func Build(ctx context.Context, text []rune, progress Progress) (*Index, error) {
	if err := checkText(text); err != nil {
		return nil, err
	}
	if err := budget.Ask(ctx, "the index", 170*int64(len(text))); err != nil {
		return nil, err
	}
	drafts := bothDrafts[int32]
	alphabet := suffix.NewAlphabet(text)
	if alphabet.Size <= 256 {
		drafts = bothDrafts[uint8]
	}
	pre, suf := drafts(ctx, text, alphabet, progress)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	progress.report("finding the classes", 0.85)
	ix := &Index{text: text, suffixes: pre.suffixes, pre: pre.tree, suf: suf.tree}
	flat.Both(func() { ix.classify(pre, suf) }, func() { ix.jumps = jumpPointers(&ix.pre) })
	flat.Halves(len(ix.classes), func(_, lo, hi int) { ix.labelRows(lo, hi) })
	return ix, nil
}

func bothDrafts[S suffix.Symbol](ctx context.Context, text []rune, alphabet suffix.Alphabet, progress Progress) (pre, suf *draft) {
	build := func(reversed bool, progress Progress) *draft {
		ranks := suffix.Ranks[S](alphabet, text)
		if reversed {
			slices.Reverse(ranks)
		}
		return newDraft(ranks, alphabet.Size, func(phase string, done float64) bool {
			progress.report(phase, done)
			return ctx.Err() == nil
		})
	}
	flat.Both(func() { pre = build(false, progress) }, func() { suf = build(true, nil) })
	return pre, suf
}

// classify groups PreTree's nodes into classes. A node's longest string is a
// representative when it cannot grow to the left without losing an occurrence,
// that is, when it is also the longest string of a SufTree node. In the node
// order the other columns of its class come just before it.
func (ix *Index) classify(pre, suf *draft) {
	n := pre.n
	// First each inner node gets the class that it would represent.
	all := flat.Make[class](int(pre.leaves))
	flat.Halves(len(all)-1, func(_, lo, hi int) {
		for _, s := range pre.intervals[lo+1 : hi+1] {
			// The last start in T is the first end in the reverse of T.
			all[s.node-1] = class{column: s.node, row: suf.offsets[n-1-s.last] + s.len, left: s.first + 1, len: s.len, occurrences: s.count, rank: s.rank}
		}
	})
	all[len(all)-1] = class{column: pre.whole(n), row: suf.whole(n), left: 1, len: n, occurrences: 1}
	ix.classes = all[:0]
	add := func(c class) {
		from := int32(1)
		if len(ix.classes) > 0 {
			from += ix.classes[len(ix.classes)-1].column
		}
		for v := from; v <= c.column; v++ {
			column := &ix.pre.nodes[v]
			column.class = int32(len(ix.classes))
			ix.substrings += int64(column.len - column.short)
		}
		rep := &ix.pre.nodes[c.column]
		c.width, c.height = c.column-from+1, rep.len-rep.short
		if ix.classes = append(ix.classes, c); c.occurrences > 1 && c.len > ix.longest.len {
			ix.longest = c
		}
	}
	for i, c := range all {
		if i+1 == len(all) || all[i+1].occurrences != c.occurrences || all[i+1].left+all[i+1].len != c.left+c.len {
			add(c)
		}
	}
	if len(ix.classes) < len(all)/2 {
		ix.classes = slices.Clone(ix.classes)
	}
}

// labelRows tells SufTree's nodes their classes, for the classes in [lo,hi).
func (ix *Index) labelRows(lo, hi int) {
	for i := lo; i < hi; i++ {
		c := &ix.classes[i]
		for u := c.row - c.height + 1; u <= c.row; u++ {
			ix.suf.nodes[u].class = int32(i)
		}
	}
}
