// Is a list for prose or protein a table? A sequence holds no separators or quotes, so there they
// always belong to the table. In prose they may be part of a pattern. So a line stays whole
// unless the file declares its separator, has a header, or has them alike on every row.

package patterns

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/sequence"
	"bass/engine/input/internal/table"
)

// findHeader adopts the first row that names the column of patterns, and reports whether one does.
func (f *layoutFinder) findHeader() bool {
	var best []table.Row // from the header on
	for _, separator := range f.candidates("\t;, ") {
		rows := f.rows(separator)
		for i, row := range rows[:min(headerReach, len(rows))] {
			higher := best == nil || row.FirstLine < best[0].FirstLine
			if higher && f.isHeader(row, rows[:i], rows[i+1:], separator) {
				best = rows[i:]
				f.separator = separator
			}
		}
	}
	if best == nil {
		return false
	}
	f.patternColumns = []int{table.HeaderOf(best[0].Cells).Column(table.PatternHeadings...)}
	f.adoptHeader(best[0], surveyColumns(best[1:]))
	return true
}

// isHeader tells a header from a pattern that happens to spell a column's name, such as "word".
func (f *layoutFinder) isHeader(row table.Row, above, below []table.Row, separator byte) bool {
	header := table.HeaderOf(row.Cells)
	switch {
	case !header.Has(table.PatternHeadings...):
		return false
	case separator == ' ': // Any phrase has spaces, so this takes the most evidence.
		allKnown := header.Known() == len(header)
		return len(above) == 0 && allKnown && header.Has(table.Weight) && len(below) > 0 && allHave(below, len(header))
	case len(header) == 1 && !f.declared && !(f.SequenceFormat && separator == ','):
		return false
	case f.SequenceFormat:
		return !slices.ContainsFunc(above, func(row table.Row) bool { return sequence.MayBeSequence(row.Text) })
	case len(above) > 0 && row.Cells.Width() == 1:
		return false
	case header.Has(table.Weight), f.declared:
		return true
	}
	return len(below) > 0 && !slices.ContainsFunc(below, func(row table.Row) bool { return len(row.Cells) < len(header) })
}

// findOneColumn looks for what a spreadsheet puts around a single column: separators and quotes.
func (f *layoutFinder) findOneColumn() {
	rows := f.rows(table.WholeLines)
	var doubts notice.List
	for _, separator := range f.candidates("\t;,") {
		cut := f.rows(separator)
		splitRows, widest := 0, 0
		for _, row := range cut {
			if len(row.Cells) > 1 {
				splitRows++
			}
			widest = max(widest, row.Cells.Width())
		}
		allSplit := len(rows) > 1 && splitRows == len(cut)
		switch {
		case f.SequenceFormat && splitRows > 0:
			f.separator = separator
			return
		case allSplit && widest == 1:
			f.separator = separator
			f.tellTable(strconv.QuoteRune(rune(separator)) +
				" parts cells, and is no part of the patterns; put a pattern in quotes to keep it")
			return
		case allSplit:
			doubts = notice.List{notice.New(notice.Doubt, "every line holds %q, and is taken whole", separator).
				WithDetail(`if this is a table, head its column of patterns "pattern"`)}
		}
	}
	if f.SequenceFormat {
		f.separator = ','
		f.notices.Add(doubts...)
	} else if quoted, brokenAt := isQuotedColumn(f.rows(table.OneColumn)); quoted {
		f.separator = table.OneColumn
		f.tellTable(`the quotes around a line are no part of the pattern; write """a""" for "a"`)
	} else {
		f.notices.Add(doubts...)
		f.notices.AddIf(brokenAt > 0,
			notice.New(notice.Doubt, "line %d opens a quote that a later line closes, but each line is a pattern", brokenAt).
				WithDetail(`if this is a table, begin it with the line "sep=,"`))
	}
	f.notices.AddIf(resemblesHeader(rows[0].Text),
		notice.New(notice.Doubt, "line %d, %s, is taken as a pattern", rows[0].FirstLine, notice.Excerpt(rows[0].Text)).
			WithDetail("remove it if it is a header"))
}

// resemblesHeader reports whether a line names a column of patterns, under any separator.
func resemblesHeader(line []byte) bool {
	cells := table.HeaderOf(bytes.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune("\t;,\"", r) }))
	words := table.HeaderOf(bytes.Fields(line))
	return cells.Has(table.PatternHeadings...) || slices.Contains(table.PatternHeadings, words.At(0)) && words.At(1) == table.Weight
}

// isQuotedColumn reports whether rows are quoted as a spreadsheet does it: all of them, or those
// that need it. If every quoted row has a line break, it is more likely speech. Then the answer
// is no, and brokenAt is the first line of such a row.
func isQuotedColumn(rows []table.Row) (quoted bool, brokenAt int) {
	var inQuotes, needQuotes, onOneLine int
	for _, row := range rows {
		text := table.Trim(row.Text)
		if bytes.IndexByte(text, '"') < 0 {
			continue
		}
		if text[0] != '"' || table.ClosingQuote(text) != len(text)-1 {
			return false, 0
		}
		inQuotes++
		if inside := text[1 : len(text)-1]; len(inside) == 0 || bytes.ContainsAny(inside, "\t;,\"\n") {
			needQuotes++
		}
		if row.FirstLine == row.LastLine {
			onOneLine++
		} else {
			brokenAt = row.FirstLine
		}
	}
	return onOneLine > 0 && (inQuotes == len(rows) || inQuotes == needQuotes), brokenAt
}
