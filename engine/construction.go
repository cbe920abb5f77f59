package engine

// This file is the paper's construction lemma, which builds the index in O(n) time:
//
//  1. Build PreTree from T and SufTree from its reverse, side by side (suffixtree.go).
//  2. Find where the strings of each node of PreTree occur (findExtents).
//  3. Match each node of PreTree with the row of its longest string (findRows, describeColumns).
//  4. Group the nodes into classes (classes.go).
//
// Most of the time goes on writes to scattered places, and most of the memory on
// by-products. So each node is written once, scattered places are read ahead in batches
// (flat.Touch), and each array is discarded after its last use.

import (
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/rmq"
	"bass/engine/internal/suffix"
)

const theIndex = "the index"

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

// A construction is an index in the making.
type construction struct {
	ix       *Index
	alphabet suffix.Alphabet
	copied   int32 // for the text S c1 S c2 T of a Pair, the length of S c1; otherwise 0

	pre        *treeDraft
	extents    []extent // by interval of PreTree
	sufOffsets []int32  // the offsets of SufTree's draft
}

// An extent tells where a string occurs. Positions are 0-based.
type extent struct {
	first, last int32 // the extreme starts; findRows replaces last with SufTree's offset there
	rank, count int32 // its stretch of the suffix array
}

func (e *extent) include(other extent) {
	e.first = min(e.first, other.first)
	e.last = max(e.last, other.last)
	e.rank = min(e.rank, other.rank)
	e.count += other.count
}

func newConstruction(ctx context.Context, text []rune, copied int32) (*construction, error) {
	if err := checkText(text); err != nil {
		return nil, err
	}
	// Every index takes this much for each symbol, so a hopeless text is refused before any work.
	const leastBytes = 48
	if err := budget.Ask(ctx, theIndex, leastBytes*int64(len(text))+suffix.AlphabetSize(text)); err != nil {
		return nil, err
	}
	return &construction{ix: &Index{text: text}, alphabet: suffix.NewAlphabet(text), copied: copied}, nil
}

