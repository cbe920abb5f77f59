// Package panes has one small model for each pane of the explorer, in the file of its name.
// A larger pane continues in files that begin with that name. The keys that move the window
// from any pane are in jumps.go. Package ui says what a pane is, and the views draw it.
package panes
