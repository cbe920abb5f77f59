// In a list for nucleotides the cells tell the layout, whatever the header's language: the
// separator is the one that sets nucleotides apart, and the patterns are the columns that
// hold them. A heading only chooses among those.

package input

import (
	"bytes"
	"regexp"
	"slices"

	"bass/engine/input/internal/oligo"
)

func (f *layoutFinder) findSites(candidates []byte) {
	if !f.declared {
		candidates = append(candidates, f.present("|")...) // as in Markdown
	}
	most := 0
	for _, separator := range candidates {
		if n := rowsOfSites(f.rows(separator), separator); n > most {
			most, f.separator = n, separator
		}
	}
	if most == 0 && !f.declared {
		f.separator = ','
		if rows := f.rows(' '); spacedTable(rows) {
			f.separator = ' '
		}
	}
	empty := func(row sampleRow) bool { return filledCells(row.cells) == 0 }
	rows := slices.DeleteFunc(slices.Clone(f.rows(f.separator)), empty)
	header, data := f.siteHeader(rows)
	columns := surveyColumns(data)
	if most > 0 || f.separator == ' ' || len(header.cells) > 1 {
		f.patterns = siteColumns(headerOf(header.cells), columns)
	}
	switch {
	case len(f.patterns) == 0, header.cells == nil && !severalFilled(data):
		f.patterns = nil
		f.findSiteLines(header, data)
		return
	case header.cells == nil:
		header = f.unknownHeader(data)
	}
	f.adopt(header, columns)
	f.doubtColumns(header, columns)
}

// rowsOfSites counts the rows that have nucleotides in one of several cells. A bar may also
// mark a cut, so it must begin the row.
func rowsOfSites(rows []sampleRow, separator byte) (n int) {
	for _, row := range rows {
		if len(row.cells) > 1 && slices.ContainsFunc(row.cells, oligo.IsSite) && (separator != '|' || len(row.cells[0]) == 0) {
			n++
		}
	}
	return n
}

func severalFilled(rows []sampleRow) bool {
	return slices.ContainsFunc(rows, func(row sampleRow) bool {
		first := slices.IndexFunc(row.cells, func(cell []byte) bool { return len(cell) > 0 })
		return filledCells(row.cells) > first+1
	})
}

// spacedTable reports whether spaces part columns, rather than a name and the blocks of one
// sequence. The rows must be alike, under a header or with a name and several long sequences.
func spacedTable(rows []sampleRow) bool {
	const block = 10
	if len(rows[0].cells) < 2 || !allHave(rows, len(rows[0].cells)) {
		return false
	}
	if !slices.ContainsFunc(rows[0].cells, isClearSite) && headerOf(rows[0].cells).known() > 0 {
		return len(rows) > 1
	}
	long, others := 0, 0
	for _, c := range surveyColumns(rows) {
		if !c.holdsNucleotides() {
			others++
		} else if c.meanLength() > block {
			long++
		}
	}
	return long > 1 && others > 0
}

// isClearSite reports whether a cell cannot be a heading.
func isClearSite(cell []byte) bool {
	site, ok := oligo.SiteIn(cell)
	return ok && (len(site) > 3 || len(site) == 3 && !oligo.HasLower(site)) && headingOf(cell) == unknownHeading
}

// siteHeader returns the row above the nucleotides with the most known headings, if any has
// one, and the rows below it. A comment counts if it is the last, and names every column.
func (f *layoutFinder) siteHeader(rows []sampleRow) (header sampleRow, data []sampleRow) {
	data, most := rows, 0
	for i, row := range rows[:min(headerReach, len(rows))] {
		if slices.ContainsFunc(row.cells, isClearSite) {
			break
		}
		known, wider := headerOf(row.cells).known(), filledCells(row.cells) > filledCells(header.cells)
		if known > most || known > 0 && known == most && wider {
			header, data, most = row, rows[i+1:], known
		}
	}
	if most > 0 || len(rows) == 0 {
		return header, data
	}
	all := f.in.sample(f.separator, true)
	if i := slices.IndexFunc(all, func(row sampleRow) bool { return row.first == rows[0].first }); i > 0 {
		comment := all[i-1]
		comment.cells, _ = split(nil, bytes.TrimLeft(comment.text, "# "), f.separator)
		if len(comment.cells) == len(rows[0].cells) && headerOf(comment.cells).known() > 1 {
			return comment, rows
		}
	}
	return header, data
}

