// An exclusion keeps a removed string from coming back. It names the string, and what must not
// give it: the kinds, or one string pattern. It says nothing of the rules of matching, so it
// means the same under all of them, and it leaves alone a pattern that is added later.
//
// After add "WA" and remove "AA", AA is excluded from WA even while W is a plain letter.

package patterns

import (
	"cmp"
	"context"
	"iter"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/nucleotide"
)

// An Exclusion is a string that was removed.
type Exclusion struct {
	Range    engine.Range // its first occurrence, if the text has it
	Spelling string       // otherwise
	From     string       // the string pattern that no longer gives it, or "" for the kinds
	By       string       // the pattern whose removal took it out, if that is spelled differently
}

func (x Exclusion) before(other Exclusion) bool {
	return cmp.Or(x.Range.Compare(other.Range), strings.Compare(x.Spelling, other.Spelling),
		strings.Compare(x.From, other.From), strings.Compare(x.By, other.By)) < 0
}

// exclusionOf returns the exclusion of a spelled string from the kinds.
func (t *Text) exclusionOf(spelled string) Exclusion {
	if first, found := t.find(spelled); found {
		return Exclusion{Range: first}
	}
	return Exclusion{Spelling: spelled}
}

// HasExclusions reports whether any removed string has to be kept out.
func (s *Set) HasExclusions() bool { return s.excluded.len() > 0 }

// isExcluded reports whether a string is excluded from a pattern, or from the kinds if that is "".
func (s *Set) isExcluded(first engine.Range, from string) bool {
	x, found := s.excluded.atOrAfter(Exclusion{Range: first, From: from})
	return found && x.Range == first && x.From == from
}

// Excluding returns the set with the exclusions of a saved workspace.
func (s *Set) Excluding(ctx context.Context, list []Exclusion) (Set, error) {
	if s.Dict.Implicit() {
		return Set{}, ErrAllSubstrings
	}
	e := s.beginEdit()
	if err := e.restoreExclusions(ctx, list); err != nil {
		return Set{}, err
	}
	err := e.finish(ctx)
	return e.Set, err
}

// restoreExclusions takes exclusions that may come from another text.
func (e *edit) restoreExclusions(ctx context.Context, list []Exclusion) error {
	if len(list) == 0 {
		return nil
	}
	if err := e.exact.locateAll(ctx, e.text.Index); err != nil {
		return err
	}
	for _, given := range list {
		if given.From != "" && !e.strings.has(stringPattern{spelling: given.From}) {
			continue
		}
		var x Exclusion
		if given.Spelling == "" {
			x.Range = e.text.Index.First(given.Range)
		} else {
			x = e.text.exclusionOf(given.Spelling)
		}
		x.From, x.By = given.From, given.By
		if err := e.exclude(ctx, x); err != nil {
			return err
		}
	}
	return nil
}

func (e *edit) exclude(ctx context.Context, x Exclusion) error {
	if e.excluded.has(x) {
		return nil
	}
	e.excluded.put(x)
	e.exclusionsNamePatterns = e.exclusionsNamePatterns || x.From != "" || x.By != ""
	return e.noteExclusion(ctx, x)
}

// noteExclusion notes that an exclusion has begun or ended.
func (e *edit) noteExclusion(ctx context.Context, x Exclusion) error {
	e.changed = true
	if err := e.space.Spend(ctx, exclusionBytes); err != nil || x.Spelling != "" {
		return err
	}
	return e.touch(ctx, x.Range)
}

// excludeFromKinds excludes the string of x from the kinds, if one of them could give it.
func (e *edit) excludeFromKinds(ctx context.Context, x Exclusion) error {
	if !e.mayGenerate(e.symbolsOf(x)) {
		return nil
	}
	return e.exclude(ctx, x)
}

// excludeFromPatterns excludes the string of x from each pattern that stands for it under some rules.
func (e *edit) excludeFromPatterns(ctx context.Context, x Exclusion) error {
	symbols := e.symbolsOf(x)
	if !e.text.nucleotides || len(symbols) > e.longest {
		return nil
	}
	for _, strand := range [][]rune{symbols, nucleotide.ReverseComplement(symbols, false)} {
		for spelled := range e.patternsAllowing(e.text.Rules.String(strand)) {
			x.From = spelled
			if err := e.exclude(ctx, x); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *Set) symbolsOf(x Exclusion) []rune {
	if x.Spelling != "" {
		return SymbolsOf(x.Spelling, s.text.Rules)
	}
	return s.text.Index.Substring(x.Range)
}

// patternsAllowing yields the string patterns that match bases when codes count. A pattern that
// fails at some letter is skipped together with all that begin like it, so few are looked at.
func (s *Set) patternsAllowing(bases string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for from := ""; ; {
			p, found := s.strings.atOrAfter(stringPattern{spelling: from})
			if !found {
				return
			}
			spelled, i := p.spelling, 0
			for i < min(len(spelled), len(bases)) && nucleotide.Allows(rune(spelled[i]), rune(bases[i])) {
				i++
			}
			if i == len(spelled) && i == len(bases) && !yield(spelled) {
				return
			}
			from = spelled + "\x00"
			if i < len(spelled) && spelled[i] < 0xFF {
				from = spelled[:i] + string([]byte{spelled[i] + 1})
			}
		}
	}
}

// bringBack ends all exclusions of the string of x.
func (e *edit) bringBack(ctx context.Context, x Exclusion) error {
	for {
		old, found := e.excluded.atOrAfter(x)
		if !found || old.Range != x.Range || old.Spelling != x.Spelling {
			return nil
		}
		e.excluded.drop(old)
		if err := e.noteExclusion(ctx, old); err != nil {
			return err
		}
	}
}

// endExclusions ends those that a test picks. It looks at all of them.
func (e *edit) endExclusions(ctx context.Context, ends func(Exclusion) bool) error {
	before := e.excluded
	e.excluded.fork()
	for x := range before.all {
		if !ends(x) {
			continue
		}
		e.excluded.drop(x)
		if err := e.noteExclusion(ctx, x); err != nil {
			return err
		}
	}
	return nil
}

// mayGenerate reports whether one of the kinds could give a string, on this text or on another.
func (s *Set) mayGenerate(symbols []rune) bool {
	return slices.ContainsFunc(s.kinds, func(kind Kind) bool { return kind.mayHold(symbols) })
}
