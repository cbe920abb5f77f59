package places

import (
	"cmp"
	"context"
	"slices"
	"sort"
	"unicode"

	"bass/engine"
	"bass/views/grid"
)

// Opening returns the window on which a long text opens: the hottest stretch of a heat map, a
// pattern in a close view, and otherwise the longest repeat. It is readable if any of these is.
func Opening(ctx context.Context, d *engine.Dictionary, words bool) (engine.Range, error) {
	const fewPatterns, shortlist, glimpse = 1000, 50, 12
	t := Text{Index: d.Index(), Words: words}
	skyline, overview := grid.FirstSight(t.Index)
	var candidates []engine.Range
	switch {
	case !skyline:
		return engine.Range{L: 1, R: t.Len()}, nil
	case overview && grid.View{Dict: d, Zoom: grid.Overview, Skyline: true}.Scheme().Queries():
		candidates = hottest(d)
	case !overview && !d.Implicit() && d.Len() <= fewPatterns:
		candidates = slices.Collect(d.Patterns(0))
	}
	if i := slices.IndexFunc(candidates, t.Readable); i >= 0 {
		return candidates[i], nil
	}
	top, err := Top(ctx, t.Index, Longest, shortlist, t.Readable)
	w := engine.Range{L: 1, R: glimpse}
	if len(top) > 0 {
		w = top[max(slices.IndexFunc(top, t.isProse), 0)].First
	}
	if !overview {
		w.R = min(w.L+glimpse-1, t.Len())
	}
	return w, err
}

// isProse reports whether a repeat is free of indentation and blank lines.
func (t Text) isProse(r Repeat) bool {
	const head, blanks = 200, 3
	run := 0
	for _, symbol := range t.Substring(r.First)[:min(r.First.Len(), head)] {
		if run++; t.Words || !unicode.IsSpace(symbol) {
			run = 0
		}
		if run == blanks {
			return false
		}
	}
	return true
}

// hottest returns windows that cover the text, the highest Count first. Each is moved on to
// its first occurrence of a pattern, which the Text pane will then show.
func hottest(d *engine.Dictionary) (windows []engine.Range) {
	const parts = 32
	n := d.Index().Len()
	length := n / parts
	for l := 1; l+length-1 <= n; l += length / 2 {
		windows = append(windows, engine.Range{L: l, R: l + length - 1})
	}
	windows = slices.DeleteFunc(windows, func(w engine.Range) bool { return !d.Exists(w) })
	slices.SortStableFunc(windows, func(a, b engine.Range) int { return cmp.Compare(d.Count(b), d.Count(a)) })
	for i, w := range windows {
		count := d.Count(w)
		by := sort.Search(length-1, func(k int) bool { return d.Count(engine.Range{L: w.L + k + 1, R: w.R}) < count })
		windows[i] = engine.Range{L: w.L + by, R: min(w.R+by, n)}
	}
	return windows
}
