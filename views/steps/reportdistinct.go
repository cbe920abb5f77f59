// ReportDistinct. It wants each pattern's first occurrence in the window. In a row, those inside
// the block of the row's first cell always are one, and beyond the block the longest decides.

package steps

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/internal/tape"
	"bass/views/steps/internal/stage"
)

var reportDistinctCode = []codeLine{
	{text: "for each row i with a ● in the block of (l, i):"},
	{text: "  list its ●, and stop at one that is listed"},
	{text: "for each row whose longest ● beyond that block is new:"},
	{text: "  list from that ● on, and stop at one that is listed"},
}

// allSubstringsCode is for the dictionary of all substrings.
var allSubstringsCode = []codeLine{
	{text: "for each row i from l to r:"},
	{text: "  list T[j, i] for j from l to KeyPosition(l, i)", opens: "keypos"},
}

func tellReportDistinct(n *narrator) {
	w := &walk{narrator: n, trace: n.Dict.TraceReportDistinct(n.w, traced)}
	n.story.Title = "Which different patterns occur in " + n.quote(n.w) + "?"
	code := reportDistinctCode
	if n.Dict.Implicit() {
		code = allSubstringsCode
	}
	n.pseudocode("ReportDistinct(l, r)", code)
	n.needsPatterns()

	w.firstOccurrences()
	findRow := logarithmic
	n.beforeEdits(func() {
		n.chapter = "The walk"
		if n.Dict.Implicit() {
			w.rows(w.rowOfAllSubstrings)
			n.totals = nil
			return
		}
		findRow = constant
		w.splitRow()
		w.rows(w.distinctRow)
		n.totals = nil
		n.chapter = "Skipping rows"
		w.earlierCopies()
	})

	n.chapter = answerChapter
	total := int64(0)
	for range n.Dict.ReportDistinct(n.w) {
		if total > traced {
			break
		}
		total++
	}
	answer := count(total, "different pattern")
	found := n.firstOf(n.Dict.ReportDistinct(n.w))
	table := n.occurrenceTable(found, total)
	if total > traced {
		answer = "over " + count(traced, "different pattern")
		table = n.occurrenceTable(found, 0)
		total = -1
	}
	pending := n.pending(total, byPattern)
	n.add(step{
		name:    "result",
		caption: fmt.Sprintf("So the window holds %s, and none was listed twice. This query is called ReportDistinct.", answer),
		formula: n.call("ReportDistinct") + " lists " + lit(answer),
		recap:   true,
	}, table)
	w.cost("ReportDistinct", "Every row that the walk stops at holds a first occurrence, and a lift stops at the first "+
		"pattern that is listed already. So the work follows the answer, however often the patterns repeat.", findRow, pending)
}

func (w *walk) firstOccurrences() {
	w.add(step{
		name: "plan",
		caption: fmt.Sprintf("%s Listing all %s ● and crossing out the repeats wastes time. We want only "+
			"each pattern's first occurrence, lit here.", gridIntroduction, num(w.Dict.Count(w.w))),
		focus: w.someDots(),
	}, w.triangle(func(cell engine.Range, isPattern bool) stage.Role {
		if isPattern && w.occurrenceFrom(cell, w.w.L) == cell {
			return stage.Counted
		}
		return stage.Plain
	}))
}

// splitRow shows the two parts of a row, on the first one that the walk finds.
func (w *walk) splitRow() {
	row := engine.FoundRow{Set: engine.FromS1, End: w.w.R}
	if len(w.trace.Rows) > 0 {
		row.End = w.trace.Rows[0].End
	}
	w.add(step{
		name: "split",
		caption: fmt.Sprintf("Take a row, say row %d. Its first cell is the window so far, %s. That cell lies in a block of "+
			"strings that always occur together. The row begins inside the block, and may go on beyond it.",
			row.End, w.quote(span(w.w.L, row.End))),
		line:  1,
		opens: "construction",
		focus: rowFocus(row),
	}, w.grid(row))
}

