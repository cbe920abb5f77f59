// This file chooses the colouring of a long text, and names it for a caption.

package plot

import (
	"fmt"
	"strings"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
)

// fewClasses is the number up to which a text's blocks stay large at any scale, as those
// of a Fibonacci word do.
const fewClasses = 64

// HasLargeBlocks reports whether the blocks are still large enough to see in an overview.
func HasLargeBlocks(ix *engine.Index) bool {
	longest, _ := ix.LongestRepeat()
	return ix.Stats().Classes <= fewClasses && longest.Len() >= ix.Len()/8
}

// AutoScheme returns the scheme that shows most in an overview of a long text: where the patterns
// lie if they lie unevenly, and otherwise the repeats.
func AutoScheme(d *engine.Dictionary) colouring.Scheme {
	switch {
	case d.HasWeights():
		return colouring.BySum
	case uneven(d):
		return colouring.ByCount
	}
	return colouring.ByOccurrences
}

// uneven reports whether the eighths of the text differ in Count. They do not for all
// substrings, for all k-mers, or without patterns.
func uneven(d *engine.Dictionary) bool {
	const parts = 8
	if !d.Ready(colouring.ByCount.Needs(d)) {
		return true
	}
	n := d.Index().Len()
	length := divideUp(n, parts)
	first := d.Count(engine.Range{L: 1, R: length})
	for k := 1; k < parts; k++ {
		l := 1 + k*(n-length)/(parts-1)
		if d.Count(engine.Range{L: l, R: l + length - 1}) != first {
			return true
		}
	}
	// Equal counts can be chance, if there are too few occurrences to lie everywhere.
	return d.Len() > 0 && d.Count(engine.Range{L: 1, R: n}) < int64(n/2)
}

// Subject names a scheme's query and what it counts, as in "count of G, C" or "sum of 12 patterns".
func Subject(d *engine.Dictionary, scheme colouring.Scheme, spell func(engine.Range) string) string {
	if scheme == colouring.ByKeyPosition {
		return "key position"
	}
	const mostNamed = 4
	const room = 24
	what := glyph.Count(d.Len(), "pattern", "patterns")
	switch {
	case d.Implicit():
		what = "all substrings"
	case d.Len() > 0 && d.Len() <= mostNamed:
		var names []string
		for w := range d.Patterns(0) {
			name := spell(w)
			if scheme == colouring.BySum {
				weight, _ := d.Weight(w)
				name = fmt.Sprintf("%s %+d", name, weight)
			}
			names = append(names, name)
		}
		if list := strings.Join(names, ", "); glyph.Width(list) <= room {
			what = list
		}
	}
	if scheme == colouring.ByA1 || scheme == colouring.ByA2 {
		return strings.ToUpper(scheme.String()) + " of " + what
	}
	return scheme.String() + " of " + what
}
