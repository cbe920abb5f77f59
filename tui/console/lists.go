// The commands whose answer is a list of cells, which can be quadratic in the window. Its
// length is known, or bounded, before any of it is made.

package console

import (
	"fmt"
	"iter"
	"slices"

	"bass/engine"
	"bass/views/glyph"
)

const (
	// maxList bounds a list for which no limit is given.
	maxList = 10_000_000
	// maxSorted bounds the cells that are sorted only to keep the first Env.Limit of them.
	maxSorted = 200_000
)

func (c *call) report() error {
	w, limit, err := c.listQuery(engine.ForReport)
	if err != nil {
		return err
	}
	if err := c.collect(c.ws.Dict.Report(w), c.ws.Dict.Count(w), limit); err != nil {
		return err
	}
	return c.answer(cells(c.result.Cells), func(r Result) string { return counted(r.Total, "occurrence") })
}

func (c *call) reportDistinct() error {
	w, limit, err := c.listQuery(engine.ForReportDistinct)
	if err != nil {
		return err
	}
	// The tables of CountDistinct are the heaviest, so they are built only for a list that
	// may be too long to walk.
	d := c.ws.Dict
	bound := capped(min(d.Len(), d.Count(w)), limit)
	if bound <= maxSorted || bound <= maxList && !d.Ready(engine.ForCountDistinct) {
		err = c.gather(d.ReportDistinct(w), bound)
	} else if err = c.prepare(engine.ForCountDistinct); err == nil {
		err = c.collect(d.ReportDistinct(w), d.CountDistinct(w), limit)
	}
	if err != nil {
		return err
	}
	return c.answer(cells(c.result.Cells), func(r Result) string { return counted(r.Total, "distinct pattern") })
}

func (c *call) listQuery(tables engine.Tables) (w engine.Range, limit int, err error) {
	if err = c.window(); err == nil {
		limit, err = c.limit()
	}
	if err == nil {
		err = c.prepare(tables)
	}
	return c.ws.Window, limit, err
}

func capped(total int64, limit int) int64 {
	if limit == noLimit {
		return total
	}
	return min(total, int64(limit))
}

// collect puts up to limit of the total cells of all into the result.
func (c *call) collect(all iter.Seq[engine.Range], total int64, limit int) error {
	total = capped(total, limit)
	wanted := total
	switch {
	case c.env.Limit > 0 && total > maxSorted:
		wanted = min(total, int64(c.env.Limit))
	case limit == noLimit && total > maxList:
		return fmt.Errorf("the list would have %d items, and the most is %d; add limit K to get K of them", total, maxList)
	}
	const cellBytes = 16
	if err := afford("the list", wanted*cellBytes); err != nil {
		return err
	}
	c.result.Cells = make([]engine.Range, 0, wanted)
	err := c.gather(all, wanted)
	c.result.Total = total
	return err
}

// gather puts up to most cells of all into the result, sorted, and counts them.
func (c *call) gather(all iter.Seq[engine.Range], most int64) error {
	list := c.result.Cells
	if most > 0 {
		for w := range all {
			if list = append(list, w); int64(len(list)) == most {
				break
			}
			if err := c.interrupted(len(list)); err != nil {
				return err
			}
		}
	}
	slices.SortFunc(list, engine.Range.Compare)
	c.result.Total = int64(len(list))
	if c.env.Limit > 0 && len(list) > c.env.Limit {
		list = slices.Clone(list[:c.env.Limit])
	}
	c.result.Cells = list
	return nil
}

// A patternList is cells whose plain form shows the strings too.
type patternList struct {
	cells
	ws Workspace
}

func (p patternList) lines() iter.Seq[string] {
	const shown = 60
	return lineEach(p.cells, func(w engine.Range) string {
		head, more := w, ""
		if w.Len() > shown {
			head.R, more = w.L+shown-1, "…"
		}
		return cellOf(w).String() + " " + Quote(p.ws.spell(head)) + more
	})
}

func (c *call) patterns() error {
	limit, err := c.limit()
	if err != nil {
		return err
	}
	if err := c.collect(c.ws.Dict.Patterns(0), c.ws.Dict.Len(), limit); err != nil {
		return err
	}
	if len(c.ws.Absent) > 0 {
		c.noteAbsent(c.ws.Absent)
	}
	return c.answer(patternList{c.result.Cells, c.ws}, func(r Result) string {
		return glyph.Number(r.Total) + " of " + counted(r.dict.Len(), "pattern")
	})
}
