// The commands that list the dictionary.

package console

import (
	"fmt"
	"iter"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var tallyCommands = []command{
	{name: "tally", arguments: "[L R] [limit K]", run: tally, offer: after(0, "limit"), example: "tally 1 n limit 10",
		summary: "Each pattern that occurs in the window, with its count and its name, the most frequent first."},
}

var orders = func() (names []string) {
	for _, order := range workspace.Orders {
		names = append(names, order.String())
	}
	return names
}()

var listingCommands = []command{
	{name: "patterns", arguments: "[limit K]", run: listPatterns, offer: first("limit"), example: "patterns limit 20",
		summary: "The strings of the dictionary, each at its first occurrence."},
	{name: "sort", arguments: "position|window|text|length|spelling", run: sortPatterns, offer: first(orders...),
		example: "sort window", summary: "Orders the dictionary pane: window and text are the counts there."},
}

type tallyRow struct {
	Pattern string  `json:"pattern"`
	Name    *string `json:"name"`
	Count   int     `json:"count"`
	plain   string
}

func (row tallyRow) Lines() iter.Seq[string] {
	if row.Name == nil {
		return answer.Lines(fmt.Sprint(row.Count, " ", Quote(row.plain)))
	}
	return answer.Lines(fmt.Sprint(row.Count, " ", Quote(row.plain), " ", glyph.Clean(*row.Name)))
}

func tally(c *call) error {
	c.args.window(&c.ws)
	limits, err := c.limits()
	if err != nil {
		return err
	}
	rows, total, err := c.ws.Tally(c.ctx, limits, c.env.Progress)
	if err != nil {
		return err
	}
	// Rows are spelled one at a time, as they are printed. A screen shows only the start of each.
	const symbolBytes, shown = 32, 200
	ws, cut, longest := c.ws, c.env.Limit > 0, 0
	for _, row := range rows {
		longest = max(longest, row.First.Len())
	}
	if err := budget.Ask(c.ctx, "the longest pattern", symbolBytes*int64(longest)); err != nil {
		return err
	}
	c.result.Total = total
	return c.answer(answer.List{Len: len(rows), Item: func(i int) answer.Value {
		name, symbols := ws.Describe(rows[i])
		row := tallyRow{Count: rows[i].InWindow}
		if cut && len(symbols) > shown {
			row.plain = ws.Text.Rules.String(symbols[:shown]) + "…"
			row.Pattern = row.plain
		} else {
			row.plain, row.Pattern = ws.Text.Rules.String(symbols), forJSON(symbols, ws.Text.Rules)
		}
		if name != "" {
			row.Name = &name
		}
		return row
	}}, saying(notice.Count(total, "pattern")))
}

// A patternList is cells whose plain form shows the strings too.
type patternList struct {
	answer.Cells
	ws workspace.Workspace
}

func (p patternList) Lines() iter.Seq[string] {
	const shown = 60
	return answer.LineEach(p.Cells, func(w engine.Range) string {
		head, more := w, ""
		if w.Len() > shown {
			head.R, more = w.L+shown-1, "…"
		}
		return answer.CellOf(w).String() + " " + Quote(p.ws.Spell(head)) + more
	})
}

func listPatterns(c *call) error {
	limits, err := c.limits()
	if err != nil {
		return err
	}
	list, err := c.ws.Patterns(c.ctx, limits)
	if err != nil {
		return err
	}
	c.ws.TellAbsent(&c.reporter)
	c.result.Cells, c.result.Total = list.Cells, list.Total
	return c.answer(patternList{Cells: list.Cells, ws: c.ws}, func(r Result) string {
		return glyph.Number(r.Total) + " of " + notice.Count(r.dict.Len(), "pattern")
	})
}

func sortPatterns(c *call) error {
	name := choice(&c.args, orders...)
	for _, order := range workspace.Orders {
		if order.String() == name {
			c.ws.Order = order
		}
	}
	return c.set(name)
}
