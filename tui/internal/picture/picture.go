// Package picture is the one way from a workspace to the views that draw it. The panes, the exported
// figures and the handouts all take it, so they cannot differ.
package picture

import (
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/grid"
	"bass/views/steps"
)

// Subject returns the workspace in the form that the panes' views take.
func Subject(ws *workspace.State) views.Subject {
	spelling := ws.Spelling()
	subject := views.Subject{Dict: ws.Dict, Colours: ws.Colours, Bytes: spelling.Bytes, Words: spelling.Words, Window: ws.Window}
	if ws.Joined() {
		subject.Records = ws.Records
	}
	return subject
}

// Written returns what the user reads and edits of the text: its symbols, or the letters of its words.
func Written(ws *workspace.State) []rune {
	if ws.Text.Prose != nil {
		return ws.Text.Prose.Letters()
	}
	return ws.Text.Symbols
}

// Page returns a page of the text, of some size, that begins at a position.
func Page(ws *workspace.State, start, w, h int) views.Page {
	return views.Page{
		Symbols: Written(ws), Bytes: ws.Text.Rules.Bytes, Prose: ws.Text.Prose, Records: Subject(ws).Records,
		W: w, H: h, Start: start,
	}
}

// Grid returns the grid as the workspace's view has it, without a size or a zoom.
func Grid(ws *workspace.State) grid.View {
	subject := Subject(ws)
	skylineSuits, _ := grid.DefaultView(ws.Index)
	v := grid.View{
		Dict: subject.Dict, Colours: subject.Colours, Bytes: subject.Bytes, Words: subject.Words, Cursor: subject.Window,
		Edges: ws.View.Edges, EdgesOf: ws.View.EdgesOf, Colouring: ws.View.Colouring,
		Skyline: ws.View.Projection.IsSkyline(skylineSuits),
	}
	if subject.Records != nil {
		v.Locus = subject.Records.Locus
	}
	return v
}

// Steps returns what the step views need to know, apart from what only "lcs" needs.
func Steps(ws *workspace.State) steps.Subject {
	spelling := ws.Spelling()
	subject := steps.Subject{Dict: ws.Dict, Window: ws.Window, Bytes: spelling.Bytes, Words: spelling.Words}
	if ws.Colours.Built() {
		subject.Colours = new(ws.Colours)
	}
	return subject
}
