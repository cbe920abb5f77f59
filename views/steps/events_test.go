package steps

import (
	"math/rand/v2"
	"testing"
)

func TestThePaintOfANodeIsThatOfItsEvent(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range 100 {
		n := newNarrator(someSubject(t, rng))
		for _, p := range []*painting{n.paintingE(), n.paintingF()} {
			for _, e := range p.events(n.w.L) {
				for length := e.Shortest; length <= e.Longest; length++ {
					if got := p.before(n.w.L, p.piece(n.w.L, length)); got != e.Previous {
						t.Fatalf("%s of %q: length %d has the paint %d, want %d",
							p.name(n.w.L), n.ix.Text(), length, got, e.Previous)
					}
				}
			}
		}
	}
}

func TestLightEdgesAreCountedWithoutWalkingThePath(t *testing.T) {
	rng := rand.New(rand.NewPCG(13, 14))
	for range 200 {
		n := newNarrator(someSubject(t, rng))
		s, want := eventsStory{narrator: n, paint: n.paintingE(), final: n.w.R, done: n.w.R}, 0
		for id := s.paint.holder(span(1, n.w.R)); id != 0; id = s.paint.Node(id).Parent {
			want += choose(s.light(s.paint.Node(id)), 1, 0)
		}
		if got := s.lightEdges(); got != want {
			t.Fatalf("%q, r = %d: %d light edges, want %d", n.ix.Text(), n.w.R, got, want)
		}
	}
}

func TestAStrokeShowsItsEventsAndTheTotal(t *testing.T) {
	story := Tell("events", subject(t, "mississippi", span(1, 8)))
	shows(t, story, 8, smallPane, "It will cover @6 and @4", "E_7 = «(1 @6) (2…3 @4) (4…7 @0)»",
		"┗━ iss @4", "so far 13", "n log₂ n 38", "7 8 9 10")
	shows(t, story, 9, smallPane, "The nodes with @5 count as one", "E_8 = «(1…4 @5) (5…8 @0)»")
	shows(t, Tell("fevents", subject(t, "mississippi", span(2, 8))), 11, smallPane, "F_2 = «(1…4 @5) (5…10 @0)»")
}

func TestTheKeyPositionIsOnTheTreeAndOnRowR(t *testing.T) {
	story := Tell("keypos", subject(t, "mississippi", span(3, 7)))
	shows(t, story, 3, smallPane, "r↑ l 1 2 3 4 5 6 7", "┗━ iss @4")
	shows(t, story, 6, smallPane, "iss @4 ◀ y")
	shows(t, story, 10, smallPane, "pos = 5 in «3 lookups»; a scan reads 5 symbols")
}
