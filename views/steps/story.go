// Package steps turns the engine's traces into steps that a person can follow.
// A step is a short caption with the query's own numbers, the formula with the
// current term lit, and pictures. Every number that makes up an answer comes from
// the trace.
//
// Each file depends only on those above it:
//
//	story.go, wording.go, narrator.go    a story, numbers in words, and the collecting of steps
//	text.go, grid.go, trees.go, trie.go  the pictures of the index
//	cost.go, pending.go                  the steps that several topics have
//	paint.go, additions.go               the pictures of event sets, and of A2
//	count.go, events.go, …               one topic each
//	topics.go                            their table
//	draw.go, figure.go, handout.go       a story on the screen, on a slide and on paper
package steps

import (
	"bass/engine"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/steps/internal/picture"
)

// A Subject is what a story is about.
type Subject struct {
	Dict    *engine.Dictionary
	Pair    *engine.Pair // for "lcs" only
	Window  engine.Range
	Bytes   bool
	Words   glyph.Words        // if not nil, symbols stand for words
	Colours *colouring.Colours // computed when first drawn, if nil
}

// A Story explains one query. Its last step is the cost.
type Story struct {
	Title string
	Steps []Step
	Terms []Term // the named parts of the answer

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
	formula string // with the current term between « and »
	sheet   picture.Sheet
}

// Formula returns the step's formula, with the current term between « and ».
func (s Step) Formula() string { return s.formula }
