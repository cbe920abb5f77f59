// Package display tells the explorer how to show the result of a command, so that it never
// has to go by the command's name.
package display

import (
	"bass/engine"
	"bass/views/growth"
)

// A Kind is a way of showing a result. Each row of the table of commands names one.
type Kind int

const (
	Value       Kind = iota // a short result, which may share the line that was typed
	Page                    // lines that are never joined into one, such as help
	Occurrences             // the occurrences of patterns in the window
	Patterns                // one cell for each pattern
	Distinct                // one occurrence in the window of each pattern that has any
	Explanation             // steps, which have their own view
	Chart                   // a profile, which has its own view
	Saved                   // the workspace was written to a file
	Classes                 // a list of classes to pick from
	Nodes                   // a list of tree nodes to pick from
	Sweep                   // rows of measures to plot
	Extremes                // a string to open
)

// A Result is the kind of a command's result, with what the explorer needs besides its lines.
type Result struct {
	Kind    Kind
	Places  []engine.Range // for Classes and Nodes, the string of each line
	SufTree bool           // for Nodes, they belong to SufTree and not to PreTree
	Family  string         // for Sweep, the name that sample takes before :LENGTH
	Plot    growth.Plot    // for Sweep
	Text    string         // for Extremes, the string that was found
}
