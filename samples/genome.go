package samples

import "math/rand/v2"

// genome returns the first n bases of a seeded sequence whose share of G and C changes on
// three scales at once, so that a heat map has something to show at each. G outnumbers C for
// 100,000 bases and then C does, as on the two sides of a bacterial origin. A mobile element
// turns up now and then, and older stretches are copied.
func genome(n int) []byte {
	const arm, element, copyEvery = 100_000, 700, 9000
	s := strand{source: rand.NewPCG(2026, 5), bases: make([]byte, 0, n)}
	scales := []island{{length: 40_000, swing: 60}, {length: 9000, swing: 55}, {length: 2000, swing: 45}}
	for len(s.bases) < n {
		strong := 500 // G or C, in a thousand
		for i := range scales {
			strong += scales[i].shift(&s)
		}
		g := []int{54, 46}[len(s.bases)/arm%2] // in a hundred of those
		switch {
		case s.below(1000) >= strong:
			s.plant("AT"[s.below(2):][:1])
		case s.below(100) < g:
			s.plant("G")
		default:
			s.plant("C")
		}
		switch {
		case len(s.bases) < copyEvery || s.below(copyEvery) > 0:
		case s.below(3) == 0:
			s.plant(string(s.bases[element : 2*element]))
		default:
			s.duplicate(100 + s.below(400))
		}
	}
	return s.bases[:n]
}

// An island shifts the share of G and C by up to swing, for about length bases at a time.
type island struct{ length, swing, end, by int }

func (i *island) shift(s *strand) int {
	if len(s.bases) >= i.end {
		i.end, i.by = len(s.bases)+i.length/2+s.below(i.length), s.below(2*i.swing+1)-i.swing
	}
	return i.by
}
