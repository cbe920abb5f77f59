// Is a pattern list a table? A sequence holds no separators or quotes, so there they always
// frame cells. In prose they may be content: a line stays whole unless the file declares
// its separator, has a header, or is framed alike on every row. A notice tells the outcome.

package input

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// patternHeaders name the column of patterns. The earlier ones win.
var patternHeaders = [][]string{
	{"pattern", "patterns"},
	{"sequence", "sequences", "seq"},
	{"motif", "motifs", "kmer", "k-mer", "word", "words", "term", "terms", "phrase", "keyword"},
	{"site", "primer", "peptide", "string"},
}

// A layout says where the patterns of a list are.
type layout struct {
	sequence  bool
	separator byte // 0 if a line is a pattern as it stands; '\n' for one column, with quotes
	column    int  // -1 if each row must have a single filled cell
	skip      int  // the lines down to the header
	cells     [][]byte
}

// A sampleRow is a line of the first window that is not blank.
type sampleRow struct {
	number int
	text   []byte
}

func findLayout(in *lines, sequence bool) (l layout, notices []string) {
	l = layout{sequence: sequence, column: -1}
	rows, candidates := sampleRows(in, sequence), []byte("\t;,")
	if len(rows) > 0 {
		if separator, ok := declaredSeparator(rows[0].text); ok {
			l.separator, l.skip, rows, candidates = separator, rows[0].number, rows[1:], []byte{separator}
		}
	}
	if len(rows) == 0 {
		return l, nil
	}
	if name := l.findHeader(rows, candidates); name != nil {
		return l, []string{fmt.Sprintf("read as a table: the patterns are the column %s, below line %d", excerpt(name), l.skip)}
	}
	if l.separator != 0 {
		return l, nil
	}
	for _, separator := range candidates {
		some, all, single := l.survey(rows, separator)
		if sequence && some || all && single && len(rows) > 1 {
			l.separator = separator
			if sequence {
				return l, nil
			}
			return l, []string{fmt.Sprintf("read as a table: %q parts cells, and is no part of the patterns; put a pattern in quotes to keep it", separator)}
		}
		if all && len(rows) > 1 {
			notices = []string{fmt.Sprintf("every line holds %q, and is taken whole; if this is a table, head its column of patterns \"pattern\"", separator)}
		}
	}
	if sequence {
		l.separator = ','
	} else if quotedColumn(rows) {
		l.separator, notices = '\n', []string{`read as a table: the quotes around a line are no part of the pattern; write """a""" for "a"`}
	}
	first := bytes.FieldsFunc(rows[0].text, func(r rune) bool { return strings.ContainsRune("\t;,\"", r) })
	if findColumn(first, slices.Concat(patternHeaders...)) >= 0 {
		notices = append(notices, fmt.Sprintf("line %d, %s, is taken as a pattern; remove it if it is a header", rows[0].number, excerpt(rows[0].text)))
	}
	return l, notices
}

func sampleRows(in *lines, sequence bool) (rows []sampleRow) {
	number := 0
	for line := range bytes.Lines(in.window) {
		number++
		text, complete := bytes.CutSuffix(line, []byte("\n"))
		if filled := trim(text); (complete || in.ended) && len(filled) > 0 && !(sequence && isRemark(filled)) {
			rows = append(rows, sampleRow{number, text})
		}
	}
	return rows
}

// findHeader looks among the first rows for one that names the column of patterns, adopts
// it, and returns the name. In prose, the rows below must have as many cells as it has.
func (l *layout) findHeader(rows []sampleRow, candidates []byte) []byte {
	const searched = 10
	for i, row := range rows[:min(searched, len(rows))] {
		for _, separator := range candidates {
			header, _ := split(nil, row.text, separator)
			if len(header) == 1 && l.separator == 0 && (!l.sequence || separator != ',') {
				continue
			}
			for _, names := range patternHeaders {
				column := findColumn(header, names)
				if column < 0 {
					continue
				}
				if !l.plausibleHeader(header, rows[:i], rows[i+1:], separator) {
					break
				}
				l.separator, l.column, l.skip = separator, column, row.number
				return header[column]
			}
		}
	}
	return nil
}

// plausibleHeader guards against a pattern that happens to spell a column's name.
func (l *layout) plausibleHeader(header [][]byte, above, below []sampleRow, separator byte) bool {
	if l.sequence {
		return !slices.ContainsFunc(above, func(row sampleRow) bool { return weigh(row.text) >= capitals })
	}
	if l.separator != 0 {
		return len(above) == 0 || filledCells(header) > 1
	}
	for _, row := range below {
		if l.cells, _ = split(l.cells, row.text, separator); len(l.cells) < len(header) {
			return false
		}
	}
	return len(below) > 0 && (len(above) == 0 || filledCells(header) > 1)
}

// survey reports whether some and whether all rows have several cells, and whether only
// their first cells hold anything.
func (l *layout) survey(rows []sampleRow, separator byte) (some, all, single bool) {
	all, widest := true, 0
	for _, row := range rows {
		l.cells, _ = split(l.cells, row.text, separator)
		some, all, widest = some || len(l.cells) > 1, all && len(l.cells) > 1, max(widest, filledCells(l.cells))
	}
	return some, all, widest == 1
}

// quotedColumn reports whether rows are quoted as a spreadsheet does it: all of them, or
// those that hold a separator or a quote.
func quotedColumn(rows []sampleRow) bool {
	quoted, needed := 0, 0
	for _, row := range rows {
		text := trim(row.text)
		if bytes.IndexByte(text, '"') < 0 {
			continue
		}
		if text[0] != '"' || closingQuote(text) != len(text)-1 {
			return false
		}
		quoted++
		if bytes.ContainsAny(text[1:len(text)-1], "\t;,\"") || len(text) == 2 {
			needed++
		}
	}
	return quoted == len(rows) || quoted > 0 && quoted == needed
}

// pattern returns the pattern on a line, which may be empty.
func (l *layout) pattern(line []byte) (pattern []byte, err error) {
	filled := trim(line)
	if l.separator == 0 || len(filled) == 0 {
		return filled, nil
	}
	if l.sequence && isRemark(filled) {
		return nil, nil
	}
	var closed bool
	if l.cells, closed = split(l.cells, line, l.separator); !closed {
		return nil, errOpenQuote
	}
	switch {
	case l.column >= len(l.cells) && filledCells(l.cells) > 0:
		return nil, fmt.Errorf("%s has no column %d, where the header puts the patterns", excerpt(line), l.column+1)
	case l.column >= len(l.cells):
	case l.column >= 0:
		pattern = l.cells[l.column]
	default:
		for _, cell := range l.cells {
			if len(cell) > 0 && pattern != nil {
				return nil, fmt.Errorf("%s has several cells; keep one pattern a line, or add a header that calls their column \"pattern\"", excerpt(line))
			} else if len(cell) > 0 {
				pattern = cell
			}
		}
	}
	if l.sequence && bytes.ContainsAny(pattern, "\t;,") {
		if isEmptyRow(pattern) {
			return nil, nil
		}
		return nil, fmt.Errorf("%s holds a separator, which a sequence cannot; keep one pattern a line", excerpt(pattern))
	}
	return pattern, nil
}
