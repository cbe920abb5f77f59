// The numbers behind the explorer's pictures.

package console

import (
	"cmp"
	"fmt"
	"iter"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

var measures = []string{"count", "countdistinct"}

var pictureCommands = append([]command{
	{name: "profile", arguments: "[count|countdistinct [WIDTH [STEP]]]", run: profile, offer: first(measures...),
		example: "profile countdistinct 3 1",
		summary: "A query over a window that slides along the text, as rows of l, r and the value."},
}, overviewCommands...)

// valuedWindows hold l, r and the value.
type valuedWindows [][3]int64

func (rows valuedWindows) Lines() iter.Seq[string] {
	return answer.LineEach(rows, func(row [3]int64) string { return fmt.Sprint(row[0], row[1], row[2]) })
}

// chooseProfile takes count|countdistinct [WIDTH] into the view.
func chooseProfile(c *call) {
	n, distinct := c.ws.Index.Len(), choice(&c.args, measures...) == "countdistinct"
	width, given := c.args.Position('n', n)
	if given && width < 1 {
		c.args.fail(badWidth(width, n))
	}
	c.ws.View.Profile = workspace.Profile{Distinct: distinct, Width: width}
}

func badWidth(width, n int) error {
	return fmt.Errorf("the width is %d: the valid range is 1..%d", width, n)
}

func profileWidth(ws *workspace.Workspace) int {
	n := ws.Index.Len()
	return cmp.Or(ws.View.Profile.Width, max(n/50, min(n, 4)))
}

// profile takes by default about a hundred windows that overlap by half.
func profile(c *call) error {
	n, chosen := c.ws.Index.Len(), &c.ws.View.Profile
	if chosen.Width = min(chosen.Width, n); c.args.more() {
		chooseProfile(c)
	}
	width := profileWidth(&c.ws)
	if width > n {
		c.args.fail(badWidth(width, n))
	}
	stride := max(1, width/2)
	if c.args.more() {
		stride = c.args.number("STEP", 1)
	}
	if err := c.args.end(); err != nil {
		return err
	}
	total := (n-width)/stride + 1
	kept := min(total, cmp.Or(c.env.Limit, total))
	if kept > workspace.MaxList {
		return fmt.Errorf("the profile would have %d rows, and the most is %d; take a larger STEP", total, workspace.MaxList)
	}
	rows, err := slide(c, width, stride, kept)
	if err != nil {
		return err
	}
	c.ws.View.Tab, c.result.Total = workspace.ProfileTab, int64(total)
	return c.answer(rows, saying(notice.Count(total, "window")+" of "+notice.Count(width, c.ws.Spelling().Noun())))
}

func slide(c *call, width, stride, windows int) (valuedWindows, error) {
	const rowBytes = 100 // with its spelling
	measure, tables := c.ws.Dict.Count, engine.Tables(0)
	if c.ws.View.Profile.Distinct {
		measure, tables = c.ws.Dict.CountDistinct, engine.ForCountDistinct
	}
	if err := cmp.Or(c.prepare(tables), budget.Ask(c.ctx, "the profile", rowBytes*int64(windows))); err != nil {
		return nil, err
	}
	rows := make(valuedWindows, windows)
	for i := 0; i < len(rows) && c.ctx.Err() == nil; i++ {
		w := engine.Range{L: 1 + i*stride, R: i*stride + width}
		rows[i] = [3]int64{int64(w.L), int64(w.R), measure(w)}
	}
	return rows, c.ctx.Err()
}
