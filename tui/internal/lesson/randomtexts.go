// The texts of a practice. They are drawn at random until one suits the question, so that the thing
// that is asked about does happen.

package lesson

import (
	"math/rand/v2"
	"slices"

	"bass/engine"
)

// A size is the range of a text's length, and the number of its patterns.
type size struct{ shortest, longest, patterns int }

// With these sizes the grid and the dictionary fit a screen of 80×24.
var sizes = map[Difficulty]size{
	Easy:   {shortest: 6, longest: 6, patterns: 2},
	Normal: {shortest: 7, longest: 8, patterns: 3},
	Hard:   {shortest: 9, longest: 10, patterns: 4},
}

// searchLetters are added to a text for a binary search, since a shorter one has too few events.
const searchLetters = 6

// questions returns the questions of a practice.
func (p Practice) questions() []question {
	d := dice{rand.NewPCG(p.Seed, 1)}
	usedTexts := map[string]bool{}
	var questions []question
	for _, kind := range p.kinds() {
		q := drawSuitable(d, kind, sizes[p.Difficulty], usedTexts)
		usedTexts[string(q.index.Text())] = true
		questions = append(questions, q)
	}
	return questions
}

// drawSuitable returns a question of a kind. Few short texts suit some kinds, so after many tries
// it takes a text that has been used before.
func drawSuitable(d dice, kind questionKind, s size, usedTexts map[string]bool) question {
	const triesForANewText = 1000
	if kind.topic == ProbesTopic {
		s = size{shortest: s.shortest + searchLetters, longest: s.longest + searchLetters}
	}
	for tries := 0; ; tries++ {
		q := draw(d, s)
		q.kind = kind
		if kind.topic == GridTopic || kind.topic == EventsTopic {
			q.patterns = nil // They play no part, and their counts could give an answer away.
		}
		if usedTexts[string(q.index.Text())] && tries <= triesForANewText {
			continue
		}
		if kind.pose(&q) {
			return q
		}
	}
}

// draw returns a text with different patterns and a window, of which nothing is asked yet.
func draw(d dice, s size) question {
	letters := []rune("abc")[:d.between(2, 3)]
	text := make([]rune, d.between(s.shortest, s.longest))
	for i := range text {
		text[i] = letters[d.between(0, len(letters)-1)]
	}
	q := question{dice: d, index: built(engine.New(text)), window: d.piece(len(text), 2, len(text))}
	for len(q.patterns) < s.patterns {
		pattern := q.index.First(d.piece(len(text), 1, s.patterns))
		if !slices.Contains(q.patterns, pattern) {
			q.patterns = append(q.patterns, pattern)
		}
	}
	q.dict = built(q.index.Dictionary(q.patterns))
	return q
}

// dice use the generator's raw output, which is the same in every Go release.
type dice struct{ *rand.PCG }

// between returns a number from low to high, both included.
func (d dice) between(low, high int) int { return low + int(d.Uint64()%uint64(high-low+1)) }

// piece returns a range of a text of length n.
func (d dice) piece(n, shortest, longest int) engine.Range {
	length := d.between(shortest, longest)
	l := d.between(1, n-length+1)
	return engine.Range{L: l, R: l + length - 1}
}

// built unwraps what is built on a few letters, which fails only through a bug.
func built[T engine.Index | engine.Dictionary](value *T, err error) *T {
	if err != nil {
		panic(err)
	}
	return value
}
