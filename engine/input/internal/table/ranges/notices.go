// This file collects the notices about a table of ranges, such as that a strand column is not applied.
// Each is given once, after the last row.

package ranges

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"bass/engine"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/table"
)

// oddities is what was noticed in the rows of data.
type oddities struct {
	emptyRows   int // BED intervals of length 0
	strand      bool
	blocks      bool // a BED row has several
	thirdNumber bool // beside L and R
	invalidName bool

	summaries    table.Occurrences // rows such as Total
	sumsL, sumsR int64             // of the rows so far
}

// noteOddities looks at the current row, which gives the range w.
func (r *reader) noteOddities(w engine.Range, label table.Label) {
	const blockCountColumn, bed12Cells = 9, 12
	seen := &r.seen
	switch string(r.Cells.At(r.strand)) {
	case "+", "-", "-1", "minus", "reverse":
		seen.strand = true
	}
	if r.bed && len(r.Cells) >= bed12Cells {
		blocks, ok := table.ParseDigits(r.Cells[blockCountColumn])
		seen.blocks = seen.blocks || ok && blocks > 1
	}
	seen.thirdNumber = seen.thirdNumber || r.right == 1 && lines.AllDigits(r.Cells.At(2))
	seen.invalidName = seen.invalidName || bytes.ContainsRune(label.Name, utf8.RuneError)
	if r.isTable() {
		r.noteSummary(w)
	}
}

// noteSummary counts the current row if it may sum up the others. That shows in its title or,
// whatever the language, in its numbers.
func (r *reader) noteSummary(w engine.Range) {
	seen := &r.seen
	equalsSums := r.name != none && r.kept.Len() >= 2 && int64(w.L) == seen.sumsL && int64(w.R) == seen.sumsR
	if equalsSums || slices.ContainsFunc(r.Cells, table.IsSummaryTitle) {
		seen.summaries.Add(r.Number, r.Text)
	}
	seen.sumsL += int64(w.L)
	seen.sumsR += int64(w.R)
}

func (r *reader) allNotices() notice.List {
	notices, seen := r.notices, r.seen
	headless := r.above.header == nil
	notices.AddIf(headless && r.above.count > 0,
		notice.New(notice.Skipped, "skipped %s above the first range", notice.Count(r.above.count, "line")))
	notices.AddIf(r.isTable() && headless && seen.thirdNumber, notice.New(notice.Doubt, "L and R are the first two columns").
		WithDetail(`a header with "start" and "end" chooses others`).
		WithAdvice(notice.OptionRangesFormat, string(BED), "reads BED"))
	notices.AddIf(r.isTable() && r.record != none && r.inData,
		notice.New(notice.Layout, "column %d names each row's record, and positions count from 1 in it", r.record+1).
			WithAdvice(notice.OptionRangesFormat, string(BED), "counts from 0"))
	notices.AddIf(r.records.plain != nil,
		notice.New(notice.Doubt, "a plain text has no record name, so every %s is applied to it", r.rowNoun()))
	notices.AddIf(r.records.skippedRows > 0, notice.New(notice.Skipped, "skipped %s for another record (%s)",
		notice.Count(r.records.skippedRows, r.rowNoun()), notice.Names(r.records.skippedNames)))
	notices.AddIf(seen.emptyRows > 0, notice.New(notice.Skipped, "skipped %s of length 0", notice.Count(seen.emptyRows, r.rowNoun())))
	notices.AddIf(seen.summaries.Count > 0, table.SummaryNotice(seen.summaries, "range"))
	notices.AddIf(seen.strand, notice.New(notice.NotApplied, "strand is not applied").
		WithDetail("every range is read on the forward strand"))
	notices.AddIf(seen.blocks, notice.New(notice.NotApplied, "BED blocks are not applied").
		WithDetail("every row is one range from its start to its end"))
	notices.AddIf(seen.invalidName, notice.New(notice.Encoding, "some names have bytes that are not valid, and lose them").
		WithAdvice(notice.OptionEncoding, "NAME", "decodes them"))
	notices.Add(r.Notices()...)
	notices.AddIf(r.kept.Len() == 0, notice.New(notice.Empty, "the file holds no ranges"))
	return notices
}
