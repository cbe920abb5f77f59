// The questions on how a query works: the rows that the reports find, and the probes of the binary
// search. No command gives these, so each answer and its working are read from the engine's trace.

package lesson

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/internal/workspace"
)

// answeredBy sets the wording, the numbers that answer it, and the topic of the steps to them.
func (q *question) answeredBy(wording string, numbers []int, topic workspace.Topic) {
	q.wording = wording
	q.solution.answer = joined(numbers, ", ")
	q.solution.isSet = topic != workspace.KeyPositionTopic
	q.solution.explainedBy = topic
	q.command = fmt.Sprintf("say %q", q.solution.answer)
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

// dotsInRow returns the window's occurrences that end at j, the longest first.
func (v solver) dotsInRow(j int) []engine.Range {
	return slices.DeleteFunc(v.occurrences(v.window), func(cell engine.Range) bool { return cell.R != j })
}

// named words occurrences, as in “ab” = T[2,3].
func (v solver) named(occurrences []engine.Range) string {
	var phrases []string
	for _, w := range occurrences {
		phrases = append(phrases, fmt.Sprintf("%s = T[%d,%d]", v.quote(w), w.L, w.R))
	}
	return strings.Join(phrases, ", ")
}

func startsOf(occurrences []engine.Range) []int {
	var starts []int
	for _, w := range occurrences {
		starts = append(starts, w.L)
	}
	return starts
}

func (q *question) askReportRows() bool {
	rows := q.rowsOfReport()
	q.answeredBy("Report stops at row j if an occurrence inside the window “{text}” ends at position j of T. "+
		"At which rows does it stop?", rows, "report")
	inside := q.occurrences(q.window)
	q.solution.say("The occurrences inside %s are %s.", q.quote(q.window), q.named(inside))
	q.solution.say("Each lies in the row of its end.")
	q.solution.slips = []slip{{answer: joined(startsOf(inside), " "), cause: "lists their starts, which are the columns"}}
	return q.isPart() && len(rows) > 1 && len(rows) < q.window.Len()-1
}

func (q *question) askReportRow() bool {
	for _, row := range q.dict.TraceReport(q.window, allCells).Rows {
		if len(row.Cells) > 1 && q.isPart() {
			q.answeredBy(fmt.Sprintf("In row %d, Report lists the occurrences inside the window “{text}” that end at position %[1]d of T. "+
				"At which positions of T do they start?", row.End), startsOf(row.Cells), "report")
			q.solution.say("Row %d of the window's triangle holds the suffixes of %s.", row.End, q.quote(engine.Range{L: q.window.L, R: row.End}))
			q.solution.say("The patterns among them are %s.", q.named(row.Cells))
			return true
		}
	}
	return false
}

// distinctRows asks for the rows of S1 or of S2, which must differ from those of Report.
// judge words why a row, whose first cell is given, is in the set or is not.
func (q *question) distinctRows(set engine.RowSet, rule string, judge func(first engine.Range) string) bool {
	rows := rowsOf(q.dict.TraceReportDistinct(q.window, allCells), set)
	q.answeredBy(fmt.Sprintf("For the window “{text}”, take each cell (%d,j) and the ● in row j from there rightward. "+
		"%s List those rows.", q.window.L, rule), rows, "reportdistinct")
	all := q.rowsOfReport()
	q.solution.say("A ● shares the block of (%d,j) if it occurs as often in T.", q.window.L)
	for _, j := range all {
		verdict := "out"
		if slices.Contains(rows, j) {
			verdict = "in"
		}
		q.solution.say("Row %d is %s: %s.", j, verdict, judge(engine.Range{L: q.window.L, R: j}))
	}
	q.solution.slips = []slip{{answer: joined(all, " "), cause: "lists every row with a ●, as Report does"}}
	return len(rows) > 1 && len(rows) < len(all)
}

func (q *question) askS1() bool {
	return q.distinctRows(engine.FromS1, "Row j is in S1 if one of them lies in that cell's block.", func(first engine.Range) string {
		dot := q.dotsInRow(first.R)[0]
		if dot == first {
			return q.quote(dot) + " is a ● itself"
		}
		return fmt.Sprintf("%s occurs %s, %s %s", q.quote(first), times(q.copies(first)), q.quote(dot), times(q.copies(dot)))
	})
}

func (q *question) askS2() bool {
	rule := fmt.Sprintf("Row j is in S2 if the first ● beyond that cell's block occurs only once in T[%d,j].", q.window.L)
	return q.distinctRows(engine.FromS2, rule, func(first engine.Range) string {
		for _, dot := range q.dotsInRow(first.R) {
			if q.copies(dot) > q.copies(first) {
				return fmt.Sprintf("the first beyond is %s, %s in %s", q.quote(dot), times(q.index.CountIn(dot, first)), q.quote(first))
			}
		}
		return "no ● is beyond"
	})
}

// search returns the binary search for the key position, and the opening of a question on it. The
// search must turn both ways. It must have five events, or four on a text that is too short for five.
func (q *question) search() (trace engine.KeyTrace, opening string, suits bool) {
	q.window.R = q.index.Len() // The set of the whole text is the likeliest to be large.
	trace = q.index.TraceKeyPosition(q.window)
	var events []string
	for _, e := range trace.Events {
		events = append(events, writeEvent(e))
	}
	opening = fmt.Sprintf("The events of E_%d, as (lengths @where their copies end), are %s. Start with lo = 1, hi = %d. "+
		"While lo < hi, probe event m = (lo + hi)/2, rounded down: if the copy of its longest suffix "+
		"starts at l = %d or later, set lo = m + 1; if not, hi = m. ", q.window.R, strings.Join(events, " "), len(events), q.window.L)
	turns := map[bool]bool{}
	for _, probe := range trace.Probes {
		turns[probe.Once] = true
		q.sayProbe(probe, trace.Events[probe.Event])
	}
	const shortestWithFive = 13
	enough := len(events) >= 5 || len(events) == 4 && q.index.Len() < shortestWithFive
	return trace, opening, enough && len(turns) == 2
}

// sayProbe words one round of the search. The last event, which alone has no copy, is never probed.
func (q *question) sayProbe(probe engine.Probe, e engine.Event) {
	m := probe.Event + 1
	turn := fmt.Sprintf("≥ %d, so lo = %d", q.window.L, m+1)
	if probe.Once {
		turn = fmt.Sprintf("< %d, so hi = %d", q.window.L, m)
	}
	q.solution.say("Probe m = %d, the event %s: its copy starts at %d − %d + 1 = %d %s.",
		m, writeEvent(e), e.Previous, e.Longest, e.Previous-e.Longest+1, turn)
}

func (q *question) askProbes() bool {
	trace, opening, suits := q.search()
	var probed []int
	for _, probe := range trace.Probes {
		probed = append(probed, probe.Event+1)
	}
	q.answeredBy(opening+"List the m in order.", probed, workspace.KeyPositionTopic)
	return suits
}

func (q *question) askEventLeft() bool {
	trace, opening, suits := q.search()
	q.answeredBy(opening+"What is lo at the end?", []int{trace.Found + 1}, workspace.KeyPositionTopic)
	q.solution.say("Now lo = hi = %d.", trace.Found+1)
	return suits
}
