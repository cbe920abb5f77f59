package console

import (
	"slices"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
)

// A Result is what a command answered.
type Result struct {
	Command string         // its name in lower case; "" for a blank line or a comment
	Cells   []engine.Range // to light on the text, sorted
	Total   int64          // the length of a list before Env.Limit cut it
	Notices []string
	Caption string // of say

	Compared *Comparison // of affixlcs

	Question string // of ask
	Answer   string // the plain result of Asked, on one line
	Asked    string // the command line that answers Question
	Quit     bool   // the user asks to leave

	value   answer.Value // nil if there is nothing to print
	notices []notice.Notice
	remark  remark
	dict    *engine.Dictionary // with window, what the remark may ask about
	window  engine.Range
}

// A Comparison is what affixlcs compared, and what it found.
type Comparison struct {
	Other, Text engine.Range
	Match       engine.Match
}

// A remark is made only if it is shown, since a batch shows none.
type remark func(Result) string

func saying(text string) remark { return func(Result) string { return text } }

// Lines returns the plain form. Users' text in it is raw, and may hold any character.
func (r Result) Lines() []string {
	if r.value == nil {
		return nil
	}
	return slices.Collect(r.value.Lines())
}

// Remark returns a short gloss to show beside the result, or "".
func (r Result) Remark() string {
	if r.remark == nil {
		return ""
	}
	return r.remark(r)
}

// Notes returns the notices as values, for the explorer to word.
func (r Result) Notes() []notice.Notice { return r.notices }

// forJSON spells symbols in UTF-8, which cannot hold bytes: byte b is U+00b.
func forJSON(symbols []rune, rules input.Rules) string {
	rules.Bytes = false
	return rules.String(symbols)
}
