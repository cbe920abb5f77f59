// Package places finds where a long text is worth a look: its longest and its most frequent
// repeats, and the window that it opens on.
package places

import (
	"cmp"
	"context"
	"slices"
	"unicode"
	"unsafe"

	"bass/engine"
	"bass/engine/budget"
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

// Top returns the first few repeats that are wanted, or of all if wanted is nil. It reads each
// class once, and holds twice as many as it returns.
func Top(ctx context.Context, ix *engine.Index, order Order, few int, wanted func(engine.Range) bool) ([]Repeat, error) {
	const checkEvery = 1 << 14
	few = min(few, Total(ix))
	room := min(2*few, Total(ix))
	if err := budget.Ask(ctx, "the list of repeats", int64(room)*int64(unsafe.Sizeof(Repeat{}))); err != nil || few == 0 {
		return nil, err
	}
	top, full := make([]Repeat, 0, room), false
	for id := Total(ix) - 1; id >= 0; id-- {
		if id%checkEvery == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		class := ix.Class(id)
		r := Repeat{First: class.Rep, Occurrences: class.Occurrences}
		if full && order(r, top[few-1]) > 0 || wanted != nil && !wanted(r.First) {
			continue
		}
		if len(top) == room {
			slices.SortFunc(top, order)
			top, full = top[:few], true
		}
		top = append(top, r)
	}
	slices.SortFunc(top, order)
	return top[:min(len(top), few)], nil
}

// A Text is an index, with the kind of its symbols.
type Text struct {
	*engine.Index
	Words bool
}

// Readable reports whether a string begins with something to read: not a run of one symbol,
// and not mostly white space.
func (t Text) Readable(w engine.Range) bool {
	const head = 24
	symbols := t.Substring(w)[:min(w.Len(), head)]
	same, blank := 0, 0
	for i, r := range symbols {
		if i > 0 && r == symbols[i-1] {
			same++
		}
		if !t.Words && unicode.IsSpace(r) {
			blank++
		}
	}
	return 3*same < 2*len(symbols) && 2*blank < len(symbols)
}

// TellingLength returns the length from which a repeat is seldom chance: half as much again as
// the repeat that starts at a typical position.
func (t Text) TellingLength() int {
	const samples = 101
	lengths := make([]int, samples)
	for i := range lengths {
		suffix := engine.Range{L: 1 + i*(t.Len()-1)/samples, R: t.Len()}
		lengths[i] = t.PreTree().Node(t.Locate(suffix).Column).Shortest - 1
	}
	slices.Sort(lengths)
	longest, _ := t.LongestRepeat()
	return max(min(lengths[samples/2]*3/2, longest.Len()/2, 30), 2)
}
