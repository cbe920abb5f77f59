package samples

import (
	"math/rand/v2"
	"strings"
)

// The sites that three restriction enzymes cut.
const (
	ecoRI   = "GAATTC"
	bamHI   = "GGATCC"
	hindIII = "AAGCTT"
)

// dna returns the first n bases of a seeded sequence: random stretches, with a
// feature planted after each. The first round of features fits in 300 bases;
// later rounds are sparser and copy longer stretches, as a genome would have it.
func dna(n int) []byte {
	s := strand{source: rand.NewPCG(2026, 1), bases: make([]byte, 0, n)}
	for round := 0; len(s.bases) < n; round++ {
		scale := min(1+round*round, 40)
		gap := func() { s.random(scale * (12 + s.below(12))) }
		for _, site := range []string{ecoRI, bamHI} {
			gap()
			s.plant(site)
		}
		gap()
		s.tandem(round)
		for _, site := range []string{hindIII, ecoRI} {
			gap()
			s.plant(site)
		}
		gap()
		s.duplicate(scale * (24 + s.below(16)))
	}
	return s.bases[:n]
}

// A strand draws on the PCG's raw output, which is the same in every Go release.
type strand struct {
	source *rand.PCG
	bases  []byte
}

func (s *strand) below(n int) int { return int(s.source.Uint64() % uint64(n)) }

func (s *strand) base() byte { return "ACGT"[s.below(4)] }

func (s *strand) plant(bases string) { s.bases = append(s.bases, bases...) }

func (s *strand) random(n int) {
	for range n {
		s.bases = append(s.bases, s.base())
	}
}

// tandem plants a short unit several times over.
func (s *strand) tandem(round int) {
	units := []string{"CAG", "TTAGGG", "CA", "GATA"}
	s.plant(strings.Repeat(units[round%len(units)], 6+s.below(8)))
}

// duplicate repeats n earlier bases, of which about one in a hundred mutates.
func (s *strand) duplicate(n int) {
	from := s.below(len(s.bases) - n)
	for _, b := range s.bases[from : from+n] {
		if s.below(100) == 0 {
			b = s.base()
		}
		s.bases = append(s.bases, b)
	}
}
