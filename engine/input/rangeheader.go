// The rows above the ranges: titles, and a header that may name the columns. The danger is a
// damaged first row that passes for one of them. So a row above the data that holds a number
// is an error, unless a header follows it and shows it to be a title.

package input

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
)

var (
	// looseNumber matches a number that is not the tail of a name such as col1.
	looseNumber = regexp.MustCompile(`(^|[^\pL\d_])\d`)
	largerUnit  = regexp.MustCompile(`(?i)[(\[ _](kb|kbp|mb|mbp|cm)\b`)
	zeroBased   = regexp.MustCompile(`(?i)\b(0|zero)[ -]?(based|indexed)`)
)

// numericRow takes a row whose positions look like numbers. The first settles the columns.
func (t *rangeReader) numericRow() error {
	if !t.started {
		t.started = true
		t.guessColumns()
	}
	return cmp.Or(t.suspect, t.data())
}

// otherRow takes a row whose positions are not numbers.
func (t *rangeReader) otherRow() error {
	switch {
	case t.header != nil && bytes.Equal(t.text, t.header):
		return nil
	case t.bed && t.onePosition():
		t.placer.skip(t.cells[0])
		return nil
	case t.started || t.format != "":
		return t.notRange()
	case !t.bed && t.header == nil && !isNumber(t.cells[0]) && t.placer.names(t.cells[0]):
		if t.record, t.left, t.right = 0, 1, 2; t.numeric() {
			return t.numericRow()
		}
		t.columns = tableColumns
	}
	return t.title()
}

func (t *rangeReader) numeric() bool {
	numeric, _ := t.splitLine()
	return numeric
}

// onePosition reports whether the row is one that samtools allows, on a record where it does no harm.
func (t *rangeReader) onePosition() bool {
	return filledCells(t.cells) == 2 && allDigits(t.cells[1]) && !allDigits(t.cells[0]) &&
		len(t.placer.text.Records) > 0 && !t.placer.loads(t.cells[0])
}

func (t *rangeReader) notRange() error {
	switch {
	case t.format != "":
		return t.malformed("a row of " + string(t.format))
	case t.bed:
		return t.malformed("a BED row; write a record's name, a start and an end, or begin the line with # to skip it")
	case len(t.cells) >= 3 && t.header == nil && allDigits(t.cells[1]) && allDigits(t.cells[2]):
		return t.malformed(`a range L R; BED needs the extension .bed or --ranges-format bed, ` +
			`and another table a header with "start" and "end"`)
	}
	return t.malformed("a range; write two whole numbers, L R, or begin the line with # to skip it")
}

// title takes a row above the data: a header, a title, or a damaged range.
func (t *rangeReader) title() error {
	if t.titles++; t.titles > maxHeadings || len(t.text) > windowSize {
		return cmp.Or(t.suspect, t.notRange())
	}
	header := headerOf(t.cells)
	left, right := header.positions()
	switch {
	case left != noColumn && right != noColumn:
		return t.adopt(header, left, right)
	case t.header != nil, t.bed && (looseNumber.Match(t.text) || t.placer.loads(t.cells[0])):
		return t.notRange()
	case left != noColumn && header.at(left+1) == lengthHeading,
		!t.bed && header.at(1) == lengthHeading && t.separator != ' ':
		return t.fail(errors.New(`this table gives lengths; a range needs its last position, in a column "end"`))
	case t.bed:
	case looseNumber.Match(t.text):
		t.suspect = cmp.Or(t.suspect, t.notRange())
		t.startedDigit = t.startedDigit || len(t.cells[0]) > 0 && isDigit(t.cells[0][0])
	case filledCells(t.cells) > 1:
		if t.width = len(t.cells); !t.startedDigit && t.separator != ' ' {
			t.suspect = nil
		}
	}
	return nil
}

// adopt takes the columns from the current row.
func (t *rangeReader) adopt(header headerRow, left, right int) error {
	switch {
	case largerUnit.Match(t.cells[left]):
		return t.fail(fmt.Errorf("the column %s has another unit; give positions in symbols", excerpt(t.cells[left])))
	case t.bed:
	case header[left] == bedLeftHeading && t.auto:
		t.bed = true
		t.notices = append(t.notices, noticef(NoticeFormat, "read as BED, which counts from 0").because("it has BED's header"))
	case header[left] == bedLeftHeading:
		return t.fail(errors.New("this header is BED's, whose positions count from 0; use --ranges-format bed"))
	case zeroBased.Match(t.cells[left]) && t.auto:
		return t.fail(errors.New("the header says that positions count from 0; " +
			"use --ranges-format bed if the ends are exclusive, as BED's are, or else add 1 to every position"))
	}
	t.columns = columns{
		record: header.column(recordHeading), left: left, right: right, bed: t.bed,
		name: header.column(nameHeading, labelHeading), weight: header.column(weightHeading),
		strand: header.column(strandHeading),
	}
	t.header, t.width, t.suspect = slices.Clone(t.text), len(t.cells), nil
	if t.bed && left == 1 && right == 2 { // BED's own order, whatever the headings
		t.record = 0
		if t.name == 0 {
			t.name = noColumn
		}
		if t.strand == noColumn {
			t.strand = bedColumns.strand
		}
	}
	if !t.bed && t.record != noColumn && len(t.placer.text.Records) == 0 {
		t.notices = append(t.notices,
			noticef(NoticeNotApplied, "the text has no records, so the column %s is not applied", excerpt(t.cells[t.record])).
				advising(OptionRangesFormat, rangesBED, "counts from 0"))
		t.record = noColumn
	}
	return nil
}

// guessColumns looks in the first row for what no header named: a cell that names a record,
// a strand, and the first other cell of text, which is the name.
func (t *rangeReader) guessColumns() {
	if t.format != "" || t.bed && t.header == nil {
		return
	}
	for i, cell := range t.cells {
		switch {
		case len(cell) == 0 || isNumber(cell) || slices.Contains([]int{t.record, t.left, t.right, t.weight, t.strand}, i):
		case cell[0] == '#':
			return
		case t.record == noColumn && t.placer.names(cell):
			if t.record = i; t.name == i {
				t.name = noColumn
			}
		case t.strand == noColumn && (string(cell) == "+" || string(cell) == "-"):
			t.strand = i
		case t.name == noColumn:
			t.name = i
		}
	}
	name := cellAt(t.cells, t.name)
	t.notices.addIf(t.record == noColumn && len(t.placer.text.Records) > 0 && recordLike.Match(name),
		noticef(NoticeDoubt, "%s is no record of the text, so it is taken as a name", excerpt(name)).
			because("every row is applied to this text"))
}

// recordLike matches an accession or a chromosome.
var recordLike = regexp.MustCompile(`^([A-Z]{1,4}_?[A-Z]*\d{5,}(\.\d+)?|(?i:chr|segment|contig|scaffold)[\w. ]*)$`)
