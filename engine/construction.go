package engine

// This file is the paper's construction lemma: build both trees, find the
// representative strings, and give each node its class. It takes O(n) time.
//
// Most of that time goes on writes to scattered places, and most of the memory on
// by-products. So each node is written once, and each array is discarded after
// its last use.

import (
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/rmq"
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
	return construct(ctx, text, 0, progress)
}

// construct is Build. For the text S c1 S c2 T of a Pair, copied is |S c1|.
func construct(ctx context.Context, text []rune, copied int32, progress Progress) (*Index, error) {
	if err := checkText(text); err != nil {
		return nil, err
	}
	// Every index takes this much, so a hopeless text is refused before any work.
	const leastBytes = 48
	if err := budget.Ask(ctx, theIndex, leastBytes*int64(len(text))+suffix.AlphabetSize(text)); err != nil {
		return nil, err
	}
	alphabet, build := suffix.NewAlphabet(text), buildTrees[int32]
	if alphabet.Size <= 256 {
		build = buildTrees[uint8]
	}
	c := &construction{ix: &Index{text: text}, copied: copied}
	if err := build(ctx, c, alphabet, progress); err != nil {
		return nil, err
	}
	progress.report("finding the classes", 0.8)
	columns, err := c.describeColumns(ctx)
	if err != nil {
		return nil, err
	}
	defer flat.Discard(columns)
	if err := c.ix.classify(ctx, columns); err != nil {
		return nil, err
	}
	return c.ix, nil
}

// A construction is an index in the making.
type construction struct {
	ix       *Index
	copied   int32
	pre, suf *draft
	extents  []extent // by interval of PreTree
}

// An extent tells where a string occurs. Positions are 0-based.
type extent struct {
	first, last int32 // the extreme starts
	rank, count int32 // its stretch of the suffix array
}

func buildTrees[S suffix.Symbol](ctx context.Context, c *construction, alphabet suffix.Alphabet, progress Progress) error {
	draftOf := func(ctx context.Context, reversed bool, progress Progress) (*draft, error) {
		if err := budget.Ask(ctx, theIndex, flat.Size[S](c.ix.Len())); err != nil {
			return nil, err
		}
		ranks := suffix.Ranks[S](alphabet, c.ix.text)
		if reversed {
			slices.Reverse(ranks)
		}
		suffixes, shared, err := sortSuffixes(ctx, ranks, alphabet.Size, twinning{copied: c.copied, reversed: reversed}, progress)
		if flat.Discard(ranks); err != nil {
			return nil, err
		}
		progress.report("building PreTree and SufTree", 0.4)
		return newDraft(ctx, suffixes, shared)
	}
	return flat.Fork(ctx, func(ctx context.Context, side int) (err error) {
		if side == 0 {
			if c.pre, err = draftOf(ctx, false, progress); err != nil {
				return err
			}
			return c.measurePreTree(ctx)
		}
		if c.suf, err = draftOf(ctx, true, nil); err == nil {
			c.finishSufTree()
		}
		return err
	})
}

func (c *construction) finishSufTree() {
	d := c.suf
	flat.Discard(d.suffixes)
	flat.Discard(d.owners)
	flat.Discard(d.postorder)
	for i := range d.intervals {
		v := &d.intervals[i]
		d.edges[v.node] = d.edgeTo(v)
	}
	flat.Discard(d.intervals)
	c.ix.suf, c.suf = d.tree, &draft{offsets: d.offsets}
}

// measurePreTree passes the suffixes up the tree.
func (c *construction) measurePreTree(ctx context.Context) error {
	d := c.pre
	flat.Discard(d.offsets)
	if err := budget.Ask(ctx, theIndex, flat.Size[extent](len(d.intervals))); err != nil {
		return err
	}
	extents := flat.Make[extent](len(d.intervals))
	for i := range extents {
		extents[i] = extent{first: d.n, rank: d.n}
	}
	join := func(a *extent, b extent) {
		*a = extent{first: min(a.first, b.first), last: max(a.last, b.last), rank: min(a.rank, b.rank), count: a.count + b.count}
	}
	for i, p := range d.suffixes {
		join(&extents[d.owners[i]], extent{first: p, last: p, rank: int32(i), count: 1})
	}
	for _, v := range d.postorder {
		join(&extents[d.intervals[v].parent], extents[v])
	}
	flat.Discard(d.owners)
	d.offsets, d.owners = nil, nil
	c.extents, c.ix.pre, c.ix.suffixes = extents, d.tree, d.suffixes
	return nil
}

// A column is an inner node of PreTree, with the class that it would represent.
type column struct {
	edge
	place             int32 // in postorder
	row, left, len    int32
	occurrences, rank int32
}

