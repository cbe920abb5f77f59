// The engine's dictionary is a set of ranges of one text. To outlive that text, in an edit
// or a saved file, it needs its sources: the kinds that were generated, and the patterns
// that were named one by one. The order of the edits need not be kept, since the dictionary
// itself tells which of the named patterns are in it now.

package workspace

import (
	"slices"

	"bass/engine"
)

type patternSources struct {
	kinds          []Kind
	added, removed *rangeList
	threshold      int  // 0 for the engine's choice
	fromSample     bool // the dictionary is a sample's own, untouched
}

// A rangeList is immutable and linked, so an edit costs its own size.
type rangeList struct {
	ranges  []engine.Range
	earlier *rangeList
}

func (l *rangeList) with(ranges []engine.Range) *rangeList {
	if len(ranges) == 0 {
		return l
	}
	return &rangeList{ranges: ranges, earlier: l}
}

// filter returns the first occurrence of each listed string that is in d, or of each
// that is not, sorted.
func (l *rangeList) filter(d *engine.Dictionary, present bool) (kept []engine.Range) {
	for ; l != nil; l = l.earlier {
		for _, w := range l.ranges {
			if d.Has(w) == present {
				kept = append(kept, d.Index().First(w))
			}
		}
	}
	slices.SortFunc(kept, engine.Range.Compare)
	return slices.Compact(kept)
}
