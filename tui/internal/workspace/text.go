// The operations that replace the text. The patterns and the second string move to the new
// one as strings.

package workspace

import (
	"cmp"
	"context"

	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
	"bass/views/glyph"
)

// Open takes a file's text. The user's patterns come along, but not a sample's own.
func (ws *Workspace) Open(ctx context.Context, text files.Text, r *notice.Reporter) (err error) {
	dictionary := patterns.Contents{Threshold: ws.Threshold()}
	if !ws.fromSample {
		dictionary, err = ws.MovedTo(ctx, text.Rules, r)
		if err != nil {
			return err
		}
	}
	// Edits that come along are still not saved.
	ws.Edited = ws.Edited && dictionary.Len()+len(dictionary.Kinds)+len(ws.Other.Symbols) > 0
	return ws.Install(ctx, text, dictionary, r)
}

// OpenSample takes a sample, with its own dictionary.
func (ws *Workspace) OpenSample(ctx context.Context, spec string, r *notice.Reporter) error {
	text, sample, err := files.Sample(ctx, spec, input.Options{})
	if err != nil {
		return err
	}
	own, err := patterns.SampleContents(ctx, sample, text.Rules)
	if err != nil {
		return err
	}
	own.Threshold = ws.Threshold()
	ws.Edited = ws.Edited && ws.Other.Symbols != nil
	return ws.Install(ctx, text, own, r)
}

// SetText takes a typed text. Without a name it is called by its start. With the name and
// the rules of the old text it is an edit, which keeps the records and their file.
func (ws *Workspace) SetText(ctx context.Context, s string, rules input.Rules, name string, r *notice.Reporter) error {
	old := *ws
	format := "text"
	var records []input.Record
	if name == old.Name && rules == old.Text.Rules && len(old.Text.Records) > 0 {
		format = old.Text.Format
		records = old.Text.Records
	}
	text, notices, err := input.NewText(ctx, s, rules, format, records)
	if err != nil {
		return err
	}
	r.Add(notices...)

	name = cmp.Or(glyph.Clean(name), files.StartOf(text.Symbols, rules))
	if err := ws.Replace(ctx, files.Text{Text: *text, Name: name}, r); err != nil {
		return err
	}
	if len(text.Records) > 0 {
		ws.Source = old.Source
		ws.allRecords = old.allRecords
		ws.Altered = true
	}
	return nil
}

// Replace takes a text that no file holds, and keeps all the patterns.
func (ws *Workspace) Replace(ctx context.Context, text files.Text, r *notice.Reporter) error {
	dictionary, err := ws.MovedTo(ctx, text.Rules, r)
	if err != nil {
		return err
	}
	dictionary.Advised = true
	ws.Edited = true
	return ws.Install(ctx, text, dictionary, r)
}

// SetWords reads the text as words, or as letters. The window stays on the same passage.
func (ws *Workspace) SetWords(ctx context.Context, on bool, r *notice.Reporter) error {
	old := *ws
	if on == (old.Text.Rules.Words != nil) {
		return nil
	}
	convert := old.Text.AsLetters
	if on {
		convert = old.Text.AsWords
	}
	converted, err := convert(ctx)
	if err != nil {
		return err
	}
	text := files.Text{Text: *converted, Name: old.Name}
	if old.Path() != "" {
		text.Source = new(*old.Source)
		text.Source.Options.Words = on
		text.Source.Options.Verbatim = false
	}
	if err := ws.Replace(ctx, text, r); err != nil {
		return err
	}

	// It is still the same text to the user.
	ws.Edited = old.Edited
	ws.WindowSet = old.WindowSet
	ws.fromSample = old.fromSample
	switch {
	case old.Window == old.Whole():
	case on:
		ws.Window = text.Prose.Words(old.Window)
	default:
		ws.Window = old.Text.Prose.Span(old.Window)
	}
	return nil
}