func (w *walk) distinctRow(row engine.FoundRow, isFirst bool) {
	found := row.Known
	if len(row.Cells) > 0 {
		found = row.Cells[0]
	}
	s := step{position: row.End, focus: rowFocus(row)}
	switch {
	case row.Set == engine.FromS1 && isFirst:
		s.caption = fmt.Sprintf("In row %d, %s lies inside the block. It occurs only together with the window so far, so it "+
			"cannot occur twice in it.", row.End, w.quote(found))
	case row.Set == engine.FromS1:
		s.caption = fmt.Sprintf("In row %d too, %s lies inside the block, so this is its first occurrence.", row.End, w.quote(found))
	case isFirst:
		s.caption = fmt.Sprintf("Beyond the block, test only a row's longest pattern. In row %d that is %s, and it has no "+
			"earlier copy in the window.", row.End, w.quote(found))
	default:
		s.caption = fmt.Sprintf("In row %d, the longest pattern beyond the block is %s, and it has no earlier copy in the window.",
			row.End, w.quote(found))
	}
	s.caption += w.lift(row)
	s.name = "s1"
	s.line = 2
	s.value = fmt.Sprint("row ", row.End)
	set := "S1"
	if row.Set == engine.FromS2 {
		s.name = "s2"
		s.line = 4
		set = "S2"
	}
	s.formula = fmt.Sprintf("%s; the paper's set %s holds one pattern for each such row", lit(count(len(row.Cells), "new pattern")), set)
	w.add(s, w.grid(row))
}

// lift says what following the links to a row's shorter patterns gave.
func (w *walk) lift(row engine.FoundRow) string {
	if len(row.Cells) == 0 {
		return " A lift has listed it already."
	}
	said := ""
	if len(row.Cells) > 1 {
		said = " Links to the row's shorter patterns, called lifts, add " + w.quoteAll(row.Cells[1:]) + "."
	}
	if row.Known.L > 0 {
		said += fmt.Sprintf(" %s is listed already, so we stop there.", w.quote(row.Known))
	}
	return said
}

func (w *walk) rowOfAllSubstrings(row engine.FoundRow, _ bool) {
	w.add(step{
		name:     "row",
		position: row.End,
		caption: fmt.Sprintf("Every substring is a pattern. In row %d the new ones are those that occur only once in the "+
			"window so far, so they start by its key position: %s.", row.End, w.quoteAll(row.Cells)),
		formula: fmt.Sprintf("row %d: %s", row.End, lit(count(len(row.Cells), "new pattern"))),
		line:    2,
		value:   fmt.Sprint("row ", row.End),
		focus:   rowFocus(row),
	}, w.grid(row))
}

// longestBeyond returns a row's longest pattern beyond the block of its first cell, or the zero range.
func (w *walk) longestBeyond(end int) engine.Range {
	t := w.treeOf(sideE)
	beyond := sideE.piece(end, t.Node(t.holder(span(w.w.L, end))).Shortest-1)
	patterns := patternsEnding(w.Dict, beyond)
	if patterns == 0 {
		return engine.Range{}
	}
	return patternEnding(w.Dict, end, patterns)
}

// earlierCopies shows the number that each row of a block stores for the search beyond the block.
func (w *walk) earlierCopies() {
	var found []int
	for _, row := range w.trace.Rows {
		if row.Set == engine.FromS2 && len(found) < walked {
			found = append(found, row.End)
		}
	}
	table := stage.Table{Heading: heading("", "copy starts")}
	for _, slot := range slices.Backward(tape.Fold(w.w, shortWindow, found...)) {
		line := stage.Line{Omitted: slot.Len()}
		if !slot.Gap() {
			line = w.earlierCopyLine(slot.L)
		}
		table.Lines = append(table.Lines, line)
	}
	w.add(step{
		name: "boundary",
		caption: "If a row's longest pattern beyond the block has a copy in the window, so have the shorter ones. So each row of a block " +
			"stores how far back that copy starts. Rows whose copy is inside are skipped in bulk, as in Report.",
		formula: fmt.Sprintf("a row's pattern is new if that «copy starts before %d», or there is none", w.w.L),
		line:    3,
		opens:   "report",
	}, table)
}

func (w *walk) earlierCopyLine(end int) stage.Line {
	line := stage.Line{Label: fmt.Sprint("row ", end), Faded: true}
	pattern := w.longestBeyond(end)
	if pattern.L == 0 {
		line.Cells = stage.Cells("no pattern")
		return line
	}
	line.Bars = []stage.Bar{bar(pattern, stage.Current)}
	line.Cells = stage.Cells("no copy")
	earlier := w.occurrenceBy(pattern, end-1)
	if earlier.L > 0 {
		line.Bars = []stage.Bar{bar(earlier, stage.Copy), bar(pattern, stage.Current)}
		line.Cells = stage.Cells(fmt.Sprint("at ", earlier.L))
	}
	line.Keep = earlier.L < w.w.L
	line.Faded = !line.Keep
	return line
}
