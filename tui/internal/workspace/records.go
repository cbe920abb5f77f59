// A text may join several records with line feeds. Users give and read positions in a
// record's own coordinates.

package workspace

import (
	"sort"

	"bass/engine"
	"bass/engine/input"
)

// Records are those of a file that are in the text, in its order. Nil is none.
type Records struct{ loaded []input.Record }

// Len returns their number.
func (r *Records) Len() int {
	if r == nil {
		return 0
	}
	return len(r.loaded)
}

// index returns the last record that starts at or before a position.
func (r *Records) index(position int) int {
	return max(sort.Search(len(r.loaded), func(i int) bool { return r.loaded[i].Start > position })-1, 0)
}

// Bounds returns where record i, from 0, lies in the text.
func (r *Records) Bounds(i int) engine.Range {
	return engine.Range{L: r.loaded[i].Start, R: r.loaded[i].Start + r.loaded[i].Length - 1}
}

// Spans reports whether w holds a line feed between records.
func (r *Records) Spans(w engine.Range) bool { return r.Len() > 1 && w.R > r.Bounds(r.index(w.L)).R }

// Locus returns the name of the record that holds a position of T, and the position in it.
func (r *Records) Locus(position int) (record string, at int) {
	found := r.loaded[r.index(position)]
	return found.Name, position - found.Start + 1
}
