// A row of ranges has two positions in known columns. Each row picks its own separator: the
// first under which those two cells are numbers of some kind.

package ranges

import (
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/table"
)

// separators are tried in this order, since the earlier ones are rarer inside a cell.
const separators = "\t;, "

const none = table.NoColumn

// columns say where a row has its parts.
type columns struct {
	record, left, right  int
	name, weight, strand int
	bed                  bool // left counts from 0
}

var (
	tableColumns    = columns{record: none, left: 0, right: 1, name: none, weight: none, strand: none}
	bedColumns      = columns{record: 0, left: 1, right: 2, name: 3, weight: none, strand: 5, bed: true}
	gffColumns      = columns{record: 0, left: 3, right: 4, name: 8, weight: none, strand: 6}
	intervalColumns = columns{record: 0, left: 1, right: 2, name: 4, weight: none, strand: 3}
)

// positionColumns returns the columns that a header gives to a range's ends, if it has both.
func positionColumns(header table.Header) (left, right int, ok bool) {
	left = header.Column(table.BEDLeft, table.Left)
	right = header.Column(table.BEDRight, table.Right)
	return left, right, left != none && right != none
}

// positionRows is a table whose rows fit if their positions look like numbers.
type positionRows struct {
	table.Reader
	columns
}

func newPositionRows(in *lines.Reader, c columns) *positionRows {
	p := &positionRows{Reader: table.Reader{Reader: in, Separators: separators}, columns: c}
	p.Fits = func(cells table.Cells) bool {
		return table.LooksNumeric(cells.At(p.left)) && table.LooksNumeric(cells.At(p.right))
	}
	return p
}

// nextRow moves to the next line that is no comment, empty row or declaration of a separator.
func (p *positionRows) nextRow() bool {
	for p.NextRow() {
		if lines.IsDigit(p.Text[0]) { // Most rows need no closer look.
			return true
		}
		if separator, ok := table.DeclaredSeparator(p.Text); ok {
			p.Separators = string(separator) + separators
		} else if !table.IsEmptyRow(p.Text) && !table.IsComment(p.Text) {
			return true
		}
	}
	return false
}

// positions parses the two cells of a row that fits.
func (p *positionRows) positions() (left, right int, err error) {
	if left, err = table.ParsePosition(p.Cells[p.left]); err != nil {
		return 0, 0, err
	}
	right, err = table.ParsePosition(p.Cells[p.right])
	return left, right, err
}
