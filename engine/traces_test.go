package engine_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"bass/engine"
	"bass/engine/brute"
)

// checkTraces compares the terms that the traces show with their definitions.
func checkTraces(t *testing.T, d *engine.Dictionary, cells []Range, w Range) {
	ix := d.Index()
	cells = within(cells, w)
	block := ix.Locate(w).Ext
	inBlock := func(c Range) bool { return ix.Locate(c).Ext == block }
	pos := brute.KeyPosition(ix.Text(), w)
	var terms engine.Terms
	var a1 int64
	for _, c := range cells {
		switch {
		case inBlock(c):
			terms.Inside++
		case inBlock(Range{L: c.L, R: w.R}):
			terms.Below++
		default:
			terms.Right++
		}
		if c.L <= pos {
			a1++
		}
	}
	if got := d.TraceCount(w); got.Terms != terms {
		t.Errorf("TraceCount(%v) = %+v, want %+v", w, got, terms)
	}
	distinct := d.TraceCountDistinct(w, 1000)
	var added int64
	for _, a := range distinct.Additions {
		added += int64(a.Weight)
		again := Range{L: a.Next, R: a.Next + a.Fork.Len() - 1}
		if ix.First(a.Fork) != ix.First(again) || a.Ends.L > w.R || a.Ends.R < w.R {
			t.Errorf("the addition %+v does not fit %v", a, w)
		}
	}
	if distinct.A1 != a1 || distinct.Pos != pos || added != distinct.StoredA2 {
		t.Errorf("TraceCountDistinct(%v) = %+v, want A1 = %d", w, distinct, a1)
	}
	if e := d.TraceExists(w); d.Pending() == 0 && e.Lowest != (Range{}) && (!d.Has(e.Lowest) || w.Contains(e.Lowest) != e.Value) {
		t.Errorf("TraceExists(%v) = %+v", w, e)
	}
}

func TestTracesShowTheDefinitions(t *testing.T) {
	smallTexts(t, 8, func(rng *rand.Rand, ix *engine.Index) {
		patterns := somePatterns(rng, ix.Len())
		d, cells := must(ix.Dictionary(patterns)), allCells(ix, patterns)
		everything, everyCell := ix.AllSubstrings(), slices.Collect(windows(ix.Len()))
		for _, w := range everyCell {
			checkTraces(t, d, cells, w)
			checkTraces(t, everything, everyCell, w)
			for _, e := range ix.TraceKeyPosition(w).Events {
				for _, length := range []int{e.Shortest, e.Longest} {
					earlier := brute.Occurrences(ix.Text(), ix.Text()[w.R-length:w.R], Range{L: 1, R: w.R - 1})
					if last := append([]Range{{}}, earlier...)[len(earlier)]; last.R != e.Previous {
						t.Errorf("E_%d has %+v, but that suffix last ended at %d", w.R, e, last.R)
					}
				}
			}
			var listed []Range
			trace, all := d.TraceReportDistinct(w, 3), slices.Collect(d.ReportDistinct(w))
			for _, row := range trace.Rows {
				listed = append(listed, row.Cells...)
			}
			if !slices.Equal(listed, all[:min(3, len(all))]) || trace.Cut != (len(all) > 3) {
				t.Errorf("TraceReportDistinct(%v) = %+v, of %v", w, trace, all)
			}
		}
	})
}

// A row too many in S2 would change no answer, but the time would no longer follow the output.
func TestARowOfS2HasTheFirstOccurrenceOfItsPattern(t *testing.T) {
	smallTexts(t, 8, func(rng *rand.Rand, ix *engine.Index) {
		d := must(ix.Dictionary(somePatterns(rng, ix.Len())))
		w := someWindow(rng, ix.Len())
		for _, row := range d.TraceReportDistinct(w, 1000).Rows {
			z := append(row.Cells, row.Known)[0]
			if row.Set == engine.FromS2 && ix.CountIn(z, Range{L: w.L, R: z.R}) != 1 {
				t.Errorf("in %v, the pattern of %+v has occurred before", w, row)
			}
		}
	})
}
