// This file derives the dictionary from the patterns. A string is in the dictionary if it is an exact
// pattern, or if some pattern or kind stands for it and the user has not removed it. Its weight is the
// one given last. An edit applies that rule to the strings that it has touched.

package patterns

import (
	"context"

	"bass/engine"
	"bass/engine/nucleotide"
	"bass/tui/internal/memory"
)

// derive reports whether a string belongs in the dictionary. It does if it is an exact pattern,
// or if a string pattern or a kind gives it and it is not excluded from that.
//
// It reads only the located exact patterns, so an edit locates the others first wherever they can matter.
func (e *edit) derive(ctx context.Context, first engine.Range) (belongs bool, err error) {
	if e.exact.located.has(textString{first: first}) || e.givenByStringPattern(first) {
		return true, nil
	}
	if e.isExcluded(first, "") || !e.mayGenerate(e.text.Index.Substring(first)) {
		return false, nil
	}
	err = e.locateGenerated(ctx)
	return e.generated.located.has(textString{first: first}), err
}

func (s *Set) givenByStringPattern(first engine.Range) bool {
	if !s.expands() {
		p, found := s.stringSpelledAs(first)
		return found && !s.isExcluded(first, p.spelling)
	}
	for l := range s.coverOf(first).all() {
		if !s.isExcluded(first, l.pattern.spelling) {
			return true
		}
	}
	return false
}

// weightOf returns the latest weight that any pattern for a string was given, or 1.
func (s *Set) weightOf(first engine.Range) int {
	exact, _ := s.exact.located.get(textString{first: first})
	return s.weightWith(first, exact.label)
}

// weightWith is weightOf for a caller that has the label of the string's exact pattern, or nil.
func (s *Set) weightWith(first engine.Range, exact *label) int {
	stringWeight := s.coverOf(first).weight
	if !s.expands() {
		p, _ := s.stringSpelledAs(first)
		stringWeight = p.label.get().weight
	}
	if latest := later(exact.get().weight, stringWeight); latest.given() {
		return latest.value
	}
	return 1
}

const theDictionary = "the dictionary"

// The bytes that are asked of the budget for each thing that an edit keeps. A tree's nodes are
// half empty when it is filled in order.
const (
	itemBytes      = 64 // an item of a tree
	exclusionBytes = 160
	labelBytes     = 48
	linkBytes      = 24
	variantBytes   = 36
	expansionBytes = 48
	coverBytes     = 300 // in its tree, and in the edit's map
)

// An edit changes its own copy of a set pattern by pattern, and then the dictionary at once.
type edit struct {
	Set
	matcher *nucleotide.Matcher // nil unless patterns expand
	space   memory.Allowance

	// touched lists the strings on which derive may now decide otherwise. A string that merely
	// gains a pattern without a weight needs no decision, so long lists go to added instead.
	touched []engine.Range
	added   []engine.Range

	changedCovers map[engine.Range]*cover
	forgotten     map[string]bool // the spellings of the string patterns that were removed

	changed bool // something has changed that the dictionary may not show
	summary summary
}

func (s *Set) beginEdit() *edit {
	e := &edit{
		Set:           *s,
		space:         memory.Allowance{What: theDictionary},
		changedCovers: map[engine.Range]*cover{},
		forgotten:     map[string]bool{},
	}
	if s.Dict != nil {
		e.text.Index = s.Dict.Index() // a program that uses the console may have set a dictionary of its own
	}
	e.strings.fork()
	e.exact.located.fork()
	e.absentExact.fork()
	e.excluded.fork()
	e.generated.located.fork()
	e.absent.fork()
	if e.expands() {
		e.covers.fork()
		e.matcher = nucleotide.NewMatcher(e.text.Index, e.Matching)
	}
	return e
}

func (e *edit) touch(ctx context.Context, first engine.Range) error {
	return memory.Append(ctx, theDictionary, &e.touched, first)
}

// include puts the strings of some ranges into the dictionary, with the weights that they have there.
func (e *edit) include(ctx context.Context, ranges []engine.Range) (err error) {
	if len(e.added) == 0 {
		e.added = ranges[:len(ranges):len(ranges)] // a long list is not copied
		return nil
	}
	e.added, err = memory.Grow(ctx, theDictionary, e.added, len(ranges))
	if err == nil {
		e.added = append(e.added, ranges...)
	}
	return err
}

// finish brings the dictionary up to date, or builds it if there is none.
func (e *edit) finish(ctx context.Context) error {
	changes, err := e.dictionaryChanges(ctx)
	if err != nil {
		return err
	}
	old := e.Dict
	if old == nil {
		e.Dict, err = e.text.Index.NewDictionary(ctx, changes)
	} else {
		e.Dict, err = old.Apply(ctx, changes)
	}
	if e.changed || e.Dict != old {
		e.revision = new(Revision)
	}
	return err
}

func (e *edit) dictionaryChanges(ctx context.Context) (changes engine.Edit, err error) {
	changes.Add = e.added
	changes.Weigh, err = memory.Grow(ctx, theDictionary, changes.Weigh, len(e.touched))
	if err != nil {
		return engine.Edit{}, err
	}
	for _, first := range e.touched {
		// A long list of weighted ranges is all exact patterns, which this looks up only once.
		exact, belongs := e.exact.located.get(textString{first: first})
		if !belongs {
			if belongs, err = e.derive(ctx, first); err != nil {
				return engine.Edit{}, err
			}
		}
		if belongs {
			changes.Weigh = append(changes.Weigh, engine.Weighted{Pattern: first, Weight: e.weightWith(first, exact.label)})
			err = ctx.Err()
		} else {
			err = memory.Append(ctx, theDictionary, &changes.Remove, first)
		}
		if err != nil {
			return engine.Edit{}, err
		}
	}
	return changes, nil
}

// WithThreshold sets the number of pending edits that causes a rebuild; 0 is the engine's choice.
func (s *Set) WithThreshold(ctx context.Context, m int) (next Set, err error) {
	next = *s
	next.threshold = m
	next.Dict, err = s.Dict.WithThresholdContext(ctx, m)
	return next, err
}
