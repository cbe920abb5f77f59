// Package notice carries what an operation has to tell besides its result. A notice is a
// value, which the command line and the explorer each put in their own words.
package notice

import (
	"bass/engine"
	"bass/engine/input"
)

// A Notice is one thing that the user should know, perhaps with an option that would help.
type Notice struct {
	input.Notice
	File    string // that it is about, or ""
	OfOther bool   // the file is the second string's
}

// The options that a notice may advise, besides the readers'.
const (
	Strand   input.Option = "strand"
	IUPAC    input.Option = "iupac"
	Words    input.Option = "words"
	Generate input.Option = "generate"
)

// Advising words the notice. setting is how the user would set its option, such as "--strand both".
func (n Notice) Advising(setting string) string {
	if n.File == "" {
		return n.Advise(setting)
	}
	return n.File + ": " + n.Advise(setting)
}

// A Reporter hears an operation's progress, and collects its notices.
type Reporter struct {
	Progress engine.Progress // may be nil
	Notices  []Notice
}

// Begin announces a phase whose length is not known.
func (r *Reporter) Begin(phase string) {
	if r.Progress != nil {
		r.Progress(phase, 0)
	}
}

// Add takes notices that are about no file.
func (r *Reporter) Add(notices ...input.Notice) {
	for _, n := range notices {
		r.Notices = append(r.Notices, Notice{Notice: n})
	}
}

// Tell adds a notice that is only a fact.
func (r *Reporter) Tell(fact string) { r.Add(input.Notice{Fact: fact}) }
