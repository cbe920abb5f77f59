// Counting each pattern in the window.

package workspace

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/tidwall/btree"

	"bass/engine"
	"bass/tui/internal/memory"
)

// Rows makes the rows of some of the dictionary's strings, of which there are at most so many.
func (ws *State) Rows(ctx context.Context, strings iter.Seq[engine.Range], most int64) ([]Row, error) {
	return ws.RowsOf(ctx, strings, most, ws.Window)
}

// Tally returns the patterns that occur in the window, the most frequent first, and their
// number before Limits.Kept cut the list.
func (ws *State) Tally(ctx context.Context, limits Limits, progress engine.Progress) (rows []Row, total int64, err error) {
	if ws.Dict.Implicit() {
		return ws.tallyAllSubstrings(ctx, limits, progress)
	}
	// For a few patterns, asking about each is quicker than building the tables of ReportDistinct.
	const few = 10_000
	strings := ws.Dict.Patterns(0)
	most := ws.Dict.Len()
	tables := engine.ForOccurrences
	if most > few {
		strings = ws.Dict.ReportDistinct(ws.Window)
		most = min(most, ws.Dict.Count(ws.Window))
		tables |= engine.ForReportDistinct
	}
	if err := ws.Prepare(ctx, tables, progress); err != nil {
		return nil, 0, err
	}
	rows, err = ws.Rows(ctx, strings, most)
	if err != nil {
		return nil, 0, err
	}
	rows = slices.DeleteFunc(rows, func(row Row) bool { return row.InWindow == 0 })
	ws.Sort(rows, ByWindow)
	total = limits.Total(int64(len(rows)))
	return rows[:limits.kept(total)], total, nil
}

func (ws *State) tallyAllSubstrings(ctx context.Context, limits Limits, progress engine.Progress) (rows []Row, total int64, err error) {
	if err := ws.Prepare(ctx, engine.ForOccurrences|engine.ForChildren, progress); err != nil {
		return nil, 0, err
	}
	// The tables of CountDistinct are the heaviest, so a list with a modest limit does without them.
	total = int64(limits.Asked)
	if limits.Asked == NoLimit || limits.Asked > MaxList {
		if err := ws.Prepare(ctx, engine.ForCountDistinct, progress); err != nil {
			return nil, 0, err
		}
		total = limits.Total(ws.Dict.CountDistinct(ws.Window))
	}
	wanted := limits.kept(total)
	if wanted > MaxList && limits.Asked == NoLimit {
		return nil, 0, tooLong(total)
	}
	rows, err = ws.mostFrequentSubstrings(ctx, wanted)
	if found := int64(len(rows)); found < wanted {
		total = found
	}
	return rows, total, err
}

// mostFrequentSubstrings returns the first rows of the window's substrings without listing them
// all. A string is no more frequent than its prefixes, so the next row always extends an earlier
// one by a symbol. Those extensions wait in a priority queue.
func (ws *State) mostFrequentSubstrings(ctx context.Context, wanted int64) ([]Row, error) {
	const what, queuedBytes = "the list of patterns", 150
	tree := ws.Index.PreTree()
	queue := btree.NewBTreeG(func(a, b Row) bool { return byWindow(a, b) < 0 })
	longestQueue := 0
	space := memory.Allowance{What: what}

	// The list has room for all its rows from the start, since growing it would take three times that.
	windowLength := int64(ws.Window.Len())
	wanted = min(wanted, windowLength*(windowLength+1)/2, ws.Dict.Len())
	rows, err := memory.Grow(ctx, what, []Row(nil), int(min(wanted, MaxList)))
	if err != nil {
		return nil, err
	}

	node, length := 0, 0 // of the latest row's string, which at first is the empty one
	for int64(len(rows)) < wanted {
		nextNodes := []int{node}
		if length == tree.Node(node).Longest.Len() || node == 0 {
			nextNodes = tree.Children(node)
		}
		for _, next := range nextNodes {
			n := tree.Node(next)
			longer := engine.Range{L: n.Longest.L, R: n.Longest.L + length}
			if count := ws.Index.CountIn(longer, ws.Window); count > 0 {
				queue.Set(Row{First: longer, InText: n.Occurrences, InWindow: count})
			}
		}
		if err := space.Spend(ctx, queuedBytes*max(queue.Len()-longestQueue, 0)); err != nil {
			return nil, err
		}
		longestQueue = max(longestQueue, queue.Len())

		best, found := queue.PopMin()
		if !found {
			break
		}
		if err := cmp.Or(ctx.Err(), memory.Append(ctx, what, &rows, best)); err != nil {
			return nil, err
		}
		node, length = ws.Index.Locate(best.First).Column, best.First.Len()
	}
	return rows, nil
}
