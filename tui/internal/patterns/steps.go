// A set can be made again from nothing in three stages: generate the kinds, add the patterns,
// and restore the exclusions. A saved workspace holds these steps as commands, and a set for new
// rules or a new text is built from the same steps. So none of them can disagree with the others.

package patterns

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"bass/engine/input"
	"bass/engine/nucleotide"
	"bass/samples"
	"bass/tui/internal/memory"
	"bass/tui/internal/notice"
)

// An Action is what a Step does.
type Action int

// The actions.
const (
	Generate Action = iota
	Add
	Exclude
)

// A Step is one edit.
type Step struct {
	Action    Action
	Kind      Kind      // to generate
	Pattern   Pattern   // to add
	Exclusion Exclusion // to exclude
}

// Steps yields the edits that turn an empty set into this one. Steps that follow each other
// and have the same action may be made as one edit.
func (s *Set) Steps(yield func(Step) bool) {
	stopped := false
	step := func(next Step) { stopped = stopped || !yield(next) }
	add := func(p Pattern) { step(Step{Action: Add, Pattern: p}) }

	if slices.Contains(s.kinds, allSubstrings) {
		s.eachPattern(add) // first, since the dictionary of all substrings cannot be edited
		step(Step{Action: Generate, Kind: allSubstrings})
		return
	}
	for _, kind := range s.kinds {
		step(Step{Action: Generate, Kind: kind})
	}
	s.eachPattern(add)
	for x := range s.excluded.all {
		step(Step{Action: Exclude, Exclusion: x})
	}
}

// eachPattern visits the patterns. Those with weights come last, in the order in which they got them.
func (s *Set) eachPattern(visit func(Pattern)) {
	next := math.MaxInt // the earliest turn of a weight that is still to be visited
	s.eachLabelled(func(p Pattern, weightTurn int) {
		if p.Weighted {
			next = min(next, weightTurn)
		} else {
			visit(p)
		}
	})
	for _, ranges := range s.exact.unlocatedLists() {
		for _, w := range ranges {
			visit(Pattern{Range: w})
		}
	}
	for next < math.MaxInt {
		next = s.eachWeightedFrom(next, visit)
	}
}

// turnsAtOnce bounds the patterns that are sorted together, so that saving takes only a few MiB.
const turnsAtOnce = 1 << 16

// eachWeightedFrom visits the patterns that got their weights in turnsAtOnce turns from the
// first, in order. It returns the turn of the next weight, or math.MaxInt if there is none.
func (s *Set) eachWeightedFrom(first int, visit func(Pattern)) (next int) {
	type weightedPattern struct {
		Pattern
		turn int
	}
	var batch []weightedPattern
	next = math.MaxInt
	s.eachLabelled(func(p Pattern, turn int) {
		if turn >= first+turnsAtOnce {
			next = min(next, turn)
		} else if turn >= first {
			batch = append(batch, weightedPattern{Pattern: p, turn: turn})
		}
	})
	slices.SortFunc(batch, func(a, b weightedPattern) int { return cmp.Compare(a.turn, b.turn) })
	for _, p := range batch {
		visit(p.Pattern)
	}
	return next
}

// eachLabelled visits the patterns that may have labels, each with the turn of its weight or 0.
func (s *Set) eachLabelled(visit func(p Pattern, weightTurn int)) {
	for p := range s.strings.all {
		visit(Pattern{Spelling: p.spelling, Label: p.label.plain()}, p.label.get().weight.turn)
	}
	for p := range s.absentExact.all {
		visit(Pattern{Spelling: p.spelling, Label: p.label.plain(), Exact: true}, p.label.get().weight.turn)
	}
	for p := range s.exact.located.all {
		visit(Pattern{Range: p.first, Label: p.label.plain()}, p.label.get().weight.turn)
	}
}

