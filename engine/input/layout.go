// A layout says where the patterns of a list are, and their names and weights. Nucleotides
// show it by themselves (sitetable.go); other patterns need a header or a frame (prosetable.go).
// A notice tells the outcome.

package input

import (
	"bytes"
	"slices"
	"sort"
	"strconv"
	"strings"

	"bass/engine/input/internal/oligo"
)

// headerReach is the number of rows among which a header is looked for.
const headerReach = 10

// A layout says where the patterns of a list are.
type layout struct {
	separator    byte
	skip         int   // the lines down to the header
	patterns     []int // their columns; none if each row must have a single filled cell
	name, weight int
	width        int          // the cells of the header
	header       []byte       // which may come again, in files that were joined
	spaced       *oligo.Lines // if not nil, a row's one cell may hold a name beside nucleotides
}

// A layoutFinder looks at the first window.
type layoutFinder struct {
	target
	layout
	in       *lines
	samples  map[byte][]sampleRow // by separator
	declared bool                 // the separator is
	notices  noticeList
}

// rows samples what is not skipped. Only a list for a sequence has comments.
func (f *layoutFinder) rows(separator byte) []sampleRow {
	if _, taken := f.samples[separator]; !taken {
		f.samples[separator] = slices.DeleteFunc(f.in.sample(separator, f.sequence()), func(row sampleRow) bool {
			return f.sequence() && isRemark(row.text)
		})
	}
	rows := f.samples[separator]
	return rows[sort.Search(len(rows), func(i int) bool { return rows[i].first > f.skip }):]
}

// present returns the separators that the window holds, and a comma, which frames one column.
func (f *layoutFinder) present(separators string) []byte {
	return slices.DeleteFunc([]byte(separators), func(c byte) bool { return c != ',' && bytes.IndexByte(f.in.window, c) < 0 })
}

func allHave(rows []sampleRow, cells int) bool {
	return !slices.ContainsFunc(rows, func(row sampleRow) bool { return len(row.cells) != cells })
}

// adopt takes the names and weights from the columns beside f.patterns, and says so.
// The header is empty if there is none.
func (f *layoutFinder) adopt(row sampleRow, columns []columnSurvey) {
	header := headerOf(row.cells)
	f.skip, f.header = max(f.skip, row.last), bytes.Clone(row.text)
	f.width, f.weight = len(header), header.column(weightHeading)
	f.name = f.nameColumn(header, columns)

	title := func(column int) string {
		if cell := cellAt(row.cells, column); len(cell) > 0 {
			return excerpt(cell)
		}
		return strconv.Itoa(column + 1)
	}
	var titles []string
	for _, column := range f.patterns[:min(len(f.patterns), namesShown)] {
		titles = append(titles, title(column))
	}
	detail := "the patterns are the column " + titles[0]
	if len(titles) > 1 {
		detail = "the patterns are the columns " + strings.Join(titles, ", ")
	}
	if len(f.patterns) > namesShown {
		detail += ", …"
	}
	if f.name != noColumn {
		detail += ", with the names in " + title(f.name)
	}
	if f.weight != noColumn {
		detail += ", with the weights in " + title(f.weight)
	}
	if f.skip > 0 {
		detail += ", below line " + strconv.Itoa(f.skip)
	}
	f.notices = append(f.notices, noticef(NoticeLayout, "read as a table").because(detail))
}

// nameColumn returns the column headed name. For a sequence any other of text will do, while
// prose needs a heading that means a name.
func (f *layoutFinder) nameColumn(header headerRow, columns []columnSurvey) int {
	free := func(column int) bool {
		return column != noColumn && column != f.weight && !slices.Contains(f.patterns, column)
	}
	if column := header.column(nameHeading); free(column) {
		return column
	}
	fallback := noColumn
	for i, c := range columns {
		switch {
		case !free(i) || !c.holdsText():
		case header.at(i) == labelHeading, f.sequence() && !c.holdsNucleotides():
			return i
		case f.sequence() && fallback == noColumn:
			fallback = i
		}
	}
	return fallback
}
