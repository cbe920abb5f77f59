// The operations on the dictionary. Package patterns does the work, and the workspace notes
// whether there is now something to save.

package workspace

import (
	"context"
	"errors"
	"fmt"

	"bass/engine"
	"bass/engine/nucleotide"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
)

// Add puts patterns into the dictionary. Those that do not occur are kept aside.
func (ws *Workspace) Add(ctx context.Context, list patterns.List, r *notice.Reporter) error {
	return ws.takeEdit(ws.Set.With(ctx, list, r))
}

// Remove takes patterns out of the dictionary.
func (ws *Workspace) Remove(ctx context.Context, list patterns.List) error {
	return ws.takeEdit(ws.Set.Without(ctx, list))
}

// Exclude restores the exclusions of a saved workspace.
func (ws *Workspace) Exclude(ctx context.Context, list []patterns.Exclusion) error {
	return ws.takeEdit(ws.Set.Excluding(ctx, list))
}

// Generate adds the members of a kind.
func (ws *Workspace) Generate(ctx context.Context, kind patterns.Kind, r *notice.Reporter) error {
	return ws.takeEdit(ws.Set.WithKind(ctx, kind, r))
}

// takeEdit takes the set that an edit has made, unless the edit failed.
func (ws *Workspace) takeEdit(edited patterns.Set, err error) error {
	if err != nil {
		return err
	}
	if edited.Revision() != ws.Revision() {
		ws.Edited = true
		ws.fromSample = false
	}
	ws.Set = edited
	return nil
}

// Extend adds contents to the dictionary that there is.
func (ws *Workspace) Extend(ctx context.Context, more patterns.Contents, r *notice.Reporter) error {
	if more.Threshold > 0 {
		if err := ws.SetThreshold(ctx, more.Threshold); err != nil {
			return err
		}
	}
	if more.Len() > 0 {
		if err := ws.Add(ctx, more.List, r); err != nil {
			return err
		}
	}
	for _, kind := range more.Kinds {
		if err := ws.Generate(ctx, kind, r); err != nil {
			return err
		}
	}
	return nil
}

// Clear empties the dictionary.
func (ws *Workspace) Clear(ctx context.Context, r *notice.Reporter) (err error) {
	ws.Edited = ws.Edited || ws.Dict.Len() > 0 || ws.AbsentLen() > 0
	ws.fromSample = false
	ws.Set, err = patterns.New(ctx, ws.indexedText(), ws.Matching, patterns.Contents{Threshold: ws.Threshold()}, r)
	return err
}

// SetThreshold sets the number of pending edits that causes a rebuild; 0 is the engine's choice.
func (ws *Workspace) SetThreshold(ctx context.Context, m int) (err error) {
	ws.Set, err = ws.Set.WithThreshold(ctx, m)
	return err
}

// SetMatching changes what the patterns that were given as strings stand for.
func (ws *Workspace) SetMatching(ctx context.Context, rules nucleotide.Rules, r *notice.Reporter) (err error) {
	if rules == ws.Matching {
		return nil
	}
	ws.Edited = true
	ws.Set, err = ws.Set.Rebuilt(ctx, ws.indexedText(), rules, r)
	return err
}

// Expands reports whether a pattern that is given as a string may stand for other strings than its own.
func (ws *State) Expands() bool { return ws.Nucleotides && ws.Matching != nucleotide.Rules{} }

// FromSample reports whether the dictionary is a sample's own, which stays behind when a file is opened.
func (ws *State) FromSample() bool { return ws.fromSample }

// MarkAsSample makes it so, until the next edit.
func (ws *Workspace) MarkAsSample() { ws.fromSample = true }

// ErrTablesRefused matches the error of a Prepare whose tables do not fit in memory.
var ErrTablesRefused = errors.New("the query's tables are not built")

// Prepare builds the dictionary's heavy tables, unless they would not fit in memory.
func (ws *State) Prepare(ctx context.Context, tables engine.Tables, progress engine.Progress) error {
	switch {
	case ws.Dict == nil:
		return ErrNoText
	case ws.Dict.Ready(tables):
		return nil
	}
	err := ws.Dict.Prepare(ctx, tables, progress)
	if err != nil && ctx.Err() == nil {
		return fmt.Errorf("%w, so %w", err, ErrTablesRefused)
	}
	return err
}
