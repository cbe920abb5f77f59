// The answers that are lists of cells, which can be quadratic in the window. A list's
// length is known, or bounded, before any of it is made.

package workspace

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"bass/engine"
	"bass/engine/budget"
)

const (
	// MaxList bounds a list for which no limit is given.
	MaxList = 10_000_000
	// NoLimit asks for a whole list.
	NoLimit = -1
	// maxSorted bounds the cells that are sorted only to keep the first few.
	maxSorted = 200_000
)

// Limits shorten a list.
type Limits struct {
	Asked int // by the user, or NoLimit
	Kept  int // if positive, only so many items are made, and the list is never too long
}

// Total returns the length that the user asked for of a list.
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

// A List is sorted cells.
type List struct {
	Cells []engine.Range
	Total int64 // before Limits.Kept cut it
}

// Report lists the occurrences in the window.
func (ws *Workspace) Report(ctx context.Context, limits Limits, progress engine.Progress) (List, error) {
	if err := ws.Prepare(ctx, engine.ForReport, progress); err != nil {
		return List{}, err
	}
	return collect(ctx, ws.Dict.Report(ws.Window), ws.Dict.Count(ws.Window), limits)
}

// ReportDistinct lists one occurrence of each pattern in the window.
func (ws *Workspace) ReportDistinct(ctx context.Context, limits Limits, progress engine.Progress) (List, error) {
	if err := ws.Prepare(ctx, engine.ForReportDistinct, progress); err != nil {
		return List{}, err
	}
	// The tables of CountDistinct are the heaviest, so they are built only for a list that
	// may be too long to walk.
	d, w := ws.Dict, ws.Window
	bound := limits.Total(min(d.Len(), d.Count(w)))
	if bound <= maxSorted || bound <= MaxList && !d.Ready(engine.ForCountDistinct) {
		if err := budget.Ask(ctx, "the list", bound*rangeBytes); err != nil {
			return List{}, err
		}
		return gather(ctx, nil, d.ReportDistinct(w), bound, limits.Kept)
	}
	if err := ws.Prepare(ctx, engine.ForCountDistinct, progress); err != nil {
		return List{}, err
	}
	return collect(ctx, d.ReportDistinct(w), d.CountDistinct(w), limits)
}

// Patterns lists each pattern at its first occurrence.
func (ws *Workspace) Patterns(ctx context.Context, limits Limits) (List, error) {
	return collect(ctx, ws.Dict.Patterns(0), ws.Dict.Len(), limits)
}

// collect makes a list of cells whose number is known.
func collect(ctx context.Context, all iter.Seq[engine.Range], whole int64, limits Limits) (List, error) {
	const cellBytes = 16
	total := limits.Total(whole)
	wanted := total
	switch {
	case limits.Kept > 0 && total > maxSorted:
		wanted = limits.kept(total)
	case limits.Asked == NoLimit && total > MaxList:
		return List{}, tooLong(total)
	}
	if err := budget.Ask(ctx, "the list", wanted*cellBytes); err != nil {
		return List{}, err
	}
	list, err := gather(ctx, make([]engine.Range, 0, wanted), all, wanted, limits.Kept)
	list.Total = total
	return list, err
}

// gather appends up to most cells of all, sorts and counts them, and keeps the first.
func gather(ctx context.Context, cells []engine.Range, all iter.Seq[engine.Range], most int64, kept int) (List, error) {
	for w := range all {
		if int64(len(cells)) == most {
			break
		}
		if cells = append(cells, w); len(cells)%4096 == 0 && ctx.Err() != nil {
			return List{}, ctx.Err()
		}
	}
	slices.SortFunc(cells, engine.Range.Compare)
	list := List{Cells: cells, Total: int64(len(cells))}
	if kept > 0 && len(cells) > kept {
		list.Cells = slices.Clone(cells[:kept])
	}
	return list, nil
}

func tooLong(total int64) error {
	return fmt.Errorf("the list would have %d items, and the most is %d; add limit K to get K of them", total, MaxList)
}
