package panes

// This file makes the dictionary pane's list. In order of position it is read straight from
// the engine, a screen at a time. A sorted or filtered one is made whole, and if it is long,
// off the UI thread.

import (
	"context"
	"errors"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/internal/workspace"
)

const (
	// instantRows is the length up to which a list is made between two frames.
	instantRows = 2000
	// Of a dictionary of all substrings, a filter tries and keeps only so many, and a sorted list has the top few.
	implicitTries = 20_000_000
	implicitRows  = 100_000
	implicitTop   = 1000
)

// A listingKey holds all that a listing depends on.
type listingKey struct {
	revision *workspace.Revision
	dict     *engine.Dictionary
	order    workspace.Order
	part     string       // that each pattern or its name holds
	window   engine.Range // zero unless the order, or the counts of groups, depend on it
}

func keyOf(ws *workspace.Workspace, part string) listingKey {
	key := listingKey{revision: ws.Revision(), dict: ws.Dict, order: ws.Order, part: part}
	if ws.Order == workspace.ByWindow || ws.Expands() {
		key.window = ws.Window
	}
	return key
}

// direct reports whether the engine's own order is the list.
func (k listingKey) direct() bool {
	return k.order == workspace.ByPosition && k.part == "" && k.window == engine.Range{}
}

// samePatterns reports whether a listing for k may stand in until the one for other is made.
func (k listingKey) samePatterns(other listingKey) bool {
	k.window = other.window
	return k == other
}

type listing struct {
	key    listingKey
	rows   []workspace.Row
	absent []workspace.Pattern // those that the filter lets through
	cut    bool                // there are more
	err    error
}

func makeListing(ctx context.Context, ws workspace.Workspace, key listingKey) listing {
	l, keeps := listing{key: key}, filterFor(&ws, key.part)
	if l.err = ws.Prepare(ctx, engine.ForOccurrences, nil); l.err != nil {
		return l
	}
	if ws.Dict.Implicit() && ws.Dict.Len() > implicitRows {
		l.rows, l.err = someSubstrings(ctx, ws, key, keeps)
		l.cut = len(l.rows) > 0
	} else {
		l.rows, l.err = ws.Rows(ctx, ws.Dict.Patterns(0), ws.Dict.Len())
	}
	l.rows = slices.DeleteFunc(l.rows, func(row workspace.Row) bool { return ctx.Err() != nil || !keeps(row) })
	ws.Sort(l.rows, key.order)
	for p := range ws.Absent(0) {
		if key.part == "" || len(l.absent) == implicitRows {
			break
		}
		if holds(p.Spelling, key.part) || holds(p.Name, key.part) {
			l.absent = append(l.absent, p)
		}
	}
	return l
}

func holds(s, part string) bool { return strings.Contains(strings.ToLower(s), strings.ToLower(part)) }

// filterFor asks one internal pattern matching query for each pattern, so their lengths do not matter.
func filterFor(ws *workspace.Workspace, part string) func(workspace.Row) bool {
	if part == "" {
		return func(workspace.Row) bool { return true }
	}
	symbols, _ := ws.Text.Rules.Symbols(part)
	place, found := ws.Index.Find(symbols)
	return func(row workspace.Row) bool {
		if row.Given == "" && found && ws.Index.CountIn(place, row.First) > 0 {
			return true
		}
		name, _ := ws.Describe(row)
		return holds(name, part) || holds(row.Given, part)
	}
}

// someSubstrings lists what can be had of a dictionary that is too large to list.
func someSubstrings(ctx context.Context, ws workspace.Workspace, key listingKey, keeps func(workspace.Row) bool) ([]workspace.Row, error) {
	switch key.order {
	case workspace.ByText:
		ws.Window = ws.Whole()
		fallthrough
	case workspace.ByWindow:
		rows, _, err := ws.Tally(ctx, workspace.Limits{Asked: implicitTop}, nil)
		return rows, err
	case workspace.ByPosition:
		return ws.Rows(ctx, func(yield func(engine.Range) bool) {
			tries, kept := 0, 0
			for w := range ws.Dict.Patterns(0) {
				if tries++; tries > implicitTries || kept == implicitRows || ctx.Err() != nil {
					return
				}
				if keeps(workspace.Row{First: w}) {
					if kept++; !yield(w) {
						return
					}
				}
			}
		}, implicitRows)
	}
	return nil, errors.New("all substrings are too many to sort by " + key.order.String() + "; press s for another order")
}
