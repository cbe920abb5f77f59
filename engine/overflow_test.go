package engine

import (
	"errors"
	"slices"
	"testing"
)

// With weights within MaxWeight, an overflow needs a text of 4.3 million symbols.
// This test is inside the package, where it can weigh more and stay small.
func TestSumOverflows(t *testing.T) {
	t.Parallel()
	const heavy, fits = 1 << 27, 370_727 // the greatest m with heavy · m(m+1)/2 < 2^63
	ix := cannotFail(New(slices.Repeat([]rune{'a'}, fits+1)))
	for _, each := range []weight{heavy, -heavy} {
		var patterns patternList
		for r := 1; r <= ix.Len(); r++ {
			patterns.append(keyOf(Range{L: 1, R: r}), each)
		}
		d := &Dictionary{ix: ix, static: cannotFail(newStatic(t.Context(), ix, patterns)), weighted: ix.Len()}
		whole, want := Range{L: 1, R: fits + 1}, triangle(fits)*int64(each)
		if got, err := d.Sum(Range{L: 2, R: fits + 1}); got != want || err != nil {
			t.Errorf("the largest sum that fits is %d, %v, want %d", got, err, want)
		}
		if got, err := d.Sum(whole); !errors.Is(err, ErrOverflow) {
			t.Errorf("a sum past 64 bits gave %d, %v", got, err)
		}
		// A pending removal brings the sum back, though the stored one is too large.
		if got, err := cannotFail(d.Remove(Range{L: 1, R: 1})).Sum(whole); got != want || err != nil {
			t.Errorf("after a removal the sum is %d, %v, want %d", got, err, want)
		}
	}
}
