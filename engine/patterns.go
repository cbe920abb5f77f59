package engine

// This file has sets of patterns as sorted lists, from which dictionaries are
// built and by which they are edited.

import (
	"context"
	"fmt"
	"math"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// MaxWeight bounds the weight of a pattern, on both sides of 0.
const MaxWeight = 1_000_000

// Weighted is a pattern with the weight by which [Dictionary.Sum] counts it.
type Weighted struct {
	Pattern Range
	Weight  int
}

// An Edit changes a dictionary. Its parts apply in the order of the fields.
type Edit struct {
	Add    []Range    // a new pattern weighs 1, and a present one keeps its weight
	Weigh  []Weighted // adds with a weight, or changes it; the last one given wins
	Remove []Range
}

// A weight is a pattern's weight, or one of two special values.
type weight int32

const (
	absent     weight = math.MinInt32 // the string is no pattern
	keepWeight weight = math.MaxInt32 // in an edit: the pattern's weight so far, or 1 if it is new
)

// count returns what one occurrence adds to Count.
func (w weight) count() int32 { return int32(bit(w != absent)) }

// amount returns what one occurrence adds to Sum.
func (w weight) amount() int32 { return int32(w) * w.count() }

// isWeighted reports whether this is a pattern that does not weigh 1.
func (w weight) isWeighted() bool { return w != absent && w != 1 }

// A patternList gives strings their weights.
type patternList struct {
	keys    []key    // first occurrences, sorted
	weights []weight // nil if all are 1
}

const theDictionary = "the dictionary"

// newPatternList returns an empty list with room for so many patterns.
func newPatternList(ctx context.Context, room int) (patternList, error) {
	if err := budget.Ask(ctx, theDictionary, flat.Size[key](room)+flat.Size[weight](room)); err != nil {
		return patternList{}, err
	}
	return patternList{keys: make([]key, 0, room), weights: make([]weight, 0, room)}, nil
}

func (p *patternList) weight(i int) weight {
	if p.weights == nil {
		return 1
	}
	return p.weights[i]
}

func (p *patternList) lookUp(k key) weight {
	if i, found := slices.BinarySearch(p.keys, k); found {
		return p.weight(i)
	}
	return absent
}

func (p *patternList) append(k key, w weight) {
	p.keys = append(p.keys, k)
	p.weights = append(p.weights, w)
}

// overlay returns the patterns of p as the other list changes them.
func (p patternList) overlay(ctx context.Context, other patternList) (patternList, error) {
	if len(other.keys) == 0 {
		return p, nil
	}
	if len(p.keys) == 0 && !slices.Contains(other.weights, absent) {
		return other, nil
	}
	merged, err := newPatternList(ctx, len(p.keys)+len(other.keys))
	if err != nil {
		return patternList{}, err
	}
	i := 0
	for j, k := range other.keys {
		for ; i < len(p.keys) && p.keys[i] <= k; i++ {
			if p.keys[i] < k {
				merged.append(p.keys[i], p.weight(i))
			}
		}
		if other.weight(j) != absent {
			merged.append(k, other.weight(j))
		}
	}
	for ; i < len(p.keys); i++ {
		merged.append(p.keys[i], p.weight(i))
	}
	return merged, nil
}

func (e Edit) len() int { return len(e.Add) + len(e.Weigh) + len(e.Remove) }

// at returns entry i of the three parts in a row, with the weight that it gives its string.
func (e Edit) at(i int) (Range, weight) {
	if i < len(e.Add) {
		return e.Add[i], keepWeight
	}
	i -= len(e.Add)
	if i < len(e.Weigh) {
		return e.Weigh[i].Pattern, weight(e.Weigh[i].Weight)
	}
	return e.Remove[i-len(e.Weigh)], absent
}

func (e Edit) check(ix *Index) error {
	for _, w := range e.Weigh {
		if w.Weight < -MaxWeight || w.Weight > MaxWeight {
			return fmt.Errorf("the weight %d is outside %d..%d", w.Weight, -MaxWeight, MaxWeight)
		}
	}
	for i := range e.len() {
		pattern, _ := e.at(i)
		if err := ix.Check(pattern); err != nil {
			return err
		}
	}
	return nil
}

// identify lists the strings that an edit names, each with the weight of its last entry.
func (ix *Index) identify(ctx context.Context, e Edit) (patternList, error) {
	if err := e.check(ix); err != nil {
		return patternList{}, err
	}
	need := flat.Size[key](3*e.len()-len(e.Add)) + flat.Size[weight](e.len()) // sorting takes a copy
	if err := budget.Ask(ctx, theDictionary, need); err != nil {
		return patternList{}, err
	}
	keys := ix.firstKeys(ctx, e)
	if err := ctx.Err(); err != nil {
		return patternList{}, err
	}
	afterAdd := slices.Clone(keys[len(e.Add):]) // the order matters only for these
	flat.Sort(keys)
	keys = slices.Compact(keys)
	weights := slices.Repeat([]weight{keepWeight}, len(keys))
	for i, k := range afterAdd {
		at, _ := slices.BinarySearch(keys, k)
		_, weights[at] = e.at(len(e.Add) + i)
	}
	return patternList{keys: keys, weights: weights}, nil
}

// firstKeys returns the first occurrence of each entry's string. If ctx is cancelled it stops short.
func (ix *Index) firstKeys(ctx context.Context, e Edit) []key {
	keys := make([]key, e.len())
	flat.Halves(len(keys), func(_, lo, hi int) {
		var nodes [flat.Batch]int32 // where locating each will start
		for from := lo; from < hi && ctx.Err() == nil; from += flat.Batch {
			batch := keys[from:min(from+flat.Batch, hi)]
			for i := range batch {
				pattern, _ := e.at(from + i)
				batch[i] = keyOf(pattern)
				nodes[i] = ix.suffixNode(pattern.L)
			}
			flat.Touch(ix.pre.edges, nodes[:len(batch)])
			for i, k := range batch {
				batch[i] = keyOf(ix.First(k.Range()))
			}
		}
	})
	return keys
}
