// Ranges are read in three steps: the format (rangeformat.go), the rows above the data
// (rangeheader.go), and the data (rangerows.go).

package input

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"bass/engine"
	"bass/engine/input/internal/store"
	"bass/engine/input/internal/stream"
)

// A RangeList holds ranges of a text in the file's order, repeats included.
type RangeList struct {
	Ranges []engine.Range
	labels labels
}

// Label returns the name and weight of Ranges[i].
func (l *RangeList) Label(i int) Label { return l.labels.at(i) }

// LoadRanges reads a table, BED, GFF or an interval list, and checks each row against text.
func LoadRanges(ctx context.Context, r io.Reader, text *Text, o RangeOptions) (*RangeList, []Notice, error) {
	if err := o.Check(); err != nil {
		return nil, nil, err
	}
	in, notices, err := open(ctx, r, o.Encoding, stream.Bytes)
	if err != nil {
		return nil, nil, err
	}
	memory := store.NewAccount(ctx, "the list of ranges")
	t := rangeReader{
		rows:   rows{lines: in, separators: separators},
		placer: placer{text: text, memory: memory}, auto: o.format() == formatAuto,
	}
	if err := t.chooseFormat(o); err != nil {
		return nil, nil, err
	}
	if err := t.read(); err != nil {
		return nil, nil, err
	}
	if err := t.labels.seal(memory); err != nil {
		return nil, nil, err
	}
	ranges, err := t.kept.Slice(memory)
	if err != nil {
		return nil, nil, err
	}
	return &RangeList{Ranges: ranges, labels: t.labels}, append(notices, t.allNotices()...), nil
}

func (t *rangeReader) read() error {
	for t.nextRow() {
		if t.format == otherGFF && t.text[0] == '>' { // the sequences follow
			break
		}
		if w, ok := t.barePair(); ok {
			if err := t.keep(w, rowLabel{}); err != nil {
				return err
			}
			continue
		}
		if t.isPreamble() {
			continue
		}
		numeric, err := t.splitRow()
		switch {
		case err != nil:
		case numeric:
			err = t.numericRow()
		default:
			err = t.otherRow()
		}
		if err != nil {
			return err
		}
	}
	switch err := cmp.Or(t.err, t.suspect, t.placer.memory.Err()); {
	case err != nil:
		return err
	case t.kept.Len() == 0 && t.placer.skipped > 0 && t.empty == 0:
		return fmt.Errorf("no %s is left: the rows are for %s, but the text is %s; "+
			"choose the record with --record, or make the names agree",
			t.rowNoun(), recordNames(t.placer.others), recordNames(t.placer.text.Loaded()))
	case !t.started && !t.bed && t.header == nil && t.titles > 0:
		return errors.New("no line is a range; write two whole numbers, L R, on each line")
	}
	return nil
}

// isPreamble reports whether the line is one that the format has beside its rows.
func (t *rangeReader) isPreamble() bool {
	if t.format == otherIntervals {
		return t.text[0] == '@'
	}
	if !t.bed && t.format != otherGFF {
		return false
	}
	word := firstWord(bytes.TrimPrefix(t.text, []byte(`"`)))
	return (string(word) == "track" || string(word) == "browser") && !t.placer.loads(word)
}