// describeColumns puts PreTree's inner nodes in the order of their numbers, and
// leaves in the index what locates them.
func (c *construction) describeColumns(ctx context.Context) ([]column, error) {
	d, order := c.pre, c.pre.postorder
	need := flat.Size[column](len(d.intervals)) + flat.Size[int32](len(order)) + rmq.MinimaSize(len(order))
	if err := budget.Ask(ctx, theIndex, need); err != nil {
		return nil, err
	}
	columns, shorts := flat.Make[column](len(d.intervals)), flat.Make[int32](len(order))
	flat.Halves(len(order), func(_, lo, hi int) {
		var nodes, ends [flat.Batch]int32
		for from := lo; from < hi; from += flat.Batch {
			batch := order[from:min(from+flat.Batch, hi)]
			for i, id := range batch {
				// The last start in T is the first end in the reverse of T.
				nodes[i], ends[i] = d.intervals[id].node, d.n-1-c.extents[id].last
			}
			flat.Touch(c.suf.offsets, ends[:len(batch)])
			flat.Touch(columns, nodes[:len(batch)])
			for i, id := range batch {
				v, e, to := &d.intervals[id], &c.extents[id], &columns[nodes[i]]
				to.edge, to.place, to.row = d.edgeTo(v), int32(from+i), c.suf.offsets[ends[i]]+v.len
				to.left, to.len, to.occurrences, to.rank = e.first+1, v.len, e.count, e.rank
				batch[i], shorts[from+i] = v.node, to.short
			}
		}
	})
	flat.Discard(d.intervals)
	flat.Discard(c.extents)
	flat.Discard(c.suf.offsets)
	c.pre, c.suf, c.extents = nil, nil, nil
	c.ix.ancestors = ancestors{nodes: order, shorts: rmq.NewMinima(shorts)}
	return columns, nil
}

// represents reports whether node v's longest string is a representative: whether
// it cannot grow to the left without losing an occurrence. If it can, the longer
// string is the next node's.
func represents(columns []column, v int) bool {
	if v+1 == len(columns) {
		return true
	}
	a, b := &columns[v], &columns[v+1]
	return (a.occurrences^b.occurrences)|((a.left+a.len)^(b.left+b.len)) != 0
}

// classify groups PreTree's nodes into classes. In the node order the other
// columns of a class come just before its representative.
func (ix *Index) classify(ctx context.Context, columns []column) error {
	var counts [2]int
	flat.Halves(len(columns)-1, func(half, lo, hi int) {
		count := 0
		for v := lo + 1; v <= hi; v++ {
			count += bit(represents(columns, v))
		}
		counts[half] = count
	})
	pre, suf, last := &ix.pre, &ix.suf, counts[0]+counts[1]
	if err := budget.Ask(ctx, theIndex, flat.Size[class](last+1)+flat.Size[int32](int(2*pre.leaves+suf.leaves))); err != nil {
		return err
	}
	ix.classes = flat.Make[class](last + 1)
	pre.classes, suf.classes = flat.Make[int32](int(pre.leaves)), flat.Make[int32](int(suf.leaves))
	ix.ancestors.places = flat.Make[int32](int(pre.leaves))
	pre.edges[0] = edge{}
	flat.Halves(len(columns)-1, func(half, lo, hi int) {
		i := half * counts[0]
		for v := lo + 1; v <= hi; v++ {
			c := &columns[v]
			pre.edges[v], pre.classes[v], ix.ancestors.places[v] = c.edge, int32(i), c.place
			if represents(columns, v) {
				ix.classes[i] = class{
					column: int32(v), row: c.row, height: c.len - c.short,
					left: c.left, len: c.len, occurrences: c.occurrences, rank: c.rank,
				}
				i++
			}
		}
	})
	ix.classes[last] = class{column: pre.whole(pre.n), row: suf.whole(suf.n), height: int32(len(suf.edges)) - suf.leaves, left: 1, len: pre.n, occurrences: 1}
	flat.Both(ix.labelRows, ix.sumUp)
	return nil
}

// labelRows tells SufTree's inner nodes their classes.
func (ix *Index) labelRows() {
	// A class's top row has its highest number, so it is enough to scatter those.
	labels := ix.suf.classes
	for i := range len(ix.classes) - 1 {
		labels[ix.classes[i].row] = int32(i) + 1
	}
	var label int32
	for u := len(labels) - 1; u > 0; u-- {
		if top := labels[u]; top != 0 {
			label = top
		}
		labels[u] = label - 1
	}
}

// sumUp finds the blocks' widths, the number of distinct substrings and the longest repeat.
func (ix *Index) sumUp() {
	var before int32
	var substrings int64
	for i := range ix.classes {
		c := &ix.classes[i]
		c.width, before = c.column-before, c.column
		substrings += triangle(int(c.len)) - triangle(int(c.len-c.width))
		if c.occurrences > 1 && c.len > ix.longest.len {
			ix.longest = *c
		}
	}
	for _, e := range ix.pre.edges {
		substrings -= int64(e.short)
	}
	ix.substrings = substrings
}
