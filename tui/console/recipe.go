// The engine's dictionary is a set of ranges of one text. To outlive that text, in an edit
// or a saved file, it needs its recipe: the kinds that were generated, and the patterns
// that were named one by one. The order of the edits need not be kept, since the dictionary
// itself tells which of the named patterns are in it now.

package console

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console/internal/syntax"
)

type recipe struct {
	kinds          []kind
	added, removed *mention
	threshold      int  // 0 for the engine's choice
	borrowed       bool // the dictionary is a sample's own, untouched
}

// A mention is a link in an immutable list, so an edit costs its own size.
type mention struct {
	ranges  []engine.Range
	earlier *mention
}

func (m *mention) with(ranges []engine.Range) *mention {
	if len(ranges) == 0 {
		return m
	}
	return &mention{ranges, m}
}

// filter returns the first occurrence of each mentioned string that is in d, or of each
// that is not, sorted.
func (m *mention) filter(d *engine.Dictionary, present bool) []engine.Range {
	var kept []engine.Range
	for ; m != nil; m = m.earlier {
		for _, w := range m.ranges {
			if d.Has(w) == present {
				kept = append(kept, d.Index().First(w))
			}
		}
	}
	slices.SortFunc(kept, engine.Range.Compare)
	return slices.Compact(kept)
}

// named returns the patterns that were added one by one, and the generated ones that were
// taken out.
func (ws *Workspace) named() (added, excluded []engine.Range) {
	if len(ws.recipe.kinds) > 0 {
		excluded = ws.recipe.removed.filter(ws.Dict, false)
	}
	return ws.recipe.added.filter(ws.Dict, true), excluded
}

// contents are a dictionary that has no index yet.
type contents struct {
	ranges    []engine.Range
	strings   [][]rune
	kinds     []kind
	excluded  [][]rune
	threshold int
	borrowed  bool
}

// portable returns the dictionary as strings under the rules of another text.
func (ws *Workspace) portable(rules input.Rules) (contents, error) {
	out := contents{kinds: ws.recipe.kinds, threshold: ws.recipe.threshold}
	if ws.Dict == nil {
		return out, nil
	}
	added, excluded := ws.named()
	var length int64
	for _, w := range slices.Concat(added, excluded) {
		length += int64(w.Len())
	}
	if length > input.MaxSymbols {
		return out, fmt.Errorf("the patterns are too long to move to another text: the limit is %d symbols in all; clear them first", input.MaxSymbols)
	}
	move := func(list [][]rune, symbols []rune) [][]rune {
		if symbols = respell(symbols, ws.Text.Rules, rules); len(symbols) == 0 {
			return list
		}
		return append(list, symbols)
	}
	for _, w := range added {
		out.strings = move(out.strings, ws.Index.Substring(w))
	}
	for _, s := range ws.Absent {
		symbols, _ := ws.Text.Rules.Symbols(s) // s was spelled by these rules
		out.strings = move(out.strings, symbols)
	}
	for _, w := range excluded {
		out.excluded = move(out.excluded, ws.Index.Substring(w))
	}
	return out, nil
}

// respell takes symbols from one set of rules to another. Bytes that are not UTF-8 become
// the code points of the same numbers.
func respell(symbols []rune, from, to input.Rules) []rune {
	moved, err := to.Symbols(from.String(symbols))
	if err != nil {
		moved, _ = to.Symbols(string(symbols))
	}
	return moved
}

// symbolsOf takes a typed string, which must not be empty, through rules.
func symbolsOf(s string, rules input.Rules) ([]rune, error) {
	symbols, err := rules.Symbols(s)
	if err == nil && len(symbols) == 0 {
		err = errEmptyLiteral
	}
	return symbols, err
}

// search parts patterns into the ranges of those that occur and the sorted spellings of
// those that do not.
func (c *call) search(patterns [][]rune) (found []engine.Range, absent []string, err error) {
	for i, pattern := range patterns {
		if err := c.interrupted(i); err != nil {
			return nil, nil, err
		}
		if w, ok := c.ws.Index.Find(pattern); ok {
			found = append(found, w)
		} else {
			absent = append(absent, c.ws.Text.Rules.String(pattern))
		}
	}
	slices.Sort(absent)
	return found, slices.Compact(absent), nil
}

func (c *call) noteAbsent(absent []string) {
	const shown = 3
	var some []string
	for _, s := range absent[:min(shown, len(absent))] {
		some = append(some, syntax.Excerpt(s))
	}
	if len(absent) > shown {
		some = append(some, "…")
	}
	verb := "do"
	if len(absent) == 1 {
		verb = "does"
	}
	c.note("%s %s not occur in the text: %s", counted(len(absent), "pattern"), verb, strings.Join(some, ", "))
}

// fill gives the workspace, whose index is in place, a new dictionary in one build.
func (c *call) fill(from contents) error {
	ranges, absent, err := c.search(from.strings)
	if err != nil {
		return err
	}
	excluded, _, err := c.search(from.excluded)
	if err != nil {
		return err
	}
	ranges = joined(from.ranges, ranges)
	d, err := c.build(ranges, from.kinds)
	if err == nil && len(excluded) > 0 {
		d, err = d.Remove(excluded...)
	}
	if err != nil {
		return err
	}
	if from.threshold > 0 {
		d = d.WithThreshold(from.threshold)
	}
	if len(absent) > 0 {
		c.noteAbsent(absent)
	}
	var none *mention
	c.ws.Dict, c.ws.Absent = d, absent
	c.ws.recipe = recipe{from.kinds, none.with(ranges), none.with(excluded), from.threshold, from.borrowed}
	return nil
}

func (c *call) build(ranges []engine.Range, kinds []kind) (*engine.Dictionary, error) {
	if slices.Contains(kinds, allSubstrings) {
		return c.ws.Index.AllSubstrings(), nil
	}
	for _, k := range kinds {
		generated, err := c.members(k)
		if err != nil {
			return nil, err
		}
		ranges = joined(ranges, generated)
	}
	if err := affordPatterns(len(ranges)); err != nil {
		return nil, err
	}
	return c.ws.Index.Dictionary(ranges)
}

// joined concatenates two lists that stay as they are, and copies only if it has to.
func joined[T any](a, b []T) []T {
	if len(a) == 0 {
		return b
	}
	return append(slices.Clip(a), b...)
}