// unknownHeader returns the last row above the first that has a pattern.
func (f *layoutFinder) unknownHeader(rows []sampleRow) (header sampleRow) {
	for _, row := range rows[:min(maxHeadings, len(rows))] {
		if slices.ContainsFunc(f.patterns, func(column int) bool { return oligo.IsSite(cellAt(row.cells, column)) }) {
			break
		}
		header = row
	}
	return header
}

// siteColumns returns the columns with the best heading of patterns among those that hold
// nucleotides. Without one it returns them all, less those that are more likely names.
// If none holds nucleotides, the heading decides alone.
func siteColumns(header headerRow, columns []columnSurvey) []int {
	var holding []int
	longest := 0
	for i, c := range columns {
		if c.holdsNucleotides() {
			holding, longest = append(holding, i), max(longest, c.meanLength())
		}
	}
	keep := func(wanted func(column int) bool) []int {
		return slices.DeleteFunc(slices.Clone(holding), func(column int) bool { return !wanted(column) })
	}
	unnamed := func(column int) bool { return header.at(column) != nameHeading && header.at(column) != labelHeading }
	for h := patternHeading; h.ofPatterns(); h++ {
		if headed := keep(func(column int) bool { return header.at(column) == h }); len(headed) > 0 {
			return headed
		}
		if column := header.column(h); column != noColumn && len(keep(unnamed)) == 0 {
			return []int{column}
		}
	}
	// F and R, the group A, the gene ACTB and the suppliers BKMNV are all spelled in codes.
	likely := keep(func(column int) bool {
		c := columns[column]
		length := c.meanLength()
		short := 2*length < longest && (length < 3 || c.sequences < c.filled || length < 6 && c.codes > 0)
		return !short && 4*c.codes <= 3*c.letters && unnamed(column)
	})
	if len(likely) > 0 {
		return likely
	}
	return holding
}

var backwards = regexp.MustCompile(`3` + oligo.Prime + `.*5` + oligo.Prime)

// doubtColumns names what the table may have been meant to give as well.
func (f *layoutFinder) doubtColumns(header sampleRow, columns []columnSurvey) {
	for i, c := range columns {
		if c.holdsNucleotides() && c.meanLength() > 3 && i != f.name && !slices.Contains(f.patterns, i) {
			f.notices = append(f.notices, noticef(NoticeSkipped, "column %d, %s, holds nucleotides too, and is left out",
				i+1, excerpt(cellAt(header.cells, i))))
			break
		}
	}
	for _, column := range f.patterns {
		title := cellAt(header.cells, column)
		f.notices.addIf(backwards.Match(title), noticef(NoticeDoubt, "the column %s is read as it is written", excerpt(title)).
			because("a pattern is turned round only if its own ends say so, as in 3'-CTTAAG-5'"))
	}
	if header.cells == nil {
		f.notices.addIf(slices.ContainsFunc(columns[f.patterns[0]:], columnSurvey.holdsNumbers), unheadedNumbers)
	}
}

var unheadedNumbers = noticef(NoticeNotApplied, "the numbers beside the patterns are not weights").
	because(`those need a header that calls their column "weight"`)

// findSiteLines takes a list with one cell a row. Titles go only above a list of named sites.
func (f *layoutFinder) findSiteLines(header sampleRow, data []sampleRow) {
	sample := make([][]byte, len(data))
	for i, row := range data {
		sample[i] = row.text
	}
	f.spaced = oligo.NewLines(sample)
	if header.cells != nil {
		f.skip, f.header = header.last, bytes.Clone(header.text)
		f.notices = append(f.notices, noticef(NoticeLayout, "read as a table").
			because("the patterns are below the header "+excerpt(header.text)))
		return
	}
	first := slices.IndexFunc(sample, func(line []byte) bool { _, _, ok := f.spaced.Cut(line); return ok })
	if f.spaced.Named && 0 < first && first <= maxHeadings {
		f.skip = data[first-1].last
		f.notices = append(f.notices, noticef(NoticeSkipped, "skipped %s above the first pattern", plural(first, "line")))
	}
}
