// The workspace as other programs know it: a thin face on the one that bass itself uses.

package console

import (
	"bytes"
	"context"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/memory"
	"bass/tui/internal/workspace"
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

	behind workspace.Workspace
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

// after returns the face of the workspace that commands have made of this one.
func (face Workspace) after(ws workspace.Workspace) Workspace {
	v, absent := ws.View, face.Absent
	if ws.Revision() != face.behind.Revision() {
		absent = ws.AbsentSpellings()
	}
	return Workspace{
		Name: ws.Name, Text: ws.Text, Index: ws.Index, Dict: ws.Dict, Absent: absent,
		Other: ws.Other.Symbols, OtherName: ws.Other.Name, Window: ws.Window, Aimed: ws.Aimed, Edited: ws.Edited,
		View: View{
			Tab: string(v.Tab), Zoom: string(v.Zoom), Projection: string(v.Projection),
			Edges: v.Edges, Topic: string(v.Topic), Step: v.Step, Profile: v.Profile,
		},
		behind: ws,
	}
}

// inner returns what is behind the face, with any fields that the caller has set.
func (ws Workspace) inner() *workspace.Workspace {
	in, v := ws.behind, &ws.View
	in.Name, in.Text, in.Index, in.Dict = ws.Name, ws.Text, ws.Index, ws.Dict
	in.Other.Symbols, in.Other.Name, in.Window, in.Aimed, in.Edited = ws.Other, ws.OtherName, ws.Window, ws.Aimed, ws.Edited
	in.View.Tab, in.View.Zoom = workspace.Tab(v.Tab), workspace.Zoom(v.Zoom)
	in.View.Projection, in.View.Topic = workspace.Projection(v.Projection), workspace.Topic(v.Topic)
	in.View.Edges, in.View.Step, in.View.Profile = v.Edges, v.Step, v.Profile
	return &in
}

// FirstView returns the view that a workspace begins with.
func FirstView() View {
	return Workspace{}.after(workspace.Workspace{View: workspace.FirstView()}).View
}

// Load builds the workspace that s describes. The notices come with an error too.
func Load(ctx context.Context, s Setup, env Env) (Workspace, []string, error) {
	ws, notices, err := s.Open(ctx, env)
	return Workspace{}.after(ws), worded(notices), err
}

// Run carries out one line and returns the workspace after it. On an error, or when ctx is
// cancelled, that is ws itself, and the Result holds only the command's name. A blank line
// or a comment gives the zero Result.
func (ws Workspace) Run(ctx context.Context, line string, env Env) (Workspace, Result, error) {
	in := ws.inner()
	result, err := Do(ctx, in, line, env)
	return ws.after(*in), result, err
}

// Path returns the absolute path of the text's file, or "" if it has none.
func (ws Workspace) Path() string { return ws.behind.Path() }

// Script returns the script that save writes. It names no file by a relative path.
func (ws Workspace) Script() []byte {
	var script bytes.Buffer
	_ = Save(context.Background(), &script, ws.inner(), "") // fails only at a line that could not be opened
	return script.Bytes()
}

// Prepare builds the dictionary's heavy tables, unless they would not fit in memory.
func (ws Workspace) Prepare(ctx context.Context, tables engine.Tables, progress engine.Progress) error {
	return ws.inner().Prepare(memory.Guarded(ctx), tables, progress)
}

// Pair returns the structure on the second string and the text. The first call builds it.
func (ws Workspace) Pair(ctx context.Context, progress engine.Progress) (*engine.Pair, error) {
	return ws.inner().Pair(memory.Guarded(ctx), progress)
}
