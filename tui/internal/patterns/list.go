// The form in which patterns come to a set. A list may have millions of lines, so it is compact.

package patterns

import (
	"cmp"
	"context"
	"encoding/binary"
	"runtime"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/memory"
)

const theList = "the list of patterns"

// A List is patterns that are to be added or removed together. Its zero value is empty.
type List struct {
	strings        []stringPattern
	exactStrings   []stringPattern
	ranges         []engine.Range // without a label
	labelledRanges []labelledRange
	space          memory.Allowance
}

type labelledRange struct {
	engine.Range
	label *label
}

// Len returns the number of patterns, repeated ones included.
func (l *List) Len() int {
	return len(l.strings) + len(l.exactStrings) + len(l.ranges) + len(l.labelledRanges)
}

// Add appends a pattern. A range must lie in the text.
func (l *List) Add(ctx context.Context, p Pattern) error {
	return l.add(ctx, p, stringBytes(p.Spelling)+stringBytes(p.Name))
}

// add is Add for a pattern whose strings have taken so many new bytes.
func (l *List) add(ctx context.Context, p Pattern, bytes int) error {
	label := labelAt(l.Len()+1, p.Label)
	if label != nil {
		bytes += labelBytes
	}
	l.space.What = theList
	if err := l.space.Spend(ctx, bytes); err != nil {
		return err
	}
	switch {
	case p.Spelling != "" && p.Exact:
		return memory.Append(ctx, theList, &l.exactStrings, stringPattern{spelling: p.Spelling, label: label})
	case p.Spelling != "":
		return memory.Append(ctx, theList, &l.strings, stringPattern{spelling: p.Spelling, label: label})
	case label != nil:
		return memory.Append(ctx, theList, &l.labelledRanges, labelledRange{Range: p.Range, label: label})
	}
	return memory.Append(ctx, theList, &l.ranges, p.Range)
}

// stringBytes returns about what a string takes, since the allocator rounds sizes up.
func stringBytes(s string) int { return len(s) + len(s)/4 + min(len(s), 16) }

// AddStrings appends the patterns of a file, and shares their spellings with it.
func (l *List) AddStrings(ctx context.Context, file *input.PatternList) (err error) {
	l.strings, err = memory.Grow(ctx, theList, l.strings, file.Len())
	for i := 0; i < file.Len() && err == nil; i++ {
		err = l.add(ctx, Pattern{Spelling: file.Spelling(i), Label: file.Label(i)}, 0)
	}
	return err
}

// AddRanges appends the ranges of a file.
func (l *List) AddRanges(ctx context.Context, file *input.RangeList) (err error) {
	if hasLabels(file) {
		if l.labelledRanges, err = memory.Grow(ctx, theList, l.labelledRanges, len(file.Ranges)); err != nil {
			return err
		}
	} else if len(l.ranges) == 0 {
		l.ranges = slices.Clip(file.Ranges)
		return nil
	}
	for i, w := range file.Ranges {
		if err := l.Add(ctx, Pattern{Range: w, Label: file.Label(i)}); err != nil {
			return err
		}
	}
	return nil
}

func hasLabels(file *input.RangeList) bool {
	for i := range file.Ranges {
		if file.Label(i) != (input.Label{}) {
			return true
		}
	}
	return false
}

// A sortKey stands for a pattern while a list is sorted.
type sortKey struct {
	high, low uint64 // the first 16 bytes of the spelling, which decide most comparisons
	index     int
}

// inSpellingOrder calls visit for each pattern, and stops at its first error. In this order
// the index and the trees are searched several times faster.
func inSpellingOrder(ctx context.Context, patterns []stringPattern, visit func(stringPattern) error) error {
	keys, err := sortedKeys(ctx, patterns)
	if err != nil {
		return err
	}
	const batchSize = 256
	for batch := range slices.Chunk(keys, batchSize) {
		if err := ctx.Err(); err != nil {
			return err
		}
		// The patterns lie scattered in memory. In a short loop the processor fetches many at once.
		var fetched byte
		for _, key := range batch {
			fetched += patterns[key.index].spelling[0]
		}
		runtime.KeepAlive(fetched)

		for _, key := range batch {
			if err := visit(patterns[key.index]); err != nil {
				return err
			}
		}
	}
	return nil
}

func sortedKeys(ctx context.Context, patterns []stringPattern) ([]sortKey, error) {
	keys, err := memory.Grow(ctx, theList, []sortKey(nil), len(patterns))
	if err != nil {
		return nil, err
	}
	for i, p := range patterns {
		var start [16]byte
		copy(start[:], p.spelling)
		keys = append(keys, sortKey{high: binary.BigEndian.Uint64(start[:8]), low: binary.BigEndian.Uint64(start[8:]), index: i})
	}
	slices.SortFunc(keys, func(a, b sortKey) int {
		switch {
		case a.high != b.high:
			return cmp.Compare(a.high, b.high)
		case a.low != b.low:
			return cmp.Compare(a.low, b.low)
		}
		return cmp.Or(strings.Compare(patterns[a.index].spelling, patterns[b.index].spelling), a.index-b.index)
	})
	return keys, nil
}
