package workspace

import (
	"context"
	"fmt"

	"bass/engine"
	"bass/tui/internal/notice"
)

// Find moves the window to the next occurrence of any of the strings that some patterns
// stand for: the first after the window that does not start before it, or after the last
// one the first of all. It returns which occurrence that is, from 1, of how many.
func (ws *Workspace) Find(ctx context.Context, patterns []Pattern, r *notice.Reporter) (number, total int, err error) {
	strings, err := ws.stringsOf(ctx, patterns)
	if err == nil {
		err = ws.Prepare(ctx, engine.ForOccurrences, r.Progress)
	}
	if err != nil {
		return 0, 0, err
	}
	ix, from := ws.Index, ws.Window
	// before counts the occurrences of a string that start left of a position.
	before := func(first engine.Range, position int) int {
		if end := min(position+first.Len()-2, ix.Len()); end > 0 {
			return ix.CountIn(first, engine.Range{L: 1, R: end})
		}
		return 0
	}
	var next, earliest engine.Range
	for first := range strings {
		all, k := ix.Locate(first).Occurrences, before(first, from.L)
		if k < all && ix.Occurrence(first, k).L == from.L && strings[ix.First(from)] && first.Len() <= from.Len() {
			k++
		}
		if total += all; earliest.L == 0 || first.Compare(earliest) < 0 {
			earliest = first
		}
		if k < all && (next.L == 0 || ix.Occurrence(first, k).Compare(next) < 0) {
			next = ix.Occurrence(first, k)
		}
	}
	if ws.Window = next; next.L == 0 {
		ws.Window = earliest
	}
	for first := range strings {
		if first.Len() <= ws.Window.Len() {
			number += before(first, ws.Window.L+1)
		} else {
			number += before(first, ws.Window.L)
		}
	}
	return number, total, nil
}

// stringsOf returns the first occurrences of what some patterns stand for, if there are any.
func (ws *Workspace) stringsOf(ctx context.Context, patterns []Pattern) (map[engine.Range]bool, error) {
	e, strings := new(*ws).beginEdit(), map[engine.Range]bool{}
	for _, p := range patterns {
		variants, err := e.variants(ctx, p, symbolsOf(p.Spelling, ws.Text.Rules))
		if err == nil {
			err = e.growth.add(ctx, memberBytes*len(variants))
		}
		if err != nil {
			return nil, err
		}
		for _, v := range variants {
			strings[v.First] = true
		}
	}
	if len(strings) > 0 {
		return strings, nil
	}
	var hints notice.Reporter
	err := fmt.Errorf("%s does not occur in the text", notice.Excerpt(patterns[0].Spelling))
	if ws.adviseMatching(ctx, patterns, &hints) == nil && len(hints.Notices) > 0 {
		err = fmt.Errorf("%w; %s", err, hints.Notices[0])
	}
	return nil, err
}
