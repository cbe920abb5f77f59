// The questions on how a query works: the rows that the reports find, and the probes of the binary
// search. No command gives these, so each answer is read from the engine's trace.

package lesson

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/tui/internal/workspace"
)

// answeredBy sets the wording, the numbers that answer it, and the topic of the steps to them.
func (q *question) answeredBy(wording string, numbers []int, topic workspace.Topic) {
	written := make([]string, len(numbers))
	for i, number := range numbers {
		written[i] = strconv.Itoa(number)
	}
	q.wording = wording
	q.command = fmt.Sprintf("say %q", strings.Join(written, ", "))
	q.explainedBy = topic
}

// allCells is a limit that no trace on a practice's text reaches.
const allCells = 1000

// rowsOf returns the rows that one search found, in rising order.
func rowsOf(trace engine.ReportTrace, set engine.RowSet) []int {
	var rows []int
	for _, row := range trace.Rows {
		if row.Set == set {
			rows = append(rows, row.End)
		}
	}
	slices.Sort(rows)
	return rows
}

func (q *question) rowsOfReport() []int {
	return rowsOf(q.dict.TraceReport(q.window, allCells), engine.FromR)
}

func (q *question) reportRows() bool {
	rows := q.rowsOfReport()
	q.answeredBy("Report stops at row j if an occurrence inside the window “{text}” ends at position j of T. "+
		"At which rows does it stop? List them, lowest first.", rows, "report")
	return q.isPart() && len(rows) > 1 && len(rows) < q.window.Len()-1
}

func (q *question) reportRow() bool {
	for _, row := range q.dict.TraceReport(q.window, allCells).Rows {
		var starts []int
		for _, cell := range row.Cells {
			starts = append(starts, cell.L)
		}
		q.answeredBy(fmt.Sprintf("In row %d, Report lists the occurrences inside the window “{text}” that end at position %[1]d of T, "+
			"the longest first. At which positions of T do they start, in that order?", row.End), starts, "report")
		if len(starts) > 1 && q.isPart() {
			return true
		}
	}
	return false
}

// distinctRows asks for the rows of S1 or of S2, which must differ from those of Report.
func (q *question) distinctRows(set engine.RowSet, rule string) bool {
	rows := rowsOf(q.dict.TraceReportDistinct(q.window, allCells), set)
	q.answeredBy(fmt.Sprintf("For the window “{text}”, take each cell (%d,j) and the ● in row j from there rightward. "+
		"%s List those rows, lowest first.", q.window.L, rule), rows, "reportdistinct")
	return len(rows) > 1 && len(rows) < len(q.rowsOfReport())
}

func (q *question) s1() bool {
	return q.distinctRows(engine.FromS1, "Row j is in S1 if one of them lies in that cell's block.")
}

func (q *question) s2() bool {
	return q.distinctRows(engine.FromS2,
		fmt.Sprintf("Row j is in S2 if the first ● beyond that cell's block occurs only once in T[%d,j].", q.window.L))
}

// search returns the binary search for the key position, and the opening of a question on it. The
// search must turn both ways. It must have five events, or four on a text that is too short for five.
func (q *question) search() (trace engine.KeyTrace, opening string, suits bool) {
	q.window.R = q.index.Len() // The set of the whole text is the likeliest to be large.
	trace = q.index.TraceKeyPosition(q.window)
	var events []string
	for _, e := range trace.Events {
		events = append(events, writeEvent(strconv.Itoa(e.Shortest), strconv.Itoa(e.Longest), strconv.Itoa(e.Previous)))
	}
	opening = fmt.Sprintf("The events of E_%d, as (lengths @where their copies end), are %s. Start with lo = 1, hi = %d. "+
		"While lo < hi, probe event m = (lo + hi)/2, rounded down: if the copy of its longest suffix "+
		"starts at l = %d or later, set lo = m + 1; if not, hi = m. ", q.window.R, strings.Join(events, " "), len(events), q.window.L)
	turns := map[bool]bool{}
	for _, probe := range trace.Probes {
		turns[probe.Once] = true
	}
	const shortestWithFive = 13
	enough := len(events) >= 5 || len(events) == 4 && q.index.Len() < shortestWithFive
	return trace, opening, enough && len(turns) == 2
}

func (q *question) probes() bool {
	trace, opening, suits := q.search()
	var probed []int
	for _, probe := range trace.Probes {
		probed = append(probed, probe.Event+1)
	}
	q.answeredBy(opening+"List the m in order.", probed, workspace.KeyPositionTopic)
	return suits
}

func (q *question) eventLeft() bool {
	trace, opening, suits := q.search()
	q.answeredBy(opening+"What is lo at the end?", []int{trace.Found + 1}, workspace.KeyPositionTopic)
	return suits
}
