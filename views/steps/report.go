package steps

// This file tells Report and ReportDistinct, which share the walk down column l.

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps/internal/picture"
)

var (
	columnInk = blue
	rowInk    = yellow
	knownInk  = orange
)

const (
	walkedRows = 8    // of each search get a step
	traced     = 5000 // cells are followed, to count the cost
)

type walk struct {
	*narrator
	engine.ReportTrace
	done []engine.Range // reported so far
}

func (n *narrator) walk(trace engine.ReportTrace) *walk {
	n.ahead = trace.Corrections
	n.means(columnInk, "block on column l")
	n.means(rowInk, "beyond")
	n.means(foundInk, "reported")
	n.means(knownInk, "seen")
	n.pathMeaning = "path"
	return &walk{narrator: n, ReportTrace: trace}
}

func tellReport(n *narrator) {
	w, total := n.walk(n.Dict.TraceReport(n.w, traced)), n.Dict.Count(n.w)
	n.story.Title = n.call("Report")
	n.step("plan",
		fmt.Sprintf("To list the ● of the triangle, walk down column l = %d. "+
			"Stop only at rows that have one: each block points to the next with such a row.", n.w.L),
		"Report = the ● of each «row that has one»", w.grid(engine.FoundRow{Block: n.w}), n.lanes())
	w.rows(func(row engine.FoundRow) {
		n.step("row",
			fmt.Sprintf("In one block, the column spans %s. Row %d is found, and each of its ● points to the next: %s.",
				named("row", row.Block.L, row.Block.R), row.End, w.chain(row.Cells)),
			fmt.Sprintf("«row %d» has %s", row.End, few(len(row.Cells), "occurrence", "occurrences")),
			w.grid(row), w.lifts(row), w.tree(row))
	})
	pending := n.pending(total-worth(byOccurrence).total(w.Corrections), byOccurrence)
	answer := count(total, "occurrence", "occurrences")
	n.step("result", fmt.Sprintf("So the window holds %s.", answer), n.call("Report")+" = "+lit(answer),
		n.answer(some(n.Dict.Report(n.w)), total)...)
	w.boundariesOfReport()
	w.cost("Report", "The walk stopped only where there was something to report. "+
		"So the cost follows the answer, not the window.", pending)
}

func tellReportDistinct(n *narrator) {
	w := n.walk(n.Dict.TraceReportDistinct(n.w, traced))
	n.story.Title = n.call("ReportDistinct")
	n.step("plan",
		fmt.Sprintf("Walk down column l = %d twice: S1 takes patterns in the blocks on it, "+
			"S2 first occurrences beyond them. Lifts up SufTree add the rest.", n.w.L),
		"ReportDistinct = «S1 ∪ S2», and their lifts", w.grid(engine.FoundRow{Block: n.w}), n.lanes())
	w.rows(w.distinctRow)
	pending := n.pending(choose(w.Cut, uncounted, int64(len(w.done))), byPattern)
	found, total := some(n.Dict.ReportDistinct(n.w)), 0
	for range n.Dict.ReportDistinct(n.w) {
		if total++; total > traced {
			break
		}
	}
	answer := choose(total > traced, "over ", "") + few(min(total, traced), "pattern", "patterns")
	n.step("result", fmt.Sprintf("So the window holds %s, and none was reported twice.", answer),
		n.call("ReportDistinct")+" = "+lit(answer), n.answer(found, int64(choose(total > traced, uncounted, total)))...)
	if !n.Dict.Implicit() {
		w.boundariesOfS2()
	}
	w.cost("ReportDistinct",
		"Every row that is visited holds a first occurrence, and a lift stops at the first pattern seen before. "+
			"So the cost follows the answer.", pending)
}

func (w *walk) distinctRow(row engine.FoundRow) {
	if row.Set == engine.FromR {
		w.step("row",
			fmt.Sprintf("Every substring is a pattern, "+
				"so row %d adds those that reach back to the key position of %s: %s.",
				row.End, at(span(w.w.L, row.End)), w.chain(row.Cells)),
			fmt.Sprintf("row %d: «%s»", row.End, few(len(row.Cells), "new pattern", "new patterns")),
			w.grid(row), w.lifts(row))
		return
	}
	found := append(slices.Clip(row.Cells), row.Known)[0]
	first := w.quote(found)
	set := choose(row.Set == engine.FromS1, "S1", "S2")
	caption := fmt.Sprintf("S1: %s shares a block with %s, which so holds it only once.",
		first, at(span(w.w.L, row.End)))
	if row.Set == engine.FromS2 {
		caption = fmt.Sprintf("S2: %s, row %d's longest pattern beyond the block, has no earlier copy in the window.",
			first, row.End)
	} else if found.L == w.w.L {
		caption = fmt.Sprintf("S1: %s starts at l, so it is a first occurrence.", first)
	}
	if len(row.Cells) > 1 {
		caption += " Lifts add " + w.chain(row.Cells[1:]) + "."
	}
	if len(row.Cells) == 0 {
		caption += " A lift has reported it already."
	} else if row.Known.L > 0 {
		caption += fmt.Sprintf(" The lift stops at %s, seen before.", w.quote(row.Known))
	}
	w.step(strings.ToLower(set), caption,
		fmt.Sprintf("row %d of «%s»: %s", row.End, set, few(len(row.Cells), "new pattern", "new patterns")),
		w.grid(row), w.tree(row), w.lifts(row))
}

