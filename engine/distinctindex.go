package engine

// This file is CountDistinct for the dictionary of all substrings, without the rest of the index.
//
// There Count is m(m+1)/2 for a window of length m, so a query reads only E and A2. Those are
// painted on the two trees, and need neither classes nor blocks. Each tree is given up as soon
// as it has been painted.

import (
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// A DistinctIndex counts the distinct substrings of any window. It does so as CountDistinct of
// [Index.AllSubstrings] does, but is quicker to build and much smaller.
type DistinctIndex struct {
	all static // on an index that has only its text and E
}

// NewDistinctIndex takes a text as [Build] does, and O(n log² n) time.
func NewDistinctIndex(ctx context.Context, text []rune, progress Progress) (*DistinctIndex, error) {
	c, err := newConstruction(ctx, text, 0)
	if err != nil {
		return nil, err
	}
	ix := c.ix
	buildPreTree := func(ctx context.Context) error { return c.buildBareTree(ctx, &ix.pre, progress) }
	buildSufTree := func(ctx context.Context) error { return c.buildBareTree(ctx, &ix.suf, nil) }
	if err := flat.Fork(ctx, len(text), buildPreTree, buildSufTree); err != nil {
		return nil, err
	}

	x := &DistinctIndex{all: static{ix: ix, all: true}}
	progress.report(summingA2, 0.5)
	if _, err := x.all.additions.prepare(ctx, x.all.sumAdditions); err != nil {
		return nil, err
	}
	ix.pre.discard()
	progress.report(listingE, 0.85)
	if _, err := ix.eventsE.prepare(ctx, ix.listE); err != nil {
		return nil, err
	}
	ix.suf.discard()
	return x, nil
}

// CountDistinct returns the number of distinct substrings of T[w.L,w.R], in O(log n) time.
func (x *DistinctIndex) CountDistinct(w Range) int64 { return x.all.countDistinct(w, nil) }

// ShareTables spares d from building the tables ForCountDistinct again. It does nothing unless
// d is the dictionary of all substrings of the same text.
func (x *DistinctIndex) ShareTables(d *Dictionary) {
	if d.Implicit() && slices.Equal(d.ix.text, x.all.ix.text) {
		d.static.additions.share(&x.all.additions)
		d.ix.eventsE.share(&x.all.ix.eventsE)
	}
}

// buildBareTree builds one of the index's trees, with sizes in place of classes.
func (c *construction) buildBareTree(ctx context.Context, t *tree, progress Progress) error {
	d, err := c.draftTree(ctx, t == &c.ix.suf, progress)
	if err != nil {
		return err
	}
	flat.Discard(d.suffixes)
	flat.Discard(d.offsets)
	if err := budget.Ask(ctx, theIndex, flat.Size[int32](len(d.intervals))+flat.Size[nodeSize](len(d.intervals))); err != nil {
		return err
	}
	occurrences := d.countOccurrences()
	flat.Discard(d.deepest)
	flat.Discard(d.postorder)
	d.sizes = flat.Make[nodeSize](len(d.intervals))
	for i := range d.intervals {
		v := &d.intervals[i]
		d.edges[v.node] = d.edgeTo(v)
		d.sizes[v.node] = nodeSize{len: v.len, occurrences: occurrences[i]}
	}
	flat.Discard(occurrences)
	flat.Discard(d.intervals)
	*t = d.tree
	return nil
}

// countOccurrences returns the number of suffixes in each interval.
func (d *treeDraft) countOccurrences() []int32 {
	counts := flat.Make[int32](len(d.intervals))
	for _, v := range d.deepest {
		counts[v]++
	}
	for _, v := range d.postorder {
		counts[d.intervals[v].parent] += counts[v]
	}
	return counts
}

// discard gives up a bare tree.
func (t *tree) discard() {
	flat.Discard(t.edges)
	flat.Discard(t.sizes)
	flat.Discard(t.repeated)
	*t = tree{}
}
