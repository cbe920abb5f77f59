package dominance

// This file builds Sums from the bottom up, reading the terms once.
//
// A node is made by sorting its entries by Y. Merging those that share a Y then gives
// its entries in its parent. A node of the two lowest levels is small, so its entries wait
// in an array and are sorted together. Those of a higher node would take too much memory
// like that: each child leaves them as a packed run, and the runs are merged.

import (
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/packed"
)

// A Source emits the terms of each group in [lo,hi), in order. Those of one group
// must differ in Y. Several calls may run side by side.
type Source func(ctx context.Context, lo, hi int, emit func([]Term) error) error

// chunkGroups is the number of groups under a node of the second level.
const chunkGroups = children * children

// NewSums takes terms with Y in [0,limit), whose weights add up to less than 2^62 in
// magnitude. It takes O(limit + (groups + terms) log groups) time, and asks the budget
// in the name of what.
func NewSums(ctx context.Context, what string, groups, limit int, source Source) (*Sums, error) {
	// An empty group follows the last, so that a query of them all has a path.
	bottoms, chunks := groups/children+1, groups/chunkGroups+1
	need := flat.Size[node](bottoms+2*chunks) + flat.Size[run](2*chunks) + bitVectorSize(limit)
	if err := budget.Ask(ctx, what, need); err != nil {
		return nil, err
	}
	s := &Sums{rootYs: newBitVector(limit), levels: [][]node{make([]node, bottoms), make([]node, chunks)}}
	runs := make([]run, chunks)
	// Each goroutine keeps its runs in an arena of its own, until the root is made.
	runArenas := slices.Repeat([]packed.Arena{{What: what}}, chunks) // by its first chunk
	defer func() {
		for i := range runArenas {
			runArenas[i].Discard()
		}
	}()
	err := flat.Split(ctx, groups+1, chunkGroups, func(ctx context.Context, lo, hi int) error {
		b := &lowBuilder{
			builder: newBuilder(ctx, what, &runArenas[lo/chunkGroups]),
			sums:    s, runs: runs, limit: limit, group: lo, end: hi,
		}
		defer b.discard()
		if err := source(ctx, lo, min(hi, groups), b.addGroup); err != nil || hi <= groups {
			return err
		}
		return b.addGroup(nil)
	})
	if err != nil {
		return nil, err
	}
	if err := newBuilder(ctx, what, &runArenas[0]).upperLevels(s, runs); err != nil {
		return nil, err
	}
	s.rootYs.index()
	return s, nil
}

// A builder makes nodes on one goroutine.
type builder struct {
	ctx      context.Context
	what     string
	sorter   sorter
	writer   nodeWriter
	runArena *packed.Arena
}

func newBuilder(ctx context.Context, what string, runArena *packed.Arena) *builder {
	b := &builder{ctx: ctx, what: what, runArena: runArena}
	b.writer.arena.What = what
	return b
}

// grow makes room for more entries, within the budget.
func (b *builder) grow(entries *[]entry, extra int) (err error) {
	*entries, err = flat.Grow(b.ctx, b.what, *entries, extra)
	return err
}

// write sorts entries with Y in [lo,hi), and adds them to the node that has been begun.
// It returns their entries in the parent, which are good until the next call.
func (b *builder) write(entries []entry, lo, hi, asChild int) ([]entry, error) {
	if err := b.grow(&b.sorter.spare, len(entries)); err != nil {
		return nil, err
	}
	entries = b.sorter.sort(entries, lo, hi)
	if err := b.writer.write(b.ctx, entries); err != nil {
		return nil, err
	}
	return mergeEqual(entries, asChild), nil
}

// mergeEqual joins the sorted entries that share a Y, in place, and gives them to one child.
func mergeEqual(entries []entry, child int) []entry {
	count := 0
	y := int32(noY)
	var weight int64
	for _, e := range entries {
		// There is no branch, since whether a Y repeats is unpredictable.
		isNew := bit(e.y != y)
		count += isNew
		y = e.y
		weight = weight&int64(isNew-1) + e.weight // starts from 0 at a new Y
		entries[count-1] = entry{y: y, child: int32(child), weight: weight}
	}
	return entries[:count]
}

