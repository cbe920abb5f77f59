package engine

// This file gives the working of Report and ReportDistinct.

// A RowSet names the search that found a row.
type RowSet int

// The paper's sets. The dictionary of all substrings finds every row by FromR.
const (
	FromR  RowSet = iota // some pattern ends in the row
	FromS1               // a pattern ends in the row, in the same block as column l
	FromS2               // the longest pattern beyond that block occurs here for the first time
)

// A FoundRow is a row that the walk down column l stopped at.
type FoundRow struct {
	Set   RowSet
	End   int     // the row j
	Block Range   // the rows of the window that column l spans in this block
	Cells []Range // reported from here, the longest first
	Known Range   // for ReportDistinct: the pattern, reported before, that ended the lift
}

// A ReportTrace is the working of Report or ReportDistinct.
type ReportTrace struct {
	Rows        []FoundRow
	Cut         bool // the static structure had more to report than the limit
	Corrections []Correction
}

// TraceReport is Report with its working, up to a limit on the cells.
func (d *Dictionary) TraceReport(w Range, limit int) ReportTrace {
	return d.traceRows(w, limit, d.static.report)
}

// TraceReportDistinct is ReportDistinct with its working, up to a limit on the cells.
func (d *Dictionary) TraceReportDistinct(w Range, limit int) ReportTrace {
	return d.traceRows(w, limit, d.static.reportDistinct)
}

func (d *Dictionary) traceRows(w Range, limit int, query func(Range, *ReportTrace, func(Range) bool) bool) ReportTrace {
	d.ix.mustContain(w)
	t := ReportTrace{Corrections: d.corrections(w)}
	t.Cut = !query(w, &t, func(found Range) bool {
		row := t.lastRow()
		if limit > 0 {
			limit--
			row.Cells = append(row.Cells, found)
			return true
		}
		if len(row.Cells) == 0 {
			t.Rows = t.Rows[:len(t.Rows)-1]
		}
		return false
	})
	return t
}

// beginRow notes a row that the walk has found. It does nothing if there is no trace.
func (t *ReportTrace) beginRow(set RowSet, block Range, end int) {
	if t != nil {
		t.Rows = append(t.Rows, FoundRow{Set: set, End: end, Block: block})
	}
}

func (t *ReportTrace) lastRow() *FoundRow { return &t.Rows[len(t.Rows)-1] }