// Contents are a set's steps, kept until there is an index to make them on.
type Contents struct {
	List       // to add
	Kinds      []Kind
	Threshold  int  // 0 for the engine's choice
	Advised    bool // the user has had the advice on these patterns, or has not chosen them
	FromSample bool // they are a sample's own

	excluded []Exclusion
	words    *Text // the text that the patterns come from, if they go from words to letters
}

// SampleContents returns a sample's own dictionary, for a text with these rules.
func SampleContents(ctx context.Context, sample samples.Sample, rules input.Rules) (own Contents, err error) {
	own.Advised = true
	own.FromSample = sample.Name != ""
	for _, s := range sample.Patterns {
		if spelled := respell(s, rules); spelled != "" {
			if err := own.Add(ctx, Pattern{Spelling: spelled}); err != nil {
				return Contents{}, err
			}
		}
	}
	own.Kinds, err = ParseKinds(strings.Fields(sample.Generate)...)
	return own, err
}

// contents returns the set's steps. Each pattern goes through convert, which returns the zero
// Pattern for one that is to be left out.
func (s *Set) contents(ctx context.Context, convert func(Pattern, Action) (Pattern, error)) (Contents, error) {
	c := Contents{Kinds: s.kinds, Threshold: s.threshold}
	var err error
	s.eachPattern(func(p Pattern) {
		if err == nil {
			p, err = convert(p, Add)
		}
		if err == nil && p != (Pattern{}) {
			err = c.Add(ctx, p)
		}
	})
	converted := func(p Pattern) Pattern {
		if err == nil && p != (Pattern{}) {
			p, err = convert(p, Exclude)
		}
		return p
	}
	for x := range s.excluded.all {
		removed := converted(Pattern{Range: x.Range, Spelling: x.Spelling})
		from, by := converted(Pattern{Spelling: x.From}), converted(Pattern{Spelling: x.By})
		if err == nil && removed != (Pattern{}) {
			x = Exclusion{Range: removed.Range, Spelling: removed.Spelling, From: from.Spelling, By: by.Spelling}
			err = memory.Append(ctx, theList, &c.excluded, x)
		}
	}
	return c, err
}

// Rebuilt returns the same patterns on the same symbols, under other rules of matching or with other records.
func (s *Set) Rebuilt(ctx context.Context, text Text, matching nucleotide.Rules, r *notice.Reporter) (Set, error) {
	c, err := s.contents(ctx, func(p Pattern, _ Action) (Pattern, error) { return p, nil })
	if err != nil {
		return Set{}, err
	}
	c.Advised = true
	return New(ctx, text, matching, c, r)
}

// New makes all the steps of some contents as one edit, and so builds the dictionary once.
func New(ctx context.Context, text Text, matching nucleotide.Rules, c Contents, r *notice.Reporter) (Set, error) {
	if c.words != nil {
		c.strings = text.phrasesAsWritten(c.strings, c.words)
		c.exactStrings = text.phrasesAsWritten(c.exactStrings, c.words)
	}
	empty := Set{Matching: matching, text: text, kinds: c.Kinds, threshold: c.Threshold}
	e := empty.beginEdit()
	if err := e.addList(ctx, c.List); err != nil {
		return Set{}, err
	}
	e.summary.report(r)
	if !text.nucleotides && matching != (nucleotide.Rules{}) {
		r.Tell("the text is not nucleotides, so strands and codes do not apply to it")
	}
	if slices.Contains(c.Kinds, allSubstrings) {
		e.takeAllSubstrings(e.summary.weighted, r)
		return e.Set, nil
	}
	for _, kind := range c.Kinds {
		if _, err := e.generate(ctx, kind, r); err != nil {
			return Set{}, err
		}
	}
	if err := e.restoreExclusions(ctx, c.excluded); err != nil {
		return Set{}, err
	}
	if err := e.finish(ctx); err != nil {
		return Set{}, err
	}
	e.Dict = e.Dict.WithThreshold(c.Threshold)

	e.reportOverruledWeight(r)
	if c.Advised && c.words == nil {
		return e.Set, nil
	}
	return e.Set, e.advise(ctx, c.strings, r)
}
