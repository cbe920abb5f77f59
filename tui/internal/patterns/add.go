// Adding patterns. Adding a known pattern again changes only the name or the weight that is
// given. Adding undoes the pattern's removal, and brings back each string that it stands for.
//
// A string pattern and an exact pattern of the same spelling are two patterns, since the rules
// treat them differently. But the user sees one, so they share a name, which the first keeps.

package patterns

import (
	"context"
	"slices"

	"bass/engine"
	"bass/engine/nucleotide"
	"bass/tui/internal/memory"
	"bass/tui/internal/notice"
)

// ErrAllSubstrings is the error of editing the dictionary of all substrings.
var ErrAllSubstrings = engine.ErrImplicit

// With returns the set with more patterns. Those that do not occur in the text are kept too.
func (s *Set) With(ctx context.Context, list List, r *notice.Reporter) (Set, error) {
	if s.Dict.Implicit() {
		return Set{}, ErrAllSubstrings
	}
	e := s.beginEdit()
	if err := e.addList(ctx, list); err != nil {
		return Set{}, err
	}
	if err := e.finish(ctx); err != nil {
		return Set{}, err
	}
	e.summary.report(r)
	e.reportOverruledWeight(r)
	return e.Set, e.advise(ctx, list.strings, r)
}

func (e *edit) addList(ctx context.Context, list List) error {
	earlier := e.turns
	e.turns += list.Len()

	given := map[string]bool{} // kept only if an exclusion may name one
	err := inSpellingOrder(ctx, list.strings, func(p stringPattern) error {
		if e.exclusionsNamePatterns {
			given[p.spelling] = true
		}
		return e.addString(ctx, p.spelling, p.label.delayed(earlier))
	})
	if err != nil {
		return err
	}
	if len(given) > 0 {
		if err := e.endExclusions(ctx, func(x Exclusion) bool { return given[x.From] || given[x.By] }); err != nil {
			return err
		}
	}
	if err := e.storeCovers(ctx); err != nil {
		return err
	}
	err = inSpellingOrder(ctx, list.exactStrings, func(p stringPattern) error {
		return e.addExactString(ctx, p.spelling, p.label.delayed(earlier))
	})
	if err != nil {
		return err
	}
	if err := e.addLabelledRanges(ctx, list.labelledRanges, earlier); err != nil {
		return err
	}
	return e.addRanges(ctx, list.ranges)
}

// addLabelledRanges adds ranges that were given after so many other patterns. It takes them in
// the order of their strings' first occurrences, in which the tree is filled several times faster.
func (e *edit) addLabelledRanges(ctx context.Context, ranges []labelledRange, earlier int) error {
	firsts, err := memory.Grow(ctx, theDictionary, []labelledRange(nil), len(ranges))
	if err != nil {
		return err
	}
	for _, w := range ranges {
		if err := ctx.Err(); err != nil {
			return err
		}
		firsts = append(firsts, labelledRange{Range: e.text.Index.First(w.Range), label: w.label})
	}
	slices.SortFunc(firsts, func(a, b labelledRange) int { return a.Range.Compare(b.Range) })
	for _, w := range firsts {
		if err := e.addExact(ctx, w.Range, w.label.delayed(earlier)); err != nil {
			return err
		}
	}
	return nil
}

// variants returns the strings of the text that a string pattern stands for.
func (e *edit) variants(ctx context.Context, symbols []rune) ([]nucleotide.Variant, error) {
	if e.matcher != nil {
		return e.matcher.Variants(ctx, symbols)
	}
	if first, found := e.text.Index.Find(symbols); found {
		return []nucleotide.Variant{{First: first, Strands: nucleotide.Forward}}, nil
	}
	return nil, nil
}

func (e *edit) addString(ctx context.Context, spelled string, given *label) error {
	symbols := SymbolsOf(spelled, e.text.Rules)
	variants, err := e.variants(ctx, symbols)
	if err != nil {
		return err
	}
	if err := e.space.Spend(ctx, 2*itemBytes+given.bytes()); err != nil {
		return err
	}

	old, known := e.strings.get(stringPattern{spelling: spelled})
	e.summary.noteRename(old.label, given)
	p := stringPattern{spelling: spelled, label: old.label.merged(given).merged(e.takeExactName(spelled))}
	e.strings.put(p)
	e.longest = max(e.longest, len(symbols))
	showsInDictionary := p.label == nil && len(variants) == 1 && !e.expands()
	e.noteLabel(old.label, p.label)
	e.changed = e.changed || (!known && !showsInDictionary)

	if err := e.bringBackVariants(ctx, spelled, variants); err != nil {
		return err
	}
	if len(variants) == 0 {
		e.addAbsent(spelled)
		return nil
	}
	if e.absentExact.len() > 0 {
		e.absent.drop(spelling(spelled))
	}
	e.summary.expanded = e.summary.expanded || len(variants) > 1

	switch {
	case e.expands():
		return e.link(ctx, p, !known, variants)
	case given.get().weight.given():
		return e.touch(ctx, variants[0].First)
	}
	return memory.Append(ctx, theDictionary, &e.added, variants[0].First)
}

