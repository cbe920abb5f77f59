package engine

// A Dictionary is a static structure and a short list of pending changes. Each
// query asks the static structure, then corrects the answer with one internal
// pattern matching query for each pending pattern. When m changes are pending
// the structure is rebuilt: an update costs Õ((n+d)/m) amortised and a query
// Õ(m), which is the paper's trade-off.

import (
	"cmp"
	"errors"
	"iter"
	"math"
	"slices"

	"bass/engine/internal/flat"
)

// ErrImplicit is the error of changing the dictionary of all substrings.
var ErrImplicit = errors.New("the dictionary of all substrings cannot be edited")

// A Dictionary is a set of substrings of one text. Ranges that spell the same
// string are one pattern.
type Dictionary struct {
	ix        *Index
	static    *static
	pending   []change // sorted by first occurrence
	size      int64
	threshold int
}

// A change is a pattern that the static structure lacks (sign +1) or should lack (−1).
type change struct {
	occurrences
	sign int32
}

// Dictionary builds a dictionary in O(n + d log n) time, whatever the lengths of
// its patterns.
func (ix *Index) Dictionary(patterns []Range) (*Dictionary, error) {
	keys, err := ix.identify(patterns)
	if err != nil {
		return nil, err
	}
	return &Dictionary{ix: ix, static: newStatic(ix, keys), size: int64(len(keys))}, nil
}

// AllSubstrings returns, in O(1) time, the dictionary of every substring. It is
// implicit, and cannot be edited.
func (ix *Index) AllSubstrings() *Dictionary {
	return &Dictionary{ix: ix, static: &static{ix: ix, all: true}, size: ix.substrings}
}

// identify returns the first occurrences of the patterns, sorted and distinct.
func (ix *Index) identify(patterns []Range) ([]key, error) {
	for _, p := range patterns {
		if err := ix.Check(p); err != nil {
			return nil, err
		}
	}
	keys := make([]key, len(patterns))
	flat.Halves(len(keys), func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			keys[i] = keyOf(ix.First(patterns[i]))
		}
	})
	flat.Sort(keys)
	return slices.Compact(keys), nil
}

// Index returns the index that the dictionary is built on.
func (d *Dictionary) Index() *Index { return d.ix }

// Len returns the number of patterns.
func (d *Dictionary) Len() int64 { return d.size }

// Implicit reports whether this is the dictionary of all substrings.
func (d *Dictionary) Implicit() bool { return d.static.all }

// Has reports whether the string T[w.L,w.R] is a pattern, in O(log n) time.
func (d *Dictionary) Has(w Range) bool { return d.has(keyOf(d.ix.First(w))) }

func (d *Dictionary) has(k key) bool {
	_, changed := d.pendingAt(k)
	return d.static.has(k) != changed
}

func (d *Dictionary) pendingAt(k key) (int, bool) {
	return slices.BinarySearchFunc(d.pending, k, func(c change, k key) int { return cmp.Compare(c.first, k) })
}

// Patterns yields the first occurrence of each pattern, ordered by L, then R,
// after skipping the first from of them. Skipping takes O(m log d) time, or O(n)
// for all substrings.
func (d *Dictionary) Patterns(from int64) iter.Seq[Range] {
	if d.static.all {
		return d.ix.firstOccurrences(from)
	}
	return func(yield func(Range) bool) {
		keys, skip := d.static.keys, max(from, 0)
		run := func(keys []key) bool {
			skipped := min(skip, int64(len(keys)))
			skip -= skipped
			return !slices.ContainsFunc(keys[skipped:], func(k key) bool { return !yield(k.Range()) })
		}
		for _, c := range d.pending {
			i, removed := slices.BinarySearch(keys, c.first)
			if !run(keys[:i]) || !removed && !run([]key{c.first}) {
				return
			}
			if keys = keys[i:]; removed {
				keys = keys[1:]
			}
		}
		run(keys)
	}
}

// Add returns a dictionary that also has the given patterns; d stays as it is.
func (d *Dictionary) Add(patterns ...Range) (*Dictionary, error) { return d.edit(patterns, true) }

// Remove returns a dictionary without the given patterns; d stays as it is.
func (d *Dictionary) Remove(patterns ...Range) (*Dictionary, error) { return d.edit(patterns, false) }

func (d *Dictionary) edit(patterns []Range, present bool) (*Dictionary, error) {
	if d.static.all {
		return nil, ErrImplicit
	}
	keys, err := d.ix.identify(patterns)
	if err != nil {
		return nil, err
	}
	flips := slices.DeleteFunc(keys, func(k key) bool { return d.has(k) == present })
	if len(flips) == 0 {
		return d, nil
	}
	next, sign := *d, int32(-1)
	if present {
		sign = 1
	}
	next.size += int64(sign) * int64(len(flips))
	if len(d.pending)+len(flips) >= d.Threshold() {
		return next.rebuilt(flips), nil
	}
	next.pending = make([]change, 0, len(d.pending)+len(flips))
	from := 0
	for _, k := range flips {
		i, undone := d.pendingAt(k)
		next.pending, from = append(next.pending, d.pending[from:i]...), i
		if undone {
			from++
		} else {
			next.pending = append(next.pending, change{d.ix.occurrencesOf(k.Range()), sign})
		}
	}
	next.pending = append(next.pending, d.pending[from:]...)
	return &next, nil
}

// rebuilt folds the pending changes, and further flips, into a new static
// structure. A key that is listed an odd number of times is a pattern.
func (d Dictionary) rebuilt(flips []key) *Dictionary {
	keys := slices.Concat(d.static.keys, flips)
	for _, c := range d.pending {
		keys = append(keys, c.first)
	}
	flat.Sort(keys)
	odd := keys[:0]
	for _, k := range keys {
		if last := len(odd) - 1; last >= 0 && odd[last] == k {
			odd = odd[:last]
		} else {
			odd = append(odd, k)
		}
	}
	d.static, d.pending = newStatic(d.ix, odd), nil
	return &d
}

// Pending returns the number of changes that queries correct for.
func (d *Dictionary) Pending() int { return len(d.pending) }

// Threshold returns m, the number of pending changes that causes a rebuild. The
// default, √(n+d)/2, balances updates against queries; where a rebuild is
// instant it is 1.
func (d *Dictionary) Threshold() int {
	size := float64(d.ix.Len()) + float64(len(d.static.keys))
	switch {
	case d.threshold > 0:
		return d.threshold
	case size < 4096:
		return 1
	}
	return int(math.Sqrt(size) / 2)
}

// WithThreshold returns the same dictionary with another m, or the default if m
// is not positive.
func (d *Dictionary) WithThreshold(m int) *Dictionary {
	next := *d
	if next.threshold = m; len(next.pending) >= next.Threshold() {
		return next.rebuilt(nil)
	}
	return &next
}

// A Correction is what one pending pattern contributes to a query.
type Correction struct {
	Pattern     Range // its first occurrence in T
	Added       bool  // otherwise it was removed
	Occurrences int   // inside the window
}

func (d *Dictionary) corrections(w Range) (all []Correction) {
	for _, c := range d.pending {
		all = append(all, Correction{c.first.Range(), c.sign > 0, d.ix.countIn(c.occurrences, w)})
	}
	return all
}

// pendingCount is what the pending patterns add to Count(w). The window may be empty.
func (d *Dictionary) pendingCount(w Range) (sum int64) {
	for _, c := range d.pending {
		sum += int64(c.sign) * int64(d.ix.countIn(c.occurrences, w))
	}
	return sum
}
