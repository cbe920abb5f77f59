// A sequence file holds records. Each has a name, and coordinates of its own.

package input

import (
	"context"
	"fmt"
	"slices"
	"sort"

	"bass/engine"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/sequence"
	"bass/engine/input/internal/store"
)

// A Record is one sequence of a file.
type Record struct {
	Name       string // the first word of its header
	Length     int
	Start      int    // its 1-based position in Text.Symbols, or 0 if it is not loaded
	Accessions string // those that an annotation gives it, with a space between them
	Circular   bool   // the file says so
}

func (r Record) loaded() bool { return r.Start > 0 }

// InText returns the place in the text of a range in the record's own coordinates.
func (r Record) InText(w engine.Range) (engine.Range, error) {
	name := notice.Excerpt(r.Name)
	switch {
	case !r.loaded():
		return engine.Range{}, fmt.Errorf("the record %s is not open; choose it, or all, with --record", name)
	case w.L > w.R:
		return engine.Range{}, fmt.Errorf("%d..%d is reversed: give L ≤ R within %s, 1..%d", w.L, w.R, name, r.Length)
	case w.L < 1 || w.R > r.Length:
		return engine.Range{}, fmt.Errorf("%d..%d is outside %s: positions run 1..%d", w.L, w.R, name, r.Length)
	}
	return engine.Range{L: r.Start + w.L - 1, R: r.Start + w.R - 1}, nil
}

// Loaded returns the part of Records that is in the text: none, one or all.
// It takes O(log n) time on a text that this package made.
func (t *Text) Loaded() []Record {
	first := t.firstLoaded
	if first >= len(t.Records) || !t.Records[first].loaded() {
		if first = slices.IndexFunc(t.Records, Record.loaded); first < 0 {
			return nil
		}
	}
	rest := t.Records[first:]
	return rest[:sort.Search(len(rest), func(i int) bool { return !rest[i].loaded() })]
}

// RecordAt returns the record that holds a position of the text, and the position in it.
// A line feed between records lies in none. It takes O(log n) time.
func (t *Text) RecordAt(position int) (record Record, inRecord int, found bool) {
	loaded := t.Loaded()
	i := sort.Search(len(loaded), func(i int) bool { return loaded[i].Start+loaded[i].Length > position })
	if i == len(loaded) || position < loaded[i].Start {
		return Record{}, 0, false
	}
	return loaded[i], position - loaded[i].Start + 1, true
}

// FindRecord returns the index in Records of the record that has key as its name, or else as
// an accession, or else as its number from 1. Among equals a loaded one wins, and two
// loaded ones are an error. On a text that this package made, the first call indexes the
// names, and later ones take O(log n) time.
func (t *Text) FindRecord(key string) (int, error) { return t.recordIndex().Find(key) }

// recordList lets package sequence read a text's records.
type recordList []Record

func (l recordList) Len() int                 { return len(l) }
func (l recordList) At(i int) sequence.Record { return sequence.Record(l[i]) }

// setRecords gives the text a copy of records.
func (t *Text) setRecords(ctx context.Context, records sequence.Records) error {
	list, err := store.Allocate[Record](store.NewAccount(ctx, "the list of records"), records.Len())
	if err != nil {
		return err
	}
	for i := range records.Len() {
		list = append(list, Record(records.At(i)))
	}
	t.Records = list
	t.firstLoaded = max(0, slices.IndexFunc(list, Record.loaded))
	t.index = t.recordIndex()
	return nil
}

// recordIndex returns the text's own index, or a new one if the caller has replaced Records.
func (t *Text) recordIndex() *sequence.Index {
	if t.index != nil {
		indexed := t.index.Records.(recordList)
		if len(indexed) == len(t.Records) && &indexed[0] == &t.Records[0] {
			return t.index
		}
	}
	return &sequence.Index{Records: recordList(t.Records), Format: sequence.Format(t.Format)}
}

// fitRecords gives each loaded record the bounds of a line, and reports whether there is
// exactly one line for each.
func (t *Text) fitRecords() bool {
	start := 1 // of the next line
	for i := t.firstLoaded; i < len(t.Records); i++ {
		record := &t.Records[i]
		if !record.loaded() {
			continue
		}
		afterGap := i > t.firstLoaded && !t.Records[i-1].loaded()
		if afterGap || start > len(t.Symbols)+1 {
			return false
		}
		rest := t.Symbols[start-1:]
		record.Start = start
		record.Length = slices.Index(rest, '\n')
		if record.Length < 0 {
			record.Length = len(rest)
		}
		start += record.Length + 1
	}
	return start == len(t.Symbols)+2
}
