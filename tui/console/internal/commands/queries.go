// The paper's five queries, the weighted count, and the check against brute force.

package commands

import (
	"fmt"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/display"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var queryCommands = []language.Command{
	{Usage: "exists [L R]", Example: "exists 2 5",
		Summary: "Whether any pattern occurs in the window.",
		Run:     exists, Scope: language.PatternsInWindow, Traits: language.SmallQuery},
	{Usage: "count [L R]", Example: "count 2 n",
		Summary: "The number of occurrences of the dictionary's strings in the window.",
		Run:     count, Scope: language.PatternsInWindow, Traits: language.SmallQuery},
	{Usage: "report [L R] [limit K]", Example: "report 1 n limit 10",
		Summary: "Every occurrence in the window, sorted. With a limit, any K of them.",
		Run:     report, Scope: language.PatternsInWindow, Complete: language.Keywords("limit"), Shows: display.Occurrences},
	{Usage: "countdistinct [L R]", Example: "countdistinct 2 5",
		Summary: "The number of the dictionary's strings that occur in the window.",
		Run:     countDistinct, Scope: language.PatternsInWindow, Tables: engine.ForCountDistinct,
		Traits: language.SmallQuery | language.TakesDistinctIndex},
	{Usage: "reportdistinct [L R] [limit K]", Example: "reportdistinct 2 5",
		Summary: "One occurrence in the window of each pattern that has any, sorted.",
		Run:     reportDistinct, Scope: language.PatternsInWindow, Complete: language.Keywords("limit"), Shows: display.Distinct},
	{Usage: "sum [L R]", Example: "sum 1 n",
		Summary: "Count, with each occurrence counted by its pattern's weight.",
		Run:     sum, Scope: language.PatternsInWindow, Traits: language.SmallQuery, Tables: engine.ForSum},
	{Usage: "verify [L R]", Example: "verify 1 5",
		Summary: "Compares the five queries with brute force, and fails if they differ.",
		Run:     verify},
}

func exists(c *language.Call) (answer.Value, error) {
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	c.RemarkLater(inWindow)
	return answer.Truth(c.Workspace.Dict.Exists(w)), nil
}

func count(c *language.Call) (answer.Value, error) {
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	c.RemarkLater(inWindow)
	return answer.Number(c.Workspace.Dict.Count(w)), nil
}

func sum(c *language.Call) (answer.Value, error) {
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	c.RemarkLater(inWindow)
	total, err := c.Workspace.Dict.Sum(w)
	return answer.Number(total), err
}

func inWindow(dict *engine.Dictionary, w engine.Range) string {
	if dict.Len() == 0 {
		return "the dictionary is empty: see add and generate"
	}
	return fmt.Sprintf("in T[%d,%d]", w.L, w.R)
}

func countDistinct(c *language.Call) (answer.Value, error) {
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	if distinct := c.Workspace.DistinctIndex(); distinct != nil {
		return answer.Number(distinct.CountDistinct(w)), nil
	}
	c.RemarkLater(asA1MinusA2)
	return answer.Number(c.Workspace.Dict.CountDistinct(w)), nil
}

func asA1MinusA2(dict *engine.Dictionary, w engine.Range) string {
	return fmt.Sprintf("= A1 %s − A2 %s", glyph.Number(dict.A1(w)), glyph.Number(dict.A2(w)))
}

func report(c *language.Call) (answer.Value, error) {
	c.Args.MoveWindow(&c.Workspace)
	limits, err := c.Limits()
	if err != nil {
		return nil, err
	}
	list, err := c.Workspace.Report(c.Ctx, limits, c.Env.Progress)
	return listOfCells(c, list, "occurrence"), err
}

func reportDistinct(c *language.Call) (answer.Value, error) {
	c.Args.MoveWindow(&c.Workspace)
	limits, err := c.Limits()
	if err != nil {
		return nil, err
	}
	list, err := c.Workspace.ReportDistinct(c.Ctx, limits, c.Env.Progress)
	return listOfCells(c, list, "distinct pattern"), err
}

// listOfCells answers with a list whose cells the explorer lights. The remark counts them as noun.
func listOfCells(c *language.Call, list workspace.List, noun string) answer.Cells {
	c.Result.Cells, c.Result.Total = list.Cells, list.Total
	c.RemarkLater(func(*engine.Dictionary, engine.Range) string { return notice.Count(list.Total, noun) })
	return answer.Cells(list.Cells)
}

func verify(c *language.Call) (answer.Value, error) {
	if _, err := c.Window(); err != nil {
		return nil, err
	}
	occurrences, patterns, err := c.Workspace.Verify(c.Ctx, c.Env.Progress)
	if err != nil {
		return nil, err
	}
	c.Remark("all five agree with brute force: " + notice.Count(occurrences, "occurrence") + " of " + notice.Count(patterns, "pattern"))
	return answer.Truth(true), nil
}
