// What the workspace tells of where its patterns came from.

package workspace

import (
	"cmp"
	"iter"
	"slices"

	"bass/engine"
	"bass/engine/input"
	"bass/engine/nucleotide"
	"bass/tui/internal/notice"
)

// Kinds returns the kinds that were generated.
func (ws *Workspace) Kinds() []Kind { return ws.sources.kinds }

// Threshold returns the one that was set, or 0.
func (ws *Workspace) Threshold() int { return ws.sources.threshold }

// FromSample reports whether the dictionary is a sample's own, which stays behind when a file is opened.
func (ws *Workspace) FromSample() bool { return ws.sources.fromSample }

// MarkAsSample makes it so, until the next edit.
func (ws *Workspace) MarkAsSample() { ws.sources.fromSample = true }

// Expands reports whether a given pattern may stand for other strings than its own.
func (ws *Workspace) Expands() bool { return ws.Nucleotides && ws.Matching != nucleotide.Rules{} }

// Size words the size of the dictionary, whose strings are not the user's patterns if those expand.
func (ws *Workspace) Size() string {
	if ws.Expands() {
		return notice.Count(ws.Dict.Len(), "string")
	}
	return notice.Count(ws.Dict.Len(), "pattern")
}

// AbsentLen returns the number of given patterns that do not occur in the text.
func (ws *Workspace) AbsentLen() int { return ws.sources.absent.len() }

// Absent yields them in order of spelling, after skipping some.
func (ws *Workspace) Absent(skip int) iter.Seq[Pattern] {
	return func(yield func(Pattern) bool) {
		if skip >= ws.AbsentLen() {
			return
		}
		first, _ := ws.sources.absent.tree.GetAt(skip)
		for s := range ws.sources.absent.from(first) {
			if !yield(ws.sources.lookUp(string(s)).Pattern) {
				return
			}
		}
	}
}

// AbsentSpellings lists them.
func (ws *Workspace) AbsentSpellings() (all []string) {
	all = slices.Grow(all, ws.AbsentLen())
	for s := range ws.sources.absent.all {
		all = append(all, string(s))
	}
	return all
}

// Given yields the patterns that were given as strings. Those with weights come last, in
// the order in which they got them.
func (ws *Workspace) Given(yield func(Pattern) bool) {
	var weighted []*given
	for g := range ws.sources.given.all {
		if g.Weighted {
			weighted = append(weighted, g)
		} else if !yield(g.Pattern) {
			return
		}
	}
	slices.SortFunc(weighted, func(a, b *given) int { return cmp.Compare(a.order, b.order) })
	for _, g := range weighted {
		if !yield(g.Pattern) {
			return
		}
	}
}

// Ranges yields the patterns that were given as ranges, with what else it takes to get
// each string's name and weight back after those of Given.
func (ws *Workspace) Ranges(yield func(engine.Range, input.Label) bool) {
	s := &ws.sources
	if ws.Dict.Implicit() {
		return
	}
	plain := s.removed.len()+s.names.len()+s.weighed == 0 && !ws.Dict.HasWeights()
	for w := range s.ranges.all {
		var label input.Label
		if !plain {
			first := ws.Index.First(w)
			if _, removed := s.removed.get(namedRange{first: first}); removed {
				continue
			}
			label = ws.ownLabel(first)
		}
		if !yield(w, label) {
			return
		}
	}
	// A string that was removed and came back has lost the weight of the pattern that it is a member of.
	for removed := range s.removed.all {
		if label := ws.ownLabel(removed.first); label.Weighted && !yield(removed.first, label) {
			return
		}
	}
}

func (ws *Workspace) ownLabel(first engine.Range) (label input.Label) {
	if weight, found := ws.Dict.Weight(first); found && weight != ws.givenWeight(first) {
		label = input.Label{Weight: weight, Weighted: true}
	}
	named, _ := ws.sources.names.get(namedRange{first: first})
	label.Name = named.name
	return label
}

// givenWeight returns the weight that the patterns given as strings leave a string with.
func (ws *Workspace) givenWeight(first engine.Range) int {
	weight, latest := 1, -1
	for _, g := range ws.givenFor(first) {
		if g.Weighted && g.order > latest {
			weight, latest = g.Weight, g.order
		}
	}
	return weight
}

// Excluded yields the strings that were removed, and that a kind or a given pattern would bring back.
func (ws *Workspace) Excluded(yield func(engine.Range) bool) {
	for removed := range ws.sources.removed.all {
		brought := len(ws.sources.kinds) > 0 || len(ws.givenFor(removed.first)) > 0
		if brought && !ws.Dict.Has(removed.first) && !yield(removed.first) {
			return
		}
	}
}

// Dormant yields the removed strings that this text lacks, and that stay out of a later one's dictionary.
func (ws *Workspace) Dormant(yield func(string) bool) {
	ws.sources.dormant.all(func(s spelling) bool { return yield(string(s)) })
}

// spelledAs returns the pattern that was given as the very string T[w], or nil.
func (ws *Workspace) spelledAs(w engine.Range) *given {
	if w.Len() > ws.sources.longest {
		return nil
	}
	return ws.sources.lookUp(ws.Spell(w))
}

// givenFor returns the given patterns that stand for a string.
func (ws *Workspace) givenFor(first engine.Range) (all []*given) {
	for m := range ws.sources.membersAt(first) {
		all = append(all, ws.sources.lookUp(m.of))
	}
	if !ws.Expands() {
		if g := ws.spelledAs(first); g != nil {
			all = append(all, g)
		}
	}
	return all
}

// A Match is a pattern that an occurrence belongs to.
type Match struct {
	Name    string // "" if it has none
	Given   string // "" if the pattern is the string itself
	Reverse bool   // the string is on the other strand only
}

// Matches returns the patterns that the string T[w] of the dictionary counts for: at least one.
func (ws *Workspace) Matches(w engine.Range) (all []Match) {
	s := &ws.sources
	if s.given.len()+s.names.len() == 0 {
		return []Match{{}}
	}
	first := ws.Index.First(w)
	if named, found := s.names.get(namedRange{first: first}); found {
		all = append(all, Match{Name: named.name})
	}
	for m := range s.membersAt(first) {
		all = append(all, Match{Name: s.lookUp(m.of).Name, Given: m.of, Reverse: m.strands == nucleotide.Reverse})
	}
	if len(all) > 0 {
		return all
	}
	if g := ws.spelledAs(w); g != nil && !ws.Expands() {
		return []Match{{Name: g.Name}}
	}
	return []Match{{}}
}
