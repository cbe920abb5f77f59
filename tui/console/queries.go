// The five queries, and what else there is to ask about a window.

package console

import (
	"cmp"
	"fmt"
	"iter"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var queryCommands = []command{
	{name: "exists", arguments: "[L R]", run: exists, traits: scalar, example: "exists 2 5",
		summary: "Whether any pattern occurs in the window."},
	{name: "count", arguments: "[L R]", run: count, traits: scalar, example: "count 2 n",
		summary: "The number of occurrences of the dictionary's strings in the window."},
	{name: "report", arguments: "[L R] [limit K]", run: report, offer: after(0, "limit"), example: "report 1 n limit 10",
		summary: "Every occurrence in the window, sorted. With a limit, any K of them."},
	{name: "countdistinct", arguments: "[L R]", run: countDistinct, traits: scalar, tables: engine.ForCountDistinct,
		example: "countdistinct 2 5", summary: "The number of the dictionary's strings that occur in the window."},
	{name: "reportdistinct", arguments: "[L R] [limit K]", run: reportDistinct, offer: after(0, "limit"),
		example: "reportdistinct 2 5", summary: "One occurrence in the window of each pattern that has any, sorted."},
	{name: "sum", arguments: "[L R]", run: sum, traits: scalar, tables: engine.ForSum, example: "sum 1 n",
		summary: "Count, with each occurrence counted by its pattern's weight."},
	{name: "keypos", arguments: "[L R]", run: keyPosition, traits: scalar, tables: engine.ForKeyPosition, example: "keypos 1 5",
		summary: "The key position: where the shortest suffix of the window that occurs only once in it starts."},
	{name: "locate", arguments: `[L R | "STRING"]`, run: locate, example: "locate 2 3",
		summary: "The block of the cell, or of the string's first: its top-left cell ext, its occurrences, its width and its height."},
}

var verifyCommands = []command{
	{name: "verify", arguments: "[L R]", run: verify, example: "verify 1 5",
		summary: "Compares the five queries with brute force, and fails if they differ."},
}

func exists(c *call) error {
	w, err := c.query()
	if err != nil {
		return err
	}
	return c.answer(answer.Truth(c.ws.Dict.Exists(w)), inWindow)
}

func count(c *call) error {
	w, err := c.query()
	if err != nil {
		return err
	}
	return c.answer(answer.Number(c.ws.Dict.Count(w)), inWindow)
}

func sum(c *call) error {
	w, err := c.query()
	if err != nil {
		return err
	}
	total, err := c.ws.Dict.Sum(w)
	return cmp.Or(err, c.answer(answer.Number(total), inWindow))
}

func inWindow(r Result) string {
	if r.dict.Len() == 0 {
		return "the dictionary is empty: see add and generate"
	}
	return fmt.Sprintf("in T[%d,%d]", r.window.L, r.window.R)
}

func countDistinct(c *call) error {
	w, err := c.query()
	if err != nil {
		return err
	}
	return c.answer(answer.Number(c.ws.Dict.CountDistinct(w)), distinctTerms)
}

// distinctTerms uses that A1 counts the occurrences that start at or before the key position.
func distinctTerms(r Result) string {
	w, a1 := r.window, r.dict.Count(r.window)
	if pos := r.dict.Index().KeyPosition(w); pos < w.R {
		a1 -= r.dict.Count(engine.Range{L: pos + 1, R: w.R})
	}
	return fmt.Sprintf("= A1 %s − A2 %s", glyph.Number(a1), glyph.Number(a1-r.dict.CountDistinct(w)))
}

func keyPosition(c *call) error {
	w, err := c.query()
	if err != nil {
		return err
	}
	return c.answer(answer.Number(c.ws.Index.KeyPosition(w)), func(r Result) string {
		pos := r.dict.Index().KeyPosition(r.window)
		return fmt.Sprintf("T[%d,%d] is the shortest suffix that occurs once in the window", pos, r.window.R)
	})
}

func report(c *call) error {
	c.args.window(&c.ws)
	limits, err := c.limits()
	if err != nil {
		return err
	}
	list, err := c.ws.Report(c.ctx, limits, c.env.Progress)
	return answerList(c, list, "occurrence", err)
}

func reportDistinct(c *call) error {
	c.args.window(&c.ws)
	limits, err := c.limits()
	if err != nil {
		return err
	}
	list, err := c.ws.ReportDistinct(c.ctx, limits, c.env.Progress)
	return answerList(c, list, "distinct pattern", err)
}

func answerList(c *call, list workspace.List, noun string, err error) error {
	if err != nil {
		return err
	}
	c.result.Cells, c.result.Total = list.Cells, list.Total
	return c.answer(answer.Cells(list.Cells), func(r Result) string { return notice.Count(r.Total, noun) })
}

type block struct {
	Ext         answer.Cell `json:"ext"`
	Occurrences int         `json:"occurrences"`
	Width       int         `json:"width"`
	Height      int         `json:"height"`
}

func (b block) Lines() iter.Seq[string] {
	return answer.Lines(fmt.Sprint("ext ", b.Ext), fmt.Sprint("occurrences ", b.Occurrences),
		fmt.Sprint("width ", b.Width), fmt.Sprint("height ", b.Height))
}

func locate(c *call) error {
	if c.args.AtLiteral() {
		symbols, err := c.ws.Symbols(c.args.literal())
		first, found := c.ws.Index.Find(symbols)
		if c.args.fail(err); found {
			c.ws.Window = first
		} else {
			c.args.fail(fmt.Errorf("%s does not occur in the text", notice.Excerpt(c.ws.Text.Rules.String(symbols))))
		}
		if err := c.args.end(); err != nil {
			return err
		}
	}
	w, err := c.query()
	if err != nil {
		return err
	}
	at := c.ws.Index.Locate(w)
	return c.answer(block{Ext: answer.CellOf(at.Ext), Occurrences: at.Occurrences, Width: at.Width, Height: at.Height}, nil)
}

func verify(c *call) error {
	if _, err := c.query(); err != nil {
		return err
	}
	occurrences, patterns, err := c.ws.Verify(c.ctx, c.env.Progress)
	if err != nil {
		return err
	}
	found := notice.Count(occurrences, "occurrence") + " of " + notice.Count(patterns, "pattern")
	return c.answer(answer.Truth(true), saying("all five agree with brute force: "+found))
}
