// In a list for nucleotides the cells tell the layout, whatever the header's language. A site is
// a cell of nucleotides. The separator is the one that sets sites apart, and the patterns are the
// columns that hold them. A heading only chooses among those.

package patterns

import (
	"bytes"
	"regexp"
	"slices"

	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/oligo"
	"bass/engine/input/internal/table"
)

func (f *layoutFinder) findSites() {
	separated := f.findSiteSeparator()
	rows := slices.DeleteFunc(slices.Clone(f.rows(f.separator)), func(row table.Row) bool { return row.Cells.Width() == 0 })
	header, data := f.findSiteHeader(rows)
	columns := surveyColumns(data)

	hasHeader := header.Cells != nil
	severalFilled := slices.ContainsFunc(data, func(row table.Row) bool { return row.Cells.SeveralFilled() })
	if (separated || len(header.Cells) > 1) && (hasHeader || severalFilled) {
		f.patternColumns = siteColumns(table.HeaderOf(header.Cells), columns)
	}
	if f.patternColumns == nil {
		f.findSiteLines(header, data)
		return
	}
	if !hasHeader {
		header = f.rowAboveSites(data)
	}
	f.adoptHeader(header, columns)
	f.doubtColumns(header, columns)
}

// findSiteSeparator chooses the separator, and reports whether it sets any sites apart.
func (f *layoutFinder) findSiteSeparator() bool {
	most := 0
	for _, separator := range f.candidates("\t;,|") {
		if n := countSiteRows(f.rows(separator), separator); n > most {
			most = n
			f.separator = separator
		}
	}
	if most > 0 || f.declared {
		return most > 0
	}
	if isSpacedTable(f.rows(' ')) {
		f.separator = ' '
		return true
	}
	f.separator = ','
	return false
}

// countSiteRows counts the rows that have a site in one of several cells. A bar may also mark
// a cut, so it counts only if it begins the row, as in Markdown.
func countSiteRows(rows []table.Row, separator byte) (n int) {
	for _, row := range rows {
		if len(row.Cells) > 1 && slices.ContainsFunc(row.Cells, oligo.IsSite) && (separator != '|' || len(row.Cells[0]) == 0) {
			n++
		}
	}
	return n
}

// isSpacedTable reports whether spaces part columns, rather than a name and the blocks of one
// sequence. The rows must be alike, under a header or with a name and several long sequences.
func isSpacedTable(rows []table.Row) bool {
	const blockLength = 10
	first := rows[0].Cells
	if len(first) < 2 || !allHave(rows, len(first)) {
		return false
	}
	if !slices.ContainsFunc(first, isClearSite) && table.HeaderOf(first).Known() > 0 {
		return len(rows) > 1
	}
	var long, others int
	for _, c := range surveyColumns(rows) {
		if !c.holdsNucleotides() {
			others++
		} else if c.meanLength() > blockLength {
			long++
		}
	}
	return long > 1 && others > 0
}

// isClearSite reports whether a cell is a site that cannot be a heading, as "DNA" or "tag" can.
func isClearSite(cell []byte) bool {
	site, ok := oligo.SiteIn(cell)
	longEnough := len(site) > 3 || len(site) == 3 && !oligo.HasLower(site)
	return ok && longEnough && table.HeadingOf(cell) == table.Unknown
}

// findSiteHeader returns the row above the sites with the most known headings, or an empty one,
// and the rows below it.
func (f *layoutFinder) findSiteHeader(rows []table.Row) (header table.Row, data []table.Row) {
	most := 0
	for i, row := range rows[:min(headerReach, len(rows))] {
		if slices.ContainsFunc(row.Cells, isClearSite) {
			break
		}
		known := table.HeaderOf(row.Cells).Known()
		if known > most || known > 0 && known == most && row.Cells.Width() > header.Cells.Width() {
			header, data = row, rows[i+1:]
			most = known
		}
	}
	if most > 0 || len(rows) == 0 {
		return header, data
	}
	return f.commentedHeader(rows[0]), rows
}

