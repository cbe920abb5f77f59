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
	Extremes                // the outcome of a search: a string to offer, or rows to plot
)

// A Result is the kind of a command's result, with what the explorer needs besides its lines.
type Result struct {
	Kind    Kind
	Places  []engine.Range // for Classes and Nodes, the string of each line
	SufTree bool           // for Nodes, they belong to SufTree and not to PreTree
	Text    string         // for Extremes, the one string that was found
	Chart   *growth.Chart  // for Sweep, and for Extremes over several lengths
	Firsts  []string       // for Extremes, the string at each length of the chart

	// Deprecated: These hold a sweep's first family and its counts. Use Chart.
	Family string
	Plot   growth.Plot
}
