// Package workspace is what the user works on, as a value: a text, a dictionary with where
// its patterns came from, a second string, a window and a view. It knows no command syntax.
//
// A copy is cheap and independent, since nothing that it points to ever changes. An
// operation changes its receiver, and after an error may leave it half changed; so callers
// work on a copy and keep it only on success. That is also how undo, a lesson's pages and
// background work stay simple.
package workspace

import (
	"errors"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/views/glyph"
)

// A Workspace has no text while it is the zero value.
type Workspace struct {
	Name     string // short, for a title
	Text     input.Text
	Source   *files.Source // nil if the text was typed or piped
	Encoding string        // of the files that are read beside the text
	Records  *Records
	Index    *engine.Index

	Dict    *engine.Dictionary
	Absent  []string // the patterns that do not occur in the text, sorted; Dict lacks them
	sources patternSources

	Other Other

	Window engine.Range
	Aimed  bool // the user has placed the window on this text
	View   View
	Edited bool // the text, the dictionary or S has changed since the last load or save
}

// Other is the second string S. Its zero value is none.
type Other struct {
	Name    string
	Symbols []rune
	Source  *files.Source
	pair    *lazyPair
}

// A lazyPair is shared by the workspaces that have the same S and T.
type lazyPair struct {
	turn chan struct{} // a lock for which waiting can be cancelled
	pair *engine.Pair
}

// Errors of a workspace that lacks what an operation needs.
var (
	ErrNoText  = errors.New("no text is loaded: use open, sample or settext")
	ErrNoOther = errors.New(`there is no second string: give one with other "…", other file FILE, --other or --other-text`)
)

// Path returns the absolute path of the text's file, or "" if it has none.
func (ws *Workspace) Path() string {
	if ws.Source == nil {
		return ""
	}
	return ws.Source.Path
}

// Whole returns the window of the whole text.
func (ws *Workspace) Whole() engine.Range { return engine.Range{L: 1, R: ws.Index.Len()} }

// Spelling returns how the text's symbols are shown.
func (ws *Workspace) Spelling() glyph.Spelling { return files.SpellingOf(ws.Text.Rules) }

// Joined reports whether the text is several records.
func (ws *Workspace) Joined() bool { return ws.Records.Len() > 1 }

// Spell returns T[w] as the user would type it.
func (ws *Workspace) Spell(w engine.Range) string { return ws.Text.Rules.String(ws.Index.Substring(w)) }

// Symbols takes a typed string, which must not be empty, through the text's rules.
func (ws *Workspace) Symbols(s string) ([]rune, error) {
	symbols, err := ws.Text.Rules.Symbols(s)
	if err == nil && len(symbols) == 0 {
		err = errEmptyString
	}
	return symbols, err
}

var errEmptyString = errors.New("the string is empty")

// respell takes symbols from one set of rules to another. Bytes that are not UTF-8 become
// the code points of the same numbers.
func respell(symbols []rune, from, to input.Rules) []rune {
	moved, err := to.Symbols(from.String(symbols))
	if err != nil {
		moved, _ = to.Symbols(string(symbols))
	}
	return moved
}
