// The longest and the most frequent repeats of a text.

package places

import (
	"cmp"
	"context"
	"slices"

	"bass/engine"
	"bass/tui/internal/memory"
)

// A Repeat is a maximal repeat: the longest string of a class that has several blocks.
type Repeat struct {
	First       engine.Range
	Occurrences int
}

// An Order ranks repeats. Ties go to the earlier in the text.
type Order func(a, b Repeat) int

// Longest puts the longest first.
func Longest(a, b Repeat) int {
	return cmp.Or(b.First.Len()-a.First.Len(), a.First.L-b.First.L)
}

// MostFrequent puts the most frequent first, and of those the longest.
func MostFrequent(a, b Repeat) int { return cmp.Or(b.Occurrences-a.Occurrences, Longest(a, b)) }

// Total returns the number of maximal repeats.
func Total(ix *engine.Index) int { return ix.Stats().Classes - 1 }

// Top returns the first few repeats that are wanted, or of all if wanted is nil.
//
// It reads each class once. Repeats collect in a list of twice the size, which is sorted and
// halved whenever it is full. From then on, one that ranks below the last kept is passed over.
func Top(ctx context.Context, ix *engine.Index, order Order, few int, wanted func(engine.Range) bool) ([]Repeat, error) {
	few = min(few, Total(ix))
	top, err := memory.Grow(ctx, "the list of repeats", []Repeat(nil), min(2*few, Total(ix)))
	if err != nil || few == 0 {
		return nil, err
	}
	halved := false
	for id := Total(ix) - 1; id >= 0; id-- {
		if id%checkEvery == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		class := ix.Class(id)
		r := Repeat{First: class.Rep, Occurrences: class.Occurrences}
		if halved && order(r, top[few-1]) > 0 {
			continue
		}
		if wanted != nil && !wanted(r.First) {
			continue
		}
		if len(top) == cap(top) {
			slices.SortFunc(top, order)
			top = top[:few]
			halved = true
		}
		top = append(top, r)
	}
	slices.SortFunc(top, order)
	return top[:min(len(top), few)], nil
}

// SignificantLength returns the length from which a repeat is seldom due to chance. That is one and
// a half times the longest repeat that starts at a typical position.
func (t Text) SignificantLength() int {
	const samples = 101
	const atLeast, atMost = 2, 30
	lengths := make([]int, samples)
	for i := range lengths {
		suffix := engine.Range{L: 1 + i*(t.Len()-1)/samples, R: t.Len()}
		lengths[i] = t.PreTree().Node(t.Locate(suffix).Column).Shortest - 1
	}
	slices.Sort(lengths)
	typical := lengths[samples/2]
	longest, _ := t.LongestRepeat()
	return max(min(typical*3/2, longest.Len()/2, atMost), atLeast)
}
