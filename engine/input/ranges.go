// A dictionary may be given as ranges of the text, in a table or in a genome browser's format.

package input

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"bass/engine"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/stream"
	"bass/engine/input/internal/table"
	"bass/engine/input/internal/table/ranges"
)

// RangeOptions say how to read ranges. The zero value detects the format and expects UTF-8.
type RangeOptions struct {
	Format   string // auto, table or bed
	FileName string // whose extension may tell the format
	Encoding string
}

// Check reports an unknown format or encoding.
func (o RangeOptions) Check() error {
	switch o.format() {
	case ranges.Auto, ranges.Table, ranges.BED:
		return stream.CheckEncoding(o.Encoding)
	}
	return fmt.Errorf("unknown --ranges-format %q: choose auto, table or bed", o.Format)
}

func (o RangeOptions) format() ranges.Format {
	return cmp.Or(ranges.Format(strings.ToLower(o.Format)), ranges.Auto)
}

// A RangeList holds ranges of a text in the file's order, repeats included.
type RangeList struct {
	Ranges []engine.Range
	labels table.Labels
}

// Label returns the name and weight of Ranges[i].
func (l *RangeList) Label(i int) Label { return labelAt(&l.labels, i) }

// LoadRanges reads a table, BED, GFF or an interval list, and checks each row against text.
func LoadRanges(ctx context.Context, r io.Reader, text *Text, o RangeOptions) (*RangeList, []Notice, error) {
	if err := o.Check(); err != nil {
		return nil, nil, err
	}
	in, notices, err := lines.Open(ctx, r, o.Encoding, stream.Bytes)
	if err != nil {
		return nil, nil, err
	}
	within := ranges.Text{Length: len(text.Symbols), Records: text.recordIndex()}
	list, more, err := ranges.Read(ctx, in, within, o.format(), o.FileName)
	if err != nil {
		return nil, nil, err
	}
	return &RangeList{Ranges: list.Ranges, labels: list.Labels}, exported(append(notices, more...)), nil
}
