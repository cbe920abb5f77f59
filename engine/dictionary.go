package engine

// This file makes dictionaries, and tells which patterns one has. A Dictionary is a static
// structure (static.go) and a short list of the changes made since it was built (edit.go).

import (
	"context"
	"fmt"
	"iter"
	"slices"
)

// A Dictionary is a set of substrings of one text, each with a weight. Ranges
// that spell the same string are one pattern.
type Dictionary struct {
	ix        *Index
	static    *static
	pending   []change // sorted by first occurrence
	size      int64    // the number of patterns
	weighted  int      // the number of patterns that do not weigh 1
	threshold int      // as WithThreshold set it
}

// Dictionary builds a dictionary in O(n + d log n) time, whatever the lengths of
// its patterns.
func (ix *Index) Dictionary(patterns []Range) (*Dictionary, error) {
	return ix.NewDictionary(context.Background(), Edit{Add: patterns})
}

// DictionaryOf builds the dictionary of the given strings, such as "ab" and "bb". It
// finds each in O(|pattern| log n) time. A string that the text does not contain is
// left out: it would change no query's answer, and Len does not count it. The empty
// string is an error.
func (ix *Index) DictionaryOf(patterns ...string) (*Dictionary, error) {
	var ranges []Range
	for i, pattern := range patterns {
		if pattern == "" {
			return nil, fmt.Errorf("pattern %d is empty", i+1)
		}
		if first, found := ix.Find([]rune(pattern)); found {
			ranges = append(ranges, first)
		}
	}
	return ix.Dictionary(ranges)
}

// NewDictionary is Dictionary with weights, cancellation and a budget. It builds
// what the edit makes of the empty dictionary, with nothing left pending.
func (ix *Index) NewDictionary(ctx context.Context, e Edit) (*Dictionary, error) {
	empty := &Dictionary{ix: ix, static: &static{ix: ix}}
	next, patterns, err := empty.resolve(ctx, e)
	if err != nil {
		return nil, err
	}
	return next.rebuilt(ctx, patterns)
}

// AllSubstrings returns, in O(1) time, the dictionary of every substring. It is
// implicit, and cannot be edited.
func (ix *Index) AllSubstrings() *Dictionary {
	return &Dictionary{ix: ix, static: &static{ix: ix, all: true}, size: ix.substrings}
}

// Index returns the index that the dictionary is built on.
func (d *Dictionary) Index() *Index { return d.ix }

// Len returns the number of patterns.
func (d *Dictionary) Len() int64 { return d.size }

// Implicit reports whether this is the dictionary of all substrings.
func (d *Dictionary) Implicit() bool { return d.static.all }

// Has reports whether the string T[w.L,w.R] is a pattern, in O(log n) time.
func (d *Dictionary) Has(w Range) bool {
	_, found := d.Weight(w)
	return found
}

// Weight returns the weight of the pattern T[w.L,w.R], at the cost of Has. It is
// 0 for a string that is no pattern.
func (d *Dictionary) Weight(w Range) (weight int, found bool) {
	got := d.weightOf(keyOf(d.ix.First(w)))
	return int(got.amount()), got != absent
}

// HasWeights reports whether any pattern has a weight other than 1.
func (d *Dictionary) HasWeights() bool { return d.weighted > 0 }

// weightOf returns absent for a string that is no pattern.
func (d *Dictionary) weightOf(k key) weight {
	if d.static.all {
		return 1
	}
	if i, changed := d.pendingAt(k); changed {
		return d.pending[i].now
	}
	return d.static.lookUp(k)
}

// Patterns yields the first occurrence of each pattern, ordered by L, then R,
// after skipping the first from of them. Skipping takes O(m log d) time, or O(n)
// for all substrings.
func (d *Dictionary) Patterns(from int64) iter.Seq[Range] {
	if d.static.all {
		return d.ix.firstOccurrences(from)
	}
	return func(yield func(Range) bool) {
		skip := max(from, 0)
		yieldAll := func(keys []key) (more bool) {
			skipped := min(skip, int64(len(keys)))
			skip -= skipped
			for _, k := range keys[skipped:] {
				if !yield(k.Range()) {
					return false
				}
			}
			return true
		}
		// Each pending change interrupts the stored patterns, and replaces any that is equal to it.
		stored := d.static.keys
		for _, c := range d.pending {
			i, replaces := slices.BinarySearch(stored, c.first)
			if !yieldAll(stored[:i]) {
				return
			}
			if !c.removes() && !yieldAll([]key{c.first}) {
				return
			}
			stored = stored[i+bit(replaces):]
		}
		yieldAll(stored)
	}
}
