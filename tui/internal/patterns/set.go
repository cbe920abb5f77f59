// Package patterns keeps the user's patterns as they were given, and derives the engine's
// dictionary from them.
//
// The dictionary is only a set of strings of one text. A pattern is more: it may have a name,
// it may not occur in the text, and on nucleotides it may stand for several strings. With both
// strands, GGTC stands for GGTC and GACC. Strings get into the dictionary in three ways:
//
//   - A string pattern stands for what the rules of matching say.
//   - An exact pattern, such as a range, stands for its own string under any rules.
//   - A kind, such as the palindromes, generates strings.
//
// Removing a pattern forgets it. If a kind or another pattern could still give a string that
// the user has removed, that is recorded as an exclusion (exclusions.go).
//
// derive.go has the one rule that turns all this into the dictionary. An edit (add.go,
// remove.go, generate.go) changes what was given, and applies that rule to the strings that
// it has touched. steps.go lists the edits that make a set again from nothing. That list is
// what a saved workspace holds, and what is replayed for new rules or a new text.
package patterns

import (
	"iter"
	"slices"

	"bass/engine"
	"bass/engine/input"
	"bass/engine/nucleotide"
	"bass/tui/internal/notice"
)

// A Set is the patterns of one text. It is a value: a copy is cheap, and an edit returns a new
// Set and leaves the old one as it was.
type Set struct {
	Dict     *engine.Dictionary
	Matching nucleotide.Rules
	text     Text

	// What was given. A string of the text is always named by its first occurrence.
	strings     tree[stringPattern]
	exact       stringSet           // the exact patterns that occur in the text
	absentExact tree[stringPattern] // and those that do not
	kinds       []Kind
	excluded    tree[Exclusion]
	turns       int // the number of patterns given so far
	threshold   int // 0 for the engine's choice

	// What follows from it, and is kept for speed.
	absent  tree[spelling] // the patterns that stand for no string of the text
	longest int            // no string pattern has more symbols
	covers  tree[cover]    // empty unless patterns expand

	generated              stringSet // the members of the first locatedKinds kinds
	locatedKinds           int       // 0 until an edit has to know whether a kind gives a string
	exclusionsNamePatterns bool      // false if none ever had a From or a By

	revision *Revision
}

// A Revision, by its address, stands for the patterns with their names as they are now.
type Revision struct{ _ byte }

// Revision returns the current one. An edit that changes nothing keeps it.
func (s *Set) Revision() *Revision { return s.revision }

// Threshold returns the number of pending edits that was chosen to cause a rebuild, or 0.
func (s *Set) Threshold() int { return s.threshold }

// expands reports whether a string pattern may stand for other strings than its own.
func (s *Set) expands() bool { return s.text.nucleotides && s.Matching != nucleotide.Rules{} }

// Size words the size of the dictionary. If patterns expand, it counts strings and not patterns.
func (s *Set) Size() string {
	if s.expands() {
		return notice.Count(s.Dict.Len(), "string")
	}
	return notice.Count(s.Dict.Len(), "pattern")
}

// AbsentLen returns the number of patterns that do not occur in the text.
func (s *Set) AbsentLen() int { return s.absent.len() }

// Absent yields them in order of spelling, after skipping some.
func (s *Set) Absent(skip int) iter.Seq[Pattern] {
	return func(yield func(Pattern) bool) {
		for spelled := range s.absent.after(skip) {
			key := stringPattern{spelling: string(spelled)}
			p, isString := s.strings.get(key)
			if !isString {
				p, _ = s.absentExact.get(key)
			}
			if !yield(Pattern{Spelling: p.spelling, Label: p.label.plain(), Exact: !isString}) {
				return
			}
		}
	}
}

// AbsentSpellings lists their spellings.
func (s *Set) AbsentSpellings() []string {
	spellings := slices.Grow([]string(nil), s.AbsentLen())
	for spelled := range s.absent.all {
		spellings = append(spellings, string(spelled))
	}
	return spellings
}

// A Pattern is a string, or else a range of the text.
type Pattern struct {
	Spelling string       // after the text's rules
	Range    engine.Range // if there is no Spelling
	input.Label
	Exact bool // the string stands for itself under any rules of matching, as a range does
}

// A stringPattern is a pattern that is kept as its spelling.
type stringPattern struct {
	spelling string
	label    *label
}

func (p stringPattern) before(other stringPattern) bool { return p.spelling < other.spelling }

// stringSpelledAs returns the string pattern that was given as the very string T[w].
func (s *Set) stringSpelledAs(w engine.Range) (p stringPattern, found bool) {
	if w.Len() > s.longest {
		return stringPattern{}, false
	}
	return s.strings.get(stringPattern{spelling: s.text.spell(w)})
}

type spelling string

func (s spelling) before(other spelling) bool { return s < other }
