// A dictionary is built from its contents in one go, and gives them back for another text.

package workspace

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/samples"
	"bass/tui/internal/notice"
)

// Patterns are given as ranges of the text, or as strings that have been through its rules.
type Patterns struct {
	Ranges  []engine.Range
	Strings [][]rune
}

// Contents are a dictionary that has no index yet.
type Contents struct {
	Patterns
	Kinds     []Kind
	Threshold int // 0 for the engine's choice

	excluded   [][]rune
	fromSample bool
}

// SampleContents returns a sample's own dictionary.
func SampleContents(sample samples.Sample, rules input.Rules) (own Contents, err error) {
	own.fromSample = sample.Name != ""
	for _, s := range sample.Patterns {
		own.Strings = append(own.Strings, respell([]rune(s), input.Rules{}, rules))
	}
	own.Kinds, err = ParseKinds(strings.Fields(sample.Generate)...)
	return own, err
}

// Kinds returns the kinds that were generated.
func (ws *Workspace) Kinds() []Kind { return ws.sources.kinds }

// Threshold returns the one that was set, or 0.
func (ws *Workspace) Threshold() int { return ws.sources.threshold }

// Named returns the patterns that were added one by one, and the generated ones that were taken out.
func (ws *Workspace) Named() (added, excluded []engine.Range) {
	if len(ws.sources.kinds) > 0 {
		excluded = ws.sources.removed.filter(ws.Dict, false)
	}
	return ws.sources.added.filter(ws.Dict, true), excluded
}

// portable returns the dictionary as strings under the rules of another text.
func (ws *Workspace) portable(rules input.Rules) (Contents, error) {
	out := Contents{Kinds: ws.sources.kinds, Threshold: ws.sources.threshold}
	if ws.Dict == nil {
		return out, nil
	}
	added, excluded := ws.Named()
	var length int64
	for _, w := range slices.Concat(added, excluded) {
		length += int64(w.Len())
	}
	if length > input.MaxSymbols {
		return out, fmt.Errorf("the patterns are too long to move to another text: "+
			"the limit is %d symbols in all; clear them first", input.MaxSymbols)
	}
	move := func(list [][]rune, symbols []rune) [][]rune {
		if symbols = respell(symbols, ws.Text.Rules, rules); len(symbols) == 0 {
			return list
		}
		return append(list, symbols)
	}
	for _, w := range added {
		out.Strings = move(out.Strings, ws.Index.Substring(w))
	}
	for _, s := range ws.Absent {
		symbols, _ := ws.Text.Rules.Symbols(s) // s was spelled by these rules
		out.Strings = move(out.Strings, symbols)
	}
	for _, w := range excluded {
		out.excluded = move(out.excluded, ws.Index.Substring(w))
	}
	return out, nil
}

// search parts patterns into the ranges of those that occur and the sorted spellings of
// those that do not.
func (ws *Workspace) search(ctx context.Context, p Patterns) (found []engine.Range, absent []string, err error) {
	found = slices.Clip(p.Ranges)
	for _, pattern := range p.Strings {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		if w, ok := ws.Index.Find(pattern); ok {
			found = append(found, w)
		} else {
			absent = append(absent, ws.Text.Rules.String(pattern))
		}
	}
	slices.Sort(absent)
	return found, slices.Compact(absent), nil
}

// TellAbsent counts patterns that do not occur, if there are any.
func TellAbsent(absent []string, r *notice.Reporter) {
	const shown = 3
	var some []string
	for _, s := range absent[:min(shown, len(absent))] {
		some = append(some, notice.Excerpt(s))
	}
	verb := " do"
	switch {
	case len(absent) == 0:
		return
	case len(absent) == 1:
		verb = " does"
	case len(absent) > shown:
		some = append(some, "…")
	}
	r.Tell(notice.Count(len(absent), "pattern") + verb + " not occur in the text: " + strings.Join(some, ", "))
}

// fill gives the workspace, whose index is in place, a new dictionary in one build.
func (ws *Workspace) fill(ctx context.Context, from Contents, r *notice.Reporter) error {
	ranges, absent, err := ws.search(ctx, from.Patterns)
	if err != nil {
		return err
	}
	excluded, _, err := ws.search(ctx, Patterns{Strings: from.excluded})
	if err != nil {
		return err
	}
	d, err := ws.build(ctx, ranges, from.Kinds, r)
	if err == nil && len(excluded) > 0 {
		d, err = d.Remove(excluded...)
	}
	if err != nil {
		return err
	}
	TellAbsent(absent, r)
	ws.Dict, ws.Absent = d.WithThreshold(from.Threshold), absent
	ws.sources = patternSources{kinds: from.Kinds, threshold: from.Threshold, fromSample: from.fromSample}
	ws.sources.added, ws.sources.removed = ws.sources.added.with(ranges), ws.sources.removed.with(excluded)
	return nil
}

func (ws *Workspace) build(ctx context.Context, ranges []engine.Range, kinds []Kind, r *notice.Reporter) (*engine.Dictionary, error) {
	if slices.Contains(kinds, allSubstrings) {
		return ws.Index.AllSubstrings(), nil
	}
	for _, k := range kinds {
		generated, err := k.members(ctx, ws.Index, r)
		if err != nil {
			return nil, err
		}
		ranges = append(generated, ranges...)
	}
	if err := affordPatterns(ctx, len(ranges)); err != nil {
		return nil, err
	}
	return ws.Index.Dictionary(ranges)
}

func affordPatterns(ctx context.Context, d int) error {
	const patternCost = 48
	return budget.Ask(ctx, "the dictionary", patternCost*int64(d))
}
