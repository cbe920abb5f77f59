// A text comes into the workspace in two steps. InstallLater takes its symbols, which are all
// that LCS needs, and Build makes the index and the dictionary. Install does both.

package workspace

import (
	"cmp"
	"context"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
	"bass/tui/internal/prose"
	"bass/views/colouring"
)

// An unbuilt holds what Build has yet to do.
type unbuilt struct {
	index      *lazy[engine.Index] // shared, so that a command that fails does not waste the build
	distinct   *lazy[engine.DistinctIndex]
	dictionary patterns.Contents
}

// Install indexes a text, and gives it a new dictionary.
func (ws *Workspace) Install(ctx context.Context, text files.Text, dictionary patterns.Contents, r *notice.Reporter) error {
	if err := ws.InstallLater(ctx, text, dictionary); err != nil {
		return err
	}
	return ws.Build(ctx, r)
}

// InstallLater takes a text, and leaves Index and Dict nil until Build is called. Until then
// the text, the window, the view and S can be used, but nothing about patterns.
func (ws *Workspace) InstallLater(ctx context.Context, text files.Text, dictionary patterns.Contents) error {
	other, err := ws.Other.movedTo(ctx, ws.Text.Rules, text.Rules)
	if err != nil {
		return err
	}
	ws.Other = other

	ws.Name = text.Name
	ws.Text = text.Text
	ws.Source = text.Source
	ws.Records = text.Loaded()
	ws.Licences = prose.FindLicences(&text.Text)
	ws.LicenceNoted = false
	ws.Nucleotides = text.Nucleotides()
	ws.Altered = false
	ws.allRecords = nil

	ws.Index = nil
	ws.Colours = colouring.Colours{}
	ws.lastStory = new(lastStory)
	ws.Set = patterns.Set{Matching: ws.Matching}
	ws.fromSample = dictionary.FromSample
	ws.unbuilt = &unbuilt{index: newLazy[engine.Index](), distinct: newLazy[engine.DistinctIndex](), dictionary: dictionary}

	ws.Window = ws.Whole()
	ws.WindowSet = false
	ws.View = cmp.Or(ws.View, DefaultView())
	ws.View.Step = 1
	return nil
}

// Build makes the index and the dictionary that InstallLater left out. It does nothing if they are there.
func (ws *Workspace) Build(ctx context.Context, r *notice.Reporter) error {
	if ws.unbuilt == nil {
		return nil
	}
	if preview, ok := ctx.Value(previewKey{}).(Preview); ok {
		preview(ws.Name, ws.Text)
	}
	ix, err := ws.unbuilt.index.get(ctx, func() (*engine.Index, error) {
		return engine.Build(ctx, ws.Text.Symbols, r.Progress)
	})
	if err != nil {
		return err
	}
	ws.Index = ix
	ws.Set, err = patterns.New(ctx, ws.indexedText(), ws.Matching, ws.unbuilt.dictionary, r)
	if distinct := ws.DistinctIndex(); distinct != nil && err == nil {
		distinct.ShareTables(ws.Dict)
	}
	ws.unbuilt = nil
	return err
}

func (ws *Workspace) indexedText() patterns.Text {
	return patterns.NewText(ws.Text, ws.Index, ws.Nucleotides)
}

// A Preview is shown a text that has been read, just before its index is built.
type Preview func(name string, text input.Text)

type previewKey struct{}

// WithPreview returns a context in which Build calls preview.
func WithPreview(ctx context.Context, preview Preview) context.Context {
	return context.WithValue(ctx, previewKey{}, preview)
}