func (w *walk) chain(cells []engine.Range) string {
	most := choose(w.Words != nil, 2, 3)
	var quoted []string
	for _, cell := range cells[:min(len(cells), most)] {
		quoted = append(quoted, w.quote(cell))
	}
	if len(cells) > most {
		quoted = append(quoted, "more")
	}
	return inWords(quoted)
}

// rows gives the first few rows of each search a step, and folds the rest.
func (w *walk) rows(tell func(engine.FoundRow)) {
	if len(w.Rows) == 0 {
		w.step("more", fmt.Sprintf("No block on column %d has such a row, so the walk ends at once.", w.w.L),
			"rows found: «none»",
			w.grid(engine.FoundRow{}), w.lanes())
	}
	for rest := w.Rows; len(rest) > 0; {
		search := rest
		if i := slices.IndexFunc(rest, func(row engine.FoundRow) bool { return row.Set != rest[0].Set }); i >= 0 {
			search = rest[:i]
		}
		rest = rest[len(search):]
		for i, row := range search {
			if i < walkedRows {
				tell(row)
			}
			w.done = append(w.done, row.Cells...)
		}
		if cut := w.Cut && len(rest) == 0; cut || len(search) > walkedRows {
			more := choose(cut, "the remaining rows", few(len(search)-walkedRows, "more row", "more rows"))
			w.step("more", "The walk goes on in the same way through "+more+".",
				"… and "+lit(more), w.grid(engine.FoundRow{}), w.lanes())
		}
	}
}

// grid draws one block on column l, a row found there, and the cells reported so far.
func (w *walk) grid(row engine.FoundRow) picture.Picture {
	done, keys := w.done, []int{row.End}
	for _, cells := range [][]engine.Range{row.Cells, {row.Known, row.Block}, done} {
		for _, cell := range cells[:min(len(cells), listed)] {
			keys = append(keys, cell.L, cell.R)
		}
	}
	return w.triangle(func(cell engine.Range) canvas.Ink {
		switch {
		case cell == row.Known:
			return knownInk
		case slices.Contains(row.Cells, cell) || slices.Contains(done, cell):
			return foundInk
		case row.End == 0 && cell.L == w.w.L && row.Block.L > 0, row.End > 0 && w.sameBlock(cell, span(w.w.L, row.End)):
			return columnInk
		case cell.R == row.End:
			return rowInk
		}
		return 0
	}, keys...).Picture()
}

func (w *walk) sameBlock(a, b engine.Range) bool { return w.ix.Locate(a).Ext == w.ix.Locate(b).Ext }

// lifts draws the patterns of a row on the text.
func (w *walk) lifts(row engine.FoundRow) picture.Picture {
	var lanes []picture.Lane
	for i, cell := range row.Cells {
		lanes = append(lanes, aside(choose(i > 0, "suffix", "found"), "", bar(cell, foundInk)))
	}
	if row.Known.L > 0 {
		lanes = append(lanes, lane(choose(len(lanes) > 0, "stop", "found"), "", bar(row.Known, knownInk)))
	}
	return w.lanes(lanes...)
}

// tree draws the patterns of a row on the path up SufTree from its cell in column l.
func (w *walk) tree(row engine.FoundRow) picture.Picture {
	t, start := w.sufTree(), span(w.w.L, row.End)
	// name spells a pattern, unless its node's label does.
	name := func(cell engine.Range) string {
		return choose(t.Node(t.holder(cell)).Longest.Len() == cell.Len(), "", w.spell(cell))
	}
	marks := []treeMark{{s: start, ink: columnInk}}
	if row.Known.L > 0 {
		note := strings.TrimSuffix("stop at "+name(row.Known), " at ")
		marks = append(marks, treeMark{s: row.Known, ink: knownInk, note: note})
	}
	for _, cell := range row.Cells[:min(len(row.Cells), walked)] {
		marks = append(marks, treeMark{s: cell, ink: foundInk, note: name(cell)})
	}
	return t.marked(start, marks...)
}

func (w *walk) cost(query, why string, pending lookup) {
	stops := 0
	for _, row := range w.Rows {
		stops += choose(row.Known.L > 0, 1, 0)
	}
	answer := w.call(query)
	if w.Cut {
		answer = "the first " + num(traced) + " of " + answer
	}
	w.endOn(cost{
		answer: answer,
		why:    why,
		lookups: []lookup{
			w.locating(),
			{what: "find a row", times: int64(len(w.Rows)),
				bound: choose(w.Dict.Implicit() && query != "Report", logarithmic, constant)},
			{what: "follow a link to a pattern", times: int64(len(w.done) + stops), bound: constant},
			pending,
		},
		scanned: w.w.Len(),
		growth:  "However long the window is, each answer takes only a few lookups.",
	})
}
