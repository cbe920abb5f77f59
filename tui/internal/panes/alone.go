// This file takes single patterns out of the dictionary, to show which pattern is where.

package panes

import (
	"context"
	"maps"
	"slices"

	"bass/engine"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
	"bass/tui/internal/workspace"
)

// alone returns the dictionary of one pattern: the string that is first at some place, or else all
// strings that a given spelling stands for.
func alone(ctx context.Context, ws workspace.State, first engine.Range, given string) (*engine.Dictionary, error) {
	if given == "" {
		return dictionaryOfOne(ctx, ws.Index, first)
	}
	firsts, err := ws.StringsOf(ctx, []patterns.Pattern{{Spelling: given}}, new(notice.Reporter))
	if err != nil {
		return nil, err
	}
	return ws.Index.NewDictionary(ctx, engine.Edit{Add: slices.Collect(maps.Keys(firsts))})
}

// dictionaryOfOne leaves the pattern as a pending change of the empty dictionary. A static
// dictionary would take O(n) time and space for each pattern that is shown alone.
func dictionaryOfOne(ctx context.Context, ix *engine.Index, pattern engine.Range) (*engine.Dictionary, error) {
	empty, err := ix.NewDictionary(ctx, engine.Edit{})
	if err != nil {
		return nil, err
	}
	return empty.Apply(ctx, engine.Edit{Add: []engine.Range{pattern}})
}

// A lane is one pattern by itself.
type lane struct {
	name  string
	first engine.Range
	dict  *engine.Dictionary
}

// mostFrequent returns the lanes of a few of the most frequent patterns. A single pattern has none.
func mostFrequent(ctx context.Context, ws workspace.State) (lanes []lane, err error) {
	const few, nameLength = 5, 40
	list, err := listPatterns(ctx, ws, listKey{order: workspace.ByText})
	if err != nil || len(list.rows) < 2 {
		return nil, err
	}
	spelling := ws.Spelling()
	for _, row := range list.rows[:min(len(list.rows), few)] {
		dict, err := alone(ctx, ws, row.First, row.Given)
		if err != nil {
			return nil, err
		}
		name, symbols := ws.Describe(row)
		if name == "" {
			name = spelling.Start(symbols, nameLength)
		}
		lanes = append(lanes, lane{name: name, first: row.First, dict: dict})
	}
	return lanes, nil
}
