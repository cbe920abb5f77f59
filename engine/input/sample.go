// The layout of a table is judged on the rows of its first window, before any is read.

package input

import (
	"bytes"

	"bass/engine/input/internal/oligo"
)

// A sampleRow is a row of the first window that is not blank.
type sampleRow struct {
	first, last int // its lines, which are several if a quoted cell holds a line break
	text        []byte
	cells       [][]byte
}

// ahead returns a reader of the whole lines in the window, which leaves in where it is.
func (in *lines) ahead() *lines {
	if in.ended {
		return &lines{window: in.window, ended: true}
	}
	return &lines{window: in.window[:bytes.LastIndexByte(in.window, '\n')+1], ended: true}
}

// sample returns the rows of the first window, cut at separator unless that is
// wholeLines. A row that leaves a quote open is its first line. Comments, in a file that has
// them, are rows without cells.
func (in *lines) sample(separator byte, comments bool) (rows []sampleRow) {
	ahead := *in.ahead()
	rows = make([]sampleRow, 0, 1+bytes.Count(ahead.window, []byte("\n")))
	for ahead.next() {
		if len(trim(ahead.text)) == 0 {
			continue
		}
		row, before := sampleRow{first: ahead.number}, ahead
		if separator != wholeLines && !(comments && isRemark(ahead.text)) {
			var err error
			if row.cells, err = ahead.splitRow(nil, separator); err != nil {
				ahead = before
				row.cells, _ = split(nil, ahead.text, separator)
			}
		}
		row.last, row.text, ahead.joined = ahead.number, ahead.text, nil
		rows = append(rows, row)
	}
	return rows
}

// cellAt returns a cell, which is empty if the row has no such column.
func cellAt(cells [][]byte, column int) []byte {
	if 0 <= column && column < len(cells) {
		return cells[column]
	}
	return nil
}

// A columnSurvey counts what the filled cells of a column hold.
type columnSurvey struct {
	filled, numbers int
	sequences       int // cells of nucleotides
	letters, codes  int // in those: all letters, and the ones that are no plain base
}

func surveyColumns(rows []sampleRow) (columns []columnSurvey) {
	for _, row := range rows {
		for i, cell := range row.cells {
			if i == len(columns) {
				columns = append(columns, columnSurvey{})
			}
			columns[i].add(cell)
		}
	}
	return columns
}

func (c *columnSurvey) add(cell []byte) {
	if len(cell) == 0 || isMissing(cell) {
		return
	}
	c.filled++
	if site, ok := oligo.SiteIn(cell); ok {
		c.sequences++
		c.letters += len(site)
		for _, letter := range site {
			if !oligo.IsBase(letter) || letter|0x20 == 'n' {
				c.codes++
			}
		}
	} else if isNumber(cell) {
		c.numbers++
	}
}

func (c columnSurvey) holdsNucleotides() bool { return c.sequences > 0 && 2*c.sequences >= c.filled }
func (c columnSurvey) holdsNumbers() bool     { return 2*c.numbers > c.filled }
func (c columnSurvey) holdsText() bool        { return c.filled > 0 && !c.holdsNumbers() }
func (c columnSurvey) meanLength() int        { return c.letters / max(1, c.sequences) }
