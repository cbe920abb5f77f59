// Package workspace is what the user works on, as a value: a text, a dictionary with where
// its patterns came from, a second string, a window and a view. It knows no command syntax.
//
// A copy is cheap and independent, since nothing that it points to ever changes. An
// operation changes its receiver, and after an error may leave it half changed; so callers
// work on a copy and keep it only on success. That is also how undo, a lesson's pages and
// background work stay simple.
package workspace

import (
	"context"
	"errors"
	"fmt"

	"bass/engine"
	"bass/engine/input"
	"bass/engine/nucleotide"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

// A Workspace has no text while it is the zero value.
type Workspace struct {
	Name        string // short, for a title
	Text        input.Text
	Source      *files.Source // nil if the text was typed or piped
	Altered     bool          // the text is an edit of the record in that file
	Encoding    string        // of the files that are read beside the text
	Records     *Records
	Nucleotides bool
	Index       *engine.Index // nil until Build
	unbuilt     *unbuilt      // nil after Build
	held        *input.Text   // all records, once one has been edited and another opened

	Dict     *engine.Dictionary
	Matching nucleotide.Rules
	Order    Order
	sources  patternSources
	revision *Revision

	Other Other

	Window engine.Range
	Aimed  bool // the user has placed the window on this text
	View   View
	Edited bool // the text, the dictionary or S has changed since the last load or save
}

// A Revision, by its address, stands for the patterns with their names as they are now.
type Revision struct{ _ byte }

// Revision returns the current one.
func (ws *Workspace) Revision() *Revision { return ws.revision }

// An Order is how the dictionary pane is sorted.
type Order string

// The orders. Counts and lengths go from the largest down.
const (
	ByPosition Order = ""
	ByWindow   Order = "window"
	ByText     Order = "text"
	ByLength   Order = "length"
	BySpelling Order = "spelling"
)

// Errors of a workspace that lacks what an operation needs.
var (
	ErrNoText    = errors.New("no text is loaded: use open, sample or settext")
	ErrNoRecords = errors.New("this text has no records; FASTA, FASTQ, GenBank and EMBL files do")
	ErrNoOther   = errors.New(`there is no second string: give one with other "…", other file FILE, --other or --other-text`)
)

// Path returns the absolute path of the text's file, or "" if it has none.
func (ws *Workspace) Path() string {
	if ws.Source == nil {
		return ""
	}
	return ws.Source.Path
}

// HasText reports whether a text is loaded, with or without its index.
func (ws *Workspace) HasText() bool { return ws.Len() > 0 }

// Len returns n, the length of the text.
func (ws *Workspace) Len() int { return len(ws.Text.Symbols) }

// Whole returns the window of the whole text.
func (ws *Workspace) Whole() engine.Range { return engine.Range{L: 1, R: ws.Len()} }

// Check returns an error unless w is a window of the text.
func (ws *Workspace) Check(w engine.Range) error {
	switch n := ws.Len(); {
	case min(w.L, w.R) < 1 || max(w.L, w.R) > n:
		return fmt.Errorf("window %d..%d is outside the text: positions run 1..%d", w.L, w.R, n)
	case w.L > w.R:
		return fmt.Errorf("window %d..%d is reversed: give L ≤ R within 1..%d", w.L, w.R, n)
	}
	return nil
}

// Substring returns T[w], which the caller must not change.
func (ws *Workspace) Substring(w engine.Range) []rune { return ws.Text.Symbols[w.L-1 : w.R : w.R] }

// Spelling returns how the text's symbols are shown.
func (ws *Workspace) Spelling() glyph.Spelling { return files.SpellingOf(ws.Text.Rules) }

// Joined reports whether the text is several records.
func (ws *Workspace) Joined() bool { return ws.Records.Len() > 1 }

// Spell returns T[w] as the user would type it.
func (ws *Workspace) Spell(w engine.Range) string { return ws.Text.Rules.String(ws.Substring(w)) }

// Symbols takes a typed string, which must not be empty, through the text's rules.
func (ws *Workspace) Symbols(s string) ([]rune, error) {
	symbols, err := ws.Text.Rules.Symbols(s)
	if err == nil && len(symbols) == 0 {
		err = ws.emptiness(s)
	}
	return symbols, err
}

// Pattern is Symbols for a pattern, which on nucleotides loses the marks of a catalogue.
func (ws *Workspace) Pattern(typed string, r *notice.Reporter) (Pattern, error) {
	symbols, err := ws.Text.Rules.Symbols(typed)
	if ws.Nucleotides {
		var doubts []input.Notice
		symbols, doubts, err = ws.Text.Pattern(typed)
		r.Add(doubts...)
	}
	if err == nil && len(symbols) == 0 {
		err = ws.emptiness(typed)
	}
	return Pattern{Spelling: ws.Text.Rules.String(symbols)}, err
}

func (ws *Workspace) emptiness(typed string) error {
	if typed != "" && ws.Text.Rules.Words != nil {
		return errors.New("the string holds no word")
	}
	return errEmptyString
}

var errEmptyString = errors.New("the string is empty")

// symbolsOf takes a string that has been through some rules through others. Bytes that are
// not UTF-8 become the code points of the same numbers.
func symbolsOf(s string, rules input.Rules) []rune {
	symbols, err := rules.Symbols(s)
	if err != nil {
		points := make([]rune, len(s))
		for i := range len(s) {
			points[i] = rune(s[i])
		}
		symbols, _ = rules.Symbols(string(points))
	}
	return symbols
}

// Prepare builds the dictionary's heavy tables, unless they would not fit in memory.
func (ws *Workspace) Prepare(ctx context.Context, tables engine.Tables, progress engine.Progress) error {
	switch {
	case ws.Dict == nil:
		return ErrNoText
	case ws.Dict.Ready(tables):
		return nil
	}
	err := ws.Dict.Prepare(ctx, tables, progress)
	if err != nil && ctx.Err() == nil {
		return fmt.Errorf("%w; exists and count need no more", err)
	}
	return err
}
