package steps

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
)

func (t *teller) report() {
	trace, total := t.Dict.TraceReport(t.w, 4*listed), t.Dict.Count(t.w)
	t.story.Title, t.ahead = t.call("Report"), trace.Corrections
	t.step(fmt.Sprintf("To list the occurrences in %s, walk down column l = %d and stop only at the rows in which a pattern ends; each block points to the next one below that has such a row.", t.quote(t.w), t.w.L),
		"Report = for each row j in «R»: the ● of row j, L(j)", t.walk(engine.FoundRow{Block: t.w}, nil))
	t.rows(trace, func(row engine.FoundRow) (caption, formula string) {
		return fmt.Sprintf("Column %d has %s in one block; a range maximum over where each row's last ● stands picks row %d, and following that row to the right gives %s.", t.w.L, named("row", row.Block.L, row.Block.R), row.End, t.chain(row.Cells)),
			fmt.Sprintf("row %d ∈ R:  «L(%d)» has %s", row.End, row.End, few(len(row.Cells), "occurrence", "occurrences"))
	})
	t.corrections(trace.Corrections, total-pending(trace.Corrections, byOccurrence), byOccurrence)
	t.step(fmt.Sprintf("The walk stopped only where there was something to report, so its cost follows the %s, not the length of the window.", count(total, "occurrence", "occurrences")),
		fmt.Sprintf("%s = «%s»", t.call("Report"), count(total, "occurrence", "occurrences")), t.occurrences(some(t.Dict.Report(t.w)), total))
}

func (t *teller) reportDistinct() {
	trace := t.Dict.TraceReportDistinct(t.w, 4*listed)
	t.story.Title, t.ahead = t.call("ReportDistinct"), trace.Corrections
	t.step(fmt.Sprintf("To list each pattern of %s once, walk down column l = %d. S1 takes a row's longest pattern in the block there, and S2 its longest beyond that block, if it is new. Their suffixes, the lifts up SufTree, are all the rest.", t.quote(t.w), t.w.L),
		"ReportDistinct = «S1 ∪ S2», and their lifts", t.walk(engine.FoundRow{Block: t.w}, nil))
	t.rows(trace, t.distinctRow)
	if len(trace.Corrections) > 0 {
		total := t.Dict.CountDistinct(t.w)
		t.corrections(trace.Corrections, total-pending(trace.Corrections, byPattern), byPattern)
	}
	found := some(t.Dict.ReportDistinct(t.w))
	amount := choose(len(found) == listed, "at least ", "") + few(len(found), "pattern", "patterns")
	t.step(fmt.Sprintf("No row is visited for a mere repeat, and each lift stops at the first pattern already seen, so the cost follows the output: %s.", amount),
		fmt.Sprintf("%s = «%s»", t.call("ReportDistinct"), amount), t.occurrences(found, int64(len(found))))
}

func (t *teller) distinctRow(row engine.FoundRow) (caption, formula string) {
	chain := slices.Clone(row.Cells)
	if row.Known.L > 0 {
		chain = append(chain, row.Known)
	}
	switch row.Set {
	case engine.FromS1:
		caption = fmt.Sprintf("Row %d has the pattern %s in the same block as the cell (%d,%d), so this is its first occurrence in the window", row.End, t.quote(chain[0]), t.w.L, row.End)
	case engine.FromS2:
		caption = fmt.Sprintf("In row %d the longest pattern beyond the block, %s, has no earlier occurrence in the window", row.End, t.quote(chain[0]))
	default:
		return fmt.Sprintf("Every substring is a pattern, so row %d adds those that reach back to the key position of %s: %s.", row.End, at(span(t.w.L, row.End)), t.chain(row.Cells)),
			fmt.Sprintf("row %d: «%s»", row.End, few(len(row.Cells), "new pattern", "new patterns"))
	}
	if len(row.Cells) > 1 {
		caption += "; lifting it up SufTree adds " + t.chain(row.Cells[1:])
	}
	if len(row.Cells) == 0 {
		caption += "; a lift has reported it already"
	} else if row.Known.L > 0 {
		caption += fmt.Sprintf("; the lift stops at %s, seen before", t.quote(row.Known))
	}
	return caption + ".", fmt.Sprintf("row %d: one pattern of «%s», %s", row.End, choose(row.Set == engine.FromS1, "S1", "S2"), few(max(len(row.Cells)-1, 0), "lift", "lifts"))
}

