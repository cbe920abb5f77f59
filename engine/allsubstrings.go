package engine

// This file has what the implicit dictionary of all substrings does in place of
// reading marks.

import "iter"

// firstOccurrences yields each distinct substring, but the first skip. Those that first occur
// at l are the prefixes of T[l,n] longer than its longest prefix that occurs earlier.
func (ix *Index) firstOccurrences(skip int64) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		n := ix.Len()
		skip := max(skip, 0)
		r := 1 // the end of the shortest string that first occurs at l, which never moves back
		for l := 1; l <= n; l++ {
			r = max(r, l)
			for r <= n && ix.First(Range{L: l, R: r}).L < l {
				r++
			}
			skipped := min(skip, int64(n+1-r))
			skip -= skipped
			for end := r + int(skipped); end <= n; end++ {
				if !yield(Range{L: l, R: end}) {
					return
				}
			}
		}
	}
}

// cellsByRegion counts all cells of a window by the regions of the SubCount
// lemma. Only a trace needs the split, so it is not stored.
func (ix *Index) cellsByRegion(at cell) Terms {
	t := Terms{Right: triangle(int(ix.suf.edges[at.row].parentLen))}
	for offset := range ix.columnsToSplit(at) {
		t.Below += int64(ix.pre.edges[at.column-offset].parentLen)
	}
	t.Inside = triangle(int(at.len)) - t.Sum()
	return t
}

// reportCells yields, row by row, the cells of w from column l to last(row).
func reportCells(w Range, last func(end int) int, trace *ReportTrace, yield func(Range) bool) bool {
	for end := w.L; end <= w.R; end++ {
		trace.beginRow(FromR, w, end)
		stop := last(end)
		for l := w.L; l <= stop; l++ {
			if !yield(Range{L: l, R: end}) {
				return false
			}
		}
	}
	return true
}
