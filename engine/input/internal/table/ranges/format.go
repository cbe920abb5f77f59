// Ranges come as a table, which counts from 1, or as BED, which counts from 0. The same
// numbers are valid in both, so whatever decides between them is told in a notice.

package ranges

import (
	"bytes"
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/sequence"
	"bass/engine/input/internal/table"
)

// A Format is a value of the option --ranges-format.
type Format string

const (
	Auto  Format = "auto"
	Table Format = "table"
	BED   Format = "bed"
)

// bedExtensions are those of BED, and of the formats that begin with its three columns.
var bedExtensions = strings.Fields(`.bed .bed3 .bed4 .bed5 .bed6 .bed8 .bed9 .bed12 .bedgraph .bdg .bg .bedmethyl
	.narrowpeak .broadpeak .gappedpeak .regionpeak .tagalign`)

// extensionOf returns ".bed" for peaks.BED.gz.
func extensionOf(fileName string) string {
	name := strings.ToLower(fileName)
	for _, wrapper := range []string{".gz", ".bgz", ".txt"} {
		name = strings.TrimSuffix(name, wrapper)
	}
	return path.Ext(name)
}

// chooseFormat sets the columns. What a file's content shows overrules its extension and the option.
func (r *reader) chooseFormat(format Format, extension string) error {
	switch other := sequence.DetectOther(r.Window); {
	case other == sequence.VCF, extension == ".vcf":
		return errors.New("this is VCF, whose rows are variants and not ranges; convert it to BED first")
	case other == sequence.SAM, other == sequence.Wiggle:
		return fmt.Errorf("this is %s, which holds no ranges; convert it to BED first", other)
	case other == sequence.GFF:
		r.other = sequence.GFF
		r.columns = gffColumns
		r.Separators = "\t"
	case other == sequence.IntervalList, r.guessing && extension == ".interval_list":
		r.other = sequence.IntervalList
		r.columns = intervalColumns
	case format == BED, r.guessing && slices.Contains(bedExtensions, extension):
		r.columns = bedColumns
	case r.guessing:
		if sign := r.signOfBED(); sign != "" {
			r.columns = bedColumns
			r.notices.Add(readAsBED.WithDetail(sign).
				WithAdvice(notice.OptionRangesFormat, string(Table), "reads a table, which counts from 1"))
		}
	}
	r.notices.AddIf(r.other != "", notice.New(notice.Format, "read as %s, which counts from 1", r.other))
	return nil
}

var readAsBED = notice.New(notice.Format, "read as BED, which counts from 0")

// signOfBED returns what shows the first window to be BED, or "". Records are often named
// 1, 2, …, and then a BED row could also be L, R and a third number. So all rows have a say.
func (r *reader) signOfBED() string {
	const largestChromosome = 99
	var rows, reversed int
	var byWord, byNumber int // rows that begin with a name, and with a number that is a record's name
	ahead := newPositionRows(r.Ahead(), bedColumns)
	for ahead.nextRow() {
		if isTrackLine(ahead.Text) {
			return "it has a track or browser line"
		}
		numeric, err := ahead.Split()
		if err != nil {
			break
		}
		first := ahead.Cells[0]
		if !numeric {
			_, _, isHeader := positionColumns(table.HeaderOf(ahead.Cells))
			if isHeader || lines.AllDigits(first) && lines.AllDigits(ahead.Cells.At(1)) {
				return ""
			}
			continue
		}
		rows++
		if start, end, err := ahead.positions(); err == nil && start > end {
			reversed++
		}
		switch number, whole := table.ParseDigits(first); {
		case len(first) > 0 && !table.IsNumber(first), !whole && r.records.isKnown(first):
			byWord++
		case r.records.isKnown(first):
			byNumber++
		case number == 0 || number > largestChromosome:
			return ""
		}
	}
	// A long file may come to a text that is called 7 or X only after the first window.
	mayComeLater := !r.Ended && r.records.hasShortName()
	namesRecords := byWord+byNumber > 0 || mayComeLater
	if r.records.exist() && (2*byWord > rows || namesRecords && 2*reversed < rows) {
		return "its first column names records"
	}
	return ""
}

var browserLine = regexp.MustCompile(`^browser\s+(position|hide|pack|dense|squish|full)\b`)

// isTrackLine reports whether line is one that tells a genome browser how to show a BED file.
func isTrackLine(line []byte) bool {
	line = bytes.TrimPrefix(line, []byte(`"`))
	word := string(lines.FirstWord(line))
	return word == "track" && bytes.IndexByte(line, '=') >= 0 || word == "browser" && browserLine.Match(line)
}
