// The rows of a pattern list, read by its layout.

package input

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"

	"bass/engine/input/internal/oligo"
)

// patternRows hands the patterns of each row to a listBuilder.
type patternRows struct {
	*lines
	layout
	out   *listBuilder
	cells [][]byte

	missing, foreign, named, numbered, doubtful, wide tally
	total                                             tally // if the last row may be one

	marks []Notice // of the first cell whose marks are in doubt
}

// A tally counts the rows of some kind, and keeps the first as an example.
type tally struct {
	count int
	first string
}

func (t *tally) add(line int, text []byte) {
	if t.count++; t.count == 1 {
		t.first = fmt.Sprintf("%s on line %d", excerpt(text), line)
	}
}

func readPatternRows(in *lines, out *listBuilder) (noticeList, error) {
	table, notices := findLayout(in, out.target)
	t := patternRows{lines: in, layout: table, out: out}
	for in.next() && in.whole() {
		line := trim(in.text)
		if in.number <= t.skip || len(line) == 0 || out.sequence() && (isRemark(line) || bytes.Equal(in.text, t.header)) {
			continue
		}
		if err := t.row(); err != nil {
			return nil, err
		}
	}
	notices.addIf(t.named.count > 0, noticef(NoticeLayout, "white space divides names from patterns").
		because("the first name is "+t.named.first))
	notices.addIf(t.numbered.count > 0, unheadedNumbers)
	notices.addIf(t.doubtful.count > 0, noticef(NoticeDoubt, "%s is taken as one pattern", t.doubtful.first).
		because("a tab or a comma divides columns"))
	notices.addIf(t.missing.count > 0, noticef(NoticeSkipped, "skipped %s without a pattern", plural(t.missing.count, "cell")).
		because("the first is "+t.missing.first))
	notices.addIf(t.foreign.count > 0,
		noticef(NoticeDoubt, "%s with more than nucleotides", plural(t.foreign.count, "pattern")).
			because("each is taken letter by letter, and the first is "+t.foreign.first))
	notices.addIf(t.wide.count > 0, noticef(NoticeDoubt, "%s has more cells than the header", t.wide.first).
		because("put a cell that holds a separator in quotes"))
	notices.addIf(t.total.count > 0, noticef(NoticeDoubt, "%s is taken as a pattern", t.total.first).
		because("remove it if it is a sum"))
	return slices.Concat(notices, t.marks, in.joinNotices()), in.err
}

func findLayout(in *lines, to target) (layout, noticeList) {
	f := layoutFinder{target: to, in: in, samples: map[byte][]sampleRow{}}
	f.name, f.weight = noColumn, noColumn
	candidates := f.present("\t;,")
	if rows := f.rows(wholeLines); len(rows) > 0 {
		if separator, ok := declaredSeparator(rows[0].text); ok {
			f.separator, f.skip, f.declared, candidates = separator, rows[0].last, true, []byte{separator}
		}
	}
	switch {
	case len(f.rows(wholeLines)) == 0:
		if f.sequence() && !f.declared {
			f.separator = ','
		}
	case f.nucleotides:
		f.findSites(candidates)
	case f.findHeader(candidates), f.declared:
	default:
		f.findFrame(candidates)
	}
	return f.layout, f.notices
}

