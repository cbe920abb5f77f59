package engine

// This file is the paper's construction lemma: build both trees, and match each node
// of PreTree with the row in which its longest string would lie. It takes O(n) time.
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
	c.findRows()
	columns, err := c.describeColumns(ctx)
	if err != nil {
		return nil, err
	}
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
	first, last int32 // the extreme starts; findRows replaces last with the offset there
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
		order, err := sortWithTwins(ctx, ranks, alphabet.Size, twins{copied: c.copied, reversed: reversed}, progress)
		if flat.Discard(ranks); err != nil {
			return nil, err
		}
		progress.report("building PreTree and SufTree", 0.4)
		return newDraft(ctx, order.suffixes, order.shared)
	}
	buildPreTree := func(ctx context.Context) (err error) {
		if c.pre, err = draftOf(ctx, false, progress); err != nil {
			return err
		}
		return c.measurePreTree(ctx)
	}
	buildSufTree := func(ctx context.Context) (err error) {
		if c.suf, err = draftOf(ctx, true, nil); err != nil {
			return err
		}
		c.finishSufTree()
		return nil
	}
	return flat.Fork(ctx, c.ix.Len(), buildPreTree, buildSufTree)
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

// findRows reads SufTree's offsets for the strings of PreTree. A string's last start
// in T is its first end in the reverse of T.
func (c *construction) findRows() {
	flat.Halves(len(c.extents), func(_, lo, hi int) {
		var ends [flat.Batch]int32
		for batch := range slices.Chunk(c.extents[lo:hi], flat.Batch) {
			for i, e := range batch {
				ends[i] = c.pre.n - 1 - e.last
			}
			flat.Touch(c.suf.offsets, ends[:len(batch)])
			for i := range batch {
				batch[i].last = c.suf.offsets[ends[i]]
			}
		}
	})
	flat.Discard(c.suf.offsets)
	c.suf = nil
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
		var nodes [flat.Batch]int32
		for from := lo; from < hi; from += flat.Batch {
			batch := order[from:min(from+flat.Batch, hi)]
			for i, id := range batch {
				nodes[i] = d.intervals[id].node
			}
			flat.Touch(columns, nodes[:len(batch)])
			for i, id := range batch {
				v, e, to := &d.intervals[id], &c.extents[id], &columns[nodes[i]]
				to.edge, to.place, to.row = d.edgeTo(v), int32(from+i), e.last+v.len
				to.left, to.len, to.occurrences, to.rank = e.first+1, v.len, e.count, e.rank
				batch[i], shorts[from+i] = v.node, to.short
			}
		}
	})
	flat.Discard(d.intervals)
	flat.Discard(c.extents)
	c.pre, c.extents = nil, nil
	c.ix.ancestors = ancestors{nodes: order, shorts: rmq.NewMinima(shorts)}
	return columns, nil
}
