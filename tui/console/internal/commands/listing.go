// The commands that list the dictionary.

package commands

import (
	"fmt"
	"iter"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/display"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var listingCommands = []language.Command{
	{Usage: "tally [L R] [limit K]", Example: "tally 1 n limit 10",
		Summary: "Each pattern that occurs in the window, with its count and its name, the most frequent first.",
		Run:     tally, Scope: language.PatternsInWindow, Complete: language.Keywords("limit"), Shows: display.Page},
	{Usage: "patterns [limit K]", Example: "patterns limit 20",
		Summary: "The strings of the dictionary, each at its first occurrence.",
		Run:     listPatterns, Complete: language.OneOf("limit"), Shows: display.Patterns},
	{Usage: "sort position|window|text|length|spelling", Example: "sort window",
		Summary: "Orders the dictionary pane: window and text are the counts there.",
		Run:     sortPatterns, Complete: language.OneOf(orderNames()...)},
}

type tallyRow struct {
	Pattern string  `json:"pattern"`
	Name    *string `json:"name"`
	Count   int     `json:"count"`
	plain   string  // the pattern in the text's own bytes, which JSON cannot hold
}

func (row tallyRow) Lines() iter.Seq[string] {
	line := fmt.Sprint(row.Count, " ", syntax.Quote(row.plain))
	if row.Name != nil {
		line += " " + glyph.Clean(*row.Name)
	}
	return answer.Lines(line)
}

func tally(c *language.Call) (answer.Value, error) {
	const symbolBytes = 32 // spelled twice, quoted and printed
	c.Args.MoveWindow(&c.Workspace)
	limits, err := c.Limits()
	if err != nil {
		return nil, err
	}
	rows, total, err := c.Workspace.Tally(c.Ctx, limits, c.Env.Progress)
	if err != nil {
		return nil, err
	}
	// The rows are spelled one at a time, as they are printed, so only the longest needs memory.
	longest := 0
	for _, row := range rows {
		longest = max(longest, row.First.Len())
	}
	if err := budget.Ask(c.Ctx, "the longest pattern", symbolBytes*int64(longest)); err != nil {
		return nil, err
	}
	c.Result.Total = total
	c.Remark(notice.Count(total, "pattern"))
	ws := c.Workspace // a copy, since the call moves on to the next line
	forScreen := c.Env.Limit > 0
	return answer.List{Len: len(rows), Item: func(i int) answer.Value { return spellTallyRow(&ws, rows[i], forScreen) }}, nil
}

// spellTallyRow spells only the start of a long pattern if it is for the screen.
func spellTallyRow(ws *workspace.Workspace, row workspace.Row, forScreen bool) tallyRow {
	const shown = 200
	name, symbols := ws.Describe(row)
	ellipsis := ""
	if forScreen && len(symbols) > shown {
		symbols = symbols[:shown]
		ellipsis = "…"
	}
	spelled := tallyRow{
		Pattern: answer.UTF8(symbols, ws.Text.Rules) + ellipsis,
		Count:   row.InWindow,
		plain:   ws.Text.Rules.String(symbols) + ellipsis,
	}
	if name != "" {
		spelled.Name = &name
	}
	return spelled
}

// A patternList is cells whose plain form shows the start of each string too.
type patternList struct {
	answer.Cells
	ws workspace.Workspace
}

func (list patternList) Lines() iter.Seq[string] {
	const shown = 60
	return answer.LineEach(list.Cells, func(w engine.Range) string {
		start := engine.Range{L: w.L, R: min(w.R, w.L+shown-1)}
		line := answer.CellOf(w).String() + " " + syntax.Quote(list.ws.Spell(start))
		if start != w {
			line += "…"
		}
		return line
	})
}

func listPatterns(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	limits, err := c.Limits()
	if err != nil {
		return nil, err
	}
	list, err := ws.Patterns(c.Ctx, limits)
	if err != nil {
		return nil, err
	}
	ws.TellAbsent(&c.Reporter)
	c.Result.Cells, c.Result.Total = list.Cells, list.Total
	c.Remark(glyph.Number(list.Total) + " of " + notice.Count(ws.Dict.Len(), "pattern"))
	return patternList{Cells: list.Cells, ws: *ws}, nil
}

func orderNames() (names []string) {
	for _, order := range workspace.Orders {
		names = append(names, order.String())
	}
	return names
}

func sortPatterns(c *language.Call) (answer.Value, error) {
	name := language.Choice(&c.Args, orderNames()...)
	for _, order := range workspace.Orders {
		if order.String() == name {
			c.Workspace.Order = order
		}
	}
	return answer.Setting(name), nil
}
