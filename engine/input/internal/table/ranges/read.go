// Package ranges reads ranges of a text from a table, BED, GFF or an interval list.
//
// One reader serves them all, since they differ only in their columns and in where they count
// from. It settles the format (format.go), then reads the rows above the data (header.go), and
// then the data (rows.go). A row may name the record that its positions are in (records.go).
package ranges

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"

	"bass/engine"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/sequence"
	"bass/engine/input/internal/store"
	"bass/engine/input/internal/table"
)

// A Text is what the ranges must lie in.
type Text struct {
	Length  int
	Records *sequence.Index
}

// A List holds the ranges of a file, and the label of each.
type List struct {
	Ranges []engine.Range
	Labels table.Labels
}

type reader struct {
	*positionRows
	records recordFinder
	memory  *store.Account
	notices notice.List

	guessing bool                 // the user did not name the format
	other    sequence.OtherFormat // GFF or an interval list; empty for a table and for BED
	above    titleRows
	inData   bool // the first range has been seen

	kept   store.List[engine.Range]
	labels table.Labels
	seen   oddities
}

// Read checks every row against the text. The file's name may tell its format.
func Read(ctx context.Context, in *lines.Reader, text Text, format Format, fileName string) (List, notice.List, error) {
	memory := store.NewAccount(ctx, "the list of ranges")
	r := reader{
		positionRows: newPositionRows(in, tableColumns), records: recordFinder{text: text},
		memory: memory, guessing: format == Auto,
	}
	if !memory.Spend(text.Records.Size()) {
		return List{}, nil, memory.Err()
	}
	if err := r.chooseFormat(format, extensionOf(fileName)); err != nil {
		return List{}, nil, err
	}
	if err := r.readRows(); err != nil {
		return List{}, nil, err
	}
	ranges, err := r.kept.Slice(memory)
	if err := cmp.Or(err, r.labels.Seal(memory)); err != nil {
		return List{}, nil, err
	}
	return List{Ranges: ranges, Labels: r.labels}, r.allNotices(), nil
}

func (r *reader) readRows() error {
	for r.nextRow() {
		if r.other == sequence.GFF && r.Text[0] == '>' { // Only sequences follow.
			break
		}
		if err := r.readRow(); err != nil {
			return err
		}
	}
	switch err := cmp.Or(r.Err, r.above.suspect); {
	case err != nil:
		return err
	case r.kept.Len() == 0 && r.records.skippedRows > 0 && r.seen.emptyRows == 0:
		return fmt.Errorf("no %s is left: the rows are for %s, but the text is %s; "+
			"choose the record with --record, or make the names agree",
			r.rowNoun(), notice.Names(r.records.skippedNames), r.records.loadedNames())
	case !r.inData && !r.bed && r.above.header == nil && r.above.count > 0:
		return errors.New("no line is a range; write two whole numbers, L R, on each line")
	}
	return nil
}

func (r *reader) readRow() error {
	if w, ok := r.barePair(); ok {
		return r.keep(w, table.Label{})
	}
	if r.isMetadata() {
		return nil
	}
	numeric, err := r.Split()
	switch {
	case err != nil:
		return err
	case numeric:
		return r.readNumericRow()
	}
	return r.readOtherRow()
}

// isMetadata reports whether the line is one that the format allows beside its rows.
func (r *reader) isMetadata() bool {
	if r.other == sequence.IntervalList {
		return r.Text[0] == '@'
	}
	if !r.bed && r.other != sequence.GFF {
		return false
	}
	word := lines.FirstWord(bytes.TrimPrefix(r.Text, []byte(`"`)))
	return (string(word) == "track" || string(word) == "browser") && !r.records.isLoaded(word)
}

// isTable reports whether the file is a plain table, which has no fixed columns.
func (r *reader) isTable() bool { return !r.bed && r.other == "" }

func (r *reader) rowNoun() string {
	if r.bed {
		return "BED row"
	}
	return "row"
}
