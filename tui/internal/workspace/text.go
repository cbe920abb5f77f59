// The operations that replace the text. The dictionary and the second string move to the
// new one as strings.

package workspace

import (
	"cmp"
	"context"
	"errors"
	"runtime/debug"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

// Install indexes a text, and gives it a new dictionary.
func (ws *Workspace) Install(ctx context.Context, text files.Text, dictionary Contents, r *notice.Reporter) error {
	n := len(text.Symbols)
	if err := budget.Ask(ctx, "the index of "+notice.Count(n, "symbol"), files.IndexCost*int64(n)); err != nil {
		return err
	}
	ix, err := engine.Build(ctx, text.Symbols, r.Progress)
	if err != nil {
		return err
	}
	// The dictionary's arrays seldom fit the holes that a large build leaves, and would come on top of them.
	if n >= 1<<18 {
		debug.FreeOSMemory()
	}
	s := ws.Other
	if ws.Text.Rules != text.Rules {
		s.Symbols, s.Source = respell(s.Symbols, ws.Text.Rules, text.Rules), nil
	}
	ws.Other = NewOther(s.Name, s.Symbols, s.Source) // the old pair is of the old text
	ws.Name, ws.Text, ws.Source, ws.Index = text.Name, text.Text, text.Source, ix
	ws.Records = loadedRecords(text.Records)
	ws.Window, ws.View = ws.Whole(), cmp.Or(ws.View, FirstView())
	ws.View.Step, ws.Aimed = 1, false
	return ws.fill(ctx, dictionary, r)
}

// Open takes a file's text. The user's patterns come along, but not a sample's own.
func (ws *Workspace) Open(ctx context.Context, text files.Text, r *notice.Reporter) (err error) {
	dictionary := Contents{Threshold: ws.sources.threshold}
	if !ws.sources.fromSample {
		if dictionary, err = ws.portable(text.Rules); err != nil {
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

// SetText takes a typed text. Without a name it is called by its start.
func (ws *Workspace) SetText(ctx context.Context, s string, rules input.Rules, name string, r *notice.Reporter) error {
	symbols, err := rules.Symbols(s)
	switch {
	case err != nil:
		return err
	case len(symbols) == 0:
		return errors.New("the text is empty")
	case len(symbols) > input.MaxSymbols:
		return &input.TooLongError{Limit: input.MaxSymbols}
	}
	dictionary, err := ws.portable(rules)
	if err != nil {
		return err
	}
	text := files.Text{
		Text: input.Text{Symbols: symbols, Rules: rules, Format: "text"},
		Name: cmp.Or(glyph.Clean(name), files.StartOf(symbols, rules)),
	}
	ws.Edited = true
	return ws.Install(ctx, text, dictionary, r)
}
