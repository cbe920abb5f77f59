// The part of an edit that takes patterns out.

package workspace

import (
	"cmp"
	"context"
	"slices"

	"bass/engine"
	"bass/engine/input"
)

// removeString takes out what a pattern stands for. If it was given, a string that
// another given pattern stands for too stays.
func (e *edit) removeString(ctx context.Context, p Pattern) error {
	variants, err := e.variants(ctx, p, symbolsOf(p.Spelling, e.ws.Text.Rules))
	if err = cmp.Or(err, e.growth.add(ctx, memberBytes*len(variants))); err != nil {
		return err
	}
	s := &e.ws.sources
	g := s.lookUp(p.Spelling)
	if g != nil && (!p.Exact || len(g.strings) == 0) {
		s.forget(g)
		e.changed = true
	} else {
		g = nil
	}
	for _, v := range variants {
		if g == nil || len(e.ws.givenFor(v.First)) == 0 {
			e.remove(v.First)
		} else if g.Weighted && e.ws.Dict.Has(v.First) {
			e.include(v.First, input.Label{Weight: e.ws.givenWeight(v.First), Weighted: true})
		}
	}
	if p.Exact && len(variants) == 0 {
		s.dormant.put(spelling(p.Spelling))
		e.changed = true
	}
	return nil
}

func (e *edit) remove(first engine.Range) {
	e.Remove = append(e.Remove, first)
	e.ws.sources.names.drop(namedRange{first: first})
	e.ws.sources.removed.put(namedRange{first: first})
}

// forgetEmptied drops each given pattern that has lost its last string to a removal.
func (e *edit) forgetEmptied() {
	checked := map[*given]bool{}
	for _, first := range e.Remove {
		for _, g := range e.ws.givenFor(first) {
			if !checked[g] && !slices.ContainsFunc(g.strings, e.ws.Dict.Has) {
				e.ws.sources.forget(g)
			} else {
				checked[g] = true
			}
		}
	}
}
