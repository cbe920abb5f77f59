// The second string S, and the structures that compare it with the text.

package workspace

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/tui/internal/patterns"
	"bass/views/glyph"
)

// Other is the second string S. Its zero value is none.
type Other struct {
	Name    string
	Symbols []rune
	Source  *files.Source
	prose   string // S as it was written, if symbols are words

	// These are shared by the workspaces that have the same S and T.
	lcs  *lazy[engine.LCSIndex]
	pair *lazy[engine.Pair]
}

// Same reports whether neither S nor the text has been set between the two.
func (o Other) Same(as Other) bool { return o.pair == as.pair }

// Written returns S as it is saved. Words are saved with what lies between them.
func (o Other) Written(rules input.Rules) string {
	if rules.Words != nil {
		return o.prose
	}
	return rules.String(o.Symbols)
}

// renewed returns S without the structures that were built for an earlier text. An empty S becomes none.
func (o Other) renewed() Other {
	if len(o.Symbols) == 0 {
		return Other{}
	}
	o.lcs = newLazy[engine.LCSIndex]()
	o.pair = newLazy[engine.Pair]()
	return o
}

// movedTo returns S, which has been through one text's rules, for a text with others.
func (o Other) movedTo(ctx context.Context, from, to input.Rules) (Other, error) {
	const symbolBytes = 24 // as a string and as symbols, each while it grows
	if from == to || o.Symbols == nil {
		return o.renewed(), nil
	}
	if err := budget.Ask(ctx, "the second string", symbolBytes*int64(max(len(o.Symbols), len(o.prose)))); err != nil {
		return o, err
	}
	written := o.Written(from)
	moved := Other{Name: o.Name, Symbols: patterns.SymbolsOf(written, to)}
	if to.Words != nil {
		moved.prose = written
	}
	return moved.renewed(), nil
}

// OtherOptions returns the options that read S like the text. S keeps its own format and record.
func (ws *State) OtherOptions() input.Options {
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
	if err != nil {
		return err
	}
	typed := Other{Name: cmp.Or(glyph.Clean(name), files.StartOf(symbols, ws.Text.Rules)), Symbols: symbols}
	if ws.Text.Rules.Words != nil {
		typed.prose = s
	}
	ws.Other = typed.renewed()
	ws.Edited = true
	return nil
}

// OpenOther makes a file's text S, under the rules of T.
func (ws *Workspace) OpenOther(ctx context.Context, text files.Text) error {
	other, err := Other{Name: text.Name, Symbols: text.Symbols}.movedTo(ctx, text.Rules, ws.Text.Rules)
	if err != nil {
		return err
	}
	if other.Symbols == nil {
		return errEmptyString
	}
	other.Source = text.Source
	ws.Other = other
	ws.Edited = true
	return nil
}

// DropOther leaves the workspace without S.
func (ws *Workspace) DropOther() {
	ws.Edited = ws.Edited || ws.Other.Symbols != nil
	ws.Other = Other{}
}

// HasCompared reports whether S has been compared with this text, by LCSIndex or by Pair.
func (ws *State) HasCompared() bool { return ws.Other.lcs.built() || ws.Other.pair.built() }

// LCSIndex returns the structure that answers range LCS. The first call builds it, and it
// needs no index of the text.
func (ws *State) LCSIndex(ctx context.Context, progress engine.Progress) (*engine.LCSIndex, error) {
	if ws.Other.lcs == nil {
		return nil, ErrNoOther
	}
	return ws.Other.lcs.get(ctx, func() (*engine.LCSIndex, error) {
		s, err := ws.otherToCompare(ctx)
		if err != nil {
			return nil, err
		}
		return engine.NewLCSIndex(ctx, s, ws.Text.Symbols, progress)
	})
}

// Pair returns the paper's structure on S and the text. The first call builds it.
func (ws *State) Pair(ctx context.Context, progress engine.Progress) (*engine.Pair, error) {
	if ws.Other.pair == nil {
		return nil, ErrNoOther
	}
	return ws.Other.pair.get(ctx, func() (*engine.Pair, error) {
		s, err := ws.otherToCompare(ctx)
		if err != nil {
			return nil, err
		}
		return engine.NewPair(ctx, s, ws.Text.Symbols, progress)
	})
}

// otherToCompare returns S such that no common substring can span two records of the text.
// Line feeds join those records, so the line feeds of S become spaces, which no sequence holds.
func (ws *State) otherToCompare(ctx context.Context) ([]rune, error) {
	const symbolBytes = 4
	s := ws.Other.Symbols
	if !ws.Joined() || !slices.Contains(s, '\n') {
		return s, nil
	}
	if err := budget.Ask(ctx, "the second string", symbolBytes*int64(len(s))); err != nil {
		return nil, err
	}
	s = slices.Clone(s)
	for i := range s {
		if s[i] == '\n' {
			s[i] = ' '
		}
	}
	return s, nil
}