// A lowBuilder makes the two lowest levels over the groups from group to before end.
type lowBuilder struct {
	*builder
	sums       *Sums
	runs       []run // by node of the second level
	limit      int
	group, end int
	waiting    [2][]entry // by level: the entries of its unfinished node
}

func (b *lowBuilder) discard() {
	flat.Discard(b.waiting[1])
	flat.Discard(b.sorter.spare)
}

// addGroup takes the next group's terms, and finishes the nodes that end with it.
func (b *lowBuilder) addGroup(terms []Term) error {
	g := b.group
	b.group++
	if err := b.grow(&b.waiting[0], len(terms)); err != nil {
		return err
	}
	earlier := len(b.waiting[0])
	b.waiting[0] = b.waiting[0][:earlier+len(terms)]
	added, child := b.waiting[0][earlier:], int32(g%children)
	for i, t := range terms {
		added[i] = entry{y: t.Y, child: child, weight: int64(t.Weight)}
	}
	if b.group%children != 0 && b.group < b.end {
		return nil
	}

	merged, err := b.finishNode(0, g/children)
	if err != nil {
		return err
	}
	if err := b.grow(&b.waiting[1], len(merged)); err != nil {
		return err
	}
	b.waiting[1] = append(b.waiting[1], merged...)
	if b.group%chunkGroups != 0 && b.group < b.end {
		return nil
	}

	if merged, err = b.finishNode(1, g/chunkGroups); err != nil {
		return err
	}
	return b.runs[g/chunkGroups].append(b.ctx, b.runArena, merged)
}

// finishNode makes node i of a level from the waiting entries, and returns its entries in its parent.
func (b *lowBuilder) finishNode(level, i int) ([]entry, error) {
	entries := b.waiting[level]
	b.waiting[level] = entries[:0]
	b.writer.begin(level == 0)
	merged, err := b.write(entries, 0, b.limit, i%children)
	if err != nil {
		return nil, err
	}
	b.sums.levels[level][i], err = b.writer.end(b.ctx)
	return merged, err
}

// upperLevels merges the runs of the second level up to a single root, and notes its Ys.
func (b *builder) upperLevels(s *Sums, runs []run) error {
	if len(runs) == 1 {
		return b.eachBatch(runs, func(entries []entry, _, _ int) error { return s.noteYs(entries) })
	}
	for len(runs) > 1 {
		level := make([]node, (len(runs)-1)/children+1)
		next := make([]run, len(level))
		for i := range level {
			passUp := func(merged []entry) error { return next[i].append(b.ctx, b.runArena, merged) }
			if len(level) == 1 {
				passUp = s.noteYs
			}
			if err := b.mergeRuns(&level[i], runs[i*children:min((i+1)*children, len(runs))], passUp); err != nil {
				return err
			}
		}
		s.levels = append(s.levels, level)
		runs = next
	}
	return nil
}

// noteYs stands in for the root's parent. It never fails.
func (s *Sums) noteYs(entries []entry) error {
	for _, e := range entries {
		s.rootYs.set(int(e.y))
	}
	return nil
}

// mergeRuns makes a node from its children's runs, and passes up its entries in its parent.
func (b *builder) mergeRuns(n *node, runs []run, passUp func([]entry) error) error {
	b.writer.begin(false)
	err := b.eachBatch(runs, func(entries []entry, lo, hi int) error {
		merged, err := b.write(entries, lo, hi, 0)
		if err != nil {
			return err
		}
		return passUp(merged)
	})
	if err != nil {
		return err
	}
	*n, err = b.writer.end(b.ctx)
	return err
}

// eachBatch empties the runs in batches, by rising Y. A batch has all the entries with Y
// in some [lo,hi), which is so narrow that they fit the cache and sort in one pass.
func (b *builder) eachBatch(runs []run, visit func(entries []entry, lo, hi int) error) error {
	var batch []entry
	for {
		lo := noY
		for i := range runs {
			lo = min(lo, runs[i].firstY())
		}
		if lo == noY {
			return nil
		}
		if err := b.ctx.Err(); err != nil {
			return err
		}
		batch = batch[:0]
		for child := range runs {
			if err := b.grow(&batch, radix); err != nil {
				return err
			}
			batch = runs[child].takeBelow(lo+radix, child, batch)
		}
		if err := visit(batch, lo, lo+radix); err != nil {
			return err
		}
	}
}
