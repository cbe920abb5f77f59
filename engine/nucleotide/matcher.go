// A pattern with k codes may spell 4^k strings, of which a text holds at most n. So the
// strings are not listed and looked up: the pattern walks down PreTree, and takes every
// edge that it allows. A pattern without codes is simply looked up, once for each strand.

package nucleotide

import (
	"context"
	"slices"
	"sync/atomic"
	"unsafe"

	"bass/engine"
	"bass/engine/budget"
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
	hasT, hasU bool        // the text does
	walked     atomic.Bool // so the tree has listed its children
}

// NewMatcher takes O(log n) time.
func NewMatcher(ix *engine.Index, rules Rules) *Matcher {
	has := func(capital rune) bool {
		_, upper := ix.Find([]rune{capital})
		_, lower := ix.Find([]rune{capital | toLower})
		return upper || lower
	}
	return &Matcher{ix: ix, rules: rules, hasT: has('T'), hasU: has('U')}
}

// HasCodes reports whether Rules.IUPAC changes what pattern means in this text: whether it
// has a code for several bases, a U where the text has T, or a T where the text has U.
func (m *Matcher) HasCodes(pattern []rune) bool {
	return slices.ContainsFunc(pattern, func(symbol rune) bool { return IsCode(symbol) && !meaning(symbol).single() }) ||
		m.hasT && holds(pattern, 'U') || m.hasU && holds(pattern, 'T')
}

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
	slices.SortFunc(variants, func(a, b Variant) int { return a.First.Compare(b.First) })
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
		dna, rna = !m.hasU || m.hasT, m.hasU
	}
	if dna {
		add(ReverseComplement(pattern, false), Reverse)
	}
	if rna {
		add(ReverseComplement(pattern, true), Reverse)
	}
	return variants
}

// walk follows both strands at once, so a string that matches on both is found once.
func (m *Matcher) walk(ctx context.Context, pattern []rune) (variants []Variant, err error) {
	const childListBytes, stepsBetweenChecks = 8, 1 << 12
	tree := m.ix.PreTree()
	if !m.walked.Load() {
		if err := budget.Ask(ctx, "the search for a pattern with codes", childListBytes*int64(tree.Len())); err != nil {
			return nil, err
		}
		m.walked.Store(true)
	}
	type visit struct {
		node    int
		strands Strands // on which the path to the node matches
	}
	pending := []visit{{strands: Forward}}
	if m.rules.BothStrands {
		pending[0].strands |= Reverse
	}
	reverse := ReverseComplement(pattern, false)
	for steps := 1; len(pending) > 0; steps++ {
		if steps%stepsBetweenChecks == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		at := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for _, child := range tree.Children(at.node) {
			node, strands := tree.Node(child), at.strands
			from, depth := node.Shortest-1, min(node.Longest.Len(), len(pattern))
			edge := m.ix.Substring(node.Longest)[from:depth]
			if strands&Forward != 0 && !matches(pattern[from:], edge) {
				strands &^= Forward
			}
			if strands&Reverse != 0 && !matches(reverse[from:], edge) {
				strands &^= Reverse
			}
			switch {
			case strands == 0:
			case depth < len(pattern):
				pending = append(pending, visit{node: child, strands: strands})
			default:
				if variants, err = makeRoom(ctx, variants); err != nil {
					return nil, err
				}
				first := engine.Range{L: node.Longest.L, R: node.Longest.L + depth - 1}
				variants = append(variants, Variant{First: first, Strands: strands})
			}
		}
	}
	return variants, nil
}

// matches reports whether s is allowed by the beginning of pattern.
func matches(pattern, s []rune) bool {
	for i, symbol := range s {
		code, base := meaning(pattern[i]), meaning(symbol)
		if code == 0 && pattern[i] == symbol {
			continue
		}
		if !base.single() || code&base == 0 || caseOf(pattern[i]) != caseOf(symbol) {
			return false
		}
	}
	return true
}

// makeRoom doubles a long list that is full, if the budget allows.
func makeRoom(ctx context.Context, variants []Variant) ([]Variant, error) {
	const long = 1 << 14
	if len(variants) < max(long, cap(variants)) {
		return variants, nil
	}
	bytes := 2 * int64(len(variants)) * int64(unsafe.Sizeof(Variant{}))
	if err := budget.Ask(ctx, "the list of a pattern's variants", bytes); err != nil {
		return nil, err
	}
	return append(make([]Variant, 0, 2*len(variants)), variants...), nil
}
