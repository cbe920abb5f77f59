// Package steps turns the engine's traces into steps that a person can follow.
// A step is a short caption with the query's own numbers, the formula with the
// current term lit, and pictures. Every number that makes up an answer comes from
// the trace.
//
// Each topic has the file of its name. They stand on narrator.go, which collects
// the steps, and on text.go, grid.go and trees.go, which make their pictures.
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

// Topics lists what can be explained.
var Topics = []string{
	"countdistinct", "keypos", "events", "fevents", "a2",
	"count", "exists", "report", "reportdistinct", "construction", "lcs",
}

const forAdditions = engine.ForCountDistinct | engine.ForEvents

var topics = map[string]struct {
	tell  func(*narrator)
	needs engine.Tables
}{
	"countdistinct":  {tell: tellCountDistinct, needs: forAdditions | engine.ForReportDistinct},
	"keypos":         {tell: tellKeyPosition, needs: engine.ForKeyPosition},
	"events":         {tell: tellE, needs: engine.ForEvents},
	"fevents":        {tell: tellF, needs: engine.ForEvents},
	"a2":             {tell: tellA2, needs: forAdditions},
	"count":          {tell: tellCount},
	"exists":         {tell: tellExists},
	"report":         {tell: tellReport},
	"reportdistinct": {tell: tellReportDistinct, needs: engine.ForReportDistinct},
	"construction":   {tell: tellConstruction},
	"lcs":            {tell: tellLCS},
}

// Needs returns the tables that Tell would otherwise build on the spot.
func Needs(topic string) engine.Tables {
	return topics[topic].needs | engine.ForReport | engine.ForOccurrences
}

// Tell explains one of Topics for a valid window.
func Tell(topic string, s Subject) Story {
	n := newNarrator(s)
	topics[topic].tell(n)
	n.story.setting = n.setting
	return n.story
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
