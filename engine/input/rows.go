// What range tables and BED share: rows with two positions in known columns. Each row picks
// its own separator, the first under which those two cells are numbers of some kind.

package input

import (
	"bytes"
	"cmp"
	"fmt"

	"bass/engine"
)

// rows reads a table, and gathers the ranges that its user accepts.
type rows struct {
	*lines
	separators  string
	left, right int // the columns of the positions

	cells     [][]byte // of the current row
	separator byte

	memory *account
	pile[engine.Range]
	labels labels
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

// splitRow splits the current row, and reports whether both positions look like numbers.
// If not, the cells are those of the first separator that the row holds.
func (t *rows) splitRow() (numeric bool) {
	first := byte(0)
	for _, separator := range []byte(t.separators) {
		if bytes.IndexByte(t.text, separator) < 0 && separator != ' ' {
			continue
		}
		var closed bool
		t.cells, closed = split(t.cells, t.text, separator)
		if closed && len(t.cells) > max(t.left, t.right) && looksNumeric(t.cells[t.left]) && looksNumeric(t.cells[t.right]) {
			t.separator = separator
			return true
		}
		if first == 0 && filledCells(t.cells) > 1 {
			first = separator
		}
	}
	t.separator = cmp.Or(first, ' ')
	t.cells, _ = split(t.cells, t.text, t.separator)
	return false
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
	if _, closed := split(nil, t.text, t.separator); !closed {
		return t.fail(errOpenQuote)
	}
	return t.fail(fmt.Errorf("%s is not %s", excerpt(t.text), want))
}

func (t *rows) accept(w engine.Range) error {
	if t.count == MaxPatterns {
		return fmt.Errorf("too many ranges: the limit is %d", MaxPatterns)
	}
	return cmp.Or(t.add(t.memory, w), t.labels.add(t.memory, rowLabel{}))
}
