// A range table has L and R in its first two columns, or in those that its header names.
// The danger is a damaged first row that passes for a header. So a row above the data that
// holds a number is an error, unless a header follows it and shows it to be a title.

package input

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"bass/engine"
)

var (
	leftHeaders   = []string{"l", "left", "start", "begin", "from", "first"}
	rightHeaders  = []string{"r", "right", "end", "stop", "to", "last"}
	lengthHeaders = []string{"length", "len", "size", "width"}
	bedHeaders    = []string{"chromStart"}

	// headerFrills are what a header adds to a name: start_pos, End position, Start (bp).
	headerFrills = regexp.MustCompile(`(?i)[ _.-]*(position|pos|index|\(.*\))$`)
	// looseNumber matches a number that is not the tail of a name such as col1.
	looseNumber = regexp.MustCompile(`(^|[^\pL\d_])\d`)
)

const (
	rangesTable = "table"
	rangesBED   = "bed"
)

// RangeOptions say how to read ranges. The zero value detects the format and expects UTF-8.
type RangeOptions struct {
	Format   string // auto, table or bed
	FileName string // whose extension may tell the format
	Encoding string
}

// Check reports an unknown format or encoding.
func (o RangeOptions) Check() error {
	if !slices.Contains([]string{"", formatAuto, rangesTable, rangesBED}, strings.ToLower(o.Format)) {
		return fmt.Errorf("unknown --ranges-format %q: choose auto, table or bed", o.Format)
	}
	_, err := lookupCharset(o.Encoding)
	return err
}

// A RangeList holds ranges of a text in the file's order, repeats included.
type RangeList struct {
	Ranges []engine.Range
	labels labels
}

// Label returns the name and weight of Ranges[i].
func (l *RangeList) Label(i int) Label { return l.labels.at(i) }

// LoadRanges reads a table of 1-based inclusive ranges, or BED, and checks each row against text.
func LoadRanges(ctx context.Context, r io.Reader, text *Text, o RangeOptions) (*RangeList, []Notice, error) {
	if err := o.Check(); err != nil {
		return nil, nil, err
	}
	in, notices, err := open(ctx, r, o.Encoding, byteList)
	if err != nil {
		return nil, nil, err
	}
	t := &rows{lines: in, separators: separators, memory: newAccount(ctx, "the ranges")}
	var more []string
	if strings.EqualFold(o.Format, rangesBED) || !strings.EqualFold(o.Format, rangesTable) && strings.HasSuffix(strings.TrimSuffix(strings.ToLower(o.FileName), ".gz"), ".bed") {
		more, err = readBED(t, text)
	} else {
		more, err = (&rangeTable{rows: t, n: len(text.Symbols)}).read()
	}
	if err != nil {
		return nil, nil, err
	}
	for _, s := range more {
		notices = append(notices, Notice{Kind: NoticeSkipped, Fact: s})
	}
	notices.addIf(t.count == 0, noticef(NoticeEmpty, "the file holds no ranges"))
	if err := t.labels.seal(t.memory); err != nil {
		return nil, nil, err
	}
	ranges, err := t.slice(t.memory)
	return &RangeList{Ranges: ranges, labels: t.labels}, notices, err
}

type rangeTable struct {
	*rows
	n int // the length of the text

	headings     int    // rows above the data
	header       []byte // the row that named the columns
	width        int    // the cells of the last header
	suspect      error  // of the first heading that may be a data row
	startedDigit bool   // some such heading began with a digit
	extraNumbers bool
}

func (t *rangeTable) read() (notices []string, err error) {
	t.left, t.right = 0, 1
	for t.nextRow() {
		switch {
		case t.splitRow():
			err = cmp.Or(t.suspect, t.data())
		case t.count == 0:
			err = t.heading()
		case !bytes.Equal(t.text, t.header):
			err = t.notRange()
		}
		if err != nil {
			return nil, err
		}
	}
	if err := cmp.Or(t.err, t.suspect); err != nil {
		return nil, err
	}
	if t.header == nil && t.headings > 0 {
		if t.count == 0 {
			return nil, errors.New("no line is a range; write two whole numbers, L R, on each line")
		}
		notices = append(notices, fmt.Sprintf("skipped %s above the first range", plural(t.headings, "line")))
	}
	if t.header == nil && t.extraNumbers {
		notices = append(notices, "L and R are the first two columns; a header with \"start\" and \"end\" chooses others")
	}
	return notices, nil
}

func (t *rangeTable) notRange() error {
	if len(t.cells) >= 3 && t.header == nil && allDigits(t.cells[1]) && allDigits(t.cells[2]) {
		return t.malformed(`a range L R; a BED file needs the extension .bed, and another table a header with "start" and "end"`)
	}
	return t.malformed("a range; write two whole numbers, L R, or begin the line with # to skip it")
}

func (t *rangeTable) data() error {
	l, r, err := t.positions()
	if err != nil {
		return t.fail(err)
	}
	if filledCells(t.cells) > 2 {
		t.extraNumbers = t.extraNumbers || allDigits(t.cells[2])
		mayBeTorn := (t.separator == ',' || t.separator == ' ') && len(t.cells) != t.width
		if mayBeTorn && regroups(t.cells[min(t.left, t.right):], t.n) {
			return t.fail(fmt.Errorf("%s may hold thousands separators; remove them, or add a header that names every column", excerpt(t.text)))
		}
	}
	switch {
	case l == 0:
		return t.fail(fmt.Errorf("the range %d %d is outside 1..%d; positions count from 1, except in a .bed file", l, r, t.n))
	case l > r:
		return t.fail(fmt.Errorf("the range %d %d is reversed; write L R with L ≤ R, within 1..%d", l, r, t.n))
	case r > t.n:
		return t.fail(fmt.Errorf("the range %d %d is outside the text, 1..%d", l, r, t.n))
	}
	return t.accept(engine.Range{L: l, R: r})
}

// heading takes a row above the data: a header, a title, or a damaged range.
func (t *rangeTable) heading() error {
	if t.headings++; t.headings > maxHeadings || len(t.text) > windowSize {
		return cmp.Or(t.suspect, t.notRange())
	}
	names := make([][]byte, len(t.cells))
	for i, cell := range t.cells {
		names[i] = headerFrills.ReplaceAll(cell, nil)
	}
	left, right := findColumn(names, leftHeaders), findColumn(names, rightHeaders)
	switch {
	case t.header != nil && !bytes.Equal(t.text, t.header) && (left < 0 || right < 0):
		return t.notRange()
	case findColumn(names, bedHeaders) >= 0:
		return t.fail(errors.New("this header is BED's, whose positions count from 0; give the file the extension .bed"))
	case left >= 0 && right >= 0:
		t.left, t.right, t.header, t.width, t.suspect = left, right, slices.Clone(t.text), len(t.cells), nil
	case len(names) > 1 && findColumn(names[1:2], lengthHeaders) == 0 && (left == 0 || t.separator != ' '):
		return t.fail(errors.New(`the second column is a length; a range needs its last position, in a column "end"`))
	case looseNumber.Match(t.text):
		t.suspect = cmp.Or(t.suspect, t.notRange())
		t.startedDigit = t.startedDigit || len(t.cells[0]) > 0 && isDigit(t.cells[0][0])
	case filledCells(t.cells) > 1:
		if t.width = len(t.cells); !t.startedDigit && t.separator != ' ' {
			t.suspect = nil
		}
	}
	return nil
}
