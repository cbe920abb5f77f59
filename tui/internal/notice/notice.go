// Package notice carries what an operation has to tell besides its result. A notice is a
// value, which the command line and the explorer each put in their own words.
package notice

import (
	"strings"

	"bass/engine"
)

// A Notice is one thing that the user should know.
type Notice struct {
	File    string // that it is about, or ""
	OfOther bool   // the file is the second string's
	Fact    string
}

// String words the notice for the command line.
func (n Notice) String() string {
	if n.OfOther {
		n.Fact = strings.NewReplacer("--record", "other file FILE record", "--format", "other file FILE format").Replace(n.Fact)
	}
	if n.File == "" {
		return n.Fact
	}
	return n.File + ": " + n.Fact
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

// Tell adds a notice that is only a fact.
func (r *Reporter) Tell(fact string) { r.Notices = append(r.Notices, Notice{Fact: fact}) }
