// Is a pattern list a table, and which are its columns? A sequence holds no separators or
// quotes, so there they always frame cells, and nucleotides show their columns by themselves
// (sitetable.go). In prose they may be content: a line stays whole unless the file declares
// its separator, has a header, or is framed alike on every row. A notice tells the outcome.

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

func findLayout(in *lines, to target) (layout, noticeList) {
	f := layoutFinder{target: to, in: in, samples: map[byte][]sampleRow{}}
	f.name, f.weight = noColumn, noColumn
	candidates := f.present("\t;,")
	if rows := f.rows(wholeLines); len(rows) > 0 {
		if separator, ok := declaredSeparator(rows[0].text); ok {
			f.separator, f.skip, f.declared, candidates = separator, rows[0].last, true, []byte{separator}
		}
	}
	switch {
	case len(f.rows(wholeLines)) == 0:
		if f.sequence() && !f.declared {
			f.separator = ','
		}
	case f.nucleotides:
		f.findSites(candidates)
	case f.findHeader(candidates), f.declared:
	default:
		f.findFrame(candidates)
	}
	return f.layout, f.notices
}

// rows samples what is not skipped. Only a list for a sequence has comments.
func (f *layoutFinder) rows(separator byte) []sampleRow {
	if _, taken := f.samples[separator]; !taken {
		f.samples[separator] = slices.DeleteFunc(f.in.sample(separator), func(row sampleRow) bool {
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

// findHeader adopts the first row that names the column of patterns.
func (f *layoutFinder) findHeader(candidates []byte) bool {
	if !f.declared {
		candidates = append(candidates, f.present(" ")...)
	}
	var best []sampleRow // from the header on
	for _, separator := range candidates {
		rows := f.rows(separator)
		for i, row := range rows[:min(headerReach, len(rows))] {
			if (best == nil || row.first < best[0].first) && f.plausibleHeader(row, rows[:i], rows[i+1:], separator) {
				best, f.separator = rows[i:], separator
			}
		}
	}
	if best == nil {
		return false
	}
	header := headerOf(best[0].cells)
	f.patterns = []int{header.column(patternHeading, sequenceHeading, consensusHeading, motifHeading, siteHeading)}
	f.adopt(best[0], surveyColumns(best[1:]))
	return true
}

// plausibleHeader guards against a pattern that happens to spell a column's name.
// In prose, the rows below must have as many cells as the header, unless it names weights too.
func (f *layoutFinder) plausibleHeader(row sampleRow, above, below []sampleRow, separator byte) bool {
	header := headerOf(row.cells)
	switch {
	case !slices.ContainsFunc(header, heading.ofPatterns):
		return false
	case separator == ' ':
		return len(above) == 0 && header.known() == len(header) && header.column(weightHeading) != noColumn &&
			len(below) > 0 && allHave(below, len(header))
	case len(header) == 1 && !f.declared && (!f.Sequence || separator != ','):
		return false
	case f.Sequence:
		return !slices.ContainsFunc(above, func(row sampleRow) bool { return weigh(row.text) >= capitals })
	case len(above) > 0 && filledCells(row.cells) == 1:
		return false
	case header.column(weightHeading) != noColumn:
		return true
	}
	return f.declared ||
		len(below) > 0 && !slices.ContainsFunc(below, func(row sampleRow) bool { return len(row.cells) < len(header) })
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

// findFrame looks for what a spreadsheet puts around a single column: separators and quotes.
func (f *layoutFinder) findFrame(candidates []byte) {
	rows := f.rows(wholeLines)
	var doubt noticeList
	for _, separator := range candidates {
		some, all, widest := false, len(rows) > 1, 0
		for _, row := range f.rows(separator) {
			some, all, widest = some || len(row.cells) > 1, all && len(row.cells) > 1, max(widest, filledCells(row.cells))
		}
		switch {
		case f.Sequence && some:
			f.separator = separator
			return
		case all && widest == 1:
			f.separator = separator
			f.notices = append(f.notices, noticef(NoticeLayout, "read as a table").because(
				strconv.QuoteRune(rune(separator))+" parts cells, and is no part of the patterns; put a pattern in quotes to keep it"))
			return
		case all:
			doubt = noticeList{noticef(NoticeDoubt, "every line holds %q, and is taken whole", separator).
				because(`if this is a table, head its column of patterns "pattern"`)}
		}
	}
	if f.Sequence {
		f.separator = ','
	} else if quoted, broken := quotedColumn(f.rows(oneColumn)); quoted {
		f.separator, doubt = oneColumn, noticeList{noticef(NoticeLayout, "read as a table").
			because(`the quotes around a line are no part of the pattern; write """a""" for "a"`)}
	} else if broken > 0 {
		doubt = append(doubt, noticef(NoticeDoubt, "line %d opens a quote that a later line closes, but each line is a pattern", broken).
			because(`if this is a table, begin it with the line "sep=,"`))
	}
	f.notices = append(f.notices, doubt...)
	first := headerOf(bytes.FieldsFunc(rows[0].text, func(r rune) bool { return strings.ContainsRune("\t;,\"", r) }))
	words := headerOf(bytes.Fields(rows[0].text))
	f.notices.addIf(slices.ContainsFunc(first, heading.ofPatterns) || words.at(0).ofPatterns() && words.at(1) == weightHeading,
		noticef(NoticeDoubt, "line %d, %s, is taken as a pattern", rows[0].first, excerpt(rows[0].text)).
			because("remove it if it is a header"))
}

// quotedColumn reports whether rows are quoted as a spreadsheet does it: all of them, or
// those that need it. If the only quoted ones have line breaks, as speech may, they are not,
// and broken is the first line of one.
func quotedColumn(rows []sampleRow) (quoted bool, broken int) {
	inQuotes, needed, inOneLine := 0, 0, 0
	for _, row := range rows {
		text := trim(row.text)
		if bytes.IndexByte(text, '"') < 0 {
			continue
		}
		if text[0] != '"' || closingQuote(text) != len(text)-1 {
			return false, 0
		}
		inQuotes++
		if bytes.ContainsAny(text[1:len(text)-1], "\t;,\"\n") || len(text) == 2 {
			needed++
		}
		if row.first == row.last {
			inOneLine++
		} else {
			broken = row.first
		}
	}
	return inOneLine > 0 && (inQuotes == len(rows) || inQuotes == needed), broken
}
