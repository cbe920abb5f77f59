package engine

// This file is the dictionary that changes. An edit joins a short list of pending
// changes. Each query asks the static structure, then corrects the answer with one
// internal pattern matching query for each pending pattern. When m changes are
// pending the structure is rebuilt: an update costs Õ((n+d)/m) amortised and a
// query Õ(m), which is the paper's trade-off.

import (
	"context"
	"errors"
	"math"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// ErrImplicit is the error of changing the dictionary of all substrings.
var ErrImplicit = errors.New("the dictionary of all substrings cannot be edited")

// Add returns a dictionary that also has the given patterns; d stays as it is.
func (d *Dictionary) Add(patterns ...Range) (*Dictionary, error) {
	return d.Apply(context.Background(), Edit{Add: patterns})
}

// Remove returns a dictionary without the given patterns; d stays as it is.
func (d *Dictionary) Remove(patterns ...Range) (*Dictionary, error) {
	return d.Apply(context.Background(), Edit{Remove: patterns})
}

// Apply returns the edited dictionary; d stays as it is. It does the rebuild that
// the edit may cause, or prepares the range search that its pending patterns
// need, within the budget of ctx.
func (d *Dictionary) Apply(ctx context.Context, e Edit) (*Dictionary, error) {
	if d.static.all {
		return nil, ErrImplicit
	}
	next, changed, err := d.resolve(ctx, e)
	switch {
	case err != nil:
		return nil, err
	case len(changed.keys) == 0:
		return d, nil
	case len(d.pending)+len(changed.keys) >= d.Threshold():
		return next.rebuilt(ctx, changed)
	}
	return next.postponed(ctx, changed)
}

// resolve lists the strings that an edit really changes, with their new weights.
// next is d with its totals brought up to date.
func (d *Dictionary) resolve(ctx context.Context, e Edit) (next Dictionary, changed patternList, err error) {
	named, err := d.ix.identify(ctx, e)
	if err != nil {
		return Dictionary{}, patternList{}, err
	}
	next = *d
	changed = patternList{keys: named.keys[:0], weights: named.weights[:0]} // filters named in place
	for i, k := range named.keys {
		before, after := d.weightOf(k), named.weights[i]
		if after == keepWeight && before == absent {
			after = 1
		}
		if after != keepWeight && after != before {
			changed.append(k, after)
			next.size += int64(after.count() - before.count())
			next.weighted += bit(after.isWeighted()) - bit(before.isWeighted())
		}
	}
	return next, changed, nil
}

// postponed merges changes into the pending ones.
func (d Dictionary) postponed(ctx context.Context, changed patternList) (*Dictionary, error) {
	size := len(d.pending) + len(changed.keys)
	if err := budget.Ask(ctx, "the list of pending changes", flat.Size[change](size)); err != nil {
		return nil, err
	}
	pending := make([]change, 0, size)
	merged := 0 // of the old pending changes
	for j, k := range changed.keys {
		i, superseded := d.pendingAt(k)
		pending = append(pending, d.pending[merged:i]...)
		merged = i + bit(superseded)

		stored, now := d.static.lookUp(k), changed.weights[j]
		if now == stored {
			continue // the static structure is right again
		}
		c := change{
			occurrences: d.ix.occurrencesOf(k.Range()),
			now:         now,
			sign:        now.count() - stored.count(),
			gain:        now.amount() - stored.amount(),
		}
		pending = append(pending, c)
		if c.count > fewOccurrences {
			if _, err := d.ix.starts.prepare(ctx, d.ix.countStarts); err != nil {
				return nil, err
			}
		}
	}
	d.pending = append(pending, d.pending[merged:]...)
	return &d, nil
}

// rebuilt folds the pending changes, and further ones, into a new static structure.
func (d Dictionary) rebuilt(ctx context.Context, changed patternList) (*Dictionary, error) {
	pending, err := newPatternList(ctx, len(d.pending))
	if err != nil {
		return nil, err
	}
	for _, c := range d.pending {
		pending.append(c.first, c.now)
	}
	patterns, err := d.static.overlay(ctx, pending)
	if err != nil {
		return nil, err
	}
	if patterns, err = patterns.overlay(ctx, changed); err != nil {
		return nil, err
	}
	if !d.HasWeights() {
		patterns.weights = nil
	}
	if d.static, err = newStatic(ctx, d.ix, patterns); err != nil {
		return nil, err
	}
	d.pending = nil
	return &d, nil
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
	return cannotFail(d.WithThresholdContext(context.Background(), m))
}

// WithThresholdContext is WithThreshold with a context for the rebuild that a
// lower m may cause.
func (d *Dictionary) WithThresholdContext(ctx context.Context, m int) (*Dictionary, error) {
	next := *d
	next.threshold = m
	if len(next.pending) >= next.Threshold() {
		return next.rebuilt(ctx, patternList{})
	}
	return &next, nil
}
