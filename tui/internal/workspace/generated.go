// The members of a kind, as they are meant on records, nucleotides and words.

package workspace

import (
	"context"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/generate"
	"bass/engine/input"
	"bass/tui/internal/notice"
)

// members generates a kind other than all.
func (ws *Workspace) members(ctx context.Context, k Kind, r *notice.Reporter) ([]engine.Range, error) {
	r.Begin("generating " + k.String())
	generator, size := generators[k.name], k.k
	if generator == generate.KindWords && ws.Text.Rules.Words != nil {
		generator, size = generate.KindKMers, 1
	} else if generator == generate.KindWords && !ws.Text.Rules.Bytes && !ws.Text.Rules.Sequence {
		r.Add(input.Notice{Fact: "these words also match inside longer ones", Option: notice.Words, Effect: "makes each word one symbol"})
	}
	if generator == generate.KindPalindromes && ws.isGenetic() {
		r.Tell("these palindromes read the same backwards, as GAAG does; a site that is its own reverse complement, as GAATTC is, is not one")
	}
	ranges, err := generate.Patterns(ctx, ws.Index, generator, size)
	if err == nil && ws.Joined() {
		ranges, err = ws.withinRecords(ctx, ranges, generator)
	}
	if err == nil && k.name == kmers && (k.basesOnly || ws.isGenetic()) {
		ranges, err = ws.sortOutBases(ctx, ranges, k, r)
	}
	if err == nil && len(ranges) == 0 {
		r.Tell("the text has no " + k.String())
	}
	return ranges, err
}

// withinRecords drops the members that span two records. A repeat that ends with its record
// is maximal there, so a spanning one gives its pieces instead.
func (ws *Workspace) withinRecords(ctx context.Context, ranges []engine.Range, kind generate.Kind) ([]engine.Range, error) {
	records := ws.Records
	if kind != generate.KindRepeats {
		return slices.DeleteFunc(ranges, records.Spans), nil
	}
	if err := budget.Ask(ctx, "cutting the repeats", int64(len(ranges)+records.Len())*rangeBytes*2); err != nil {
		return nil, err
	}
	var pieces []engine.Range
	add := func(l, r int) {
		if l <= r {
			pieces = append(pieces, engine.Range{L: l, R: r})
		}
	}
	covers := make([]int, records.Len()+1) // as differences: how many repeats hold each whole record
	for _, w := range ranges {
		i, j := records.index(w.L), records.index(w.R)
		if add(w.L, min(w.R, records.Bounds(i).R)); i < j {
			add(records.Bounds(j).L, min(w.R, records.Bounds(j).R))
			covers[i+1]++
			covers[j]--
		}
	}
	for i := range records.Len() {
		if covers[i+1] += covers[i]; covers[i] > 0 {
			add(records.Bounds(i).L, records.Bounds(i).R)
		}
	}
	return pieces, nil
}

// sortOutBases drops the k-mers that hold more than A, C, G and T, or else tells of them.
func (ws *Workspace) sortOutBases(ctx context.Context, ranges []engine.Range, k Kind, r *notice.Reporter) ([]engine.Range, error) {
	text, bases := ws.Index.Text(), "ACGTacgt"
	if !k.basesOnly {
		bases += "Uu" // acgt would be no advice for RNA
	}
	if err := budget.Ask(ctx, "sorting out the k-mers", int64(len(text))); err != nil {
		return nil, err
	}
	pure, run := make([]bool, len(text)+1), 0 // by where a k-mer ends
	for i, symbol := range text {
		if run++; ws.Text.Rules.Words != nil || !strings.ContainsRune(bases, symbol) {
			run = 0
		}
		pure[i+1] = run >= k.k
	}
	impure := func(w engine.Range) bool { return !pure[w.R] }
	if k.basesOnly {
		return slices.DeleteFunc(ranges, impure), nil
	}
	if slices.ContainsFunc(ranges, impure) {
		k.basesOnly = true
		r.Add(input.Notice{Fact: "some k-mers hold N or the like", Option: notice.Generate, Value: k.String(), Effect: "leaves them out"})
	}
	return ranges, nil
}
