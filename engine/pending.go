package engine

// This file has the pending changes, which are edits that the static structure does not hold yet.
// A query corrects its answer for each of them.

import (
	"cmp"
	"slices"
)

// A change is a string about which the static structure is out of date.
type change struct {
	occurrences
	now  weight // its present weight, or absent
	sign int32  // what an occurrence adds to Count: +1, −1, or 0 if only the weight is new
	gain int32  // what it adds to Sum
}

func (c change) removes() bool { return c.sign < 0 }

// pendingAt returns where the change of a string is, or would be, among the pending ones.
func (d *Dictionary) pendingAt(k key) (i int, found bool) {
	return slices.BinarySearchFunc(d.pending, k, func(c change, k key) int { return cmp.Compare(c.first, k) })
}

// A Correction is what one pending pattern contributes to a query.
type Correction struct {
	Pattern     Range // its first occurrence in T
	Added       bool  // otherwise it was removed
	Occurrences int   // inside the window
}

func (d *Dictionary) corrections(w Range) (all []Correction) {
	for _, c := range d.pending {
		if c.sign != 0 {
			all = append(all, Correction{Pattern: c.first.Range(), Added: c.sign > 0, Occurrences: d.ix.countIn(c.occurrences, w)})
		}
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