func (t *patternRows) row() (err error) {
	if t.separator == wholeLines || t.spaced != nil && oligo.AllCodes(t.text) && !oligo.HasLower(t.text) {
		return t.out.addWhole(trim(t.text), rowLabel{})
	}
	if t.cells, err = t.splitRow(t.cells, t.separator); err != nil || filledCells(t.cells) == 0 {
		return err
	}
	if t.patterns == nil {
		return t.singleCell()
	}
	if t.separator == '|' && len(bytes.Trim(t.text, "|-: ")) == 0 { // Markdown's rule
		return nil
	}
	if first := t.patterns[0]; first >= len(t.cells) {
		return t.fail(fmt.Errorf("%s has no column %d, where the table has its patterns", excerpt(t.text), first+1))
	}
	label, err := labelOf(t.cells, t.name, t.weight)
	if err != nil {
		return t.fail(err)
	}
	if t.width > 0 && filledCells(t.cells) > t.width {
		if t.weight != noColumn { // as in G,1,500
			return t.fail(fmt.Errorf("%s has more cells than the header, so its weight is in doubt; "+
				"put a cell that holds a separator in quotes", excerpt(t.text)))
		}
		t.wide.add(t.number, t.text)
	}
	if t.total = (tally{}); label.weighted && isTotal(t.cells[t.patterns[0]]) {
		t.total.add(t.number, t.text)
	}
	for _, column := range t.patterns {
		cell := cellAt(t.cells, column)
		if t.out.nucleotides && isMissing(cell) {
			t.missing.add(t.number, cell)
		} else if err := t.add(cell, label); err != nil {
			return err
		}
	}
	return nil
}

func isTotal(cell []byte) bool {
	return bytes.EqualFold(cell, []byte("total")) || bytes.EqualFold(cell, []byte("sum"))
}

// singleCell takes a row of a list that has no columns.
func (t *patternRows) singleCell() error {
	last := filledCells(t.cells) - 1
	if slices.ContainsFunc(t.cells[:last], func(cell []byte) bool { return len(cell) > 0 }) {
		return t.fail(fmt.Errorf(`%s has several cells; `+
			`keep one pattern a line, or add a header that calls their column "pattern"`,
			excerpt(t.text)))
	}
	cell := t.cells[last]
	if t.spaced == nil {
		if t.out.Sequence && mayHoldName(cell) {
			t.doubtful.add(t.number, cell)
		}
		return t.add(cell, rowLabel{})
	}
	name, site, ok := t.spaced.Cut(cell)
	switch {
	case !ok:
		return t.add(cell, rowLabel{})
	case isNumber(name) && !bytes.HasPrefix(cell, name):
		name = nil
	case len(name) > 0:
		t.named.add(t.number, name)
	}
	tail := cell[1+bytes.LastIndexAny(cell, " \t"):]
	if isNumber(tail) && isDigit(tail[len(tail)-1]) && !bytes.HasSuffix(name, tail) {
		t.numbered.add(t.number, cell)
	}
	if bytes.ContainsAny(cell, " \t") && t.spaced.Doubtful(site) {
		t.doubtful.add(t.number, cell)
	}
	t.checkMarks(cell)
	return t.out.addWhole(site, rowLabel{name: oneLine(name)})
}

func (t *patternRows) checkMarks(cell []byte) {
	if t.marks == nil {
		t.marks = doubtMarks(cell)
	}
}

// mayHoldName reports whether the words of a cell are more than the blocks of one sequence.
func mayHoldName(cell []byte) bool {
	first, rest, spaced := bytes.Cut(cell, []byte(" "))
	return spaced && (oligo.HasLower(first) != oligo.HasLower(rest) || slices.ContainsFunc(cell, isDigit))
}

func (t *patternRows) add(cell []byte, label rowLabel) error {
	if !t.out.sequence() {
		return t.out.addWhole(cell, label)
	}
	if isEmptyRow(cell) {
		return nil
	}
	if bytes.ContainsAny(cell, "\t;,") {
		return t.fail(fmt.Errorf("%s holds a separator, which a sequence cannot; keep one pattern a line", excerpt(cell)))
	}
	if first, rest, broken := bytes.Cut(cell, []byte("\n")); broken && bytes.IndexByte(rest, ':') >= 0 { // F: … over R: …
		return cmp.Or(t.add(first, label), t.add(rest, label))
	} else if broken {
		cell = bytes.ReplaceAll(cell, []byte("\n"), nil)
	}
	if t.out.nucleotides {
		if site, ok := oligo.Unmarked(cell); ok {
			t.checkMarks(cell)
			cell = site
		} else {
			t.foreign.add(t.number, cell)
		}
	}
	return t.out.addWhole(cell, label)
}
