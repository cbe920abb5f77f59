// Rows as spreadsheets write them: cells between separators, in quotes where need be, with
// a quote inside doubled. Cells are views of the line, so a row costs no allocation.

package input

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// separators are tried in this order: the earlier ones are rarer inside a cell.
const separators = "\t;, "

// Two more values stand for separators.
const (
	wholeLines = 0    // a line is not split, and its quotes are content
	oneColumn  = '\n' // a line is one cell, which may be quoted
)

// splitRow splits the current line, with those that a quoted cell goes on over.
func (in *lines) splitRow(cells [][]byte, separator byte) (_ [][]byte, err error) {
	for first, closed := in.number, false; err == nil; err = in.join(first) {
		if cells, closed = split(cells, in.text, separator); closed {
			break
		}
	}
	return cells, err
}

// join adds the next line to the row that began on line first.
func (in *lines) join(first int) error {
	in.joined = append(append(in.joined[:0], in.text...), '\n')
	if in.number-first+1 == maxRowLines || len(in.joined) > windowSize || !in.next() || !in.whole() {
		return cmp.Or(in.err, fmt.Errorf("line %d: a quoted cell does not end; "+
			"close the quote, and double any quote inside it", first))
	}
	in.joined = append(in.joined, in.text...)
	in.text, in.firstJoined = in.joined, cmp.Or(in.firstJoined, first)
	return nil
}

// joinNotices tells of a row of several lines, since two stray quotes make one too.
func (in *lines) joinNotices() (notices noticeList) {
	notices.addIf(in.firstJoined > 0,
		noticef(NoticeLayout, "a quoted cell on line %d goes on over a line break", in.firstJoined))
	return notices
}

// split appends the trimmed cells of line to cells[:0]. The separator ' ' stands for any
// run of spaces and tabs. It returns false if a quote stays open.
func split(cells [][]byte, line []byte, separator byte) (_ [][]byte, closed bool) {
	cells = cells[:0]
	if separator == ' ' {
		line = trim(line)
	}
	for len(cells) < maxColumns {
		for len(line) > 0 && (line[0] == ' ' || line[0] == '\t' && separator != '\t') {
			line = line[1:]
		}
		end := 0
		if len(line) > 0 && line[0] == '"' {
			if end = closingQuote(line); end < 0 {
				return append(cells, line), false
			}
		}
		quote := end
		for end < len(line) && line[end] != separator && (separator != ' ' || line[end] != '\t') {
			end++
		}
		cell := trim(line[:end])
		if quote > 0 && quote == len(cell)-1 {
			if cell = trim(cell[1:quote]); bytes.IndexByte(cell, '"') >= 0 {
				cell = bytes.ReplaceAll(cell, []byte(`""`), []byte(`"`))
			}
		} else if quote > 0 && bytes.IndexByte(cell, '\n') >= 0 { // it met another stray quote
			return append(cells, line), false
		}
		if cells = append(cells, cell); end == len(line) {
			break
		}
		line = line[end+1:]
	}
	return cells, true
}

// closingQuote returns the place of the quote that closes the one at b[0], or -1.
func closingQuote(b []byte) int {
	for i := 1; i < len(b); i++ {
		if b[i] == '"' {
			if i+1 == len(b) || b[i+1] != '"' {
				return i
			}
			i++
		}
	}
	return -1
}

// trim drops spaces and tabs from both ends.
func trim(b []byte) []byte {
	for len(b) > 0 && (b[0] == ' ' || b[0] == '\t') {
		b = b[1:]
	}
	for len(b) > 0 && (b[len(b)-1] == ' ' || b[len(b)-1] == '\t') {
		b = b[:len(b)-1]
	}
	return b
}

// declaredSeparator reads Excel's first line, sep=;
func declaredSeparator(line []byte) (separator byte, ok bool) {
	rest, ok := bytes.CutPrefix(bytes.TrimPrefix(line, []byte(`"`)), []byte("sep="))
	if !ok || len(rest) == 0 || !strings.ContainsRune("\t;,|", rune(rest[0])) || !isEmptyRow(rest[1:]) {
		return 0, false
	}
	return rest[0], true
}

// isEmptyRow reports whether line holds nothing but separators and empty quotes.
func isEmptyRow(line []byte) bool {
	for _, c := range line {
		if c != ' ' && c != '\t' && c != ';' && c != ',' && c != '"' {
			return false
		}
	}
	return true
}

// errorCells are what spreadsheets write for a failed formula.
var errorCells = []string{
	"#N/A", "#NV", "#DIV/0!", "#VALUE!", "#WERT!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#ERROR!",
}

// isRemark reports whether line is a comment, rather than a row that may begin with an error cell.
func isRemark(line []byte) bool {
	line = bytes.TrimPrefix(trim(line), []byte(`"`))
	if len(line) == 0 || line[0] != '#' {
		return false
	}
	return !slices.ContainsFunc(errorCells, func(cell string) bool { return bytes.HasPrefix(line, []byte(cell)) })
}

// isMissing reports whether a cell says that it has no value.
func isMissing(cell []byte) bool {
	switch string(cell) {
	case "-", "--", "–", "—", ".", "?", "NA", "N/A", "n/a", "N.A.", "n.a.", "NaN", "nan", "None", "none", "NULL", "null",
		"TBD", "tbd":
		return true
	}
	return len(cell) > 0 && cell[0] == '#' && !isRemark(cell)
}

// filledCells returns the number of cells up to the last that is not empty.
func filledCells(cells [][]byte) int {
	n := len(cells)
	for n > 0 && len(cells[n-1]) == 0 {
		n--
	}
	return n
}
