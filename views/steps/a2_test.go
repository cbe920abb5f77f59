package steps

import (
	"cmp"
	"math/rand/v2"
	"testing"
)

func TestRectanglesAndCornersAddUpToA2InEveryCell(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	for range 100 {
		a := newNarrator(someSubject(t, rng)).additions()
		grid := a.sums(weighty(a.all()))
		for r := 1; r <= min(a.ix.Len(), 30) && (a.small() || len(a.Corrections) == 0); r++ {
			var corners int64
			for l := r; l >= 1; l-- {
				for end := l; end <= r; end++ {
					corners += a2Story{additions: a}.corner(span(l, end))
				}
				want := num(a.Dict.TraceCountDistinct(span(l, r), 0).StoredA2)
				if got := cmp.Or(grid.Cell(span(l, r)).Label, "0"); got != want || num(corners) != want {
					t.Fatalf("%q: the cell (%d,%d) shows %s, and its corners give %d; want %s",
						a.ix.Text(), l, r, got, corners, want)
				}
			}
		}
	}
}

func TestPendingEditsLeadFromTheStoredA2ToTheAnswer(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 12))
	for range 300 {
		s := a2Story{additions: newNarrator(someSubject(t, rng)).additions()}
		if got := s.StoredA2 + worth(s.repeats).total(s.Corrections); got != s.A2 {
			t.Fatalf("%q, %v: the steps arrive at %d, want %d", s.ix.Text(), s.w, got, s.A2)
		}
	}
}

func TestAnAdditionIsDerivedFromItsSet(t *testing.T) {
	story := Tell("a2", example(t))
	shows(t, story, 2, smallPane, "F_6 = «(1 @8) (2 @9)» (3…5 @0)")
	shows(t, story, 3, smallPane, "first r = next + len(fork) = 8 + 1 = «9»")
	shows(t, story, 4, smallPane, "At r = 10 the suffix from 9 has spelt “ab” too", "9 + 1 − 1 = «9»")
	shows(t, story, 8, smallPane, "“abab” never starts again after 4")
	shows(t, story, 9, smallPane, "F_4 adds 3 to each window with l ≤ 4 and r = 9…10", "[+3]", "◀ fork")
	shows(t, story, 12, smallPane, "Σ corners = +1 +3 +1 −1 = «4»")
}

func TestEveryAdditionOfCountDistinctLightsItsFork(t *testing.T) {
	story := Tell("countdistinct", example(t))
	shows(t, story, 8, smallPane, "{a●:1}◀ fork", "r↑ l")
	shows(t, story, 9, smallPane, "{b●a●:3}◀ fork", "r↑ l")
}