// construct is Build for a text that may be a Pair's.
func construct(ctx context.Context, text []rune, copied int32, progress Progress) (*Index, error) {
	c, err := newConstruction(ctx, text, copied)
	if err != nil {
		return nil, err
	}
	buildPreTree := func(ctx context.Context) error { return c.buildPreTree(ctx, progress) }
	if err := flat.Fork(ctx, len(text), buildPreTree, c.buildSufTree); err != nil {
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

// draftTree drafts the suffix tree of the text or of its reverse.
func (c *construction) draftTree(ctx context.Context, reversed bool, progress Progress) (*treeDraft, error) {
	var order suffixOrder
	var err error
	if c.alphabet.FitsBytes() {
		order, err = sortText[uint8](ctx, c, reversed, progress)
	} else {
		order, err = sortText[int32](ctx, c, reversed, progress)
	}
	if err != nil {
		return nil, err
	}
	progress.report("building PreTree and SufTree", 0.4)
	return newTreeDraft(ctx, order)
}

func sortText[S suffix.Symbol](ctx context.Context, c *construction, reversed bool, progress Progress) (suffixOrder, error) {
	if err := budget.Ask(ctx, theIndex, flat.Size[S](c.ix.Len())); err != nil {
		return suffixOrder{}, err
	}
	ranks := suffix.Ranks[S](c.alphabet, c.ix.text)
	defer flat.Discard(ranks)
	if reversed {
		slices.Reverse(ranks)
	}
	return sortWithTwins(ctx, ranks, c.alphabet.Size, twins{copied: c.copied, reversed: reversed}, progress)
}

// buildSufTree finishes SufTree, apart from its classes.
func (c *construction) buildSufTree(ctx context.Context) error {
	d, err := c.draftTree(ctx, true, nil)
	if err != nil {
		return err
	}
	flat.Discard(d.suffixes)
	flat.Discard(d.deepest)
	flat.Discard(d.postorder)
	for i := range d.intervals {
		v := &d.intervals[i]
		d.edges[v.node] = d.edgeTo(v)
	}
	flat.Discard(d.intervals)
	c.ix.suf = d.tree
	c.sufOffsets = d.offsets
	return nil
}

// buildPreTree leaves the edges to PreTree's inner nodes for classify to write.
func (c *construction) buildPreTree(ctx context.Context, progress Progress) error {
	d, err := c.draftTree(ctx, false, progress)
	if err != nil {
		return err
	}
	flat.Discard(d.offsets)
	d.offsets = nil
	if err := budget.Ask(ctx, theIndex, flat.Size[extent](len(d.intervals))); err != nil {
		return err
	}
	c.extents = d.findExtents()
	flat.Discard(d.deepest)
	d.deepest = nil
	c.pre = d
	c.ix.pre = d.tree
	c.ix.suffixes = d.suffixes
	return nil
}

// findExtents passes the suffixes up the tree, and returns the extent of each interval.
func (d *treeDraft) findExtents() []extent {
	extents := flat.Make[extent](len(d.intervals))
	for i := range extents {
		extents[i] = extent{first: d.n, rank: d.n}
	}
	for rank, p := range d.suffixes {
		extents[d.deepest[rank]].include(extent{first: p, last: p, rank: int32(rank), count: 1})
	}
	for _, v := range d.postorder {
		extents[d.intervals[v].parent].include(extents[v])
	}
	return extents
}

// findRows reads SufTree's offsets for the strings of PreTree. A string's last start in T
// is its first end in the reverse of T, so the offset there plus its length is its row.
func (c *construction) findRows() {
	flat.Halves(len(c.extents), func(_, lo, hi int) {
		var ends [flat.Batch]int32
		for batch := range slices.Chunk(c.extents[lo:hi], flat.Batch) {
			for i, e := range batch {
				ends[i] = c.pre.n - 1 - e.last
			}
			flat.Touch(c.sufOffsets, ends[:len(batch)])
			for i := range batch {
				batch[i].last = c.sufOffsets[ends[i]]
			}
		}
	})
	flat.Discard(c.sufOffsets)
	c.sufOffsets = nil
}

// describeColumns puts PreTree's inner nodes in the order of their numbers. It also gives
// the index its ancestors, but for their places.
func (c *construction) describeColumns(ctx context.Context) ([]column, error) {
	d := c.pre
	order := d.postorder // each interval in it is replaced by its node
	need := flat.Size[column](len(d.intervals)) + flat.Size[int32](len(order)) + rmq.MinimaSize(len(order))
	if err := budget.Ask(ctx, theIndex, need); err != nil {
		return nil, err
	}
	columns := flat.Make[column](len(d.intervals))
	parentLens := flat.Make[int32](len(order))
	flat.Halves(len(order), func(_, lo, hi int) {
		var nodes [flat.Batch]int32
		for from := lo; from < hi; from += flat.Batch {
			batch := order[from:min(from+flat.Batch, hi)]
			for i, id := range batch {
				nodes[i] = d.intervals[id].node
			}
			flat.Touch(columns, nodes[:len(batch)])
			for i, id := range batch {
				v, e := &d.intervals[id], &c.extents[id]
				// Field by field is quicker than a literal, which would be built and then copied.
				col := &columns[v.node]
				col.edge = d.edgeTo(v)
				col.place = int32(from + i)
				col.row = e.last + v.len
				col.left = e.first + 1
				col.len = v.len
				col.occurrences = e.count
				col.rank = e.rank
				parentLens[from+i] = col.parentLen
				batch[i] = v.node
			}
		}
	})
	flat.Discard(d.intervals)
	flat.Discard(c.extents)
	c.pre = nil
	c.extents = nil
	c.ix.ancestors = ancestors{nodes: order, parentLens: rmq.NewMinima(parentLens)}
	return columns, nil
}
