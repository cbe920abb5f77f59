// Package table reads rows and cells as spreadsheets write them. Its one [Reader] serves both
// kinds of table, and the packages below give the columns their meaning:
//
//	patterns   lists of patterns, whose separator is settled for the whole file
//	ranges     tables of positions, where each row may have another separator
package table

import (
	"bytes"
	"cmp"
	"fmt"

	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
)

// Two values of a separator stand for none.
const (
	WholeLines = 0    // a line is not split, and its quotes are content
	OneColumn  = '\n' // a line is one cell, which may be quoted
)

// A Reader steps through the rows of a table. A row is a line, or several where a quoted
// cell holds a line break.
type Reader struct {
	*lines.Reader
	Separator byte
	Cells     Cells // of the current row, after Split

	// If Fits is not nil, each row picks its own Separator: the first of Separators under
	// which its cells fit.
	Separators string
	Fits       func(Cells) bool

	joined      []byte // holds a row of several lines
	firstJoined int    // the line on which the first such row began, or 0
}

// NextRow moves to the next line that is not blank.
func (r *Reader) NextRow() bool {
	for r.Next() && r.Whole() {
		if len(Trim(r.Text)) > 0 {
			return true
		}
	}
	return false
}

// Split cuts the current row into Cells, and reports whether they fit. While a quote is open,
// it adds the next line to the row.
func (r *Reader) Split() (fits bool, err error) {
	first := r.Number
	for {
		if fits, closed := r.SplitText(); closed {
			return fits, nil
		}
		if err := r.joinNextLine(first); err != nil {
			return false, err
		}
	}
}

// SplitText is Split without reading on. It also reports whether every quote is closed.
// If no separator fits, it takes the first that gives several cells, or else spaces.
func (r *Reader) SplitText() (fits, closed bool) {
	if r.Fits == nil {
		return true, r.splitAt(r.Separator)
	}
	var fallback byte
	for _, separator := range []byte(r.Separators) {
		if separator != ' ' && bytes.IndexByte(r.Text, separator) < 0 {
			continue
		}
		closed = r.splitAt(separator)
		if r.Fits(r.Cells) {
			return true, closed
		}
		if fallback == 0 && r.Cells.Width() > 1 {
			fallback = separator
		}
	}
	return false, r.splitAt(cmp.Or(fallback, ' '))
}

func (r *Reader) splitAt(separator byte) (closed bool) {
	r.Separator = separator
	r.Cells, closed = Split(r.Cells, r.Text, separator)
	return closed
}

// joinNextLine extends the row that began on line first.
func (r *Reader) joinNextLine(first int) error {
	r.joined = append(r.joined[:0], r.Text...)
	r.joined = append(r.joined, '\n')
	tooLong := r.Number-first+1 == limit.RowLines || len(r.joined) > lines.WindowSize
	if tooLong || !r.Next() || !r.Whole() {
		return cmp.Or(r.Err, fmt.Errorf("line %d: a quoted cell does not end; "+
			"close the quote, and double any quote inside it", first))
	}
	r.joined = append(r.joined, r.Text...)
	r.Text = r.joined
	r.firstJoined = cmp.Or(r.firstJoined, first)
	return nil
}

// Notices tells of a row of several lines, since two stray quotes make one too.
func (r *Reader) Notices() (notices notice.List) {
	notices.AddIf(r.firstJoined > 0,
		notice.New(notice.Layout, "a quoted cell on line %d goes on over a line break", r.firstJoined))
	return notices
}

// A Row is a row that stays valid while others are read.
type Row struct {
	FirstLine, LastLine int
	Text                []byte
	Cells               Cells
}

// Sample returns the rows in the first window of in, without moving it. A row that leaves a
// quote open is cut back to its first line. If the file has comments, they are rows without cells.
func Sample(in *lines.Reader, separator byte, hasComments bool) []Row {
	ahead := in.Ahead()
	rows := make([]Row, 0, 1+bytes.Count(ahead.Window, []byte("\n")))
	for {
		r := Reader{Reader: ahead, Separator: separator} // A new one overwrites no earlier row.
		if !r.NextRow() {
			return rows
		}
		start := *ahead
		if separator != WholeLines && !(hasComments && IsComment(r.Text)) {
			if _, err := r.Split(); err != nil {
				*ahead = start
				r.SplitText()
			}
		}
		rows = append(rows, Row{FirstLine: start.Number, LastLine: r.Number, Text: r.Text, Cells: r.Cells})
	}
}
