package engine

// This file is internal pattern matching for one pattern. A string occurs
// wherever its class's representative does, at a fixed offset, and those starts
// are one stretch of the suffix array: a range count finds the ones in a window.

import (
	"context"
	"fmt"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/dominance"
)

// fewOccurrences is the number up to which reading a stretch beats searching it.
const fewOccurrences = 16

// occurrences are the places of one string.
type occurrences struct {
	rank, count int32 // the stretch of the suffix array, unless count is 1
	shift       int32 // from an entry of that stretch to the string's 1-based start
	first       key
}

func (ix *Index) occurrencesOf(pattern Range) occurrences {
	at := ix.locate(pattern)
	return occurrences{rank: at.class.rank, count: at.class.occurrences, shift: at.offset() + 1, first: keyOf(at.first())}
}

func (ix *Index) startCounter() *dominance.Counter { return ix.starts.get(ix.countStarts) }

func (ix *Index) countStarts(ctx context.Context) (*dominance.Counter, error) {
	if err := budget.Ask(ctx, "the table of occurrences", dominance.CounterSize(ix.Len(), ix.Len())); err != nil {
		return nil, err
	}
	return dominance.NewCounter(ix.suffixes, len(ix.text)), nil
}

// countBefore counts the occurrences that start before position p.
func (ix *Index) countBefore(o occurrences, p int) int {
	switch {
	case p <= o.first.Range().L:
		return 0
	case o.count == 1:
		return 1
	case o.count > fewOccurrences:
		return ix.startCounter().Below(int(o.rank), int(o.rank+o.count), p-int(o.shift))
	}
	count := 0
	for _, start := range ix.suffixes[o.rank : o.rank+o.count] {
		if int(start+o.shift) < p {
			count++
		}
	}
	return count
}

// within returns the occurrences that lie inside w, as the numbers [from,to) for nth.
func (ix *Index) within(o occurrences, w Range) (from, to int) {
	lastStart := w.R - o.first.Range().Len() + 1
	if lastStart < w.L {
		return 0, 0
	}
	return ix.countBefore(o, w.L), ix.countBefore(o, lastStart+1)
}

func (ix *Index) countIn(o occurrences, w Range) int {
	from, to := ix.within(o, w)
	return to - from
}

// nth returns occurrence number k, counted from 0 along the text.
func (ix *Index) nth(o occurrences, k int) Range {
	first := o.first.Range()
	if k == 0 {
		return first
	}
	start := int(o.shift)
	if o.count > fewOccurrences {
		start += ix.startCounter().Smallest(int(o.rank), int(o.rank+o.count), k)
	} else {
		var buf [fewOccurrences]int32
		starts := append(buf[:0], ix.suffixes[o.rank:o.rank+o.count]...)
		slices.Sort(starts)
		start += int(starts[k])
	}
	return rangeAt(start, first.Len())
}

// CountIn returns how often the string T[pattern.L,pattern.R] occurs inside a
// window, in O(log n) time.
func (ix *Index) CountIn(pattern, window Range) int {
	ix.mustContain(window)
	return ix.countIn(ix.occurrencesOf(pattern), window)
}

// Occurrence returns occurrence number k of the string T[pattern.L,pattern.R],
// counted from 0 along the text, in O(log n) time. It panics if there is none.
func (ix *Index) Occurrence(pattern Range, k int) Range {
	o := ix.occurrencesOf(pattern)
	if k < 0 || k >= int(o.count) {
		panic(fmt.Errorf("occurrence %d of a string that has %d", k, o.count))
	}
	return ix.nth(o, k)
}
