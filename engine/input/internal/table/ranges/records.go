// A row that names its record has that record's coordinates. Rows for a record that is not
// loaded are skipped, since one file usually serves a whole genome.

package ranges

import (
	"fmt"
	"slices"

	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/sequence"
)

// A recordFinder finds the records that rows name.
type recordFinder struct {
	text  Text
	plain *sequence.Record // a text without records, under the first name that a row gives it

	lastName string // of the last search, since rows come grouped by record
	lastHit  sequence.Hit

	skippedRows  int
	skippedNames []string // the first few
}

// exist reports whether the text has records.
func (f *recordFinder) exist() bool { return f.text.Records.Len() > 0 }

func (f *recordFinder) search(name []byte) sequence.Hit {
	if string(name) != f.lastName || len(name) == 0 {
		f.lastName = string(name)
		f.lastHit = f.text.Records.Search(f.lastName)
	}
	return f.lastHit
}

// isKnown reports whether any record of the text's file answers to name.
func (f *recordFinder) isKnown(name []byte) bool { return f.search(name).Found() }

// isLoaded reports whether a row that names its record so is for the text.
func (f *recordFinder) isLoaded(name []byte) bool {
	if f.plain != nil {
		return f.plain.Name == string(name)
	}
	hit := f.search(name)
	return hit.Found() && f.text.Records.At(hit.Record).Loaded()
}

// find returns the record of a row. If that is not loaded, the row is counted as skipped.
func (f *recordFinder) find(name []byte) (sequence.Record, error) {
	if !f.exist() && f.plain == nil {
		f.plain = &sequence.Record{Name: string(name), Length: f.text.Length, Start: 1}
	}
	switch hit := f.search(name); {
	case f.plain != nil && f.isLoaded(name):
		return *f.plain, nil
	case f.plain != nil:
		return sequence.Record{}, fmt.Errorf("%s is a second record, but this text has none to choose by; "+
			"keep the rows of one", notice.Excerpt(name))
	case hit.Ambiguous:
		return sequence.Record{}, fmt.Errorf("several records are named %s; open one with --record NUMBER", notice.Excerpt(name))
	case f.isLoaded(name):
		return f.text.Records.At(hit.Record), nil
	}
	f.skip(name)
	return sequence.Record{}, nil
}

// skip counts a row that is for another record.
func (f *recordFinder) skip(name []byte) {
	f.skippedRows++
	if len(f.skippedNames) <= notice.MaxExamples && !slices.Contains(f.skippedNames, string(name)) {
		f.skippedNames = append(f.skippedNames, string(name))
	}
}

// loadedNames lists the first few loaded records for a message.
func (f *recordFinder) loadedNames() string {
	var names []string
	for i := 0; i < f.text.Records.Len() && len(names) <= notice.MaxExamples; i++ {
		if record := f.text.Records.At(i); record.Loaded() {
			names = append(names, record.Name)
		}
	}
	return notice.Names(names)
}

// hasShortName reports whether a loaded record is named like a chromosome, 7 or X.
func (f *recordFinder) hasShortName() bool {
	for i := range f.text.Records.Len() {
		if record := f.text.Records.At(i); record.Loaded() && len(record.Name) <= 2 {
			return true
		}
	}
	return false
}
