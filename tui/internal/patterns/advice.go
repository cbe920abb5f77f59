// Where a rule that is off would change the answers, a notice names it, with the first
// pattern for which it matters.

package patterns

import (
	"context"
	"iter"
	"slices"

	"bass/engine/input"
	"bass/engine/nucleotide"
	"bass/tui/internal/notice"
)

// advise looks at the string patterns of a list, once they have been added.
func (s *Set) advise(ctx context.Context, patterns []stringPattern, r *notice.Reporter) error {
	if len(patterns) == 0 || s.Dict.Implicit() {
		return nil
	}
	if !s.text.isGenetic() {
		return s.adviseWords(ctx, patterns, r)
	}
	oneStrand := nucleotide.NewMatcher(s.text.Index, nucleotide.Rules{IUPAC: s.Matching.IUPAC})
	_, isRNA := s.text.find("U")
	if !s.Matching.IUPAC {
		adviseCodes(patterns, oneStrand, isRNA, r)
	}
	if !s.Matching.BothStrands {
		return s.adviseStrand(ctx, patterns, oneStrand, isRNA, r)
	}
	return nil
}

// letters yields each pattern's spelling with its letters, in a buffer that it uses again.
// On a text of letters those are its symbols.
func letters(patterns []stringPattern) iter.Seq2[string, []rune] {
	return func(yield func(string, []rune) bool) {
		var buffer []rune
		for _, p := range patterns {
			buffer = buffer[:0]
			for _, letter := range p.spelling {
				buffer = append(buffer, letter)
			}
			if !yield(p.spelling, buffer) {
				return
			}
		}
	}
}

// adviseWords tells if a ligature or a soft hyphen hides an occurrence, which words would find.
func (s *Set) adviseWords(ctx context.Context, patterns []stringPattern, r *notice.Reporter) error {
	if s.text.typesetting == nil {
		return nil // a program has given the console an index of its own
	}
	for _, symbols := range letters(patterns) {
		if n, hidden := s.text.typesetting.Hidden(ctx, symbols); hidden {
			r.Add(n)
			break
		}
	}
	return ctx.Err()
}

func adviseCodes(patterns []stringPattern, matcher *nucleotide.Matcher, isRNA bool, r *notice.Reporter) {
	for spelled, symbols := range letters(patterns) {
		if !matcher.HasCodes(symbols) {
			continue
		}
		effect := "lets its codes stand for bases"
		if isRNA {
			effect += ", and T for U"
		}
		r.Add(input.Notice{Fact: notice.Excerpt(spelled) + " is taken letter by letter", Option: notice.IUPAC, Effect: effect})
		return
	}
}

// strandsChecked bounds the patterns that are also sought on the other strand, which doubles
// their cost. A longer list gets the advice in any case.
const strandsChecked = 50_000

func (s *Set) adviseStrand(ctx context.Context, patterns []stringPattern, matcher *nucleotide.Matcher, isRNA bool, r *notice.Reporter) error {
	advise := func(fact, effect string) {
		r.Add(input.Notice{Fact: fact, Option: notice.Strand, Value: "both", Effect: effect})
	}
	uncounted := func(v nucleotide.Variant) bool { return !s.Dict.Has(v.First) }
	for _, p := range patterns[:min(len(patterns), strandsChecked)] {
		opposite := nucleotide.ReverseComplement(SymbolsOf(p.spelling, s.text.Rules), isRNA)
		variants, err := matcher.Variants(ctx, opposite)
		if err != nil {
			return err
		}
		if slices.ContainsFunc(variants, uncounted) {
			advise(notice.Excerpt(p.spelling)+" occurs on the other strand", "counts it there too")
			return nil
		}
	}
	if len(patterns) > strandsChecked {
		advise("patterns are sought on one strand", "adds the other")
	}
	return nil
}
