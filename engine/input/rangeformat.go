// Ranges come as a table, which counts from 1, or as BED, which counts from 0. The same
// numbers are valid in both, so whatever decides between them is told in a notice.

package input

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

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
	var total, reversed int
	var worded, named int // rows that begin with no number, and with one that names a record
	for ahead.nextRow() {
		if isTrackLine(ahead.text) {
			return "it has a track or browser line"
		}
		numeric, err := ahead.splitRow()
		if err != nil {
			break
		}
		if !numeric {
			left, right := headerOf(ahead.cells).positions()
			if left != noColumn && right != noColumn || allDigits(ahead.cells[0]) && allDigits(cellAt(ahead.cells, 1)) {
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
	numbered := slices.ContainsFunc(t.placer.text.Loaded(), func(r Record) bool { return len(r.Name) <= 2 })
	later := numbered && !t.ended
	switch {
	case len(t.placer.text.Records) == 0:
	case 2*worded > total, (named+worded > 0 || later) && 2*reversed < total:
		return "its first column names records"
	}
	return ""
}

var browserLine = regexp.MustCompile(`^browser\s+(position|hide|pack|dense|squish|full)\b`)

func isTrackLine(line []byte) bool {
	line = bytes.TrimPrefix(line, []byte(`"`))
	word := string(firstWord(line))
	return word == "track" && bytes.IndexByte(line, '=') >= 0 || word == "browser" && browserLine.Match(line)
}
