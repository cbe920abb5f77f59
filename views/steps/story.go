// Package steps explains a query, one step at a time, to a reader who has not seen the paper.
//
// A story first answers the query by hand, then shows what is wasteful in that, and then the stored
// thing that saves the work. A step says its idea with this window's letters and numbers, and gives
// the paper's name for it last. Every number of an answer comes from the engine's own queries.
// No story reads a long window, so all of them open at once.
//
// Each file uses only those above it:
//
//	story.go, wording.go                 a story, and numbers in words
//	code.go, narrator.go                 its pseudocode, and the collecting of steps
//	occurrences.go, copies.go,           the pictures that several topics share
//	trees.go, additions.go, slide.go,
//	trie.go, sparsetrie.go, walk.go
//	cost.go, pending.go                  the steps that several topics end on
//	count.go, events.go, …               one topic each
//	topics.go                            the table of topics
//	draw.go, export.go, handout.go       a story on the screen, on a slide and on paper
//
// The package internal/stage lays out and draws the steps of all topics.
package steps

import (
	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/steps/internal/stage"
)

// A Subject is what a story is about.
type Subject struct {
	Dict    *engine.Dictionary
	Pair    *engine.Pair // only for "lcs"
	Window  engine.Range
	Bytes   bool
	Words   glyph.Words        // if not nil, symbols stand for words
	Colours *colouring.Colours // if nil, computed when first drawn
	// Answer is the common substring that "lcs" has given, if any. Where the paper's method finds
	// another of the same length, the story says that they tie.
	Answer engine.Match
}

// A Story explains one query. Its last step is the cost.
type Story struct {
	Title     string
	Section   string   // the part of the paper that the story tells, such as "4.2"
	Signature string   // heads the pseudocode, as in "Count(l, r)"
	Code      []string // the lines of the pseudocode
	Steps     []Step
	Terms     []Term // the named parts of the answer
	// Lacks says why this window shows little, as in "No pattern occurs here". It is empty otherwise.
	Lacks string

	index   *engine.Index
	setting func() string
}

// A Term is a named part of an answer.
type Term struct {
	Name  string
	Value int64
}

// A Step is one screen of a story.
type Step struct {
	// Name is one word for what the step shows, such as "probe", whatever the text.
	// Several steps of a story may have the same.
	Name    string
	Caption string
	Chapter string
	Line    int    // the line of Code that the step carries out, from 1; 0 for none
	Terms   []Term // the running totals that a script may read
	Opens   string // the topic whose result the step uses, if there is one

	position int // tells steps of one name apart, if each is about one position of the text
	scene    stage.Scene
}

// Formula returns the step's formula, with the current term between « and ». It may be empty.
func (s Step) Formula() string { return s.scene.Formula }

// Matching returns the index of the step that tells the same as step i of an earlier story on the
// same topic. If this story has no such step, it returns the next one that both stories have.
func (s Story) Matching(earlier Story, i int) int {
	for ; i < len(earlier.Steps); i++ {
		wanted := earlier.Steps[i]
		rank := len(earlier.named(wanted.Name, i))
		same := s.named(wanted.Name, len(s.Steps))
		for _, j := range same {
			if wanted.position > 0 && s.Steps[j].position == wanted.position {
				return j
			}
		}
		if len(same) > 0 {
			return same[min(rank, len(same)-1)]
		}
	}
	return len(s.Steps) - 1
}

// named returns the indices of the steps with a name among the first steps.
func (s Story) named(name string, first int) []int {
	var indices []int
	for i, step := range s.Steps[:first] {
		if step.Name == name {
			indices = append(indices, i)
		}
	}
	return indices
}
