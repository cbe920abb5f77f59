// The operations that change the dictionary.

package workspace

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"bass/engine/nucleotide"
	"bass/tui/internal/notice"
)

var errAll = errors.New("the dictionary of all substrings cannot be edited; clear it first")

// Add puts patterns into the dictionary. Those that do not occur are kept aside.
func (ws *Workspace) Add(ctx context.Context, p Patterns, r *notice.Reporter) error {
	if ws.Dict.Implicit() {
		return errAll
	}
	e := ws.beginEdit()
	if err := e.add(ctx, p); err != nil {
		return err
	}
	if err := e.apply(ctx); err != nil {
		return err
	}
	e.tell(r)
	ws.tellOverruled(p.Strings, r)
	return ws.adviseMatching(ctx, p.Strings, r)
}

// Remove takes patterns out of the dictionary. An Exact one that the text lacks stays out
// of what a later text generates.
func (ws *Workspace) Remove(ctx context.Context, p Patterns) error {
	if ws.Dict.Implicit() {
		return errAll
	}
	e := ws.beginEdit()
	for _, pattern := range p.Strings {
		if err := e.removeString(ctx, pattern); err != nil {
			return err
		}
	}
	for _, w := range p.Ranges {
		if err := e.growth.add(ctx, memberBytes); err != nil {
			return err
		}
		e.remove(ws.Index.First(w))
	}
	return e.apply(ctx)
}

func (e *edit) apply(ctx context.Context) error {
	ws := e.ws
	d, err := ws.Dict.Apply(ctx, e.Edit)
	if err != nil {
		return err
	}
	if e.changed || d != ws.Dict {
		ws.touch()
	}
	ws.Dict = d
	e.forgetEmptied()
	return nil
}

// touch notes that the user has changed the dictionary.
func (ws *Workspace) touch() {
	ws.Edited, ws.sources.fromSample, ws.revision = true, false, new(Revision)
}

// Generate adds the members of a kind.
func (ws *Workspace) Generate(ctx context.Context, k Kind, r *notice.Reporter) error {
	if ws.Dict.Implicit() {
		r.Tell("the dictionary holds all substrings already, and cannot be edited; clear it first")
		return nil
	}
	e := ws.beginEdit()
	if e.changed = !slices.Contains(ws.sources.kinds, k); e.changed {
		ws.sources.kinds = append(slices.Clip(ws.sources.kinds), k)
	} else {
		ws.sources.dormant = set[spelling]{} // what was removed from a kind comes back with it
	}
	if k == allSubstrings {
		ws.touch()
		ws.takeAll(ws.Dict.HasWeights(), r)
		return nil
	}
	ranges, err := ws.members(ctx, k, r)
	if e.Add = ranges; err != nil {
		return err
	}
	return e.apply(ctx)
}

func (ws *Workspace) takeAll(weighted bool, r *notice.Reporter) {
	if ws.Joined() {
		r.Tell("all is every substring of the joined text, so it holds those that span two records")
	}
	if weighted {
		r.Tell("in the dictionary of all substrings every weight is 1")
	}
	ws.Dict = ws.Index.AllSubstrings().WithThreshold(ws.sources.threshold)
	ws.sources.members, ws.sources.names, ws.sources.dormant = set[member]{}, set[namedRange]{}, set[spelling]{}
}

// Extend adds contents to the dictionary that there is.
func (ws *Workspace) Extend(ctx context.Context, more Contents, r *notice.Reporter) (err error) {
	if more.Threshold > 0 {
		err = ws.SetThreshold(ctx, more.Threshold)
	}
	if err == nil && !more.Empty() {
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
	ws.Edited = ws.Edited || ws.Dict.Len() > 0 || ws.AbsentLen() > 0
	return ws.fill(ctx, Contents{Threshold: ws.sources.threshold}, r)
}

// SetThreshold sets the number of pending edits that causes a rebuild; 0 is the engine's choice.
func (ws *Workspace) SetThreshold(ctx context.Context, m int) (err error) {
	ws.sources.threshold = m
	ws.Dict, err = ws.Dict.WithThresholdContext(ctx, m)
	return err
}

// SetMatching changes what the patterns that were given as strings stand for.
func (ws *Workspace) SetMatching(ctx context.Context, rules nucleotide.Rules, r *notice.Reporter) error {
	if rules == ws.Matching {
		return nil
	}
	contents, err := ws.contents(ctx, ws.Text.Rules, true, r)
	if err != nil {
		return err
	}
	ws.Matching, ws.Edited = rules, true
	return ws.fill(ctx, contents, r)
}

// fill gives the workspace, whose index is in place, a new dictionary in one build.
func (ws *Workspace) fill(ctx context.Context, from Contents, r *notice.Reporter) error {
	ws.sources = patternSources{kinds: from.Kinds, threshold: from.Threshold, fromSample: from.fromSample}
	ws.revision = new(Revision)
	if from.asWritten != nil {
		ws.findPhrases(from)
	}
	e := ws.beginEdit()
	if err := e.add(ctx, from.Patterns); err != nil {
		return err
	}
	if e.tell(r); !ws.Nucleotides && ws.Matching != (nucleotide.Rules{}) {
		r.Tell("the text is not nucleotides, so strands and codes do not apply to it")
	}
	if slices.Contains(from.Kinds, allSubstrings) {
		ws.takeAll(len(e.Weigh) > 0, r)
		return nil
	}
	for _, k := range from.Kinds {
		ranges, err := ws.members(ctx, k, r)
		if err = cmp.Or(err, e.addAll(ctx, ranges)); err != nil {
			return err
		}
	}
	for _, s := range from.excluded {
		if first, found := ws.Index.Find(symbolsOf(s, ws.Text.Rules)); found {
			e.remove(first)
		} else {
			ws.sources.dormant.put(spelling(s))
		}
	}
	d, err := ws.Index.NewDictionary(ctx, e.Edit)
	if err != nil {
		return err
	}
	ws.Dict = d.WithThreshold(from.Threshold)
	e.forgetEmptied()
	if ws.tellOverruled(from.Strings, r); from.carried {
		return nil
	}
	return ws.adviseMatching(ctx, from.Strings, r)
}
