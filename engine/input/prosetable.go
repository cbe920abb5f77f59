// Is a list of prose or protein a table? A sequence holds no separators or quotes, so there they
// always frame cells. In prose they may be content: a line stays whole unless the file declares
// its separator, has a header, or is framed alike on every row.

package input

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
)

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
				strconv.QuoteRune(rune(separator))+" parts cells, and is no part of the patterns; "+
					"put a pattern in quotes to keep it"))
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
		doubt = append(doubt, noticef(NoticeDoubt, "line %d opens a quote that a later line closes, but each line is a pattern",
			broken).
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
