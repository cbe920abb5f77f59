// The command profile: a query over a window that slides along the text.

package commands

import (
	"fmt"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/export"
	"bass/tui/console/internal/language"
	"bass/tui/internal/display"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

var profileQueries = []string{"count", "countdistinct"}

var profileCommands = []language.Command{
	{Usage: "profile [count|countdistinct [WIDTH [STEP]]]", Example: "profile countdistinct 3 1",
		Summary: "A query over a window that slides along the text, as rows of l, r and the value.",
		Run:     profile, Scope: language.PatternsInText, Complete: language.OneOf(profileQueries...), Shows: display.Chart},
}

// parseProfile reads count|countdistinct [WIDTH].
func parseProfile(c *language.Call) workspace.Profile {
	n := c.Workspace.Len()
	query := language.Choice(&c.Args, profileQueries...)
	width, given := c.Args.Position('n', n)
	if given && width < 1 {
		c.Args.Fail(invalidWidth(width, n))
	}
	return workspace.Profile{Distinct: query == "countdistinct", Width: width}
}

func invalidWidth(width, n int) error {
	return fmt.Errorf("the width is %d: the valid range is 1..%d", width, n)
}

// profile takes by default about a hundred windows that overlap by half.
func profile(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	n := ws.Len()
	if c.Args.More() {
		ws.View.Profile = parseProfile(c)
	} else {
		ws.View.Profile.Width = min(ws.View.Profile.Width, n) // it may be that of a longer text
	}
	width := export.ProfileWidth(ws)
	if width > n {
		c.Args.Fail(invalidWidth(width, n))
	}
	stride := max(1, width/2)
	if c.Args.More() {
		stride = c.Args.AtLeast("STEP", 1)
	}
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	total := (n-width)/stride + 1
	kept := c.Keep(total)
	if kept > workspace.MaxList {
		return nil, fmt.Errorf("the profile would have %d rows, and the most is %d; take a larger STEP", total, workspace.MaxList)
	}
	ws.View.Tab = workspace.ProfileTab
	c.Remark(notice.Count(total, "window") + " of " + notice.Count(width, ws.Spelling().Noun()))
	return slide(c, width, stride, kept)
}

// slide returns l, r and the value of so many windows from the start of the text.
func slide(c *language.Call, width, stride, windows int) (answer.Triples, error) {
	query, err := export.ProfileQuery(c)
	if err != nil {
		return nil, err
	}
	if err := budget.Ask(c.Ctx, "the profile", answer.ItemBytes*int64(windows)); err != nil {
		return nil, err
	}
	rows := make(answer.Triples, windows)
	for i := range rows {
		if err := c.Ctx.Err(); err != nil {
			return nil, err
		}
		w := engine.Range{L: 1 + i*stride, R: i*stride + width}
		rows[i] = [3]int64{int64(w.L), int64(w.R), query(w)}
	}
	return rows, nil
}
