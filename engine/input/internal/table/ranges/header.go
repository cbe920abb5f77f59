// Above the ranges may stand titles, and a header that names the columns. The danger is a
// damaged first range that passes for one of them. So a row above the data that holds a number
// is an error, unless a header follows it and shows it to be a title.

package ranges

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"

	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/table"
)

// titleRows is what was seen above the data.
type titleRows struct {
	count  int    // with the header
	header []byte // the row that named the columns, as it is written
	width  int    // the cells of the last row that may be a header, in known words or not

	suspect        error // of the first title that may be a damaged range
	suspectIsClear bool  // such a title began with a digit, so only a known header excuses it
}

var (
	// looseNumber matches a number that is not the tail of a name such as col1.
	looseNumber = regexp.MustCompile(`(^|[^\pL\d_])\d`)
	largerUnit  = regexp.MustCompile(`(?i)[(\[ _](kb|kbp|mb|mbp|cm)\b`)
	zeroBased   = regexp.MustCompile(`(?i)\b(0|zero)[ -]?(based|indexed)`)
	// recordLike matches an accession or a chromosome.
	recordLike = regexp.MustCompile(`^([A-Z]{1,4}_?[A-Z]*\d{5,}(\.\d+)?|(?i:chr|segment|contig|scaffold)[\w. ]*)$`)
)

// readOtherRow takes a row whose positions are not numbers.
func (r *reader) readOtherRow() error {
	first := r.Cells[0]
	switch {
	case r.above.header != nil && bytes.Equal(r.Text, r.above.header): // It comes again in files that were joined.
		return nil
	case r.bed && r.isPositionElsewhere():
		r.records.skip(first)
		return nil
	case r.inData || r.other != "":
		return r.notARange()
	case !r.bed && r.above.header == nil && !table.IsNumber(first) && r.records.isKnown(first):
		// The table may have BED's order of columns.
		r.record = bedColumns.record
		r.left, r.right = bedColumns.left, bedColumns.right
		if numeric, _ := r.SplitText(); numeric {
			return r.readNumericRow()
		}
		r.columns = tableColumns
	}
	return r.readTitle()
}

// isPositionElsewhere reports whether the row is a record and one position, as samtools
// allows, for a record that is not loaded.
func (r *reader) isPositionElsewhere() bool {
	onePosition := r.Cells.Width() == 2 && !lines.AllDigits(r.Cells[0]) && lines.AllDigits(r.Cells[1])
	return onePosition && r.records.exist() && !r.records.isLoaded(r.Cells[0])
}

// notARange returns the error for the current row, whose positions are not numbers.
func (r *reader) notARange() error {
	want := "a range; write two whole numbers, L R, or begin the line with # to skip it"
	switch {
	case r.other != "":
		want = "a row of " + string(r.other)
	case r.bed:
		want = "a BED row; write a record's name, a start and an end, or begin the line with # to skip it"
	case r.above.header == nil && lines.AllDigits(r.Cells.At(1)) && lines.AllDigits(r.Cells.At(2)):
		want = `a range L R; BED needs the extension .bed or --ranges-format bed, and another table a header with "start" and "end"`
	}
	return r.Errorf("%s is not %s", notice.Excerpt(r.Text), want)
}

// readTitle takes a row above the data: a header, a title, or a damaged range.
func (r *reader) readTitle() error {
	above := &r.above
	above.count++
	if above.count > limit.TitleRows || len(r.Text) > lines.WindowSize {
		return cmp.Or(above.suspect, r.notARange())
	}
	header := table.HeaderOf(r.Cells)
	left, right, isHeader := positionColumns(header)
	hasNumber := looseNumber.Match(r.Text)
	lengthAfterStart := left != none && header.At(left+1) == table.Length
	lengthSecond := !r.bed && header.At(1) == table.Length && r.Separator != ' '
	switch {
	case isHeader:
		return r.adoptHeader(header, left, right)
	case above.header != nil, r.bed && (hasNumber || r.records.isLoaded(r.Cells[0])):
		return r.notARange()
	case lengthAfterStart, lengthSecond:
		return r.Errorf(`this table gives lengths; a range needs its last position, in a column "end"`)
	case r.bed:
	case hasNumber:
		above.suspect = cmp.Or(above.suspect, r.notARange())
		if len(r.Cells[0]) > 0 && lines.IsDigit(r.Cells[0][0]) {
			above.suspectIsClear = true
		}
	case r.Cells.Width() > 1: // It may be a header in unknown words.
		above.width = len(r.Cells)
		if !above.suspectIsClear && r.Separator != ' ' {
			above.suspect = nil
		}
	}
	return nil
}

// adoptHeader takes the columns from the current row.
func (r *reader) adoptHeader(header table.Header, left, right int) error {
	switch {
	case largerUnit.Match(r.Cells[left]):
		return r.Errorf("the column %s has another unit; give positions in symbols", notice.Excerpt(r.Cells[left]))
	case r.bed:
	case header[left] == table.BEDLeft && r.guessing:
		r.bed = true
		r.notices.Add(readAsBED.WithDetail("it has BED's header"))
	case header[left] == table.BEDLeft:
		return r.Errorf("this header is BED's, whose positions count from 0; use --ranges-format bed")
	case zeroBased.Match(r.Cells[left]) && r.guessing:
		return r.Errorf("the header says that positions count from 0; " +
			"use --ranges-format bed if the ends are exclusive, as BED's are, or else add 1 to every position")
	}
	r.above = titleRows{count: r.above.count, header: slices.Clone(r.Text), width: len(r.Cells)}
	r.columns = columns{
		record: header.Column(table.Record), left: left, right: right, bed: r.bed,
		name: header.Column(table.Name, table.NameLike), weight: header.Column(table.Weight), strand: header.Column(table.Strand),
	}
	if r.bed && left == bedColumns.left && right == bedColumns.right { // BED's own order holds, whatever the headings.
		r.record = bedColumns.record
		if r.name == r.record {
			r.name = none
		}
		if r.strand == none {
			r.strand = bedColumns.strand
		}
	}
	if !r.bed && r.record != none && !r.records.exist() {
		r.notices.Add(notice.New(notice.NotApplied, "the text has no records, so the column %s is not applied", notice.Excerpt(r.Cells[r.record])).
			WithAdvice(notice.OptionRangesFormat, string(BED), "counts from 0"))
		r.record = none
	}
	return nil
}

// guessColumns looks in the first range's row for what no header named: a cell that names a
// record, a strand, and the first other cell of text, which is the name.
func (r *reader) guessColumns() {
	if r.other != "" || r.bed && r.above.header == nil {
		return
	}
	for i, cell := range r.Cells {
		taken := slices.Contains([]int{r.record, r.left, r.right, r.weight, r.strand}, i)
		switch {
		case taken || len(cell) == 0 || table.IsNumber(cell):
		case cell[0] == '#':
			return
		case r.record == none && r.records.isKnown(cell):
			r.record = i
			if r.name == i {
				r.name = none
			}
		case r.strand == none && (string(cell) == "+" || string(cell) == "-"):
			r.strand = i
		case r.name == none:
			r.name = i
		}
	}
	name := r.Cells.At(r.name)
	r.notices.AddIf(r.record == none && r.records.exist() && recordLike.Match(name),
		notice.New(notice.Doubt, "%s is no record of the text, so it is taken as a name", notice.Excerpt(name)).
			WithDetail("every row is applied to this text"))
}
