// What the learner is told of a guess, and what it adds to the score.

package lesson

// A Verdict is the reply to a guess.
type Verdict struct {
	Text    string // one line; "" while the question is open again
	Working string // the likely slip and the way to the answer; "" after a right guess, or if none is known
	Outcome Outcome

	Guessed, Right bool // of the first try, which alone is scored
}

// An Outcome says how a question was closed.
type Outcome int

// The outcomes.
const (
	Shown Outcome = iota // there was no guess
	RightGuess
	WrongGuess
)

// Record keeps the verdict of a page. Once its answer has been seen, the page's score stays as it is.
func (c *Course) Record(page int, verdict Verdict) {
	if first, seen := c.Verdicts[page]; seen {
		if verdict.Right && !first.Right {
			verdict.Text += " Only the first try is scored."
		}
		verdict.Guessed, verdict.Right = first.Guessed, first.Right
	}
	c.Verdicts[page] = verdict
}

// Reopen asks a page's question again, and keeps its score.
func (c *Course) Reopen(page int) {
	if first, seen := c.Verdicts[page]; seen {
		c.Verdicts[page] = Verdict{Guessed: first.Guessed, Right: first.Right}
	}
}
