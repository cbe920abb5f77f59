// The dictionary as its user gave it: a row for each pattern, however many strings it stands for.

package patterns

import (
	"context"
	"iter"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/nucleotide"
	"bass/tui/internal/memory"
)

// A Row is a pattern that occurs in the text, with its numbers of occurrences.
type Row struct {
	First            engine.Range // of the first string that it stands for
	Given            string       // "" if the pattern is that string itself
	InText, InWindow int
}

// Describe returns a row's name, which may be "", and its symbols.
func (s *Set) Describe(row Row) (name string, symbols []rune) {
	if row.Given != "" {
		return s.labelOf(row.Given).name.value, SymbolsOf(row.Given, s.text.Rules)
	}
	ix := s.Dict.Index()
	return s.ownName(ix.First(row.First)), ix.Substring(row.First)
}

// ownName returns the name of the pattern that is a string itself, or "".
func (s *Set) ownName(first engine.Range) string {
	exact, _ := s.exact.located.get(textString{first: first})
	if name := exact.label.get().name; name.given() || s.expands() {
		return name.value
	}
	p, _ := s.stringSpelledAs(first)
	return p.label.get().name.value
}

// listedByItself reports whether a string counts as a pattern of its own, besides those that
// expand to it. It does if there are none, or if it has a name.
func (s *Set) listedByItself(c cover) bool { return c.links == nil || s.ownName(c.first) != "" }

// RowsOf makes the rows of some of the dictionary's strings, of which there are at most so
// many. The counts are those of the given strings alone.
func (s *Set) RowsOf(ctx context.Context, some iter.Seq[engine.Range], most int64, window engine.Range) ([]Row, error) {
	if s.covers.len() > 0 {
		most = min(most, s.Dict.Len()-int64(s.covers.len())) // the other strings share rows
	}
	rows, err := memory.Grow(ctx, theList, []Row(nil), int(max(most, 0)))
	if err != nil {
		return nil, err
	}
	ix := s.Dict.Index()
	space := memory.Allowance{What: theList}
	rowOf := map[*expansion]int{}
	for w := range some {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		row := Row{First: ix.First(w), InText: ix.Locate(w).Occurrences, InWindow: ix.CountIn(w, window)}
		c := s.coverOf(row.First)
		if s.listedByItself(c) {
			if err := memory.Append(ctx, theList, &rows, row); err != nil {
				return nil, err
			}
		}
		for l := range c.all() {
			if i, known := rowOf[l.pattern]; known {
				rows[i].InText += row.InText
				rows[i].InWindow += row.InWindow
				continue
			}
			if err := space.Spend(ctx, itemBytes); err != nil {
				return nil, err
			}
			rowOf[l.pattern] = len(rows)
			row.Given = l.pattern.spelling
			if err := memory.Append(ctx, theList, &rows, row); err != nil {
				return nil, err
			}
		}
	}
	return rows, nil
}

// A Match is a pattern that an occurrence belongs to.
type Match struct {
	Name    string // "" if it has none
	Given   string // "" if the pattern is the string itself
	Reverse bool   // the string is on the other strand only
}

// Matches returns the patterns that the string T[w] of the dictionary counts for. There is at
// least one, and they are in order of Given.
func (s *Set) Matches(w engine.Range) (matches []Match) {
	if s.strings.len()+s.exact.located.len() == 0 {
		return []Match{{}}
	}
	c := s.coverOf(s.Dict.Index().First(w))
	if s.listedByItself(c) {
		matches = append(matches, Match{Name: s.ownName(c.first)})
	}
	for l := range c.all() {
		spelled := l.pattern.spelling
		matches = append(matches, Match{Name: s.labelOf(spelled).name.value, Given: spelled, Reverse: l.strands == nucleotide.Reverse})
	}
	slices.SortFunc(matches, func(a, b Match) int { return strings.Compare(a.Given, b.Given) })
	return matches
}
