// The answers that are lists of cells. A list can be quadratic in the window's length, so its
// own length is counted, or at least bounded, before any of it is made.

package workspace

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math"
	"slices"

	"bass/engine"
	"bass/tui/internal/memory"
)

const (
	// MaxList bounds a list for which no limit is given.
	MaxList = 10_000_000
	// NoLimit asks for a whole list.
	NoLimit = -1
	// maxSorted bounds a list that is made whole and sorted when only its first few cells are kept.
	// Of a longer list, any few are kept.
	maxSorted = 200_000

	theList = "the list"
)

// Limits shorten a list.
type Limits struct {
	Asked int // by the user, or NoLimit
	Kept  int // if positive, only so many items are made, and the list is never too long
}

// Total returns how many items the user has asked for, of a list with so many in all.
func (l Limits) Total(whole int64) int64 {
	if l.Asked == NoLimit {
		return whole
	}
	return min(whole, int64(l.Asked))
}

// kept returns how many items to make of a list of the asked length.
func (l Limits) kept(total int64) int64 {
	if l.Kept > 0 {
		return min(total, int64(l.Kept))
	}
	return total
}

// A List is cells in order of L, then R.
type List struct {
	Cells []engine.Range
	Total int64 // before Limits.Kept cut it
}

// Report lists the occurrences in the window.
func (ws *State) Report(ctx context.Context, limits Limits, progress engine.Progress) (List, error) {
	if err := ws.Prepare(ctx, engine.ForReport, progress); err != nil {
		return List{}, err
	}
	return collect(ctx, ws.Dict.Report(ws.Window), ws.Dict.Count(ws.Window), limits)
}

// ReportDistinct lists one occurrence of each pattern in the window.
func (ws *State) ReportDistinct(ctx context.Context, limits Limits, progress engine.Progress) (List, error) {
	if err := ws.Prepare(ctx, engine.ForReportDistinct, progress); err != nil {
		return List{}, err
	}
	// The tables of CountDistinct are the heaviest, so they are built only for a list that
	// may be too long to walk.
	d, w := ws.Dict, ws.Window
	bound := limits.Total(min(d.Len(), d.Count(w)))
	if bound <= maxSorted || (bound <= MaxList && !d.Ready(engine.ForCountDistinct)) {
		return gather(ctx, nil, d.ReportDistinct(w), bound, limits.Kept)
	}
	if err := ws.Prepare(ctx, engine.ForCountDistinct, progress); err != nil {
		return List{}, err
	}
	return collect(ctx, d.ReportDistinct(w), d.CountDistinct(w), limits)
}

// Patterns lists each pattern at its first occurrence.
func (ws *State) Patterns(ctx context.Context, limits Limits) (List, error) {
	return collect(ctx, ws.Dict.Patterns(0), ws.Dict.Len(), limits)
}

// collect makes a list of cells whose number is known.
func collect(ctx context.Context, all iter.Seq[engine.Range], number int64, limits Limits) (List, error) {
	total := limits.Total(number)
	wanted := total
	switch {
	case limits.Kept > 0 && total > maxSorted:
		wanted = limits.kept(total)
	case limits.Asked == NoLimit && total > MaxList:
		return List{}, tooLong(total)
	}
	cells, err := memory.Grow(ctx, theList, []engine.Range(nil), int(min(wanted, math.MaxInt)))
	if err != nil {
		return List{}, err
	}
	list, err := gather(ctx, cells, all, wanted, limits.Kept)
	list.Total = total
	return list, err
}

// gather appends at most so many of all the cells, and sorts them. If kept is positive, the
// list then keeps only the first so many.
func gather(ctx context.Context, cells []engine.Range, all iter.Seq[engine.Range], most int64, kept int) (List, error) {
	const checkEvery = 4096
	for w := range all {
		if int64(len(cells)) == most {
			break
		}
		if len(cells)%checkEvery == 0 || len(cells) == cap(cells) {
			var err error
			cells, err = memory.Grow(ctx, theList, cells, 1)
			if err := cmp.Or(err, ctx.Err()); err != nil {
				return List{}, err
			}
		}
		cells = append(cells, w)
	}
	slices.SortFunc(cells, engine.Range.Compare)
	list := List{Cells: cells, Total: int64(len(cells))}
	if kept > 0 && len(cells) > kept {
		list.Cells = slices.Clone(cells[:kept])
	}
	return list, nil
}

// ErrListTooLong matches the error of a list that has no limit, and more than MaxList items.
var ErrListTooLong = fmt.Errorf("the most is %d", MaxList)

func tooLong(total int64) error {
	return fmt.Errorf("the list would have %d items, and %w", total, ErrListTooLong)
}
