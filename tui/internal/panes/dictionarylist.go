// This file makes the Dictionary pane's list when it is sorted or filtered. Such a list is made
// whole, and off the UI thread if it is long. In order of position the pane needs no list, since
// it reads the patterns straight from the engine, a screen at a time.

package panes

import (
	"context"
	"errors"
	"iter"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/internal/patterns"
	"bass/tui/internal/scene"
	"bass/tui/internal/workspace"
)

// instantRows is the length up to which a list is made between two frames.
const instantRows = 2000

// A dictionary of all substrings can be too large to list. These limits then apply.
const (
	maxTried    = 20_000_000 // patterns that a filter looks at
	maxListed   = 100_000    // patterns that a filter keeps
	maxByCounts = 1000       // patterns in a list that is sorted by a count
)

// A listKey holds all that a list depends on.
type listKey struct {
	revision *patterns.Revision
	dict     *engine.Dictionary
	order    workspace.Order
	filter   string       // what each listed pattern, or its name, contains
	window   engine.Range // zero unless the order, or the counts of groups, depend on it
}

func listKeyOf(s *scene.Scene, filter string) listKey {
	key := listKey{revision: s.Revision(), dict: s.Dict, order: s.Order, filter: filter}
	if s.Order == workspace.ByWindow || s.Expands() {
		key.window = s.Window
	}
	if s.Order == workspace.ByWindow && s.Hidden {
		key.order = workspace.ByPosition // The order would give an answer away.
	}
	return key
}

// inEngineOrder reports whether the list is the engine's own, so that none has to be made.
func (k listKey) inEngineOrder() bool {
	return k.order == workspace.ByPosition && k.filter == "" && k.window == engine.Range{}
}

// samePatterns reports whether two keys differ at most by their windows.
func (k listKey) samePatterns(other listKey) bool {
	k.window = other.window
	return k == other
}

type patternList struct {
	rows   []workspace.Row
	absent []patterns.Pattern // those that do not occur and match the filter, if there is one
	cut    bool               // there are more patterns than rows
}

func listPatterns(ctx context.Context, ws workspace.State, key listKey) (list patternList, err error) {
	if err := ws.Prepare(ctx, engine.ForOccurrences, nil); err != nil {
		return list, err
	}
	matches := rowFilter(&ws, key.filter)
	if ws.Dict.Implicit() && ws.Dict.Len() > maxListed {
		list.rows, err = someSubstrings(ctx, ws, key.order, matches)
		list.cut = len(list.rows) > 0
	} else {
		list.rows, err = ws.Rows(ctx, ws.Dict.Patterns(0), ws.Dict.Len())
	}
	if err != nil {
		return patternList{}, err
	}
	list.rows = slices.DeleteFunc(list.rows, func(row workspace.Row) bool { return ctx.Err() != nil || !matches(row) })
	ws.Sort(list.rows, key.order)
	if key.filter != "" {
		list.absent = absentMatches(&ws, key.filter)
	}
	return list, ctx.Err()
}

func absentMatches(ws *workspace.State, filter string) (matches []patterns.Pattern) {
	for pattern := range ws.Absent(0) {
		if len(matches) == maxListed {
			break
		}
		if containsFold(pattern.Spelling, filter) || containsFold(pattern.Name, filter) {
			matches = append(matches, pattern)
		}
	}
	return matches
}

func containsFold(s, part string) bool {
	return strings.Contains(strings.ToLower(s), strings.ToLower(part))
}

// rowFilter returns the test of whether a row matches a filter. The index says whether a pattern
// contains the filter's string, so the test takes no longer on a long pattern.
func rowFilter(ws *workspace.State, filter string) func(workspace.Row) bool {
	if filter == "" {
		return func(workspace.Row) bool { return true }
	}
	symbols, _ := ws.Text.Rules.Symbols(filter)
	place, occurs := ws.Index.Find(symbols)
	return func(row workspace.Row) bool {
		if row.Given == "" && occurs && ws.Index.CountIn(place, row.First) > 0 {
			return true
		}
		name, _ := ws.Describe(row)
		return containsFold(name, filter) || containsFold(row.Given, filter)
	}
}

// someSubstrings lists the first rows of a dictionary that is too large to list.
func someSubstrings(ctx context.Context, ws workspace.State, order workspace.Order,
	matches func(workspace.Row) bool) ([]workspace.Row, error) {
	switch order {
	case workspace.ByPosition:
		return ws.Rows(ctx, firstMatches(ctx, ws.Dict, matches), maxListed)
	case workspace.ByWindow, workspace.ByText:
		if order == workspace.ByText {
			ws.Window = ws.Whole()
		}
		rows, _, err := ws.Tally(ctx, workspace.Limits{Asked: maxByCounts}, nil)
		return rows, err
	}
	return nil, errors.New("all substrings are too many to sort by " + order.String() + "; press < for another order")
}

// firstMatches yields the patterns that match, until one of the limits is reached.
func firstMatches(ctx context.Context, dict *engine.Dictionary, matches func(workspace.Row) bool) iter.Seq[engine.Range] {
	return func(yield func(engine.Range) bool) {
		tried, listed := 0, 0
		for pattern := range dict.Patterns(0) {
			if tried == maxTried || listed == maxListed || ctx.Err() != nil {
				return
			}
			tried++
			if !matches(workspace.Row{First: pattern}) {
				continue
			}
			listed++
			if !yield(pattern) {
				return
			}
		}
	}
}
