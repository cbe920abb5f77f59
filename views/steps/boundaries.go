package steps

// This file tells how the walk finds its rows without trying each: a row stores one boundary,
// and is found if column l lies on the right side of it. For a short window a table has them all.

import (
	"fmt"
	"slices"
	"strconv"

	"bass/engine"
	"bass/views/steps/internal/picture"
)

// A rowBoundary is the pattern that decides about a row, and the column that is compared with l.
type rowBoundary struct {
	end     int
	pattern engine.Range // zero if the row has none
	column  int          // 0 for none
}

// lastPatterns returns, for Report, the rightmost pattern of each row of the window.
func (w *walk) lastPatterns() (rows []rowBoundary) {
	isPattern := w.stored()
	for end := w.w.R; end >= w.w.L; end-- {
		row := rowBoundary{end: end}
		for l := end; l >= w.w.L && row.column == 0; l-- {
			if isPattern(span(l, end)) {
				row.pattern, row.column = span(l, end), l
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// earlierCopies returns, for S2, each row's longest pattern beyond the block, and where its last copy starts.
func (w *walk) earlierCopies() (rows []rowBoundary) {
	isPattern := w.stored()
	for end := w.w.R; end >= w.w.L; end-- {
		row := rowBoundary{end: end}
		for l := w.w.L; l <= end && row.pattern.L == 0; l++ {
			if cell := span(l, end); isPattern(cell) && !w.sameBlock(cell, span(w.w.L, end)) {
				row.pattern, row.column = cell, w.occurrenceBy(cell, end-1).L
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// found reports whether a search of the walk stopped at a row.
func (w *walk) found(set engine.RowSet, end int) bool {
	return slices.ContainsFunc(w.Rows, func(row engine.FoundRow) bool { return row.Set == set && row.End == end })
}

func (w *walk) boundaries(set engine.RowSet, list func() []rowBoundary, heads ...string) []picture.Picture {
	grid := w.grid(engine.FoundRow{Block: w.w})
	if w.w.Len() > trieLimit {
		return []picture.Picture{grid, w.lanes()}
	}
	var rows []picture.Row
	for _, b := range list() {
		cells, found := []string{strconv.Itoa(b.end), "none", "", ""}, w.found(set, b.end)
		if b.pattern.L > 0 {
			cells[1], cells[2] = w.spell(b.pattern), choose(b.column > 0, strconv.Itoa(b.column), "nowhere")
		}
		cells[3] = choose(found, "◀ found", "")
		rows = append(rows, picture.Row{Cells: cells, Current: found, Faint: !found})
	}
	return []picture.Picture{picture.Table(slices.Concat([]string{"row"}, heads, []string{""}), rows...), grid, w.lanes()}
}

func (w *walk) boundariesOfReport() {
	w.step("boundary",
		"No row was tried in vain. Each stores where its last ● is, and a range maximum tests many at once: "+
			"if the best is left of l, all are skipped.",
		fmt.Sprintf("row j is found if its «last ●» starts at l = %d or later", w.w.L),
		w.boundaries(engine.FromR, w.lastPatterns, "last ●", "starts at")...)
}

func (w *walk) boundariesOfS2() {
	w.step("boundary",
		"No row was tried in vain. For S2 each stores where its pattern's earlier copy starts, "+
			"and a range minimum finds just those before l.",
		fmt.Sprintf("row j is in S2 if that «earlier copy» starts before l = %d", w.w.L),
		w.boundaries(engine.FromS2, w.earlierCopies, "longest ● beyond", "earlier copy at")...)
}
