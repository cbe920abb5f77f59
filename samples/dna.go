// This file makes the sample dna. Saved scripts name positions in it, so neither the
// numbers here nor the order in which they are drawn may change.

package samples

import "strings"

// The sites that three restriction enzymes cut.
const (
	ecoRI   = "GAATTC"
	bamHI   = "GGATCC"
	hindIII = "AAGCTT"
)

// tandemUnits are short strings that real genomes repeat many times in a row.
var tandemUnits = []string{"CAG", "TTAGGG", "CA", "GATA"}

// dna returns the first n bases of a seeded sequence: random stretches, each followed
// by a restriction site, a tandem repeat or a copy of earlier bases. The first round
// of those fits in 300 bases. Later rounds have longer gaps and longer copies.
func dna(n int) string {
	s := sequence{generator: newGenerator(2026, 1), bases: make([]byte, 0, n)}
	for round := 0; len(s.bases) < n; round++ {
		scale := min(1+round*round, 40)
		addGap := func() { s.addRandom(scale * (12 + s.below(12))) }
		addGap()
		s.add(ecoRI)
		addGap()
		s.add(bamHI)
		addGap()
		s.add(strings.Repeat(tandemUnits[round%len(tandemUnits)], 6+s.below(8)))
		addGap()
		s.add(hindIII)
		addGap()
		s.add(ecoRI)
		addGap()
		s.addCopy(scale * (24 + s.below(16)))
	}
	return string(s.bases[:n])
}

// A sequence is DNA that is being made.
type sequence struct {
	generator
	bases []byte
}

func (s *sequence) add(bases string) { s.bases = append(s.bases, bases...) }

// addOneOf adds one of the given bases, at random.
func (s *sequence) addOneOf(bases string) { s.bases = append(s.bases, bases[s.below(len(bases))]) }

func (s *sequence) addRandom(n int) {
	for range n {
		s.addOneOf("ACGT")
	}
}

// addCopy repeats n earlier bases, of which about one in a hundred mutates.
func (s *sequence) addCopy(n int) {
	from := s.below(len(s.bases) - n)
	for _, base := range s.bases[from : from+n] {
		if s.below(100) == 0 {
			s.addRandom(1)
		} else {
			s.bases = append(s.bases, base)
		}
	}
}
