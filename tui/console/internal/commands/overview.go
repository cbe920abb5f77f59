// The commands that survey a whole text. They give the numbers behind the explorer's heat map,
// its skyline and its list of places, from the code that draws those.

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
	"bass/tui/internal/places"
	"bass/tui/internal/workspace"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/grid"
)

// maxPixels bounds a heat map or a skyline.
const maxPixels = 4_000_000

var heatQueries = []string{colouring.ByCount.String(), colouring.ByCountDistinct.String(), colouring.BySum.String()}

var overviewCommands = []language.Command{
	{Usage: "suggest [limit K]", Example: "suggest limit 5",
		Summary: "Patterns worth trying: the strings that are spread most unevenly over the text, with their counts. Without a limit, the top 20.",
		Run:     suggest, Complete: language.OneOf("limit"), Shows: display.Page},
	{Usage: "repeats [limit K]", Example: "repeats limit 2",
		Summary: "The maximal repeats, the longest first, as rows of l, r and the number of occurrences.",
		Run:     repeats, Scope: language.WholeText, Complete: language.OneOf("limit")},
	{Usage: "heat count|countdistinct|sum COLUMNS ROWS", Example: "heat count 3 2",
		Summary: "The pixels of a heat map of the whole text, as rows of l, r and the value, the longest windows first.",
		Run:     heat, Scope: language.PatternsInText, Complete: language.OneOf(heatQueries...)},
	{Usage: "skyline COLUMNS [L R]", Example: "skyline 3 1 5",
		Summary: "For each column of the window, a longest repeated substring that starts in it, or none.",
		Run:     skyline, Scope: language.TextInWindow},
}

type suggestionRow struct {
	Pattern string `json:"pattern"`
	Count   int    `json:"count"`
	plain   string // the pattern in the text's own bytes, which JSON cannot hold
}

func (row suggestionRow) Lines() iter.Seq[string] {
	return answer.Lines(fmt.Sprint(row.Count, " ", syntax.Quote(row.plain)))
}

func suggest(c *language.Call) (answer.Value, error) {
	const usualLimit = 20
	limits, err := c.Limits()
	if err != nil {
		return nil, err
	}
	if limits.Asked == workspace.NoLimit {
		limits.Asked = usualLimit
	}
	ix, rules := c.Workspace.Index, c.Workspace.Text.Rules
	c.Reporter.Begin("looking for uneven strings")
	text := places.NewText(ix, &c.Workspace.Text)
	found, err := text.Suggest(c.Ctx, limits.Asked)
	if err != nil {
		return nil, err
	}
	if len(found) == 0 && limits.Asked > 0 {
		c.Reporter.Tell("no string is spread unevenly enough to suggest; repeats lists those that occur more than once")
	}
	if len(found) > 0 && text.IsProseInLetters() {
		c.Reporter.Tell("a count includes the occurrences inside longer words; --words, or words on, counts whole words only")
	}
	c.Remark(notice.Count(len(found), "suggestion"))
	return answer.List{Len: c.Keep(len(found)), Item: func(i int) answer.Value {
		symbols := ix.Substring(found[i].First)
		return suggestionRow{Pattern: answer.UTF8(symbols, rules), Count: found[i].Count, plain: rules.String(symbols)}
	}}, nil
}

// allowPixels refuses a picture that is over the limit, or would not fit in memory.
func allowPixels(c *language.Call, what string, columns, rows int) error {
	if columns > maxPixels/rows {
		return fmt.Errorf("that picture is too large: the most is %s", notice.Count(maxPixels, "pixel"))
	}
	return budget.Ask(c.Ctx, what, answer.ItemBytes*int64(columns*rows))
}

func heat(c *language.Call) (answer.Value, error) {
	scheme, _ := colouring.ParseScheme(language.Choice(&c.Args, heatQueries...))
	columns := c.Args.AtLeast("COLUMNS", 1)
	rows := c.Args.AtLeast("ROWS", 1)
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	if err := c.Prepare(scheme.Needs(c.Workspace.Dict)); err != nil {
		return nil, err
	}
	if err := allowPixels(c, "the heat map", columns, rows); err != nil {
		return nil, err
	}
	pixels, err := grid.Heat(c.Ctx, c.Workspace.Dict, scheme, columns, rows)
	if err != nil {
		return nil, err
	}
	list := make(answer.Triples, c.Keep(len(pixels)))
	for i, pixel := range pixels[:len(list)] {
		list[i] = [3]int64{int64(pixel.Window.L), int64(pixel.Window.R), pixel.Value}
	}
	c.Remark(notice.Count(len(pixels), "pixel") + "; colour " + scheme.String() + " draws them")
	return list, nil
}

// longestRepeats has one for each column of a skyline, or nil where no repeat starts.
type longestRepeats []*answer.Cell

func (list longestRepeats) Lines() iter.Seq[string] {
	return answer.LineEach(list, func(cell *answer.Cell) string {
		if cell == nil {
			return "none"
		}
		return cell.String()
	})
}

func skyline(c *language.Call) (answer.Value, error) {
	columns := c.Args.AtLeast("COLUMNS", 1)
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	if err := allowPixels(c, "the skyline", columns, 1); err != nil {
		return nil, err
	}
	longest, err := grid.Towers(c.Ctx, c.Workspace.Index, w, columns)
	if err != nil {
		return nil, err
	}
	list := make(longestRepeats, c.Keep(len(longest)))
	for i, repeat := range longest[:len(list)] {
		if repeat != (engine.Range{}) {
			list[i] = new(answer.CellOf(repeat))
		}
	}
	return list, nil
}

type repeatRow struct {
	Ext         answer.Cell `json:"ext"`
	Occurrences int         `json:"occurrences"`
	symbols     []rune
	spelling    glyph.Spelling
}

func (r repeatRow) Lines() iter.Seq[string] {
	const width = 60
	return answer.Lines(fmt.Sprint(r.Ext, " ", r.Occurrences, " ", r.spelling.Short(r.symbols, width)))
}

func repeats(c *language.Call) (answer.Value, error) {
	ix := c.Workspace.Index
	limits, err := c.Limits()
	if err != nil {
		return nil, err
	}
	all := places.Total(ix)
	kept := c.Keep(int(limits.Total(int64(all))))
	if limits.Asked == workspace.NoLimit && kept > workspace.MaxList {
		return nil, fmt.Errorf("the list would have %d items, and the most is %d; add limit K to get K of them", all, workspace.MaxList)
	}
	if err := budget.Ask(c.Ctx, "the list of repeats", answer.ItemBytes*int64(kept)); err != nil {
		return nil, err
	}
	top, err := places.Top(c.Ctx, ix, places.Longest, kept, nil)
	if err != nil {
		return nil, err
	}
	c.Remark(notice.Count(all, "maximal repeat") + " in all")
	spelling := c.Workspace.Spelling()
	return answer.List{Len: len(top), Item: func(i int) answer.Value {
		first := top[i].First
		return repeatRow{Ext: answer.CellOf(first), Occurrences: top[i].Occurrences, symbols: ix.Substring(first), spelling: spelling}
	}}, nil
}
