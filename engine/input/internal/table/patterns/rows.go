// Once the layout is known, each row gives its patterns. What is odd about a row is counted, and
// told in one notice at the end.

package patterns

import (
	"bytes"
	"cmp"
	"slices"

	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/oligo"
	"bass/engine/input/internal/table"
)

type rowReader struct {
	table.Reader
	layout
	to  Target
	out Sink

	named          table.Occurrences // white space divides a name from the pattern
	numbered       table.Occurrences // a number stands after the pattern
	maybeTwo       table.Occurrences // one pattern that may be two things
	missing        table.Occurrences // a cell such as N/A
	notNucleotides table.Occurrences
	tooWide        table.Occurrences
	summaries      table.Occurrences // rows such as Total, with no ordinary row below them
	markDoubts     notice.List       // of the first cell whose marks have two readings
}

func readRows(in *lines.Reader, to Target, out Sink) (notice.List, error) {
	found, notices := findLayout(in, to)
	r := rowReader{Reader: table.Reader{Reader: in, Separator: found.separator}, layout: found, to: to, out: out}
	for r.NextRow() {
		if r.Number <= r.skipLines || to.isSequence() && (table.IsComment(r.Text) || bytes.Equal(r.Text, r.header)) {
			continue
		}
		if err := r.readRow(); err != nil {
			return nil, err
		}
	}
	return append(notices, r.rowNotices()...), r.Err
}

func (r *rowReader) readRow() error {
	bareSite := r.splitter != nil && oligo.AllCodes(r.Text) && !oligo.HasLower(r.Text) // the usual row of a long list
	if bareSite || r.separator == table.WholeLines {
		return r.emit(table.Trim(r.Text), table.Label{})
	}
	if _, err := r.Split(); err != nil {
		return err
	}
	switch {
	case r.Cells.Width() == 0:
		return nil
	case r.patternColumns == nil:
		return r.readSingleCell()
	case r.separator == '|' && len(bytes.Trim(r.Text, "|-: ")) == 0: // the line under a header in Markdown
		return nil
	}
	return r.readColumns()
}

// readColumns takes a row of a table.
func (r *rowReader) readColumns() error {
	if first := r.patternColumns[0]; first >= len(r.Cells) {
		return r.Errorf("%s has no column %d, where the table has its patterns", notice.Excerpt(r.Text), first+1)
	}
	label, err := r.Cells.Label(r.nameColumn, r.weightColumn)
	if err != nil {
		return r.Errorf("%w", err)
	}
	if r.headerCells > 0 && r.Cells.Width() > r.headerCells {
		if r.weightColumn != table.NoColumn { // as in G,1,500
			return r.Errorf("%s has more cells than the header, so its weight is in doubt; "+
				"put a cell that holds a separator in quotes", notice.Excerpt(r.Text))
		}
		r.tooWide.Add(r.Number, r.Text)
	}
	if table.IsSummaryTitle(r.Cells[r.patternColumns[0]]) && slices.ContainsFunc(r.Cells, table.IsNumber) {
		r.summaries.Add(r.Number, r.Text)
	} else {
		r.summaries = table.Occurrences{} // Higher up in a list of words, "total" is just one of them.
	}
	for _, column := range r.patternColumns {
		cell := r.Cells.At(column)
		if r.to.Nucleotides && table.IsMissing(cell) {
			r.missing.Add(r.Number, cell)
		} else if err := r.readCell(cell, label); err != nil {
			return err
		}
	}
	return nil
}

// readSingleCell takes a row of a list that has no columns.
func (r *rowReader) readSingleCell() error {
	if r.Cells.SeveralFilled() {
		return r.Errorf(`%s has several cells; keep one pattern a line, or add a header that calls their column "pattern"`,
			notice.Excerpt(r.Text))
	}
	cell := r.Cells[r.Cells.Width()-1]
	if r.splitter != nil {
		return r.readNamedSite(cell)
	}
	if r.to.SequenceFormat && mayHoldName(cell) {
		r.maybeTwo.Add(r.Number, cell)
	}
	return r.readCell(cell, table.Label{})
}

