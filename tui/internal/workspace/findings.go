// What an edit has to tell of the patterns that it was given, above all where a rule that
// is off would change the answers.

package workspace

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/engine/nucleotide"
	"bass/tui/internal/notice"
)

type findings struct {
	absent  []string
	several bool // a pattern stands for several strings

	renames          int
	oldName, newName string // of the first
}

func (f *findings) tell(r *notice.Reporter) {
	slices.Sort(f.absent)
	f.absent = slices.Compact(f.absent)
	tellAbsent(f.absent, len(f.absent), r)
	if f.several {
		r.Tell("a pattern may stand for several strings: countdistinct counts those, and tally lists the patterns")
	}
	if f.renames > 0 {
		fact := "a pattern has one name, so " + notice.Excerpt(f.newName) + " replaces " + notice.Excerpt(f.oldName)
		if f.renames > 1 {
			fact += "; " + notice.Count(f.renames, "name") + " are replaced in all"
		}
		r.Tell(fact)
	}
}

const absentShown = 3

// TellAbsent counts the patterns that do not occur, if there are any.
func (ws *Workspace) TellAbsent(r *notice.Reporter) {
	var some []string
	for p := range ws.Absent(0) {
		if some = append(some, p.Spelling); len(some) == absentShown {
			break
		}
	}
	tellAbsent(some, ws.AbsentLen(), r)
}

func tellAbsent(first []string, total int, r *notice.Reporter) {
	var some []string
	for _, s := range first[:min(absentShown, len(first))] {
		some = append(some, notice.Excerpt(s))
	}
	verb := " do"
	switch {
	case total == 0:
		return
	case total == 1:
		verb = " does"
	case total > absentShown:
		some = append(some, "…")
	}
	r.Tell(notice.Count(total, "pattern") + verb + " not occur in the text: " + strings.Join(some, ", "))
}

// isGenetic reports whether the text is meant as nucleotides, and is not just a word like "cat".
func (ws *Workspace) isGenetic() bool {
	const unlikelyByChance = 16
	return ws.Nucleotides && (ws.Text.Rules.Sequence || ws.Index.Len() >= unlikelyByChance && strings.ContainsFunc(
		ws.Spell(engine.Range{L: 1, R: min(ws.Index.Len(), 1000)}), func(r rune) bool { return strings.ContainsRune("cgtuCGTU", r) }))
}

// strandsChecked bounds the patterns that are also sought on the other strand, which doubles
// their cost. A longer list gets the advice in any case.
const strandsChecked = 50_000

// adviseMatching names the first pattern for which each rule that is off would matter.
func (ws *Workspace) adviseMatching(ctx context.Context, patterns []Pattern, r *notice.Reporter) error {
	if len(patterns) == 0 || !ws.isGenetic() || ws.Dict.Implicit() {
		return nil
	}
	matcher := nucleotide.NewMatcher(ws.Index, nucleotide.Rules{IUPAC: ws.Matching.IUPAC})
	_, hasU := ws.Index.Find(symbolsOf("U", ws.Text.Rules))
	strand, codes := !ws.Matching.BothStrands, !ws.Matching.IUPAC
	uncounted := func(v nucleotide.Variant) bool { return !ws.Dict.Has(v.First) }
	for i := 0; i < len(patterns) && (strand || codes); i++ {
		if patterns[i].Exact {
			continue
		}
		symbols := symbolsOf(patterns[i].Spelling, ws.Text.Rules)
		if codes && matcher.HasCodes(symbols) {
			codes = false
			fact := notice.Excerpt(patterns[i].Spelling) + " is taken letter by letter"
			effect := "lets its codes stand for bases"
			if hasU {
				effect += ", and T for U"
			}
			r.Add(input.Notice{Fact: fact, Option: notice.IUPAC, Effect: effect})
		}
		if strand && i == strandsChecked {
			strand = false
			r.Add(input.Notice{Fact: "patterns are sought on one strand", Option: notice.Strand, Value: "both", Effect: "adds the other"})
		}
		if !strand {
			continue
		}
		opposite, err := matcher.Variants(ctx, nucleotide.ReverseComplement(symbols, hasU))
		if err != nil {
			return err
		}
		if slices.ContainsFunc(opposite, uncounted) {
			strand = false
			fact := notice.Excerpt(patterns[i].Spelling) + " occurs on the other strand"
			r.Add(input.Notice{Fact: fact, Option: notice.Strand, Value: "both", Effect: "counts it there too"})
		}
	}
	return nil
}

// tellOverruled names a pattern that has lost its weight to a later one that stands for the same string.
func (ws *Workspace) tellOverruled(patterns []Pattern, r *notice.Reporter) {
	if !ws.Expands() || ws.Dict.Implicit() {
		return
	}
	for _, p := range patterns {
		g := ws.sources.lookUp(p.Spelling)
		if g == nil {
			continue
		}
		for _, w := range g.strings {
			weight, _ := ws.Dict.Weight(w)
			for _, other := range ws.givenFor(w) {
				if other.Weighted && other.Weight != weight && ws.Dict.Has(w) {
					r.Tell(fmt.Sprintf("several patterns stand for %s, and it has one weight: the latest, %d, and not the %d given to %s",
						notice.Excerpt(ws.Spell(w)), weight, other.Weight, notice.Excerpt(other.Spelling)))
					return
				}
			}
		}
	}
}
