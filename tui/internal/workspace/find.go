// Moving the window from one occurrence of some patterns to the next.

package workspace

import (
	"context"

	"bass/engine"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
)

// Find moves the window to the next occurrence of any string that some patterns stand for, and
// after the last one to the first. Occurrences are in order of L, then R. If the window is not
// one of them, the next may start where the window does.
//
// It returns the number of that occurrence, from 1, and how many there are.
func (ws *Workspace) Find(ctx context.Context, sought []patterns.Pattern, r *notice.Reporter) (number, total int, err error) {
	firsts, err := ws.StringsOf(ctx, sought, r)
	if err != nil {
		return 0, 0, err
	}
	if err := ws.Prepare(ctx, engine.ForOccurrences, r.Progress); err != nil {
		return 0, 0, err
	}

	// upTo is a place in the order of occurrences, and those up to it are passed over.
	upTo := ws.Window
	if !firsts[ws.Index.First(ws.Window)] {
		upTo.R = upTo.L - 1
	}
	var next, earliest engine.Range
	for first := range firsts {
		occurrences := ws.Index.Locate(first).Occurrences
		total += occurrences
		earliest = earlier(earliest, first)
		if passed := ws.occurrencesUpTo(first, upTo); passed < occurrences {
			next = earlier(next, ws.Index.Occurrence(first, passed))
		}
	}
	if next == (engine.Range{}) {
		next = earliest
	}

	ws.Window = next
	for first := range firsts {
		number += ws.occurrencesUpTo(first, next)
	}
	return number, total, nil
}

// occurrencesUpTo counts the occurrences of a string that do not come after w, in order of L, then R.
func (ws *Workspace) occurrencesUpTo(first, w engine.Range) int {
	lastStart := w.L
	if first.Len() > w.Len() {
		lastStart--
	}
	if lastStart < 1 {
		return 0
	}
	return ws.Index.CountIn(first, engine.Range{L: 1, R: min(lastStart+first.Len()-1, ws.Len())})
}

// earlier returns the earlier of two occurrences, of which a may be the zero Range for none.
func earlier(a, b engine.Range) engine.Range {
	if a == (engine.Range{}) || b.Compare(a) < 0 {
		return b
	}
	return a
}
