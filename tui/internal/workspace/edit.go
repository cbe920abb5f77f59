// The operations that change the dictionary.

package workspace

import (
	"context"
	"errors"
	"slices"

	"bass/engine"
	"bass/tui/internal/notice"
)

var errAll = errors.New("the dictionary of all substrings cannot be edited; clear it first")

// Add puts patterns into the dictionary. Those that do not occur are kept aside.
func (ws *Workspace) Add(ctx context.Context, p Patterns, r *notice.Reporter) error {
	if ws.Dict.Implicit() {
		return errAll
	}
	ranges, absent, err := ws.search(ctx, p)
	if err != nil {
		return err
	}
	d, err := ws.extended(ctx, ranges)
	if err != nil {
		return err
	}
	TellAbsent(absent, r)
	all := ws.Absent
	if len(absent) > 0 {
		all = slices.Compact(slices.Sorted(slices.Values(slices.Concat(all, absent))))
	}
	ws.sources.added = ws.sources.added.with(ranges)
	ws.adopt(d, all)
	return nil
}

func (ws *Workspace) extended(ctx context.Context, ranges []engine.Range) (*engine.Dictionary, error) {
	if err := affordPatterns(ctx, len(ranges)); err != nil {
		return nil, err
	}
	return ws.Dict.Add(ranges...)
}

// Remove takes patterns out of the dictionary.
func (ws *Workspace) Remove(ctx context.Context, p Patterns) error {
	if ws.Dict.Implicit() {
		return errAll
	}
	ranges, absent, err := ws.search(ctx, p)
	if err != nil {
		return err
	}
	d, err := ws.Dict.Remove(ranges...)
	if err != nil {
		return err
	}
	left := ws.Absent
	if len(absent) > 0 {
		left = slices.DeleteFunc(slices.Clone(left), func(s string) bool {
			_, named := slices.BinarySearch(absent, s)
			return named
		})
	}
	ws.sources.removed = ws.sources.removed.with(ranges)
	ws.adopt(d, left)
	return nil
}

// adopt takes a dictionary that has only grown or only shrunk.
func (ws *Workspace) adopt(d *engine.Dictionary, absent []string) {
	if d.Len() != ws.Dict.Len() || len(absent) != len(ws.Absent) {
		ws.Edited, ws.sources.fromSample = true, false
	}
	ws.Dict, ws.Absent = d, absent
}

// Generate adds the members of a kind.
func (ws *Workspace) Generate(ctx context.Context, k Kind, r *notice.Reporter) error {
	if ws.Dict.Implicit() {
		r.Tell("the dictionary holds all substrings already, and cannot be edited; clear it first")
		return nil
	}
	d := ws.Index.AllSubstrings()
	if k != allSubstrings {
		ranges, err := k.members(ctx, ws.Index, r)
		if err != nil {
			return err
		}
		if d, err = ws.extended(ctx, ranges); err != nil {
			return err
		}
	}
	if !slices.Contains(ws.sources.kinds, k) {
		ws.sources.kinds = append(slices.Clip(ws.sources.kinds), k)
		ws.Edited, ws.sources.fromSample = true, false
	}
	ws.adopt(d, ws.Absent)
	return nil
}

// Extend adds contents to the dictionary that there is.
func (ws *Workspace) Extend(ctx context.Context, more Contents, r *notice.Reporter) (err error) {
	if more.Threshold > 0 {
		ws.SetThreshold(more.Threshold)
	}
	if len(more.Ranges)+len(more.Strings) > 0 {
		err = ws.Add(ctx, more.Patterns, r)
	}
	for _, k := range more.Kinds {
		if err == nil {
			err = ws.Generate(ctx, k, r)
		}
	}
	return err
}

// Clear empties the dictionary.
func (ws *Workspace) Clear(ctx context.Context, r *notice.Reporter) error {
	ws.Edited = ws.Edited || ws.Dict.Len() > 0 || len(ws.Absent) > 0
	return ws.fill(ctx, Contents{Threshold: ws.sources.threshold}, r)
}

// SetThreshold sets the number of pending edits that causes a rebuild; 0 is the engine's choice.
func (ws *Workspace) SetThreshold(m int) { ws.Dict, ws.sources.threshold = ws.Dict.WithThreshold(m), m }
