// What keeps a practice from being passed by guessing: no question comes twice, and no answer is
// right for more than half the questions of a kind, rounded up.

package lesson

import "strings"

// A tally is the questions that a practice has so far.
type tally struct {
	seen    map[string]bool
	ofKind  map[string]int // by heading
	answers map[kindAndAnswer]int
}

type kindAndAnswer struct{ heading, answer string }

func newTally() tally {
	return tally{seen: map[string]bool{}, ofKind: map[string]int{}, answers: map[kindAndAnswer]int{}}
}

// identity is equal for two questions that differ only in what their working has no use for.
func (q question) identity() string {
	return q.kind.heading + "\n" + string(q.index.Text()) + "\n" + strings.Join(q.solution.working, " ")
}

// admits reports whether a question may join a practice that will have some number of its kind.
func (t tally) admits(q question, ofKind int) bool {
	return !t.seen[q.identity()] && t.answers[kindAndAnswer{q.kind.heading, q.solution.answer}] < (ofKind+1)/2
}

func (t tally) add(q question) {
	t.seen[q.identity()] = true
	t.ofKind[q.kind.heading]++
	t.answers[kindAndAnswer{q.kind.heading, q.solution.answer}]++
}
