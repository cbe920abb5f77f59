// This file folds a stretch that is too long: "1 2 … 40 41 42 … 99" keeps the ends and a key position.

package tape

import (
	"slices"
	"sort"

	"bass/engine"
)

// A Slot shows one position, or stands for a run of them that is left out.
type Slot struct{ engine.Range }

// Gap reports whether the slot stands for several positions.
func (s Slot) Gap() bool { return s.L < s.R }

// Fold fits a span into at most room slots. It keeps the ends of the span and as
// many of the key positions as it can, the earlier ones first, with as much of
// their surroundings as fits. A room under 3 counts as 3.
func Fold(span engine.Range, room int, keys ...int) []Slot {
	room = max(room, 3)
	kept := []int{span.L, span.R}
	if span.Len() <= room {
		return around(span, kept, 2*room)
	}
	for _, k := range keys {
		inside := span.L < k && k < span.R
		if inside && len(kept) < room && len(around(span, append(kept, k), 0)) <= room {
			kept = append(kept, k)
		}
	}
	reach := sort.Search(2*room, func(reach int) bool { return len(around(span, kept, reach+1)) > room })
	return around(span, kept, reach)
}

// around returns slots for each key and for reach of its neighbours, and a gap for each run between.
func around(span engine.Range, keys []int, reach int) (slots []Slot) {
	next := span.L
	for _, k := range slices.Sorted(slices.Values(keys)) {
		if from := k - reach/2; from > next {
			slots = append(slots, Slot{engine.Range{L: next, R: from - 1}})
			next = from
		}
		for ; next <= min(k+(reach+1)/2, span.R); next++ {
			slots = append(slots, Slot{engine.Range{L: next, R: next}})
		}
	}
	return slots
}

// Find returns the slot that holds a position, or the nearest.
func Find(slots []Slot, position int) int {
	return min(sort.Search(len(slots), func(i int) bool { return slots[i].R >= position }), len(slots)-1)
}
