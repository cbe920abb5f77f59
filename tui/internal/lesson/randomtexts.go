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

// size returns the size of the texts for a kind of question.
func (k questionKind) size(d Difficulty) size {
	s := sizes[d]
	if k.topic == ProbesTopic {
		return size{shortest: s.shortest + searchLetters, longest: s.longest + searchLetters}
	}
	s.patterns = max(s.patterns, k.fewestPatterns)
	return s
}

// questions returns the questions of a practice. A first draw that would repeat too much is replaced
// with other dice, so that the rest of a seed's questions do not depend on it.
func (p Practice) questions() []question {
	if p.Text != "" {
		return p.ownQuestions()
	}
	questions, usedTexts := p.firstDraws()
	ofKind := map[string]int{}
	for _, q := range questions {
		ofKind[q.kind.heading]++
	}
	spare := dice{rand.NewPCG(p.Seed, 2)}
	asked := newTally()
	for i, q := range questions {
		isFair := func(q question) bool { return asked.admits(q, ofKind[q.kind.heading]) }
		if !isFair(q) {
			questions[i] = p.drawSuitable(spare, q.kind, usedTexts, isFair)
		}
		asked.add(questions[i])
	}
	return questions
}

// firstDraws returns a question for each turn, whatever its answer.
func (p Practice) firstDraws() (questions []question, usedTexts map[string]bool) {
	d := dice{rand.NewPCG(p.Seed, 1)}
	usedTexts = map[string]bool{}
	for _, kind := range p.kinds() {
		questions = append(questions, p.drawSuitable(d, kind, usedTexts, func(question) bool { return true }))
	}
	return questions, usedTexts
}

// drawSuitable returns a fair question of a kind, and marks its text as used. Few short texts suit
// some kinds, so after many tries it takes a text that has been used before, and after many more a longer one.
func (p Practice) drawSuitable(d dice, kind questionKind, usedTexts map[string]bool, isFair func(question) bool) question {
	const triesForANewText, triesForALength = 1000, 5000
	s := kind.size(p.Difficulty)
	for tries := 0; ; tries++ {
		if tries > 0 && tries%triesForALength == 0 {
			s.longest++
		}
		text := d.text(s)
		q := drawOn(d, built(engine.New(text)), nil, s.patterns)
		if usedTexts[string(text)] && tries <= triesForANewText {
			continue
		}
		if q.poseAs(kind) && isFair(q) {
			usedTexts[string(text)] = true
			return q
		}
	}
}

// drawOn returns a window of a text, of which nothing is asked yet. Unless patterns are given, it
// draws a number of different ones, of at most that many letters.
func drawOn(d dice, index *engine.Index, given []engine.Range, number int) question {
	n := index.Len()
	q := question{dice: d, patterns: given}
	q.index = index
	q.window = d.piece(n, 2, n)
	q.spell = func(w engine.Range) string { return string(index.Substring(w)) }
	for given == nil && len(q.patterns) < number {
		pattern := index.First(d.piece(n, 1, number))
		if !slices.Contains(q.patterns, pattern) {
			q.patterns = append(q.patterns, pattern)
		}
	}
	return q
}

// dice use the generator's raw output, which is the same in every Go release.
type dice struct{ *rand.PCG }

// between returns a number from low to high, both included.
func (d dice) between(low, high int) int { return low + int(d.Uint64()%uint64(high-low+1)) }

// text returns a text over two or three letters.
func (d dice) text(s size) []rune {
	letters := []rune("abc")[:d.between(2, 3)]
	text := make([]rune, d.between(s.shortest, s.longest))
	for i := range text {
		text[i] = letters[d.between(0, len(letters)-1)]
	}
	return text
}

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
