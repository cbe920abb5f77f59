package dominance

// This file builds Sums from the bottom up, reading the terms once. The two lowest
// levels are made chunk by chunk, in the cache. Each chunk leaves a run, its terms
// merged by Y, and the upper levels are merges of runs.

import (
	"context"
	"sort"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/packed"
)

// A Source emits the terms of each group in [lo,hi), in order. Those of one group
// must differ in Y. Two calls may run side by side.
type Source func(ctx context.Context, lo, hi int, emit func([]Term) error) error

const chunkGroups = children * children

// NewSums takes terms with Y in [0,limit) and weights of less than 2^28, in
// O(limit + (groups + terms) log groups) time. It asks the budget in the name of what.
func NewSums(ctx context.Context, what string, groups, limit int, source Source) (*Sums, error) {
	// An empty group follows the last, so that a query of them all has a path.
	chunks := groups/chunkGroups + 1
	if err := budget.Ask(ctx, what, flat.Size[node](groups/children+1+2*chunks)+flat.Size[run](2*chunks)); err != nil {
		return nil, err
	}
	s := &Sums{levels: [][]node{make([]node, groups/children+1), make([]node, chunks)}}
	runs := make([]run, chunks)
	var builders [2]*builder
	err := flat.Split(ctx, groups+1, chunkGroups, func(ctx context.Context, lo, hi int) error {
		b := newBuilder(ctx, what, limit)
		builders[min(lo, 1)] = b
		return b.lowLevels(s, runs, lo, hi, func(emit func([]Term) error) error {
			if err := source(ctx, lo, min(hi, groups), emit); err != nil || hi <= groups {
				return err
			}
			return emit(nil)
		})
	})
	if err != nil {
		return nil, err
	}
	top := newBuilder(ctx, what, limit)
	err = top.upperLevels(s, runs)
	for _, b := range append(builders[:], top) {
		if b != nil {
			b.passing.Discard()
		}
	}
	return s, err
}

// A shape is what must be known of a node's entries before they are packed.
type shape struct {
	len            int
	heaviest, mass int64 // a bound on the magnitudes of the weights, and their sum
	counts         int64 // means nothing on the bottom level
}

func shapeOf(items []item, shift uint) shape {
	var heaviest, mass, counts int64
	for _, it := range items {
		weight := it.entry >> (shift % 64)
		weight = max(weight, -weight)
		heaviest, mass, counts = heaviest|weight, mass+weight, counts+it.entry>>childBits&childMask+1
	}
	return shape{len: len(items), heaviest: heaviest, mass: mass, counts: counts}
}

// A run is a node's entries in its parent, packed while they wait for it.
type run struct {
	ys, entries packed.Ints // entries without their child
	shape
}

func (b *builder) startRun(r *run, capacity int, heaviest int64) (err error) {
	if r.ys, err = b.passing.Ints(b.ctx, capacity, packed.Bits(int64(b.limit))); err != nil {
		return err
	}
	r.entries, err = b.passing.Ints(b.ctx, capacity, packed.Bits(heaviest)+childBits)
	return err
}

func (r *run) append(items []item, s shape) {
	for i, it := range items {
		r.ys.Set(r.len+i, int64(it.y))
		r.entries.Set(r.len+i, it.entry>>childBits)
	}
	r.add(s)
}

// unpack fills items with the entries from the given one on.
func (r *run) unpack(from int, items []item, child int) {
	ys, entries := r.ys, r.entries
	for i := range items {
		items[i] = item{y: int32(ys.At(from + i)), entry: entries.At(from+i)<<childBits | int64(child)}
	}
}

func (s *shape) add(t shape) {
	*s = shape{len: s.len + t.len, heaviest: max(s.heaviest, t.heaviest), mass: s.mass + t.mass, counts: s.counts + t.counts}
}

// A builder makes nodes on one goroutine.
type builder struct {
	ctx           context.Context
	what          string
	limit         int
	kept, passing packed.Arena // for nodes, and for runs
	sorter        sorter
}

func newBuilder(ctx context.Context, what string, limit int) *builder {
	return &builder{ctx: ctx, what: what, limit: limit, kept: packed.Arena{What: what}, passing: packed.Arena{What: what}}
}

// sorted returns items with Y in [lo,hi) in order: in their own array, or in one that
// is good until the next call.
func (b *builder) sorted(items []item, lo, hi int) (_ []item, err error) {
	if b.sorter.spare, err = flat.Grow(b.ctx, b.what, b.sorter.spare[:0], len(items)); err != nil {
		return nil, err
	}
	return b.sorter.sort(items, int32(lo), int32(hi)), nil
}

// lowLevels makes the nodes and the runs of the groups in [lo,hi).
func (b *builder) lowLevels(s *Sums, runs []run, lo, hi int, source func(emit func([]Term) error) error) error {
	var terms, merged []item
	defer func() { flat.Discard(merged); flat.Discard(b.sorter.spare) }()
	next := lo
	return source(func(group []Term) (err error) {
		g := next
		next++
		if terms, err = flat.Grow(b.ctx, b.what, terms, len(group)); err != nil {
			return err
		}
		for _, t := range group {
			terms = append(terms, item{y: t.Y, entry: int64(t.Weight)<<bottomShift | int64(g&childMask)})
		}
		if next%children != 0 && next < hi {
			return nil
		}
		up, err := b.wholeNode(&s.levels[0][g/children], terms, bottomShift, g/children&childMask)
		if err != nil {
			return err
		}
		if merged, err = flat.Grow(b.ctx, b.what, merged, len(up)); err != nil {
			return err
		}
		if merged, terms = append(merged, up...), terms[:0]; next%chunkGroups != 0 && next < hi {
			return nil
		}
		if up, err = b.wholeNode(&s.levels[1][g/chunkGroups], merged, upperShift, 0); err != nil {
			return err
		}
		r, sh := &runs[g/chunkGroups], shapeOf(up, upperShift)
		if err = b.startRun(r, sh.len, sh.heaviest); err == nil {
			r.append(up, sh)
		}
		merged = merged[:0]
		return err
	})
}