// mayHoldName reports whether the words of a cell are more than the blocks of one sequence.
func mayHoldName(cell []byte) bool {
	first, rest, spaced := bytes.Cut(cell, []byte(" "))
	return spaced && (oligo.HasLower(first) != oligo.HasLower(rest) || slices.ContainsFunc(cell, lines.IsDigit))
}

// readNamedSite takes a cell of nucleotides that may have a name beside them, as in "left GAATTC".
func (r *rowReader) readNamedSite(cell []byte) error {
	name, site, ok := r.splitter.Split(cell)
	switch {
	case !ok:
		return r.readCell(cell, table.Label{})
	case table.IsNumber(name) && !bytes.HasPrefix(cell, name): // as in "GAATTC 12"
		name = nil
	case len(name) > 0:
		r.named.Add(r.Number, name)
	}
	lastWord := cell[1+bytes.LastIndexAny(cell, " \t"):]
	if table.IsNumber(lastWord) && lines.IsDigit(lastWord[len(lastWord)-1]) && !bytes.HasSuffix(name, lastWord) {
		r.numbered.Add(r.Number, cell)
	}
	if bytes.ContainsAny(cell, " \t") && r.splitter.MayBeTwo(site) {
		r.maybeTwo.Add(r.Number, cell)
	}
	r.checkMarks(cell)
	return r.emit(site, table.Label{Name: table.CleanName(name)})
}

// readCell takes a cell that is a pattern. For a sequence it loses its line breaks and marks.
func (r *rowReader) readCell(cell []byte, label table.Label) error {
	switch {
	case !r.to.isSequence():
		return r.emit(cell, label)
	case table.IsEmptyRow(cell):
		return nil
	case bytes.ContainsAny(cell, "\t;,"):
		return r.Errorf("%s holds a separator, which a sequence cannot; keep one pattern a line", notice.Excerpt(cell))
	}
	if first, rest, broken := bytes.Cut(cell, []byte("\n")); broken {
		if bytes.IndexByte(rest, ':') >= 0 { // two primers, as in "F: …" above "R: …"
			return cmp.Or(r.readCell(first, label), r.readCell(rest, label))
		}
		cell = bytes.ReplaceAll(cell, []byte("\n"), nil)
	}
	if r.to.Nucleotides {
		if site, ok := oligo.Unmarked(cell); ok {
			r.checkMarks(cell)
			return r.emit(site, label)
		}
		r.notNucleotides.Add(r.Number, cell)
	}
	return r.emit(cell, label)
}

func (r *rowReader) checkMarks(cell []byte) {
	if r.markDoubts == nil {
		r.markDoubts = oligo.Doubts(cell)
	}
}

func (r *rowReader) emit(pattern []byte, label table.Label) error {
	r.out.Begin(label)
	return r.out.Add(pattern)
}

func (r *rowReader) rowNotices() (notices notice.List) {
	notices.AddIf(r.named.Count > 0, notice.New(notice.Layout, "white space divides names from patterns").
		WithDetail("the first name is "+r.named.First))
	notices.AddIf(r.numbered.Count > 0, unheadedNumbers)
	notices.AddIf(r.maybeTwo.Count > 0, notice.New(notice.Doubt, "%s is taken as one pattern", r.maybeTwo.First).
		WithDetail("a tab or a comma divides columns"))
	notices.AddIf(r.missing.Count > 0,
		notice.New(notice.Skipped, "skipped %s without a pattern", notice.Count(r.missing.Count, "cell")).
			WithDetail("the first is "+r.missing.First))
	notices.AddIf(r.notNucleotides.Count > 0,
		notice.New(notice.Doubt, "%s with more than nucleotides", notice.Count(r.notNucleotides.Count, "pattern")).
			WithDetail("each is taken letter by letter, and the first is "+r.notNucleotides.First))
	notices.AddIf(r.tooWide.Count > 0, notice.New(notice.Doubt, "%s has more cells than the header", r.tooWide.First).
		WithDetail("put a cell that holds a separator in quotes"))
	notices.AddIf(r.summaries.Count > 0, table.SummaryNotice(r.summaries, "pattern"))
	return slices.Concat(notices, r.markDoubts, r.Notices())
}
