// The window on which a long text opens.

package places

import (
	"cmp"
	"context"
	"slices"
	"sort"

	"bass/engine"
	"bass/views/grid"
)

// closeView is the length of the window when the grid opens close up.
const closeView = 12

// Opening returns the window to show first, with the dictionary d. That is where the patterns
// are if the grid shows them, and otherwise the longest repeat. It is Readable if any of
// these is, and does not begin with white space.
func (t Text) Opening(ctx context.Context, d *engine.Dictionary) (engine.Range, error) {
	const fewPatterns, shortlist = 1000, 50
	skyline, overview := grid.DefaultView(t.Index)
	if !skyline {
		return engine.Range{L: 1, R: t.Len()}, nil
	}
	isHeatMap := overview && grid.View{Dict: d, Zoom: grid.Overview, Skyline: true}.Scheme().Queries()
	var candidates []engine.Range
	switch {
	case isHeatMap:
		candidates = densest(d, t.about.licences.Book(t.Len()))
	case !overview && !d.Implicit() && d.Len() <= fewPatterns:
		candidates = slices.Collect(d.Patterns(0))
	}
	if i := slices.IndexFunc(candidates, t.Readable); i >= 0 {
		return t.fromFirstLetter(candidates[i]), nil
	}

	top, err := Top(ctx, t.Index, Longest, shortlist, t.Readable)
	if err != nil {
		return engine.Range{}, err
	}
	w := t.about.licences.Book(t.Len())
	if len(top) > 0 {
		w = top[max(slices.IndexFunc(top, t.isRunningText), 0)].First
	}
	w = t.fromFirstLetter(w)
	if !overview || len(top) == 0 {
		w.R = min(w.L+closeView-1, t.Len())
	}
	return w, nil
}

// fromFirstLetter drops the white space that a window begins with, unless that is all of it.
func (t Text) fromFirstLetter(w engine.Range) engine.Range {
	blanks := slices.IndexFunc(t.Substring(w), func(symbol rune) bool { return !t.isBlank(symbol) })
	w.L += max(blanks, 0)
	return w
}

// isRunningText reports whether a repeat begins without indentation and blank lines.
func (t Text) isRunningText(r Repeat) bool {
	const symbolsRead, indentation = 200, 3
	blanks := 0
	for _, symbol := range t.Substring(r.First)[:min(r.First.Len(), symbolsRead)] {
		if t.isBlank(symbol) {
			blanks++
		} else {
			blanks = 0
		}
		if blanks == indentation {
			return false
		}
	}
	return true
}

// densest returns windows that cover the book, the highest Count first. Each is slid to the
// right until it starts at an occurrence of a pattern, which the Text pane will then show.
func densest(d *engine.Dictionary, book engine.Range) (windows []engine.Range) {
	const parts = 32
	length := max(book.Len()/parts, 2)
	for l := book.L; l+length-1 <= book.R; l += length / 2 {
		if w := (engine.Range{L: l, R: l + length - 1}); d.Exists(w) {
			windows = append(windows, w)
		}
	}
	slices.SortStableFunc(windows, func(a, b engine.Range) int { return cmp.Compare(d.Count(b), d.Count(a)) })
	for i, w := range windows {
		count := d.Count(w)
		shift := sort.Search(length-1, func(k int) bool { return d.Count(engine.Range{L: w.L + k + 1, R: w.R}) < count })
		windows[i] = engine.Range{L: w.L + shift, R: min(w.R+shift, book.R)}
	}
	return windows
}
