// This file makes the sample genome. Saved scripts name positions in it, so neither the
// numbers here nor the order in which they are drawn may change.

package samples

const (
	// armLength is how long G outnumbers C before the two swap, as they do on the two
	// sides of a bacterium's origin of replication.
	armLength = 100_000
	// elementLength is the length of a mobile element, which recurs letter for letter.
	elementLength = 700
	// repeatSpacing is the mean number of bases from one repeat to the next.
	repeatSpacing = 9000
)

// genome returns the first n bases of a seeded sequence whose share of G and C changes
// on three scales at once, so that a heat map has something to show at each.
func genome(n int) string {
	s := sequence{generator: newGenerator(2026, 5), bases: make([]byte, 0, n)}
	biases := []gcBias{{length: 40_000, limit: 60}, {length: 9000, limit: 55}, {length: 2000, limit: 45}}
	for len(s.bases) < n {
		gcPerThousand := 500
		for i := range biases {
			gcPerThousand += biases[i].at(len(s.bases), s.generator)
		}
		s.addBase(gcPerThousand)
		if len(s.bases) >= repeatSpacing && s.below(repeatSpacing) == 0 {
			s.addRepeat()
		}
	}
	return string(s.bases[:n])
}

// addBase adds one base, which is G or C with the given chance.
func (s *sequence) addBase(gcPerThousand int) {
	gPerHundred := 54 // of the bases that are G or C
	if len(s.bases)/armLength%2 == 1 {
		gPerHundred = 46
	}
	switch {
	case s.below(1000) >= gcPerThousand:
		s.addOneOf("AT")
	case s.below(100) < gPerHundred:
		s.add("G")
	default:
		s.add("C")
	}
}

// addRepeat adds the mobile element or, twice as often, a copy of some earlier stretch.
func (s *sequence) addRepeat() {
	if s.below(3) == 0 {
		s.add(string(s.bases[elementLength : 2*elementLength]))
	} else {
		s.addCopy(100 + s.below(400))
	}
}

// A gcBias raises or lowers the share of G and C, by a new amount in each stretch.
type gcBias struct {
	length int // the mean length of a stretch
	limit  int // the greatest amount, in thousandths

	end    int // where the current stretch ends
	amount int // the amount in the current stretch
}

// at returns the amount at a position. Positions must not decrease from call to call.
func (b *gcBias) at(position int, g generator) int {
	if position >= b.end {
		b.end = position + b.length/2 + g.below(b.length)
		b.amount = g.below(2*b.limit+1) - b.limit
	}
	return b.amount
}
