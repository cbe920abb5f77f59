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
	earlier := len(e.touched)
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
		if err := e.takeOut(ctx, e.text.Index.First(w)); err != nil {
			return err
		}
	}
	if !e.expands() {
		return nil
	}

	if err := e.forgetEmptied(ctx, e.touched[earlier:]); err != nil {
		return err
	}
	if err := e.storeCovers(ctx); err != nil {
		return err
	}
	for _, first := range e.touched[earlier:] {
		// An exclusion from patterns ends with the last pattern that stands for the string.
		if e.excludedFromPatterns(first) && e.coverOf(first).links == nil {
			e.excluded.drop(exclusion{first: first})
			e.excludeFromKinds(first)
		}
	}
	return nil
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
	if !e.strings.has(stringPattern{spelling: spelled}) {
		for _, v := range variants {
			if err := e.takeOut(ctx, v.First); err != nil {
				return err
			}
		}
		return nil
	}

	if own, found := e.text.find(spelled); found {
		e.exact.located.drop(textString{first: own})
		if !e.excluded.has(exclusion{first: own}) {
			e.excludeFromKinds(own)
		}
		if err := e.touch(ctx, own); err != nil {
			return err
		}
	}
	// derive is going to ask whether a kind gives the pattern's other strings.
	if err := e.generated.locateAll(ctx, e.text.Index); err != nil {
		return err
	}
	return e.forget(ctx, spelled, variants)
}

func (e *edit) removeExactString(ctx context.Context, spelled string) error {
	if first, found := e.text.find(spelled); found {
		return e.takeOut(ctx, first)
	}
	e.forgetAbsentExact(spelled)
	e.absentExcluded.put(spelling(spelled))
	e.changed = true
	if e.absent.has(spelling(spelled)) {
		return e.forget(ctx, spelled, nil)
	}
	return e.space.Spend(ctx, itemBytes)
}

// takeOut removes a string from the dictionary, whatever gives it.
func (e *edit) takeOut(ctx context.Context, first engine.Range) error {
	if err := e.space.Spend(ctx, itemBytes); err != nil {
		return err
	}
	e.exact.located.drop(textString{first: first})
	if e.expands() {
		e.excluded.put(exclusion{first: first, fromPatterns: true})
		return e.touch(ctx, first)
	}
	if p, found := e.stringSpelledAs(first); found {
		e.strings.drop(p)
	}
	e.excludeFromKinds(first)
	return e.touch(ctx, first)
}

func (e *edit) excludeFromKinds(first engine.Range) {
	if len(e.kinds) > 0 {
		e.excluded.put(exclusion{first: first})
	}
}

func (s *Set) excludedFromPatterns(first engine.Range) bool {
	excluded, _ := s.excluded.get(exclusion{first: first})
	return excluded.fromPatterns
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
	stillGiven := func(v nucleotide.Variant) bool { return !e.excludedFromPatterns(v.First) }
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
