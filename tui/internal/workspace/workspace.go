// Package workspace is what the user works on, as a value: a text, its patterns, a second
// string, a window and a view. It knows no command syntax and no keys.
//
// A copy is cheap and independent, since nothing that it points to ever changes. An
// operation changes its receiver, and after an error may leave it half changed. So callers
// work on a copy, and keep it only on success. That is also how undo, a lesson's pages and
// background work stay simple.
package workspace

import (
	"context"
	"errors"
	"fmt"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/tui/internal/patterns"
	"bass/tui/internal/prose"
	"bass/tui/internal/records"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/growth"
)

// A Workspace is a State with the operations that change it. It has no text while it is the zero value.
type Workspace struct{ State }

// A State is what a workspace holds. Its methods only read.
type State struct {
	Name        string // short, for a title
	Text        input.Text
	Source      *files.Source // nil if the text was typed or piped
	Altered     bool          // the text is an edit of the record in that file
	Encoding    string        // of the files that are read beside the text
	Records     records.Layout
	Licences    prose.Licences
	Nucleotides bool
	allRecords  *input.Text // the file's records, once one has been edited and another opened

	Index     *engine.Index     // nil until Build
	Colours   colouring.Colours // of the classes; see Coloured
	lastStory *lastStory
	unbuilt   *unbuilt // nil after Build

	patterns.Set      // has the dictionary, which is nil until Build, and the rules of matching
	fromSample   bool // the patterns are a sample's own, untouched
	Order        Order

	Other Other

	Window    engine.Range
	WindowSet bool // the user has placed the window on this text
	View      View
	Edited    bool // the text, the patterns or S have changed since the last load or save

	Plot *growth.Chart // of the last experiment, for export; nil before the first

	LicenceNoted bool // the user has been told that an answer on this text includes a licence
	SavedVersion int  // of the saved workspace that is being replayed, until it has given a text; otherwise 0
}

// Errors of a workspace that lacks what an operation needs.
var (
	ErrNoText    = errors.New("no text is loaded")
	ErrNoRecords = errors.New("this text has no records; FASTA, FASTQ, GenBank and EMBL files do")
	ErrNoOther   = errors.New("there is no second string")
)

// Differs reports whether more than the window and the view have changed from old.
func (ws *State) Differs(old *State) bool {
	return ws.Dict != old.Dict || ws.Revision() != old.Revision() || !ws.Other.Same(old.Other)
}

// LacksEditsOf reports whether old has unsaved edits that did not come along to this workspace.
func (ws *State) LacksEditsOf(old *State) bool {
	switch {
	case !old.Edited:
		return false
	case !ws.Edited:
		return true
	case ws.Index == old.Index:
		return false
	case ws.fromSample && !old.fromSample: // A sample has brought its own patterns.
		return true
	case old.Source != nil && !old.Altered: // The old text can be opened again.
		return false
	case ws.allRecords != nil && !ws.Altered: // Another record is open, and the edited one is held.
		return false
	}
	return ws.Text.Written() != old.Text.Written()
}

// Path returns the absolute path of the text's file, or "" if it has none.
func (ws *State) Path() string {
	if ws.Source == nil {
		return ""
	}
	return ws.Source.Path
}

// HasText reports whether a text is loaded, with or without its index.
func (ws *State) HasText() bool { return ws.Len() > 0 }

// Len returns n, the length of the text.
func (ws *State) Len() int { return len(ws.Text.Symbols) }

// Whole returns the window of the whole text.
func (ws *State) Whole() engine.Range { return engine.Range{L: 1, R: ws.Len()} }

// Check returns an error unless w is a window of the text.
func (ws *State) Check(w engine.Range) error {
	switch n := ws.Len(); {
	case min(w.L, w.R) < 1 || max(w.L, w.R) > n:
		return fmt.Errorf("window %d..%d is outside the text: positions run 1..%d", w.L, w.R, n)
	case w.L > w.R:
		return fmt.Errorf("window %d..%d is reversed: give L ≤ R within 1..%d", w.L, w.R, n)
	}
	return nil
}

// Joined reports whether the text is several records.
func (ws *State) Joined() bool { return ws.Records.Len() > 1 }

// Substring returns T[w], which the caller must not change.
func (ws *State) Substring(w engine.Range) []rune { return ws.Text.Symbols[w.L-1 : w.R : w.R] }

// Spell returns T[w] as the user would type it.
func (ws *State) Spell(w engine.Range) string { return ws.Text.Rules.String(ws.Substring(w)) }

// Spelling returns how the text's symbols are shown.
func (ws *State) Spelling() glyph.Spelling { return files.SpellingOf(ws.Text.Rules) }

// Coloured returns the state with the colours of its classes. Those that it has already stay, since
// the explorer keeps them steady through an edit.
func (ws State) Coloured(ctx context.Context) (_ *State, err error) {
	if !ws.Colours.Built() {
		ws.Colours, err = colouring.Build(ctx, ws.Index)
	}
	return &ws, err
}