func (e *edit) addAbsent(spelled string) {
	e.absent.put(spelling(spelled))
	e.summary.noteAbsent(spelled)
}

// noteLabel notes that a pattern's label has gone from old to now.
func (e *edit) noteLabel(old, now *label) {
	e.changed = e.changed || old.plain() != now.plain()
	e.summary.weighted = e.summary.weighted || now.get().weight.given()
}

// bringBackVariants ends the exclusions of a pattern's own string, and of those that it stands for.
func (e *edit) bringBackVariants(ctx context.Context, spelled string, variants []nucleotide.Variant) error {
	if !e.HasExclusions() {
		return nil
	}
	for _, v := range variants {
		if err := e.bringBack(ctx, Exclusion{Range: v.First}); err != nil {
			return err
		}
	}
	return e.bringBack(ctx, e.text.exclusionOf(spelled))
}

// takeExactName takes the name away from the exact pattern with this spelling, and returns it as a label.
func (e *edit) takeExactName(spelled string) *label {
	if p, found := e.absentExact.get(stringPattern{spelling: spelled}); found {
		e.absentExact.put(stringPattern{spelling: spelled, label: p.label.onlyWeight()})
		return p.label.onlyName()
	}
	if e.exact.located.len() == 0 {
		return nil
	}
	first, _ := e.text.find(spelled)
	if p, found := e.exact.located.get(textString{first: first}); found {
		e.exact.located.put(textString{first: first, label: p.label.onlyWeight()})
		return p.label.onlyName()
	}
	return nil
}

// passName gives the name of an exact pattern to its twin, which is the string pattern of the
// same spelling. It returns the rest of the label.
func (e *edit) passName(given *label, twin stringPattern) *label {
	renamed := twin.label.merged(given.onlyName())
	e.noteLabel(twin.label, renamed)
	e.strings.put(stringPattern{spelling: twin.spelling, label: renamed})
	return given.onlyWeight()
}

func (e *edit) addExactString(ctx context.Context, spelled string, given *label) error {
	if first, found := e.text.find(spelled); found {
		return e.addExact(ctx, first, given)
	}
	p := stringPattern{spelling: spelled}
	if twin, found := e.strings.get(p); found {
		given = e.passName(given, twin)
	} else {
		e.addAbsent(spelled)
	}
	old, known := e.absentExact.get(p)
	e.summary.noteRename(old.label, given)
	p.label = old.label.merged(given)
	e.absentExact.put(p)
	e.noteLabel(old.label, p.label)
	e.changed = e.changed || !known
	if err := e.bringBack(ctx, Exclusion{Spelling: spelled}); err != nil {
		return err
	}
	return e.space.Spend(ctx, 2*itemBytes+given.bytes())
}

// addExact adds a string of the text as an exact pattern.
func (e *edit) addExact(ctx context.Context, first engine.Range, given *label) error {
	if err := e.space.Spend(ctx, itemBytes+given.bytes()); err != nil {
		return err
	}
	if given.get().name.given() {
		if twin, found := e.stringSpelledAs(first); found {
			given = e.passName(given, twin)
		}
	}
	old, known := e.exact.located.get(textString{first: first})
	p := textString{first: first, label: old.label.merged(given)}
	e.exact.located.put(p)
	if err := e.bringBack(ctx, Exclusion{Range: first}); err != nil {
		return err
	}
	e.noteLabel(old.label, p.label)
	if e.expands() {
		e.changed = e.changed || !known
		e.summary.noteWeights(first, e.coverOf(first).weight, p.label.get().weight)
	}
	return e.touch(ctx, first)
}

// addRanges adds ranges that have no label. They are located only if one may be excluded.
func (e *edit) addRanges(ctx context.Context, ranges []engine.Range) error {
	if !e.HasExclusions() {
		e.exact.addUnlocated(ranges)
		e.changed = e.changed || (e.expands() && len(ranges) > 0)
		return e.include(ctx, ranges)
	}
	for _, w := range ranges {
		if err := e.addExact(ctx, e.text.Index.First(w), nil); err != nil {
			return err
		}
	}
	return nil
}
