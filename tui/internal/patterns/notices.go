// What an edit tells the user about the patterns that it was given.

package patterns

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/internal/notice"
)

// absentShown is how many of the patterns that do not occur a notice spells out.
const absentShown = 3

// A summary collects what there is to tell, while an edit goes through its patterns.
type summary struct {
	absent      int
	firstAbsent []string // in order of spelling
	lastAbsent  string   // the one that was noted last

	renames          int
	oldName, newName string // of the first

	expanded bool         // some pattern stands for several strings
	weighted bool         // some pattern has a weight
	disputed engine.Range // a string whose patterns have different weights, if there is one
}

// noteAbsent counts a pattern that does not occur. They come in order, so repeats are together.
func (s *summary) noteAbsent(spelled string) {
	if spelled == s.lastAbsent {
		return
	}
	s.lastAbsent = spelled
	s.absent++
	if at, _ := slices.BinarySearch(s.firstAbsent, spelled); at < absentShown {
		s.firstAbsent = slices.Insert(s.firstAbsent, at, spelled)
		s.firstAbsent = s.firstAbsent[:min(len(s.firstAbsent), absentShown)]
	}
}

// noteRename counts a pattern whose label gets another name.
func (s *summary) noteRename(old, given *label) {
	oldName, newName := old.get().name.value, given.get().name.value
	if oldName == "" || newName == "" || oldName == newName {
		return
	}
	if s.renames == 0 {
		s.oldName, s.newName = oldName, newName
	}
	s.renames++
}

// noteWeights hears of two weights that different patterns give one string.
func (s *summary) noteWeights(first engine.Range, a, b dated[int]) {
	if a.given() && b.given() && a.value != b.value && s.disputed == (engine.Range{}) {
		s.disputed = first
	}
}

func (s *summary) report(r *notice.Reporter) {
	reportAbsent(s.firstAbsent, s.absent, r)
	if s.expanded {
		r.Tell("a pattern may stand for several strings: CountDistinct counts those, and the tally lists the patterns")
	}
	if s.renames > 0 {
		fact := "a pattern has one name, so " + notice.Excerpt(s.newName) + " replaces " + notice.Excerpt(s.oldName)
		if s.renames > 1 {
			fact += "; " + notice.Count(s.renames, "name") + " are replaced in all"
		}
		r.Tell(fact)
	}
}

// TellAbsent counts the set's patterns that do not occur, if there are any.
func (s *Set) TellAbsent(r *notice.Reporter) {
	var first []string
	for spelled := range s.absent.all {
		if len(first) == absentShown {
			break
		}
		first = append(first, string(spelled))
	}
	reportAbsent(first, s.AbsentLen(), r)
}

func reportAbsent(first []string, total int, r *notice.Reporter) {
	if total == 0 {
		return
	}
	var examples []string
	for _, spelled := range first {
		examples = append(examples, notice.Excerpt(spelled))
	}
	if total > len(first) {
		examples = append(examples, "…")
	}
	verb := " do"
	if total == 1 {
		verb = " does"
	}
	r.Tell(notice.Count(total, "pattern") + verb + " not occur in the text: " + strings.Join(examples, ", "))
}

// reportOverruledWeight names a pattern whose weight has lost to a later one for the same string.
func (e *edit) reportOverruledWeight(r *notice.Reporter) {
	first := e.summary.disputed
	if first == (engine.Range{}) || !e.Dict.Has(first) {
		return
	}
	weight := e.weightOf(first)
	for l := range e.coverOf(first).all() {
		if lost := e.labelOf(l.pattern.spelling).weight; lost.given() && lost.value != weight {
			r.Tell(fmt.Sprintf("several patterns stand for %s, and it has one weight: the latest, %d, and not the %d given to %s",
				notice.Excerpt(e.text.spell(first)), weight, lost.value, notice.Excerpt(l.pattern.spelling)))
			return
		}
	}
}
