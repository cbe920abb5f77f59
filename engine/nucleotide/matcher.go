// A pattern stands for some strings of the text, its variants. Without codes it is simply looked
// up, once for each strand. With codes it is matched against the index (walk.go).

package nucleotide

import (
	"context"
	"slices"

	"bass/engine"
)

// Rules say what a pattern stands for. With the zero value it stands for itself.
type Rules struct {
	BothStrands bool // also for its reverse complement
	IUPAC       bool // a code stands for its bases, and T and U for each other
}

// Strands is a set of strands.
type Strands uint8

const (
	Forward Strands = 1 << iota // the string matches the pattern
	Reverse                     // its reverse complement does
)

// A Variant is a string of the text that a pattern stands for.
type Variant struct {
	First   engine.Range // its first occurrence
	Strands Strands
}

// A Matcher finds variants in one index. It is safe for concurrent use.
type Matcher struct {
	ix         *engine.Index
	rules      Rules
	hasT, hasU bool // whether the text has that letter
	top        *treeTop
}

// NewMatcher takes O(log n) time.
func NewMatcher(ix *engine.Index, rules Rules) *Matcher {
	has := func(capital rune) bool {
		_, upper := ix.Find([]rune{capital})
		_, lower := ix.Find([]rune{capital | toLower})
		return upper || lower
	}
	return &Matcher{ix: ix, rules: rules, hasT: has('T'), hasU: has('U'), top: new(treeTop)}
}

// HasCodes reports whether Rules.IUPAC changes what pattern means in this text: whether it
// has a code for several bases, a U where the text has T, or a T where the text has U.
func (m *Matcher) HasCodes(pattern []rune) bool {
	ambiguous := func(symbol rune) bool { return IsCode(symbol) && !meaning(symbol).single() }
	return slices.ContainsFunc(pattern, ambiguous) || m.hasT && holds(pattern, 'U') || m.hasU && holds(pattern, 'T')
}

// holds reports whether pattern has a letter, in either case.
func holds(pattern []rune, capital rune) bool {
	return slices.Contains(pattern, capital) || slices.Contains(pattern, capital|toLower)
}

// Variants returns the different strings of the text that pattern stands for, in the order
// of their first occurrences. A code matches only A, C, G, T or U.
//
// It takes O(|pattern| log n) time without codes. With them it takes a step for each
// different substring that matches a prefix of the pattern, and O(n) once for the index.
func (m *Matcher) Variants(ctx context.Context, pattern []rune) (variants []Variant, err error) {
	if err := ctx.Err(); err != nil || len(pattern) == 0 {
		return nil, err
	}
	if m.rules.IUPAC && (m.HasCodes(pattern) || m.hasT && m.hasU) {
		variants, err = m.walk(ctx, pattern)
	} else {
		variants = m.lookUp(pattern)
	}
	slices.SortFunc(variants, func(a, b Variant) int { return a.First.L - b.First.L }) // All have one length.
	return variants, err
}

// lookUp finds the pattern as it is spelled. Its reverse complement has T or U as the
// pattern does, or else as the text does.
func (m *Matcher) lookUp(pattern []rune) (variants []Variant) {
	add := func(s []rune, strand Strands) {
		first, found := m.ix.Find(s)
		if i := slices.IndexFunc(variants, func(v Variant) bool { return v.First == first }); i >= 0 {
			variants[i].Strands |= strand
		} else if found {
			variants = append(variants, Variant{First: first, Strands: strand})
		}
	}
	add(pattern, Forward)
	if !m.rules.BothStrands {
		return variants
	}
	dna, rna := holds(pattern, 'T'), holds(pattern, 'U')
	if !dna && !rna {
		dna = m.hasT || !m.hasU
		rna = m.hasU
	}
	if dna {
		add(ReverseComplement(pattern, false), Reverse)
	}
	if rna {
		add(ReverseComplement(pattern, true), Reverse)
	}
	return variants
}
