// A layout says where the patterns of a list are, and their names and weights. Nucleotides
// show it by themselves (sitelayout.go), while other patterns need a header, or separators and
// quotes around them (proselayout.go). A notice tells the outcome.

package patterns

import (
	"bytes"
	"slices"
	"sort"
	"strconv"

	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/oligo"
	"bass/engine/input/internal/table"
)

// headerReach is the number of rows among which a header is looked for.
const headerReach = 10

type layout struct {
	separator byte
	skipLines int // at the top, down to the header

	patternColumns           []int // none if each row must have a single filled cell
	nameColumn, weightColumn int

	header      []byte // as it is written; it comes again in files that were joined
	headerCells int

	splitter *oligo.Splitter // if not nil, a row's one cell may hold a name beside nucleotides
}

// A layoutFinder works out a layout from the first window.
type layoutFinder struct {
	Target
	layout
	in       *lines.Reader
	samples  map[byte][]table.Row // the window's rows, under each separator that was tried
	declared bool                 // the file's first line declares the separator
	notices  notice.List
}

func findLayout(in *lines.Reader, to Target) (layout, notice.List) {
	f := layoutFinder{
		Target: to, in: in, samples: map[byte][]table.Row{},
		layout: layout{nameColumn: table.NoColumn, weightColumn: table.NoColumn},
	}
	if rows := f.rows(table.WholeLines); len(rows) > 0 {
		if separator, ok := table.DeclaredSeparator(rows[0].Text); ok {
			f.separator = separator
			f.skipLines = rows[0].LastLine
			f.declared = true
		}
	}
	switch {
	case len(f.rows(table.WholeLines)) == 0:
		if f.isSequence() && !f.declared {
			f.separator = ','
		}
	case f.Nucleotides:
		f.findSites()
	default:
		if !f.findHeader() && !f.declared {
			f.findOneColumn()
		}
	}
	return f.layout, f.notices
}

// rows returns the window's rows below the skipped lines. A list for a sequence loses its comments.
func (f *layoutFinder) rows(separator byte) []table.Row {
	rows, sampled := f.samples[separator]
	if !sampled {
		rows = table.Sample(f.in, separator, f.isSequence())
		if f.isSequence() {
			rows = slices.DeleteFunc(rows, func(row table.Row) bool { return table.IsComment(row.Text) })
		}
		f.samples[separator] = rows
	}
	return rows[sort.Search(len(rows), func(i int) bool { return rows[i].FirstLine > f.skipLines }):]
}

// candidates returns those of the separators that are worth trying: the ones that the window
// holds, and the comma, which may have left nothing but quotes around a single column.
func (f *layoutFinder) candidates(separators string) []byte {
	if f.declared {
		return []byte{f.separator}
	}
	return slices.DeleteFunc([]byte(separators), func(c byte) bool { return c != ',' && bytes.IndexByte(f.in.Window, c) < 0 })
}

// adoptHeader takes the names and weights from the columns beside the patterns, and says so.
// The row is empty if the table has no header.
func (f *layoutFinder) adoptHeader(row table.Row, columns []columnSurvey) {
	header := table.HeaderOf(row.Cells)
	f.skipLines = max(f.skipLines, row.LastLine)
	f.header = bytes.Clone(row.Text)
	f.headerCells = len(header)
	f.weightColumn = header.Column(table.Weight)
	f.nameColumn = f.findNames(header, columns)
	f.tellTable(f.describe(row.Cells))
}

func (f *layoutFinder) tellTable(detail string) {
	f.notices.Add(notice.New(notice.Layout, "read as a table").WithDetail(detail))
}

// findNames returns the column headed name. Failing that, any other column of text will do for
// a sequence, while prose needs a heading that means a name.
func (f *layoutFinder) findNames(header table.Header, columns []columnSurvey) int {
	isFree := func(column int) bool {
		return column != table.NoColumn && column != f.weightColumn && !slices.Contains(f.patternColumns, column)
	}
	if column := header.Column(table.Name); isFree(column) {
		return column
	}
	fallback := table.NoColumn
	for i, c := range columns {
		switch {
		case !isFree(i) || !c.holdsText():
		case header.At(i) == table.NameLike, f.isSequence() && !c.holdsNucleotides():
			return i
		case f.isSequence() && fallback == table.NoColumn:
			fallback = i
		}
	}
	return fallback
}

// describe puts the layout in words. It calls a column by its heading, or else by its number.
func (l layout) describe(header table.Cells) string {
	title := func(column int) string {
		if cell := header.At(column); len(cell) > 0 {
			return notice.Excerpt(cell)
		}
		return strconv.Itoa(column + 1)
	}
	var titles []string
	for _, column := range l.patternColumns {
		titles = append(titles, title(column))
	}
	words := "the patterns are the column " + titles[0]
	if len(titles) > 1 {
		words = "the patterns are the columns " + notice.Examples(titles)
	}
	if l.nameColumn != table.NoColumn {
		words += ", with the names in " + title(l.nameColumn)
	}
	if l.weightColumn != table.NoColumn {
		words += ", with the weights in " + title(l.weightColumn)
	}
	if l.skipLines > 0 {
		words += ", below line " + strconv.Itoa(l.skipLines)
	}
	return words
}
