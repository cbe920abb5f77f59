// Package records converts between positions in a text and in the records that it holds.
// A text may join several records with line feeds, and users give and read positions in a
// record's own coordinates.
package records

import (
	"sort"

	"bass/engine"
	"bass/engine/input"
)

// A Layout is the records of a file that are in the text, in the text's order.
type Layout []input.Record

// Len returns their number.
func (l Layout) Len() int { return len(l) }

// At returns the number, from 0, of the last record that starts at or before a position.
func (l Layout) At(position int) int {
	next := sort.Search(len(l), func(i int) bool { return l[i].Start > position })
	return max(next-1, 0)
}

// Bounds returns where record i, from 0, lies in the text.
func (l Layout) Bounds(i int) engine.Range {
	return engine.Range{L: l[i].Start, R: l[i].Start + l[i].Length - 1}
}

// Spans reports whether w holds a line feed between records.
func (l Layout) Spans(w engine.Range) bool { return len(l) > 1 && w.R > l.Bounds(l.At(w.L)).R }

// Locus returns the name of the record that holds a position of the text, and the position in it.
func (l Layout) Locus(position int) (record string, at int) {
	found := l[l.At(position)]
	return found.Name, position - found.Start + 1
}