func pending(all []engine.Correction, worth func(engine.Correction) int) (change int64) {
	for _, c := range all {
		if c.Added {
			change += int64(worth(c))
		} else {
			change -= int64(worth(c))
		}
	}
	return change
}

func (t *teller) chain(cells []engine.Range) string {
	var quoted []string
	for _, w := range cells[:min(len(cells), 4)] {
		quoted = append(quoted, t.quote(w))
	}
	return strings.Join(quoted, ", ") + choose(len(cells) > 4, " and more", "")
}

// rows gives the first few rows of a walk a step each, and folds the rest.
func (t *teller) rows(trace engine.ReportTrace, tell func(engine.FoundRow) (caption, formula string)) {
	var done []engine.Range
	for _, row := range trace.Rows[:min(len(trace.Rows), walked+2)] {
		caption, formula := tell(row)
		t.step(caption, formula, t.walk(row, done), t.lifts(row))
		done = append(done, row.Cells...)
	}
	switch rest := trace.Rows[min(len(trace.Rows), walked+2):]; {
	case len(trace.Rows) == 0:
		t.step(fmt.Sprintf("No block on column %d has such a row, so the walk ends at once.", t.w.L), "rows found: «none»", t.walk(engine.FoundRow{}, nil))
	case len(rest) > 0 || trace.Cut:
		for _, row := range rest {
			done = append(done, row.Cells...)
		}
		more := choose(trace.Cut, "the remaining rows", few(len(rest), "more row", "more rows"))
		t.step("The walk goes on in the same way through "+more+".", "… and «"+more+"»", t.walk(engine.FoundRow{}, done))
	}
}

// walk draws column l's stretch in one block, a row found there, and the cells
// that are reported so far.
func (t *teller) walk(row engine.FoundRow, done []engine.Range) picture {
	ch := chart{shown: t.w, keys: []int{row.End}, colour: func(cell engine.Range) int {
		switch {
		case slices.Contains(row.Cells, cell):
			return green
		case cell == row.Known:
			return orange
		case cell.L == t.w.L && row.Block.L <= cell.R && cell.R <= row.Block.R:
			return blue
		case slices.Contains(done, cell):
			return green
		case cell.R == row.End:
			return yellow
		}
		return none
	}}
	for _, w := range slices.Concat(row.Cells, []engine.Range{row.Block}, done) {
		ch.keys = append(ch.keys, w.L, w.R)
	}
	if row.Block.L > 0 {
		ch.legend = []region{{colour: blue, label: choose(row.End > 0, "column l in this block", "column l")}}
	}
	if row.End > 0 {
		ch.legend = append(ch.legend, region{colour: yellow, label: fmt.Sprint("row ", row.End)})
	}
	if len(row.Cells)+len(done) > 0 {
		ch.legend = append(ch.legend, region{colour: green, label: "reported"})
	}
	if row.Known.L > 0 {
		ch.legend = append(ch.legend, region{colour: orange, label: "seen before"})
	}
	return t.grid(ch)
}

// lifts draws the patterns of a row as a path up SufTree.
func (t *teller) lifts(row engine.FoundRow) picture {
	var lanes []lane
	for i, w := range row.Cells {
		lanes = append(lanes, lane{label: choose(i > 0, "↑ suffix", "found"), bars: []bar{{w, fill(green)}}, note: at(w), current: true})
	}
	if row.Known.L > 0 {
		lanes = append(lanes, lane{label: choose(len(lanes) > 0, "↑ suffix", "found"), bars: []bar{{row.Known, fill(orange)}}, note: "seen before"})
	}
	return t.tape(t.w, lanes...)
}
