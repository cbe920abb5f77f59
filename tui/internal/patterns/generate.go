// Generating the members of a kind, as they are meant on records, nucleotides and words.

package patterns

import (
	"context"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/generate"
	"bass/engine/input"
	"bass/tui/internal/memory"
	"bass/tui/internal/notice"
	"bass/tui/internal/records"
)

// WithKind returns the set with the members of a kind, those that were removed included.
// Generating a kind again also ends the exclusions of the strings that the text lacks.
func (s *Set) WithKind(ctx context.Context, kind Kind, r *notice.Reporter) (Set, error) {
	if s.Dict.Implicit() {
		r.Tell("the dictionary holds all substrings already, and cannot be edited until it is cleared")
		return *s, nil
	}
	e := s.beginEdit()
	if kind == allSubstrings {
		e.takeAllSubstrings(s.Dict.HasWeights(), r)
		return e.Set, nil
	}
	if !slices.Contains(s.kinds, kind) {
		e.kinds = append(slices.Clip(s.kinds), kind)
		e.changed = true
	} else if err := e.endExclusions(ctx, func(x Exclusion) bool { return x.Spelling != "" }); err != nil {
		return Set{}, err
	}
	members, err := e.generate(ctx, kind, r)
	if err != nil {
		return Set{}, err
	}
	for i := 0; i < len(members) && e.HasExclusions(); i++ {
		if err := e.bringBack(ctx, Exclusion{Range: e.text.Index.First(members[i])}); err != nil {
			return Set{}, err
		}
	}
	err = e.finish(ctx)
	return e.Set, err
}

// takeAllSubstrings ends an edit with the dictionary of all substrings. That cannot be edited,
// so only the patterns that are kept as spellings are left, for their names.
func (e *edit) takeAllSubstrings(hadWeights bool, r *notice.Reporter) {
	if e.text.records().Len() > 1 {
		r.Tell("all is every substring of the joined text, so it holds those that span two records")
	}
	if hadWeights {
		r.Tell("in the dictionary of all substrings every weight is 1")
	}
	e.Dict = e.text.Index.AllSubstrings().WithThreshold(e.threshold)
	e.kinds = []Kind{allSubstrings}
	e.exact = stringSet{}
	e.generated = stringSet{}
	e.locatedKinds = 0
	e.covers = tree[cover]{}
	e.excluded = tree[Exclusion]{}
	e.revision = new(Revision)
}

// generate includes the members of a kind in the dictionary, and returns them.
func (e *edit) generate(ctx context.Context, kind Kind, r *notice.Reporter) ([]engine.Range, error) {
	r.Begin("generating " + kind.String())
	members, err := e.text.members(ctx, kind, r)
	if err != nil {
		return nil, err
	}
	if len(members) == 0 {
		r.Tell("the text has no " + kind.String())
	}
	return members, e.include(ctx, members)
}

// locateGenerated makes e.generated hold the members of all kinds. Few edits have to know them,
// so they are generated again then, and take no memory before.
func (e *edit) locateGenerated(ctx context.Context) error {
	for _, kind := range e.kinds[e.locatedKinds:] {
		members, err := e.text.members(ctx, kind, &notice.Reporter{})
		if err != nil {
			return err
		}
		e.generated.addUnlocated(members)
	}
	e.locatedKinds = len(e.kinds)
	return e.generated.locateAll(ctx, e.text.Index)
}

func (t *Text) members(ctx context.Context, kind Kind, r *notice.Reporter) ([]engine.Range, error) {
	generator := generators[kind.name]
	k := kind.k
	switch {
	case generator == generate.KindWords && t.Rules.Words != nil:
		generator = generate.KindKMers // each word is one symbol
		k = 1
	case generator == generate.KindWords && !t.Rules.Bytes && !t.Rules.Sequence:
		r.Add(input.Notice{Fact: "these words also match inside longer ones", Option: notice.Words, Effect: "makes each word one symbol"})
	case generator == generate.KindPalindromes && t.isGenetic():
		r.Tell("these palindromes read the same backwards, as GAAG does; a site that is its own reverse complement, as GAATTC is, is not one")
	}
	members, err := generate.Patterns(ctx, t.Index, generator, k)
	if err != nil {
		return nil, err
	}

	if layout := t.records(); layout.Len() > 1 {
		if generator == generate.KindRepeats {
			return cutAtRecords(ctx, members, layout)
		}
		members = slices.DeleteFunc(members, layout.Spans)
	}
	if kind.name == kmers && (kind.basesOnly || t.isGenetic()) {
		return t.checkBases(ctx, members, kind, r)
	}
	return members, nil
}

// cutAtRecords replaces each repeat that spans several records by its pieces. A repeat that
// ends with its record is maximal there, so those pieces are maximal repeats too.
func cutAtRecords(ctx context.Context, repeats []engine.Range, layout records.Layout) ([]engine.Range, error) {
	const what = "cutting the repeats"
	pieces, err := memory.Grow(ctx, what, []engine.Range(nil), 2*len(repeats)+layout.Len())
	if err != nil {
		return nil, err
	}
	add := func(piece engine.Range) {
		if piece.L <= piece.R {
			pieces = append(pieces, piece)
		}
	}
	// change[i] is how many more repeats hold all of record i than hold all of record i-1.
	change := make([]int, layout.Len()+1)
	for _, w := range repeats {
		first, last := layout.At(w.L), layout.At(w.R)
		add(engine.Range{L: w.L, R: min(w.R, layout.Bounds(first).R)})
		if first < last {
			add(engine.Range{L: layout.Bounds(last).L, R: min(w.R, layout.Bounds(last).R)})
			change[first+1]++
			change[last]--
		}
	}
	holding := 0
	for i := range layout.Len() {
		holding += change[i]
		if holding > 0 {
			add(layout.Bounds(i))
		}
	}
	return pieces, nil
}

// checkBases drops the k-mers that hold more than A, C, G and T if the kind says so, and
// otherwise tells that there are some.
func (t *Text) checkBases(ctx context.Context, members []engine.Range, kind Kind, r *notice.Reporter) ([]engine.Range, error) {
	bases := "ACGTacgt"
	if !kind.basesOnly {
		bases += "Uu" // the advice would leave out most k-mers of RNA
	}
	text := t.Index.Text()
	if err := budget.Ask(ctx, "sorting out the k-mers", int64(len(text))); err != nil {
		return nil, err
	}
	pure := make([]bool, len(text)+1) // whether the k-mer that ends at a position has only bases
	run := 0
	for i, symbol := range text {
		if t.Rules.Words == nil && strings.ContainsRune(bases, symbol) {
			run++
		} else {
			run = 0
		}
		pure[i+1] = run >= kind.k
	}

	impure := func(w engine.Range) bool { return !pure[w.R] }
	if kind.basesOnly {
		return slices.DeleteFunc(members, impure), nil
	}
	if slices.ContainsFunc(members, impure) {
		kind.basesOnly = true
		r.Add(input.Notice{Fact: "some k-mers hold N or the like", Option: notice.Generate, Value: kind.String(), Effect: "leaves them out"})
	}
	return members, nil
}