// wholeNode makes a node of items in any order, which it overwrites. It returns
// the node's entries in its parent, of which it is the given child.
func (b *builder) wholeNode(n *node, items []item, shift uint, child int) ([]item, error) {
	items, err := b.sorted(items, 0, b.limit)
	if err != nil {
		return nil, err
	}
	w, err := b.startNode(n, shapeOf(items, shift), children, shift)
	if err != nil {
		return nil, err
	}
	w.write(items)
	return mergeEqual(items, shift, child), nil
}

func (b *builder) startNode(n *node, s shape, fan int, shift uint) (w writer, err error) {
	n.len, n.fan = s.len, fan
	totals := (s.len + spacing/2) / spacing * fan
	if n.entries, err = b.kept.Ints(b.ctx, s.len, packed.Bits(s.heaviest)+int(shift)); err == nil {
		n.lighter, err = b.kept.Ints(b.ctx, totals, packed.Bits(s.mass))
	}
	if err == nil && shift == upperShift {
		n.passed, err = b.kept.Ints(b.ctx, totals, packed.Bits(s.counts))
	}
	return writer{node: n, shift: shift}, err
}

// mergeEqual joins the sorted items that share a Y, in place.
func mergeEqual(items []item, shift uint, child int) []item {
	count, last := 0, item{y: -1}
	for _, it := range items {
		// No branches: whether a Y repeats is unpredictable.
		entry, step := int64(child), 1
		if again := last.entry + 1<<childBits; it.y == last.y {
			entry, step = again, 0
		}
		count += step
		last = item{y: it.y, entry: entry + it.entry>>(shift%64)<<upperShift}
		items[count-1] = last
	}
	return items[:count]
}

// upperLevels merges the runs up to the root.
func (b *builder) upperLevels(s *Sums, runs []run) (err error) {
	for len(runs) > children {
		level, next := make([]node, (len(runs)-1)/children+1), make([]run, (len(runs)-1)/children+1)
		for i := range level {
			family := runs[i*children : min((i+1)*children, len(runs))]
			capacity, heaviest := 0, int64(0)
			for _, r := range family {
				capacity, heaviest = capacity+r.len, heaviest+r.heaviest
			}
			if err := b.startRun(&next[i], min(capacity, b.limit), heaviest); err != nil {
				return err
			}
			if err := b.merge(&level[i], family, func(items []item) {
				up := mergeEqual(items, upperShift, 0)
				next[i].append(up, shapeOf(up, upperShift))
			}); err != nil {
				return err
			}
		}
		s.levels, runs = append(s.levels, level), next
	}
	return b.root(s, runs)
}

func (b *builder) root(s *Sums, runs []run) (err error) {
	total := 0
	for _, r := range runs {
		total += r.len
	}
	if s.below, err = b.kept.Ints(b.ctx, b.limit+1, packed.Bits(int64(total))); err != nil {
		return err
	}
	root, bound, count := make([]node, 1), 0, int64(0)
	s.levels = append(s.levels, root)
	reach := func(y int) {
		for ; bound <= y; bound++ {
			s.below.Set(bound, count)
		}
	}
	err = b.merge(&root[0], runs, func(items []item) {
		for _, it := range items {
			reach(int(it.y))
			count++
		}
	})
	reach(b.limit)
	return err
}

// merge makes a node of its children's runs, and shows its entries to visit. It
// takes them in batches that fit the cache; those with one Y are in one batch.
func (b *builder) merge(n *node, runs []run, visit func([]item)) error {
	const quota = 2048 // from each run
	var all shape
	for _, r := range runs {
		all.add(r.shape)
	}
	w, err := b.startNode(n, all, len(runs), upperShift)
	var taken [children]int
	var batch []item
	for cut := int64(0); err == nil && w.written < all.len; {
		least := cut
		cut = int64(b.limit)
		for c, r := range runs {
			if taken[c]+quota < r.len {
				cut = min(cut, r.ys.At(taken[c]+quota))
			}
		}
		batch = batch[:0]
		for c, r := range runs {
			count := sort.Search(min(quota, r.len-taken[c]), func(i int) bool { return r.ys.At(taken[c]+i) >= cut })
			if batch, err = flat.Grow(b.ctx, b.what, batch, count); err != nil {
				return err
			}
			batch = batch[:len(batch)+count]
			r.unpack(taken[c], batch[len(batch)-count:], c)
			taken[c] += count
		}
		items, err := b.sorted(batch, int(least), int(cut))
		if err != nil {
			return err
		}
		w.write(items)
		visit(items)
		if err := b.ctx.Err(); err != nil {
			return err
		}
	}
	return err
}
