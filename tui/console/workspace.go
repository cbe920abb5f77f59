// Package console is the command language of bass and the workspace that it acts on. The
// console pane, bass run, lessons and saved workspaces all go through it.
//
//	table.go       the commands: one table for parsing, completion, help and the manual
//	run.go         a line becomes a call, and a call a new Workspace and a Result
//	load.go        the flags of the command line become a Workspace
//	batch.go       scripts without a screen
//
// Each other file holds a family of commands.
package console

import (
	"errors"
	"io"

	"bass/engine"
	"bass/engine/input"
)

// A Workspace is a text, a dictionary, a second string and a selection. It is an immutable
// value: cheap to copy, and safe to use from several goroutines. The zero value has no text.
type Workspace struct {
	Name      string // short, for a title
	Text      input.Text
	Index     *engine.Index
	Dict      *engine.Dictionary
	Absent    []string // the patterns that do not occur in the text, sorted; Dict lacks them
	Other     []rune   // the second string S, or nil
	OtherName string
	Window    engine.Range
	Aimed     bool // the window command has been used on this text
	View      View
	Edited    bool // a command changed the text, the dictionary or S since the last load or save

	source      *source // of the text; nil if it was typed or piped
	otherSource *source
	encoding    string // of the files that are read beside the text
	recipe      recipe
	pair        *lazyPair
}

// A View is what the explorer shows of a workspace.
type View struct {
	Tab        string // grid, trees, steps, profile or lcs
	Zoom       string // strings, cells, pixels, overview, or 1:N with N symbols a pixel; "" is automatic
	Projection string // triangle or skyline; "" is automatic
	Edges      bool   // parent edges are drawn on the grid
	Topic      string // of the steps
	Step       int    // from 1; it may lie past the last
	Profile    struct {
		Distinct bool
		Width    int // 0 is automatic
	}
}

// FirstView returns the view that a workspace begins with.
func FirstView() View { return View{Tab: "grid", Topic: "countdistinct", Step: 1} }

// An Env is the surroundings of a command.
type Env struct {
	Progress engine.Progress // may be nil
	Dir      string          // the base of relative paths; "" is the working directory
	ReadOnly bool            // save and export refuse, as they must for a script from someone else
	Limit    int             // if positive, a list keeps only this many items, and is never too long
	Stdin    io.Reader       // the file named -; may be nil
}

var errNoText = errors.New("no text is loaded: use open, sample or settext")

// Path returns the absolute path of the text's file, or "" if it has none.
func (ws Workspace) Path() string {
	if ws.source == nil {
		return ""
	}
	return ws.source.path
}

func (ws *Workspace) whole() engine.Range { return engine.Range{L: 1, R: ws.Index.Len()} }

// spell returns T[w] as the user would type it.
func (ws *Workspace) spell(w engine.Range) string { return ws.Text.Rules.String(ws.Index.Substring(w)) }
