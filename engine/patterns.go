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

// A weight is a pattern's weight, or one of two values that are none.
type weight int32

const (
	absent  weight = math.MinInt32 // the string is no pattern
	present weight = math.MaxInt32 // in an edit: its weight so far, or else 1
)

// members is 1 for a pattern.
func (w weight) members() int32 { return int32(bit(w != absent)) }

// amount is what one occurrence adds to Sum.
func (w weight) amount() int32 { return int32(w) * w.members() }

// unusual is 1 for a pattern that does not weigh 1.
func (w weight) unusual() int { return bit(w != absent && w != 1) }

// A patternList gives strings their weights.
type patternList struct {
	keys    []key    // first occurrences, sorted
	weights []weight // nil if all are 1
}

const theDictionary = "the dictionary"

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
	p.keys, p.weights = append(p.keys, k), append(p.weights, w)
}

// overlay returns the patterns of p as the other list changes them.
func (p patternList) overlay(ctx context.Context, other patternList) (patternList, error) {
	if len(other.keys) == 0 {
		return p, nil
	}
	if len(p.keys) == 0 && !slices.Contains(other.weights, absent) {
		return other, nil
	}
	size := len(p.keys) + len(other.keys)
	if err := budget.Ask(ctx, theDictionary, flat.Size[key](size)+flat.Size[weight](size)); err != nil {
		return patternList{}, err
	}
	merged, i := patternList{keys: make([]key, 0, size), weights: make([]weight, 0, size)}, 0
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

// at returns entry i of all three parts.
func (e Edit) at(i int) (Range, weight) {
	if i < len(e.Add) {
		return e.Add[i], present
	}
	if i -= len(e.Add); i < len(e.Weigh) {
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

// identify lists the strings that an edit names, each with the last word on it.
func (ix *Index) identify(ctx context.Context, e Edit) (patternList, error) {
	if err := e.check(ix); err != nil {
		return patternList{}, err
	}
	need := flat.Size[key](3*e.len()-len(e.Add)) + flat.Size[weight](e.len()) // sorting takes a copy
	if err := budget.Ask(ctx, theDictionary, need); err != nil {
		return patternList{}, err
	}
	keys := make([]key, e.len())
	flat.Halves(len(keys), func(_, lo, hi int) {
		var starts [flat.Batch]int32
		for from := lo; from < hi && ctx.Err() == nil; from += flat.Batch {
			batch := keys[from:min(from+flat.Batch, hi)]
			for i := range batch {
				pattern, _ := e.at(from + i)
				batch[i], starts[i] = keyOf(pattern), ix.pre.whole(ix.pre.n-int32(pattern.L)+1)
			}
			flat.Touch(ix.pre.edges, starts[:len(batch)])
			for i, k := range batch {
				batch[i] = keyOf(ix.First(k.Range()))
			}
		}
	})
	if err := ctx.Err(); err != nil {
		return patternList{}, err
	}
	inOrder := slices.Clone(keys[len(e.Add):])
	flat.Sort(keys)
	keys = slices.Compact(keys)
	weights := slices.Repeat([]weight{present}, len(keys))
	for i, k := range inOrder {
		at, _ := slices.BinarySearch(keys, k)
		_, weights[at] = e.at(len(e.Add) + i)
	}
	return patternList{keys: keys, weights: weights}, nil
}
