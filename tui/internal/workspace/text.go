// The operations that replace the text. The dictionary and the second string move to the
// new one as strings.

package workspace

import (
	"cmp"
	"context"

	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

// Open takes a file's text. The user's patterns come along, but not a sample's own.
func (ws *Workspace) Open(ctx context.Context, text files.Text, r *notice.Reporter) (err error) {
	dictionary := Contents{Threshold: ws.sources.threshold}
	if !ws.sources.fromSample {
		if dictionary, err = ws.contents(ctx, text.Rules, false, r); err != nil {
			return err
		}
	}
	// Edits that come along are still not saved.
	ws.Edited = ws.Edited && len(dictionary.Strings)+len(dictionary.Kinds)+len(ws.Other.Symbols) > 0
	return ws.Install(ctx, text, dictionary, r)
}

// OpenSample takes a sample, with its own dictionary.
func (ws *Workspace) OpenSample(ctx context.Context, spec string, r *notice.Reporter) error {
	text, sample, err := files.Sample(ctx, spec, input.Options{})
	if err != nil {
		return err
	}
	own, err := SampleContents(sample, text.Rules)
	if err != nil {
		return err
	}
	own.Threshold, ws.Edited = ws.sources.threshold, ws.Edited && ws.Other.Symbols != nil
	return ws.Install(ctx, text, own, r)
}

// SetText takes a typed text. Without a name it is called by its start. With the name and
// the rules of the old one it is an edit, which keeps the records and their file.
func (ws *Workspace) SetText(ctx context.Context, s string, rules input.Rules, name string, r *notice.Reporter) error {
	old, format := *ws, "text"
	var records []input.Record
	if name == ws.Name && rules == ws.Text.Rules && len(ws.Text.Records) > 0 {
		format, records = ws.Text.Format, ws.Text.Records
	}
	text, notices, err := input.NewText(ctx, s, rules, format, records)
	if err != nil {
		return err
	}
	r.Add(notices...)
	err = ws.Replace(ctx, files.Text{Text: *text, Name: cmp.Or(glyph.Clean(name), files.StartOf(text.Symbols, rules))}, r)
	if len(text.Records) > 0 {
		ws.Source, ws.held, ws.Altered = old.Source, old.held, true
	}
	return err
}

// Replace takes a text that no file holds, and keeps the whole dictionary.
func (ws *Workspace) Replace(ctx context.Context, text files.Text, r *notice.Reporter) error {
	dictionary, err := ws.contents(ctx, text.Rules, false, r)
	if err != nil {
		return err
	}
	ws.Edited, dictionary.carried = true, true
	return ws.Install(ctx, text, dictionary, r)
}

// SetWords reads the text as words, or as letters. The window stays on the same passage.
func (ws *Workspace) SetWords(ctx context.Context, on bool, r *notice.Reporter) error {
	old, convert := *ws, ws.Text.AsLetters
	if on == (ws.Text.Rules.Words != nil) {
		return nil
	} else if on {
		convert = ws.Text.AsWords
	}
	converted, err := convert(ctx)
	if err != nil {
		return err
	}
	text := files.Text{Text: *converted, Name: ws.Name}
	if ws.Path() != "" {
		text.Source = new(*ws.Source)
		text.Source.Options.Words = on
	}
	if err := ws.Replace(ctx, text, r); err != nil {
		return err
	}
	ws.Edited, ws.Aimed, ws.sources.fromSample = old.Edited, old.Aimed, old.sources.fromSample
	switch {
	case old.Window == old.Whole():
	case on:
		ws.Window = text.Prose.Words(old.Window)
	default:
		ws.Window = old.Text.Prose.Span(old.Window)
	}
	return nil
}
