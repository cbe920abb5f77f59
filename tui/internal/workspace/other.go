// The second string S, and the structure on both strings.

package workspace

import (
	"cmp"
	"context"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/views/glyph"
)

// NewOther returns a second string, or none if there are no symbols.
func NewOther(name string, symbols []rune, source *files.Source) Other {
	if len(symbols) == 0 {
		return Other{}
	}
	return Other{Name: name, Symbols: symbols, Source: source, pair: &lazyPair{turn: make(chan struct{}, 1)}}
}

// Same reports whether both are one setting of S on one text.
func (o Other) Same(as Other) bool { return o.pair == as.pair }

// OtherOptions read S like the text, but leave it its own format and record.
func (ws *Workspace) OtherOptions() input.Options {
	options := input.Options{Bytes: ws.Text.Rules.Bytes, IgnoreCase: ws.Text.Rules.IgnoreCase}
	if !options.Bytes {
		options.Encoding = ws.Encoding
	}
	if ws.Source != nil && strings.EqualFold(ws.Source.Options.Format, "text") {
		options.Format = "text"
	}
	return options
}

// TypeOther makes a typed string S. Without a name it is called by its start.
func (ws *Workspace) TypeOther(s, name string) error {
	symbols, err := ws.Symbols(s)
	ws.Other, ws.Edited = NewOther(cmp.Or(glyph.Clean(name), files.StartOf(symbols, ws.Text.Rules)), symbols, nil), true
	return err
}

// OpenOther makes a file's text S, under the rules of T.
func (ws *Workspace) OpenOther(text files.Text) error {
	if text.Rules != ws.Text.Rules {
		text.Symbols = respell(text.Symbols, text.Rules, ws.Text.Rules)
	}
	if len(text.Symbols) == 0 {
		return errEmptyString
	}
	ws.Other, ws.Edited = NewOther(text.Name, text.Symbols, text.Source), true
	return nil
}

// DropOther leaves the workspace without S.
func (ws *Workspace) DropOther() { ws.Other, ws.Edited = Other{}, ws.Edited || ws.Other.Symbols != nil }

// Pair returns the structure on S and the text. The first call builds it.
func (ws *Workspace) Pair(ctx context.Context, progress engine.Progress) (_ *engine.Pair, err error) {
	const symbolCost = 200
	lazy := ws.Other.pair
	if lazy == nil {
		return nil, ErrNoOther
	}
	select {
	case lazy.turn <- struct{}{}:
		defer func() { <-lazy.turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if lazy.pair == nil {
		need := symbolCost * int64(2*len(ws.Other.Symbols)+ws.Index.Len())
		if err = budget.Ask(ctx, "the structure on both strings", need); err == nil {
			lazy.pair, err = engine.NewPair(ctx, ws.Other.Symbols, ws.Index.Text(), progress)
		}
	}
	return lazy.pair, err
}

// Differs reports whether more than the window and the view have changed from old.
func (ws *Workspace) Differs(old *Workspace) bool {
	return ws.Dict != old.Dict || !ws.Other.Same(old.Other)
}
