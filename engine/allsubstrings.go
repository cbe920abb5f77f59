package engine

// This file has what the implicit dictionary of all substrings does in place of
// reading marks.

import "iter"

// firstOccurrences yields each distinct substring. The ones that first occur at
// l are the prefixes of T[l,n] longer than its longest prefix that occurs earlier.
func (ix *Index) firstOccurrences(skip int64) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		n, skip := ix.Len(), max(skip, 0)
		for l, r := 1, 1; l <= n; l++ {
			for r = max(r, l); r <= n && ix.First(Range{L: l, R: r}).L < l; {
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
	short := ix.suf.edges[at.row].short
	t := Terms{Right: triangle(int(short))}
	for v := at.column; v > at.column-(at.len-short); v-- {
		t.Below += int64(ix.pre.edges[v].short)
	}
	t.Inside = triangle(int(at.len)) - t.Sum()
	return t
}

// reportCells yields, row by row, the cells of w from column l to last(row).
func reportCells(w Range, last func(end int) int, trace *ReportTrace, yield func(Range) bool) bool {
	for end := w.L; end <= w.R; end++ {
		trace.begin(FromR, w, end)
		for l, stop := w.L, last(end); l <= stop; l++ {
			if !yield(Range{L: l, R: end}) {
				return false
			}
		}
	}
	return true
}
