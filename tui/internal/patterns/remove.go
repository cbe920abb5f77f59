// Removing patterns. There are two cases, shown here with both strands:
//
//   - A string pattern that was given is forgotten, with the exact or generated pattern of the
//     same spelling. Its strings stay if anything else gives them. So after adding GGTC and the
//     range of a GACC, removing GGTC leaves GACC.
//   - Anything else names strings, and those leave the dictionary whatever gives them. So after
//     adding GGTC, removing the range of a GACC leaves GGTC with one string. A pattern that is
//     left with none is forgotten.

package patterns

import (
	"context"
	"slices"

	"bass/engine"
	"bass/engine/nucleotide"
)

// Without returns the set without some patterns. An exact string that the text lacks stays out
// of the dictionary of a later text that has it.
func (s *Set) Without(ctx context.Context, list List) (Set, error) {
	if s.Dict.Implicit() {
		return Set{}, ErrAllSubstrings
	}
	e := s.beginEdit()
	if err := e.removeList(ctx, list); err != nil {
		return Set{}, err
	}
	err := e.finish(ctx)
	return e.Set, err
}

// removeList ignores the list's labelled ranges, since a removal takes no labels.
func (e *edit) removeList(ctx context.Context, list List) error {
	if list.Len() == 0 {
		return nil
	}
	if err := e.exact.locateAll(ctx, e.text.Index); err != nil {
		return err
	}
	for _, p := range list.strings {
		if err := e.removeString(ctx, p.spelling); err != nil {
			return err
		}
	}
	for _, p := range list.exactStrings {
		if err := e.removeExactString(ctx, p.spelling); err != nil {
			return err
		}
	}
	for _, w := range list.ranges {
		if err := e.takeOut(ctx, Exclusion{Range: e.text.Index.First(w)}); err != nil {
			return err
		}
	}
	if err := e.forgetEmptied(ctx, e.touched); err != nil {
		return err
	}
	if err := e.storeCovers(ctx); err != nil || !e.exclusionsNamePatterns || len(e.forgotten) == 0 {
		return err
	}
	return e.endExclusions(ctx, func(x Exclusion) bool { return e.forgotten[x.From] })
}

func (e *edit) removeString(ctx context.Context, spelled string) error {
	if e.forgotten[spelled] {
		return nil // the list names it twice
	}
	variants, err := e.variants(ctx, SymbolsOf(spelled, e.text.Rules))
	if err != nil {
		return err
	}
	e.forgetAbsentExact(spelled)
	own, occurs := e.text.find(spelled)
	if !e.strings.has(stringPattern{spelling: spelled}) {
		for _, v := range variants {
			x := Exclusion{Range: v.First}
			if v.First != own {
				x.By = spelled
			}
			if err := e.takeOut(ctx, x); err != nil {
				return err
			}
		}
		return nil
	}

	if occurs {
		e.exact.located.drop(textString{first: own})
		if err := e.excludeFromKinds(ctx, Exclusion{Range: own}); err != nil {
			return err
		}
		if err := e.touch(ctx, own); err != nil {
			return err
		}
	}
	return e.forget(ctx, spelled, variants)
}

func (e *edit) removeExactString(ctx context.Context, spelled string) error {
	x := e.text.exclusionOf(spelled)
	if x.Spelling == "" {
		return e.takeOut(ctx, x)
	}
	e.forgetAbsentExact(spelled)
	if e.absent.has(spelling(spelled)) {
		if err := e.forget(ctx, spelled, nil); err != nil {
			return err
		}
	}
	if err := e.excludeFromKinds(ctx, x); err != nil {
		return err
	}
	return e.excludeFromPatterns(ctx, x)
}

// takeOut removes the string of x from the dictionary, whatever gives it.
func (e *edit) takeOut(ctx context.Context, x Exclusion) error {
	e.exact.located.drop(textString{first: x.Range})
	if p, found := e.stringSpelledAs(x.Range); found && !e.expands() {
		if err := e.forget(ctx, p.spelling, nil); err != nil {
			return err
		}
	}
	if err := e.excludeFromKinds(ctx, x); err != nil {
		return err
	}
	if err := e.excludeFromPatterns(ctx, x); err != nil {
		return err
	}
	return e.touch(ctx, x.Range)
}

// forget drops a string pattern that stands for these strings. storeCovers drops its links.
func (e *edit) forget(ctx context.Context, spelled string, variants []nucleotide.Variant) error {
	key := stringPattern{spelling: spelled}
	e.strings.drop(key)
	if e.absentExact.has(key) {
		e.absent.put(spelling(spelled))
	} else {
		e.absent.drop(spelling(spelled))
	}
	e.forgotten[spelled] = true
	e.changed = true
	if e.expands() {
		for _, v := range variants {
			if _, err := e.changeCover(ctx, v.First); err != nil {
				return err
			}
		}
	}
	return e.space.Spend(ctx, 2*itemBytes)
}

func (e *edit) forgetAbsentExact(spelled string) {
	key := stringPattern{spelling: spelled}
	if _, found := e.absentExact.drop(key); !found {
		return
	}
	e.changed = true
	if !e.strings.has(key) {
		e.absent.drop(spelling(spelled))
	}
}

// forgetEmptied forgets each string pattern whose last string is among those removed.
func (e *edit) forgetEmptied(ctx context.Context, removed []engine.Range) error {
	checked := map[*expansion]bool{}
	for _, first := range removed {
		for l := range e.coverOf(first).all() {
			pattern := l.pattern
			if checked[pattern] {
				continue
			}
			checked[pattern] = true
			if err := e.space.Spend(ctx, itemBytes); err != nil {
				return err
			}
			stillGiven := func(v nucleotide.Variant) bool { return !e.isExcluded(v.First, pattern.spelling) }
			if slices.ContainsFunc(pattern.variants, stillGiven) {
				continue
			}
			if err := e.forget(ctx, pattern.spelling, pattern.variants); err != nil {
				return err
			}
		}
	}
	return nil
}
