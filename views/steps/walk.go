// Report and ReportDistinct both walk down the window's first column, and stop only at rows that
// have something to list. This file has what their stories share.

package steps

import (
	"fmt"
	"slices"
	"sort"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

const (
	walkedRows = 8    // the rows of each search that get a step
	traced     = 5000 // the answers that are followed, to count the cost
)

type walk struct {
	*narrator
	trace  engine.ReportTrace
	listed []engine.Range // reported so far
}

// rows gives the first few rows of each search a step, and one more step to the rest.
func (w *walk) rows(tell func(row engine.FoundRow, isFirst bool)) {
	rest := w.trace.Rows
	if len(rest) == 0 {
		w.add(step{name: "more", caption: "No row of this window has anything to list, so the walk ends at once."},
			w.grid(engine.FoundRow{}))
	}
	for len(rest) > 0 {
		search := rest
		if i := slices.IndexFunc(rest, func(row engine.FoundRow) bool { return row.Set != rest[0].Set }); i >= 0 {
			search = rest[:i]
		}
		rest = rest[len(search):]
		for i, row := range search {
			w.listed = append(w.listed, row.Cells...)
			if i < walkedRows {
				w.total("listed", int64(len(w.listed)))
				tell(row, i == 0)
			}
		}
		w.total("listed", int64(len(w.listed)))
		if w.trace.Cut && len(rest) == 0 {
			w.moreRows(fmt.Sprintf("the remaining rows. We follow only its first %s answers", num(traced)))
		} else if len(search) > walkedRows {
			w.moreRows(count(len(search)-walkedRows, "more row"))
		}
	}
}

func (w *walk) moreRows(which string) {
	w.add(step{name: "more", caption: "The walk goes on in the same way through " + which + "."}, w.grid(engine.FoundRow{}))
}

// grid draws a row that was found, and lights all that has been listed. For ReportDistinct it
// also shows the block of the row's first cell.
func (w *walk) grid(row engine.FoundRow) stage.Grid {
	done := slices.Clip(w.listed)
	return w.triangle(func(cell engine.Range, _ bool) stage.Role {
		switch {
		case slices.Contains(row.Cells, cell):
			return stage.Current
		case slices.Contains(done, cell):
			return stage.Counted
		case cell == row.Known:
			return stage.Copy
		case row.Set != engine.FromR && w.sameBlock(cell, span(w.w.L, row.End)):
			return stage.Block
		case cell.R == row.End:
			return stage.Region
		}
		return stage.Plain
	})
}

// rowFocus returns the positions that a folded grid needs to show a row.
func rowFocus(row engine.FoundRow) []int {
	focus := []int{row.End, row.Known.L}
	for _, cell := range row.Cells[:min(len(row.Cells), walked)] {
		focus = append(focus, cell.L)
	}
	return focus
}

func (w *walk) sameBlock(a, b engine.Range) bool { return w.ix.Locate(a).Ext == w.ix.Locate(b).Ext }

// quoteAll names the first few of some patterns.
func (w *walk) quoteAll(cells []engine.Range) string {
	most := 3
	if w.Words != nil {
		most = 2
	}
	var quoted []string
	for _, cell := range cells[:min(len(cells), most)] {
		quoted = append(quoted, w.quote(cell))
	}
	if len(cells) > most {
		quoted = append(quoted, num(len(cells)-most)+" more")
	}
	return inWords(quoted)
}

// patternsEnding returns the number of patterns that end at the end of a range and start inside it.
func patternsEnding(dict *engine.Dictionary, s engine.Range) int64 {
	if s.Len() <= 0 {
		return 0
	}
	if s.Len() == 1 {
		return dict.Count(s)
	}
	return dict.Count(s) - dict.Count(span(s.L, s.R-1))
}

// patternEnding returns the kth shortest pattern that ends at a position. There must be so many.
func patternEnding(dict *engine.Dictionary, end int, k int64) engine.Range {
	back := sort.Search(end, func(back int) bool { return patternsEnding(dict, span(end-back, end)) >= k })
	return span(end-back, end)
}

func (w *walk) cost(query, caption string, findRow string, pending lookup) {
	links := len(w.listed)
	for _, row := range w.trace.Rows {
		if row.Known.L > 0 {
			links++
		}
	}
	answer := w.call(query)
	if w.trace.Cut {
		answer = "the first " + num(traced) + " of " + answer
	}
	w.endOn(cost{
		answer:  answer,
		caption: caption,
		lookups: []lookup{
			w.locating(),
			{what: "find a row", times: len(w.trace.Rows), bound: findRow},
			{what: "follow a link to a pattern", times: links, bound: constant},
			pending,
		},
		scanned: w.w.Len(),
	})
}
