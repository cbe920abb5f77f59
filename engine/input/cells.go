// Rows as spreadsheets write them: cells between separators, in quotes where need be, with
// a quote inside doubled. Cells are views of the line, so a row costs no allocation.

package input

import (
	"bytes"
	"errors"
	"slices"
	"strings"
)

// separators are tried in this order: the earlier ones are rarer inside a cell.
const separators = "\t;, "

var errOpenQuote = errors.New("a quoted cell does not end on its line; close the quote, or remove the line break from the cell")

// split appends the trimmed cells of line to cells[:0]. The separator ' ' stands for any
// run of spaces and tabs, and '\n' for none. It returns false if a quote stays open.
func split(cells [][]byte, line []byte, separator byte) (_ [][]byte, closed bool) {
	cells = cells[:0]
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
var errorCells = []string{"#N/A", "#NV", "#DIV/0!", "#VALUE!", "#WERT!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#ERROR!"}

// isRemark reports whether line is a comment, rather than a row that may begin with an error cell.
func isRemark(line []byte) bool {
	line = bytes.TrimPrefix(trim(line), []byte(`"`))
	if len(line) == 0 || line[0] != '#' {
		return false
	}
	return !slices.ContainsFunc(errorCells, func(cell string) bool { return bytes.HasPrefix(line, []byte(cell)) })
}

// findColumn returns the first cell that is one of names, whatever its case, or -1.
func findColumn(cells [][]byte, names []string) int {
	return slices.IndexFunc(cells, func(cell []byte) bool {
		return slices.ContainsFunc(names, func(name string) bool { return bytes.EqualFold(cell, []byte(name)) })
	})
}

// filledCells returns the number of cells up to the last that is not empty.
func filledCells(cells [][]byte) int {
	n := len(cells)
	for n > 0 && len(cells[n-1]) == 0 {
		n--
	}
	return n
}
