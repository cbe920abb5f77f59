// Ranges come as a table, which counts from 1, or as BED, which counts from 0. The same
// numbers are valid in both, so whatever decides between them is told in a notice.

package input

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/input/internal/store"
	"bass/engine/input/internal/stream"
)

const (
	rangesTable = "table"
	rangesBED   = "bed"
)

// bedExtensions are those of BED, and of the formats that begin with its three columns.
var bedExtensions = strings.Fields(`.bed .bed3 .bed4 .bed5 .bed6 .bed8 .bed9 .bed12 .bedgraph .bdg .bg .bedmethyl
	.narrowpeak .broadpeak .gappedpeak .regionpeak .tagalign`)

// RangeOptions say how to read ranges. The zero value detects the format and expects UTF-8.
type RangeOptions struct {
	Format   string // auto, table or bed
	FileName string // whose extension may tell the format
	Encoding string
}

// Check reports an unknown format or encoding.
func (o RangeOptions) Check() error {
	if !slices.Contains([]string{formatAuto, rangesTable, rangesBED}, o.format()) {
		return fmt.Errorf("unknown --ranges-format %q: choose auto, table or bed", o.Format)
	}
	return stream.CheckEncoding(o.Encoding)
}

func (o RangeOptions) format() string { return cmp.Or(strings.ToLower(o.Format), formatAuto) }

func (o RangeOptions) extension() string {
	name := strings.ToLower(o.FileName)
	for _, wrapper := range []string{".gz", ".bgz", ".txt"} {
		name = strings.TrimSuffix(name, wrapper)
	}
	return path.Ext(name)
}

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
	memory := store.NewAccount(ctx, "the ranges")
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

// chooseFormat lets a file that names its own format overrule its extension and the option.
func (t *rangeReader) chooseFormat(o RangeOptions) error {
	t.columns = tableColumns
	switch other := otherFormatOf(t.window); {
	case other == otherVCF, o.extension() == ".vcf":
		return errors.New("this is VCF, whose rows are variants and not ranges; convert it to BED first")
	case other == otherSAM, other == otherWiggle:
		return fmt.Errorf("this is %s, which holds no ranges; convert it to BED first", other)
	case other == otherGFF:
		t.columns, t.format, t.separators = gffColumns, other, "\t"
	case other == otherIntervals, t.auto && o.extension() == ".interval_list":
		t.columns, t.format = intervalColumns, otherIntervals
	case o.format() == rangesBED, t.auto && slices.Contains(bedExtensions, o.extension()):
		t.columns = bedColumns
	case t.auto:
		if sign := t.signOfBED(); sign != "" {
			t.columns = bedColumns
			t.notices = append(t.notices, noticef(NoticeFormat, "read as BED, which counts from 0").because(sign).
				advising(OptionRangesFormat, rangesTable, "reads a table, which counts from 1"))
		}
	}
	t.notices.addIf(t.format != "", noticef(NoticeFormat, "read as %s, which counts from 1", t.format))
	return t.placer.memory.Err()
}

// signOfBED returns what shows the first window to be BED, if anything does. Records are often
// named 1, 2, …, and then a row is also L, R and a third number, so all rows are weighed.
func (t *rangeReader) signOfBED() string {
	const largestChromosome = 99
	ahead := rows{lines: t.ahead(), separators: separators, columns: bedColumns}
	var total, reversed, named, worded int
	for ahead.nextRow() {
		if isTrackLine(ahead.text) {
			return "it has a track or browser line"
		}
		if numeric, _ := ahead.splitRow(); !numeric {
			header := headerOf(ahead.cells)
			if header.column(leftHeading, bedLeftHeading) != noColumn && header.column(rightHeading, bedRightHeading) != noColumn ||
				len(ahead.cells) > 1 && allDigits(ahead.cells[0]) && allDigits(ahead.cells[1]) {
				return ""
			}
			continue
		}
		total++
		if start, end, err := ahead.positions(); err == nil && start > end {
			reversed++
		}
		first := ahead.cells[0]
		switch number, whole := wholeNumber(first); {
		case len(first) > 0 && !isNumber(first), !whole && t.placer.names(first):
			worded++
		case t.placer.names(first):
			named++
		case number == 0 || number > largestChromosome:
			return ""
		}
	}
	// A long file may come to the text's own record only later.
	later := !t.ended && total > 0 && slices.ContainsFunc(t.placer.text.Loaded(), func(r Record) bool { return len(r.Name) <= 2 })
	switch {
	case len(t.placer.text.Records) == 0:
	case 2*worded > total, (named+worded > 0 || later) && 2*reversed < total:
		return "its first column names records"
	}
	return ""
}

func isTrackLine(line []byte) bool {
	line = bytes.TrimPrefix(line, []byte(`"`))
	word := string(firstWord(line))
	return word == "track" && bytes.IndexByte(line, '=') >= 0 || word == "browser" && browserLine.Match(line)
}
