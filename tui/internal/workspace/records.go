// A text may join several records with line feeds. Users give and read positions in a
// record's own coordinates.

package workspace

import (
	"sort"

	"bass/engine/input"
)

// Records are those of a file that are in the text, in its order. Nil is none.
type Records struct{ loaded []input.Record }

func loadedRecords(all []input.Record) *Records {
	r := &Records{}
	for _, record := range all {
		if record.Start > 0 {
			r.loaded = append(r.loaded, record)
		}
	}
	return r
}

// Len returns their number.
func (r *Records) Len() int {
	if r == nil {
		return 0
	}
	return len(r.loaded)
}

// at returns the last record that starts at or before a position.
func (r *Records) at(position int) input.Record {
	return r.loaded[max(sort.Search(len(r.loaded), func(i int) bool { return r.loaded[i].Start > position })-1, 0)]
}

// Locus returns the name of the record that holds a position of T, and the position in it.
func (r *Records) Locus(position int) (record string, at int) {
	found := r.at(position)
	return found.Name, position - found.Start + 1
}
