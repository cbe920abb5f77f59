// Cells stand between separators, in quotes where need be, and a quote inside is doubled.

package table

import (
	"bytes"
	"slices"
	"strings"

	"bass/engine/input/internal/limit"
)

// Cells are the cells of a row, without their quotes and the blanks around them. They are
// views of the line, so a row costs no allocation.
type Cells [][]byte

// NoColumn stands for a column that a table lacks.
const NoColumn = -1

// At returns a cell, which is empty if the row has no such column.
func (c Cells) At(column int) []byte {
	if 0 <= column && column < len(c) {
		return c[column]
	}
	return nil
}

// Width returns the number of cells up to the last that is not empty.
func (c Cells) Width() int {
	n := len(c)
	for n > 0 && len(c[n-1]) == 0 {
		n--
	}
	return n
}

// SeveralFilled reports whether more than one cell is not empty.
func (c Cells) SeveralFilled() bool {
	first := slices.IndexFunc(c, func(cell []byte) bool { return len(cell) > 0 })
	return c.Width() > first+1
}

// Split cuts a line into cells, which overwrite room, and reports whether every quote is
// closed. The separator ' ' stands for any run of spaces and tabs.
func Split(room Cells, line []byte, separator byte) (cells Cells, closed bool) {
	cells = room[:0]
	isSeparator := func(c byte) bool { return c == separator || separator == ' ' && c == '\t' }
	if separator == ' ' {
		line = Trim(line)
	}
	for len(cells) < limit.Columns {
		for len(line) > 0 && (line[0] == ' ' || line[0] == '\t' && separator != '\t') {
			line = line[1:]
		}
		quote := 0 // the index of the closing quote, if the cell opens one
		if len(line) > 0 && line[0] == '"' {
			if quote = ClosingQuote(line); quote < 0 {
				return append(cells, line), false
			}
		}
		end := quote
		for end < len(line) && !isSeparator(line[end]) {
			end++
		}
		cell := Trim(line[:end])
		switch {
		case quote == 0:
		case quote == len(cell)-1:
			cell = unquote(cell)
		case bytes.IndexByte(cell, '\n') >= 0: // The quote was closed by a stray one on a later line.
			return append(cells, line), false
		}
		cells = append(cells, cell)
		if end == len(line) {
			break
		}
		line = line[end+1:]
	}
	return cells, true
}

// ClosingQuote returns the index of the quote that closes the one at b[0], or -1.
func ClosingQuote(b []byte) int {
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

func unquote(cell []byte) []byte {
	cell = Trim(cell[1 : len(cell)-1])
	if bytes.IndexByte(cell, '"') < 0 {
		return cell
	}
	return bytes.ReplaceAll(cell, []byte(`""`), []byte(`"`))
}

// Trim drops spaces and tabs from both ends.
func Trim(b []byte) []byte {
	for len(b) > 0 && (b[0] == ' ' || b[0] == '\t') {
		b = b[1:]
	}
	for len(b) > 0 && (b[len(b)-1] == ' ' || b[len(b)-1] == '\t') {
		b = b[:len(b)-1]
	}
	return b
}

// DeclaredSeparator reads the line "sep=;", by which Excel declares a separator.
func DeclaredSeparator(line []byte) (separator byte, ok bool) {
	rest, ok := bytes.CutPrefix(bytes.TrimPrefix(line, []byte(`"`)), []byte("sep="))
	if !ok || len(rest) == 0 || !strings.ContainsRune("\t;,|", rune(rest[0])) || !IsEmptyRow(rest[1:]) {
		return 0, false
	}
	return rest[0], true
}

// IsEmptyRow reports whether line holds nothing but separators and empty quotes.
func IsEmptyRow(line []byte) bool {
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

// IsComment reports whether line begins with #, and not with an error cell such as #N/A.
func IsComment(line []byte) bool {
	line = bytes.TrimPrefix(Trim(line), []byte(`"`))
	if len(line) == 0 || line[0] != '#' {
		return false
	}
	return !slices.ContainsFunc(errorCells, func(cell string) bool { return bytes.HasPrefix(line, []byte(cell)) })
}

// IsMissing reports whether a cell says that it has no value.
func IsMissing(cell []byte) bool {
	switch string(cell) {
	case "-", "--", "–", "—", ".", "?", "NA", "N/A", "n/a", "N.A.", "n.a.", "NaN", "nan", "None", "none", "NULL", "null",
		"TBD", "tbd":
		return true
	}
	return len(cell) > 0 && cell[0] == '#' && !IsComment(cell)
}
