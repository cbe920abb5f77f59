// Names that were released and still work, though bass itself no longer uses them. They wrap
// the workspace that it does use.

package console

import (
	"bytes"
	"context"
	"io"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/advice"
	"bass/tui/internal/memory"
	"bass/tui/internal/workspace"
)

// A Workspace is a text, a dictionary, a second string and a selection. It is an immutable
// value: cheap to copy, and safe to use from several goroutines. The zero value has no text.
//
// Deprecated: Use the workspace that [Setup.Open] returns, with [Do].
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

	wrapped workspace.Workspace
}

// A View is what the explorer shows of a workspace.
//
// Deprecated: It is part of [Workspace].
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

// wrap returns the Workspace that shows ws. Its absent patterns are listed anew only if they
// may differ from those of old.
func wrap(ws workspace.Workspace, old Workspace) Workspace {
	absent := old.Absent
	if ws.Revision() != old.wrapped.Revision() {
		absent = ws.AbsentSpellings()
	}
	v := ws.View
	return Workspace{
		Name: ws.Name, Text: ws.Text, Index: ws.Index, Dict: ws.Dict, Absent: absent,
		Other: ws.Other.Symbols, OtherName: ws.Other.Name, Window: ws.Window, Aimed: ws.WindowSet, Edited: ws.Edited,
		View: View{
			Tab: string(v.Tab), Zoom: string(v.Zoom), Projection: string(v.Projection),
			Edges: v.Edges, Topic: string(v.Topic), Step: v.Step, Profile: v.Profile,
		},
		wrapped: ws,
	}
}

// unwrap returns a copy of the wrapped workspace, with any fields that the caller has set.
func (ws Workspace) unwrap() *workspace.Workspace {
	in := ws.wrapped
	in.Name = ws.Name
	in.Text = ws.Text
	in.Index = ws.Index
	in.Dict = ws.Dict
	in.Other.Symbols = ws.Other
	in.Other.Name = ws.OtherName
	in.Window = ws.Window
	in.WindowSet = ws.Aimed
	in.Edited = ws.Edited
	in.View.Tab = workspace.Tab(ws.View.Tab)
	in.View.Zoom = workspace.Zoom(ws.View.Zoom)
	in.View.Projection = workspace.Projection(ws.View.Projection)
	in.View.Edges = ws.View.Edges
	in.View.Topic = workspace.Topic(ws.View.Topic)
	in.View.Step = ws.View.Step
	in.View.Profile = ws.View.Profile
	return &in
}

// FirstView returns the view that a workspace begins with.
//
// Deprecated: It is part of [Workspace].
func FirstView() View {
	return wrap(workspace.Workspace{State: workspace.State{View: workspace.DefaultView()}}, Workspace{}).View
}

// Load builds the workspace that s describes. The notices come with an error too.
//
// Deprecated: Use [Setup.Open].
func Load(ctx context.Context, s Setup, env Env) (Workspace, []string, error) {
	ws, notices, err := s.Open(ctx, env)
	return wrap(ws, Workspace{}), wordNotices(notices), err
}

// Run carries out one line and returns the workspace after it. On an error, or when ctx is
// cancelled, that is ws itself, and the Result holds only the command's name. A blank line
// or a comment gives the zero Result.
func (ws Workspace) Run(ctx context.Context, line string, env Env) (Workspace, Result, error) {
	in := ws.unwrap()
	result, err := Do(ctx, in, line, env)
	return wrap(*in, ws), result, err
}

// Path returns the absolute path of the text's file, or "" if it has none.
func (ws Workspace) Path() string { return ws.wrapped.Path() }

// Script returns the script that save writes. It names no file by a relative path.
func (ws Workspace) Script() []byte {
	var script bytes.Buffer
	_ = Save(context.Background(), &script, ws.unwrap(), "") // fails only at a line that could not be opened
	return script.Bytes()
}

// Prepare builds the dictionary's heavy tables, unless they would not fit in memory.
func (ws Workspace) Prepare(ctx context.Context, tables engine.Tables, progress engine.Progress) error {
	return advice.Error(ws.unwrap().Prepare(memory.Guarded(ctx), tables, progress))
}

// Pair returns the structure on the second string and the text. The first call builds it.
func (ws Workspace) Pair(ctx context.Context, progress engine.Progress) (*engine.Pair, error) {
	pair, err := ws.unwrap().Pair(memory.Guarded(ctx), progress)
	return pair, advice.Error(err)
}

// A Batch runs commands one after another and prints their results. A command that fails
// is reported, and the later ones still run.
//
// Deprecated: Use [Runner].
type Batch struct {
	Workspace Workspace // the current one
	Env       Env
	Out       io.Writer // for results
	Err       io.Writer // for notices, and for errors unless JSON is set
	JSON      bool      // one object a command
	Terminal  bool      // Out is one: each result shows at once, with its escapes made visible
	Failed    bool      // some command has failed

	quit bool
}

// Command runs one line. The error is that of writing to Out, or the context's.
func (b *Batch) Command(ctx context.Context, line string) error {
	return b.withRunner(func(r *Runner) error { return r.Command(ctx, line) })
}

// Script runs the lines of in, which messages call name. If it is a saved workspace, it
// cannot write files. The error is that of reading, of writing to Out, or the context's.
func (b *Batch) Script(ctx context.Context, name string, in io.Reader) error {
	return b.withRunner(func(r *Runner) error { return r.Script(ctx, name, in) })
}

func (b *Batch) withRunner(run func(*Runner) error) error {
	r := Runner{
		Workspace: *b.Workspace.unwrap(), Env: b.Env, Out: b.Out, Err: b.Err,
		JSON: b.JSON, Terminal: b.Terminal, Failed: b.Failed, Quit: b.quit,
	}
	err := run(&r)
	b.Workspace = wrap(r.Workspace, b.Workspace)
	b.Failed = r.Failed
	b.quit = r.Quit
	return err
}
