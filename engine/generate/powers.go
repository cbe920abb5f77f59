// A power is a string u^k, that is, k ≥ 2 copies of u. Take u as short as it can be. Then an
// occurrence of u^k lies in exactly one run of period |u| (runs.go), and a first occurrence starts
// in that run's first period. The exponents that are new at a start follow from the longest
// string there that was seen before, so each start costs O(1) beyond its output. Every start that
// is tried begins a square of such a u, and a text has O(n log n) occurrences of those.

package generate

import (
	"bass/engine"
	"bass/engine/internal/flat"
)

// Squares returns the substrings of the form uu. There are fewer than n, and it
// takes O(n log n) time.
func Squares(ix *engine.Index) []engine.Range { return all(ix, KindSquares, 0) }

// Powers returns the substrings that are not primitive: some u, repeated twice
// or more. There are O(n), and it takes O(n log n) time.
func Powers(ix *engine.Index) []engine.Range { return all(ix, KindPowers, 0) }

// These are the steps between the exponents that are wanted. The squares have the even ones.
const (
	allExponents  = 1
	evenExponents = 2
)

// powers finds the strings u^k whose k is a multiple of step.
func powers(ix *engine.Index, step int, out *output) {
	if !out.spend(flat.Size[int32](2*ix.Len()) + suffixesSize(ix.Text())) { // seen, and the array in runs
		return
	}
	var seen []int32
	var sorted *suffixes
	flat.Both(func() { seen = previousFactors(ix) }, func() { sorted = sortSuffixes(ix.Text()) })

	for r := range sorted.runs(out.ctx) {
		for i := r.start; i < r.start+r.period && i+2*r.period <= r.end; i++ {
			if i+int(seen[i]) >= r.end {
				break // the rest of the run has occurred before
			}
			firstNew := max(2, int(seen[i])/r.period+1)
			for k := firstNew + firstNew%step; i+k*r.period <= r.end; k += step {
				out.add(i, i+k*r.period)
			}
		}
		if out.err != nil {
			return
		}
	}
}