// commentedHeader returns the comment just above the first row if it names that row's columns,
// as "# name,sequence" does. Otherwise it returns an empty row.
func (f *layoutFinder) commentedHeader(first table.Row) table.Row {
	all := table.Sample(f.in, f.separator, true)
	if i := slices.IndexFunc(all, func(row table.Row) bool { return row.FirstLine == first.FirstLine }); i > 0 {
		comment := all[i-1]
		comment.Cells, _ = table.Split(nil, bytes.TrimLeft(comment.Text, "# "), f.separator)
		if len(comment.Cells) == len(first.Cells) && table.HeaderOf(comment.Cells).Known() > 1 {
			return comment
		}
	}
	return table.Row{}
}

// rowAboveSites returns the last row above the first pattern, which is a header in unknown words.
func (f *layoutFinder) rowAboveSites(rows []table.Row) (header table.Row) {
	for _, row := range rows[:min(limit.TitleRows, len(rows))] {
		if slices.ContainsFunc(f.patternColumns, func(column int) bool { return oligo.IsSite(row.Cells.At(column)) }) {
			break
		}
		header = row
	}
	return header
}

// siteColumns chooses among the columns that hold nucleotides: those with the best heading of
// patterns, or else all that are not more likely names. If only names hold nucleotides, or
// nothing does, the heading decides alone.
func siteColumns(header table.Header, columns []columnSurvey) []int {
	var holding, notNames []int
	longest := 0
	for i, c := range columns {
		if !c.holdsNucleotides() {
			continue
		}
		holding = append(holding, i)
		longest = max(longest, c.meanLength())
		if header.At(i) != table.Name && header.At(i) != table.NameLike {
			notNames = append(notNames, i)
		}
	}
	for _, heading := range table.PatternHeadings {
		headed := slices.DeleteFunc(slices.Clone(holding), func(column int) bool { return header.At(column) != heading })
		if len(headed) > 0 {
			return headed
		}
		if header.Has(heading) && len(notNames) == 0 {
			return []int{header.Column(heading)}
		}
	}
	likely := slices.DeleteFunc(notNames, func(column int) bool { return columns[column].likeNames(longest) })
	if len(likely) > 0 {
		return likely
	}
	return holding
}

var (
	backwardsHeading = regexp.MustCompile(`3` + oligo.Prime + `.*5` + oligo.Prime)
	unheadedNumbers  = notice.New(notice.NotApplied, "the numbers beside the patterns are not weights").
				WithDetail(`those need a header that calls their column "weight"`)
)

// doubtColumns names what the table may have been meant to give as well.
func (f *layoutFinder) doubtColumns(header table.Row, columns []columnSurvey) {
	for i, c := range columns {
		if c.holdsNucleotides() && c.meanLength() > 3 && i != f.nameColumn && !slices.Contains(f.patternColumns, i) {
			f.notices.Add(notice.New(notice.Skipped, "column %d, %s, holds nucleotides too, and is left out",
				i+1, notice.Excerpt(header.Cells.At(i))))
			break
		}
	}
	for _, column := range f.patternColumns {
		title := header.Cells.At(column)
		f.notices.AddIf(backwardsHeading.Match(title),
			notice.New(notice.Doubt, "the column %s is read as it is written", notice.Excerpt(title)).
				WithDetail("a pattern is turned round only if its own ends say so, as in 3'-CTTAAG-5'"))
	}
	if header.Cells == nil {
		f.notices.AddIf(slices.ContainsFunc(columns[f.patternColumns[0]:], columnSurvey.holdsNumbers), unheadedNumbers)
	}
}

// findSiteLines takes a list with one cell a row. Without a header, the lines above the first
// site are skipped as titles only if the sites have names.
func (f *layoutFinder) findSiteLines(header table.Row, data []table.Row) {
	sample := make([][]byte, len(data))
	for i, row := range data {
		sample[i] = row.Text
	}
	f.splitter = oligo.NewSplitter(sample)
	if header.Cells != nil {
		f.skipLines = header.LastLine
		f.header = bytes.Clone(header.Text)
		f.tellTable("the patterns are below the header " + notice.Excerpt(header.Text))
		return
	}
	titles := slices.IndexFunc(sample, func(line []byte) bool {
		_, _, hasSite := f.splitter.Split(line)
		return hasSite
	})
	if f.splitter.Named && 0 < titles && titles <= limit.TitleRows {
		f.skipLines = data[titles-1].LastLine
		f.notices.Add(notice.New(notice.Skipped, "skipped %s above the first pattern", notice.Count(titles, "line")))
	}
}
