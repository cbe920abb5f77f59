// Report. Each row stores where its last pattern starts, and that one number lets the walk skip
// whole stretches of rows.

package steps

import (
	"fmt"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

var reportCode = []codeLine{
	{text: "in advance: last[i] ← the column of row i's last ●"},
	{text: "for each row i up to r with last[i] ≥ l, found in bulk:"},
	{text: "  list its ● from column l on"},
}

func tellReport(n *narrator) {
	w := &walk{narrator: n, trace: n.Dict.TraceReport(n.w, traced)}
	total := n.Dict.Count(n.w)
	n.story.Title = "Where do patterns occur in " + n.quote(n.w) + "?"
	n.pseudocode("Report(l, r)", reportCode)
	n.needsPatterns()

	n.add(step{
		name: "plan",
		caption: gridIntroduction + " By hand, you would list them row by row. " +
			"But a long window may have a million rows, nearly all of them empty.",
		focus: n.someDots(),
	}, w.grid(engine.FoundRow{}))
	n.beforeEdits(func() {
		n.chapter = "Skipping rows"
		w.lastPatterns()
		w.skippedRows()
		n.chapter = "The walk"
		w.rows(w.reportRow)
	})
	n.chapter = answerChapter
	pending := n.pending(total, byOccurrence)
	n.total("listed", total)
	n.add(step{
		name:    "result",
		caption: fmt.Sprintf("So the window holds %s. This query is called Report.", count(total, "occurrence")),
		formula: n.call("Report") + " lists " + lit(count(total, "occurrence")),
		recap:   true,
	}, n.allOccurrences())
	w.cost("Report", "The walk stopped only where there was something to list. So the work follows the length of the "+
		"answer, and not that of the window.", constant, pending)
}

// lastStart returns the column of a row's rightmost pattern, or 0 if the row has none.
func lastStart(dict *engine.Dictionary, row int) int {
	if patternsEnding(dict, span(1, row)) == 0 {
		return 0
	}
	return patternEnding(dict, row, 1).L
}

// withLastStarts writes beside each row of a grid the number that it stores.
func (w *walk) withLastStarts(grid stage.Grid) stage.Grid {
	const label = "last ● at "
	dict := w.Dict
	grid.NoteWidth = len(label) + len(num(w.w.R))
	grid.Note = func(row int) stage.Cell {
		start := lastStart(dict, row)
		switch {
		case start == 0:
			return stage.Cell{Text: "no ●", Role: stage.Faded}
		case start < w.w.L:
			return stage.Cell{Text: fmt.Sprint(label, start), Role: stage.Faded}
		}
		return stage.Cell{Text: fmt.Sprint(label, start)}
	}
	return grid
}

func (w *walk) lastPatterns() {
	dict := w.Dict
	w.add(step{
		name: "boundary",
		caption: fmt.Sprintf("So note one number for each row: the column of its last ●. The row has something for us exactly "+
			"if that is %d or more, where the window starts. The index stores it once for each row of a block.", w.w.L),
		formula: fmt.Sprintf("list a row if its «last ●» is at %d or more", w.w.L),
		line:    1,
		focus:   w.someDots(),
	}, w.withLastStarts(w.triangle(func(cell engine.Range, isPattern bool) stage.Role {
		if isPattern && cell.L == lastStart(dict, cell.R) {
			return stage.Current
		}
		return stage.Plain
	})))
}

func (w *walk) skippedRows() {
	dict := w.Dict
	formula := fmt.Sprintf("rows skipped: «%s» of %s", num(w.w.Len()-len(w.trace.Rows)), num(w.w.Len()))
	if w.trace.Cut {
		formula = ""
	}
	w.add(step{
		name: "skip",
		caption: fmt.Sprintf("A standard structure finds the largest number in any stretch of rows at once. If even that is "+
			"less than %d, the whole stretch is skipped. If not, list that row, and ask again above it and below it.", w.w.L),
		formula: formula,
		line:    2,
		focus:   w.someDots(),
	}, w.withLastStarts(w.triangle(func(cell engine.Range, _ bool) stage.Role {
		if lastStart(dict, cell.R) < w.w.L {
			return stage.Region
		}
		return stage.Plain
	})))
}

func (w *walk) reportRow(row engine.FoundRow, isFirst bool) {
	caption := fmt.Sprintf("Row %d passes, and gives %s.", row.End, w.quoteAll(row.Cells))
	if isFirst {
		caption += " Each ● links to the next on its right, so no empty cell is read. The numbers are stored block by " +
			"block, and each block links to the next one down that has a row to list."
	}
	w.add(step{
		name:     "row",
		position: row.End,
		caption:  caption,
		formula:  fmt.Sprintf("row %d: %s", row.End, lit(count(len(row.Cells), "occurrence"))),
		line:     3,
		value:    fmt.Sprint("row ", row.End),
		focus:    rowFocus(row),
	}, w.withLastStarts(w.grid(row)))
}
