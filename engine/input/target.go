// How a pattern is read depends on its text: nucleotides have marks and columns of their own.

package input

import (
	"slices"

	"bass/engine/input/internal/oligo"
)

// A target is what the reading of patterns knows of their text.
type target struct {
	Rules
	nucleotides bool
}

// sequence reports whether separators, quotes and # can be no part of a pattern.
func (t target) sequence() bool { return t.Sequence || t.nucleotides }

// target takes a plain text for nucleotides only if it has most of the bases, since aaaa
// is more likely an example.
func (t *Text) target() target {
	if t.Rules.Bytes || !t.Nucleotides() {
		return target{Rules: t.Rules}
	}
	kinds := 0
	for _, spellings := range [][]rune{{'A', 'a'}, {'C', 'c'}, {'G', 'g'}, {'T', 't', 'U', 'u'}} {
		if slices.ContainsFunc(t.Symbols, func(symbol rune) bool { return slices.Contains(spellings, symbol) }) {
			kinds++
		}
	}
	return target{Rules: t.Rules, nucleotides: t.Rules.Sequence || kinds >= 3}
}

// Pattern takes a typed pattern through the steps of one in a list: for nucleotides it loses
// the marks of a catalogue, as in 5'-G^AATTC-3', and then it follows the rules. The result
// may be empty. A pattern with marks costs O(n).
func (t *Text) Pattern(typed string) ([]rune, []Notice, error) {
	var doubts []Notice
	if site, ok := oligo.Unmarked([]byte(typed)); ok && string(site) != typed && t.target().nucleotides {
		typed, doubts = string(site), doubtMarks([]byte(typed))
	}
	symbols, err := t.Rules.Symbols(typed)
	var lost losses
	lost.check([]byte(typed), symbols, t.Rules)
	return symbols, append(doubts, lost.notices()...), err
}

// doubtMarks returns a notice if a mark that the cell has lost may have meant something else.
func doubtMarks(cell []byte) []Notice {
	if reading, advice := oligo.Doubt(cell); reading != "" {
		return []Notice{noticef(NoticeDoubt, "in %s %s", excerpt(cell), reading).because(advice)}
	}
	return nil
}
