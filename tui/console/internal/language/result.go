// What a command leaves for its caller: the answer, and what to show with it.

package language

import (
	"slices"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/display"
)

// A Result is what a command answered. The call sets Command, Value and the kind of Display.
// A command sets those of the other fields that apply to it.
type Result struct {
	Command string       // its name in lower case; "" for a blank line or a comment
	Value   answer.Value // nil if there is nothing to print
	Display display.Result
	Cells   []engine.Range // to light on the text, sorted
	Total   int64          // the length of a list before Env.Limit cut it
	Caption string         // of say

	Compared *Comparison // of affixlcs

	Question string // of ask
	Answer   string // the plain result of Asked, on one line
	Asked    string // the command line that answers Question
	Quit     bool   // the user asks to leave

	remark LateRemark
	dict   *engine.Dictionary // the dictionary and the window that the result is about
	window engine.Range
}

// A Comparison is what affixlcs compared, and what it found.
type Comparison struct {
	Other, Text engine.Range
	Match       engine.Match
}

// Lines returns the plain form. Users' text in it is raw, and may hold any character.
func (r Result) Lines() []string {
	if r.Value == nil {
		return nil
	}
	return slices.Collect(r.Value.Lines())
}

// About returns the dictionary and the window that the command left.
func (r Result) About() (*engine.Dictionary, engine.Range) { return r.dict, r.window }

// Remark returns a short gloss to show beside the result, or "".
func (r Result) Remark() string {
	if r.remark == nil {
		return ""
	}
	return r.remark(r.dict, r.window)
}

// A LateRemark words a remark about the dictionary and the window that a command left.
type LateRemark func(*engine.Dictionary, engine.Range) string

// Remark gives the result a short gloss, which the explorer shows beside it.
func (c *Call) Remark(text string) {
	c.Result.remark = func(*engine.Dictionary, engine.Range) string { return text }
}

// RemarkLater is Remark for a small query. The remark is worded only if it is shown, since a
// script may run millions of queries and shows none.
func (c *Call) RemarkLater(remark LateRemark) { c.Result.remark = remark }
