// Sets of strings of the text. Two ranges spell the same string if they have the same first
// occurrence, and finding that costs a search. Most long lists of ranges are never edited, so
// the search is put off until something is removed.

package patterns

import (
	"context"
	"slices"

	"bass/engine"
	"bass/tui/internal/memory"
)

// A stringSet holds strings of the text. Those with a label are always among the located ones.
type stringSet struct {
	located   tree[textString]
	unlocated *rangeList
}

// A textString is a string of the text, with its label.
type textString struct {
	first engine.Range
	label *label
}

func (s textString) before(other textString) bool { return s.first.Compare(other.first) < 0 }

// A rangeList is linked and never changes, so adding to it costs only what is added.
type rangeList struct {
	ranges  []engine.Range
	earlier *rangeList
}

// addUnlocated adds the strings of some ranges in O(1) time, and keeps the slice.
func (s *stringSet) addUnlocated(ranges []engine.Range) {
	if len(ranges) > 0 {
		s.unlocated = &rangeList{ranges: ranges, earlier: s.unlocated}
	}
}

// unlocatedLists returns what addUnlocated was given, the oldest first.
func (s *stringSet) unlocatedLists() (lists [][]engine.Range) {
	for link := s.unlocated; link != nil; link = link.earlier {
		lists = append(lists, link.ranges)
	}
	slices.Reverse(lists)
	return lists
}

// locateAll leaves no string unlocated.
func (s *stringSet) locateAll(ctx context.Context, ix *engine.Index) error {
	space := memory.Allowance{What: theDictionary}
	for _, ranges := range s.unlocatedLists() {
		firsts, err := memory.Grow(ctx, theDictionary, []engine.Range(nil), len(ranges))
		if err != nil {
			return err
		}
		for _, w := range ranges {
			if err := ctx.Err(); err != nil {
				return err
			}
			firsts = append(firsts, ix.First(w))
		}
		slices.SortFunc(firsts, engine.Range.Compare)
		for _, first := range slices.Compact(firsts) {
			if err := space.Spend(ctx, itemBytes); err != nil {
				return err
			}
			if item := (textString{first: first}); !s.located.has(item) {
				s.located.put(item)
			}
		}
	}
	s.unlocated = nil
	return nil
}
