// The engine's dictionary is a set of ranges of one text. To outlive that text or its rules
// of matching, in an edit or a saved file, it needs its sources: the kinds that were
// generated, the strings and the ranges that were given, and what was taken out again.

package workspace

import (
	"cmp"
	"iter"
	"slices"

	"bass/engine"
	"bass/engine/input"
	"bass/engine/nucleotide"
)

type patternSources struct {
	kinds  []Kind
	ranges *rangeList
	names  set[namedRange] // of ranges whose string was not also given

	given   set[*given]
	absent  set[spelling] // of those given that stand for no string of the text
	members set[member]   // the strings that each one given stands for; empty unless strands or codes apply
	longest int           // no string given has more symbols
	weighed int           // the order of the latest weight; 0 if none was given

	removed set[namedRange] // and not added as a range since
	dormant set[spelling]   // removed strings that this text lacks

	threshold  int  // 0 for the engine's choice
	fromSample bool // the dictionary is a sample's own, untouched
}

func (s *patternSources) own() {
	s.names.own()
	s.given.own()
	s.absent.own()
	s.members.own()
	s.removed.own()
	s.dormant.own()
}

// A Pattern is given as a string.
type Pattern struct {
	Spelling string // after the text's rules
	input.Label
	// Exact marks the string of a range, which stands for itself whatever the rules of matching.
	Exact bool
}

type given struct {
	Pattern
	order   int            // of its weight: of two patterns that share a string, the later weighs it
	strings []engine.Range // that it stands for, if strands or codes apply
}

func (g *given) before(other *given) bool { return g.Spelling < other.Spelling }

type spelling string

func (s spelling) before(other spelling) bool { return s < other }

type namedRange struct {
	first engine.Range
	name  string
}

func (n namedRange) before(other namedRange) bool { return n.first.Compare(other.first) < 0 }

type member struct {
	first   engine.Range
	of      string // the spelling that was given
	strands nucleotide.Strands
}

func (m member) before(other member) bool {
	return cmp.Or(m.first.Compare(other.first), cmp.Compare(m.of, other.of)) < 0
}

// A rangeList is immutable and linked, so an edit costs its own size.
type rangeList struct {
	ranges  []engine.Range
	earlier *rangeList
}

func (l *rangeList) with(ranges []engine.Range) *rangeList {
	if len(ranges) == 0 {
		return l
	}
	return &rangeList{ranges: ranges, earlier: l}
}

// all yields the ranges, the oldest first.
func (l *rangeList) all(yield func(engine.Range) bool) {
	var links [][]engine.Range
	for ; l != nil; l = l.earlier {
		links = append(links, l.ranges)
	}
	for _, ranges := range slices.Backward(links) {
		if slices.ContainsFunc(ranges, func(w engine.Range) bool { return !yield(w) }) {
			return
		}
	}
}

func (s *patternSources) lookUp(spelled string) *given {
	// A long list comes in order of spelling, so it needs no search.
	if s.given.len() == 0 {
		return nil
	} else if last, _ := s.given.tree.Max(); last.Spelling < spelled {
		return nil
	}
	g, _ := s.given.get(&given{Pattern: Pattern{Spelling: spelled}})
	return g
}

// membersAt yields what stands for a string, which is named by its first occurrence.
func (s *patternSources) membersAt(first engine.Range) iter.Seq[member] {
	return func(yield func(member) bool) {
		for m := range s.members.from(member{first: first}) {
			if m.first != first || !yield(m) {
				return
			}
		}
	}
}

// forget drops a string that was given.
func (s *patternSources) forget(g *given) {
	s.given.drop(g)
	s.absent.drop(spelling(g.Spelling))
	for _, w := range g.strings {
		s.members.drop(member{first: w, of: g.Spelling})
	}
}
