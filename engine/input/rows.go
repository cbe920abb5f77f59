// Rows with two positions in known columns. Each row picks its own separator, the first under
// which those two cells are numbers of some kind.

package input

import (
	"bytes"
	"cmp"
	"fmt"
)

// columns say where a row has its parts.
type columns struct {
	record, left, right  int
	name, weight, strand int
	bed                  bool // left counts from 0
}

var (
	tableColumns    = columns{record: noColumn, left: 0, right: 1, name: noColumn, weight: noColumn, strand: noColumn}
	bedColumns      = columns{record: 0, left: 1, right: 2, name: 3, weight: noColumn, strand: 5, bed: true}
	gffColumns      = columns{record: 0, left: 3, right: 4, name: 8, weight: noColumn, strand: 6}
	intervalColumns = columns{record: 0, left: 1, right: 2, name: 4, weight: noColumn, strand: 3}
)

// rows steps through a table.
type rows struct {
	*lines
	columns
	separators string

	cells     [][]byte // of the current row
	separator byte
}

// nextRow moves to the next line that is no comment, empty row or declaration.
func (t *rows) nextRow() bool {
	for t.next() && t.whole() {
		if isEmptyRow(t.text) {
			continue
		}
		if separator, ok := declaredSeparator(t.text); ok {
			t.separators = string(separator) + separators
		} else if !isRemark(t.text) {
			return true
		}
	}
	return false
}

// splitRow splits the current row, with the lines that a quoted cell goes on over, and
// reports whether both positions look like numbers.
func (t *rows) splitRow() (numeric bool, err error) {
	for first := t.number; ; {
		numeric, closed := t.splitLine()
		if closed {
			return numeric, nil
		}
		if err := t.join(first); err != nil {
			return false, err
		}
	}
}

// splitLine leaves the cells of the first separator that the row holds, if none gives numbers.
func (t *rows) splitLine() (numeric, closed bool) {
	first := byte(0)
	for _, separator := range []byte(t.separators) {
		if bytes.IndexByte(t.text, separator) < 0 && separator != ' ' {
			continue
		}
		t.cells, closed = split(t.cells, t.text, separator)
		if len(t.cells) > max(t.left, t.right) && looksNumeric(t.cells[t.left]) && looksNumeric(t.cells[t.right]) {
			t.separator = separator
			return true, closed
		}
		if first == 0 && filledCells(t.cells) > 1 {
			first = separator
		}
	}
	t.separator = cmp.Or(first, ' ')
	t.cells, closed = split(t.cells, t.text, t.separator)
	return false, closed
}

// positions parses the two cells of a numeric row.
func (t *rows) positions() (left, right int, err error) {
	if left, err = position(t.cells[t.left]); err == nil {
		right, err = position(t.cells[t.right])
	}
	return left, right, err
}

// malformed words the error of a row that is not numeric.
func (t *rows) malformed(want string) error {
	return t.fail(fmt.Errorf("%s is not %s", excerpt(t.text), want))
}
