// What a command is given besides its line, and what it gives back.

package console

import (
	"io"

	"bass/engine"
	"bass/tui/console/internal/language"
	"bass/tui/internal/advice"
	"bass/tui/internal/display"
	"bass/tui/internal/notice"
)

// An Env is the surroundings of a command.
type Env struct {
	Progress engine.Progress // may be nil
	Dir      string          // the base of relative paths; "" is the working directory
	ReadOnly bool            // save and export refuse, as they must for a script from someone else
	Limit    int             // if positive, a list keeps only this many items, and is never too long
	Stdin    io.Reader       // the file named -; may be nil
}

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

	full  language.Result
	notes []notice.Notice
}

// A Comparison is what affixlcs compared, and what it found.
type Comparison struct {
	Other, Text engine.Range
	Match       engine.Match
}

// resultOf returns the result of a call whose line has succeeded.
func resultOf(c *language.Call) Result {
	r := c.Result
	return Result{
		Command: r.Command, Cells: r.Cells, Total: r.Total, Notices: wordNotices(c.Reporter.Notices),
		Caption: r.Caption, Compared: (*Comparison)(r.Compared),
		Question: r.Question, Answer: r.Answer, Asked: r.Asked, Quit: r.Quit,
		full: r, notes: c.Reporter.Notices,
	}
}

func wordNotices(notices []notice.Notice) (lines []string) {
	for _, n := range notices {
		lines = append(lines, advice.Notice(n))
	}
	return lines
}

// Lines returns the plain form. Users' text in it is raw, and may hold any character.
func (r Result) Lines() []string { return r.full.Lines() }

// Remark returns a short gloss to show beside the result, or "".
func (r Result) Remark() string { return r.full.Remark() }

// Notes returns the notices as values, for the explorer to word.
func (r Result) Notes() []notice.Notice { return r.notes }

// About returns the dictionary and the window that the command left.
func (r Result) About() (*engine.Dictionary, engine.Range) { return r.full.About() }

// Display returns how the explorer is to show the result.
func (r Result) Display() display.Result { return r.full.Display }
