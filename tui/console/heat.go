// The numbers behind the grid's pictures of a whole text, from the code that draws them.

package console

import (
	"cmp"
	"fmt"
	"iter"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/console/internal/answer"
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

var overviewCommands = []command{
	{name: "heat", arguments: "count|countdistinct|sum COLUMNS ROWS", run: heat, offer: first(heatQueries...),
		example: "heat count 3 2",
		summary: "The pixels of a heat map of the whole text, as rows of l, r and the value, the longest windows first."},
	{name: "skyline", arguments: "COLUMNS [L R]", run: skyline, example: "skyline 3 1 5",
		summary: "For each column of the window, a longest repeated substring that starts in it, or none."},
	{name: "repeats", arguments: "[limit K]", run: repeats, example: "repeats limit 2",
		summary: "The maximal repeats, the longest first, as rows of l, r and the number of occurrences."},
}

func checkPixels(columns, rows int) error {
	if columns > maxPixels/rows {
		return fmt.Errorf("that picture is too large: the most is %s", notice.Count(maxPixels, "pixel"))
	}
	return nil
}

// kept cuts a list to what the caller keeps, and notes its whole length.
func kept[T any](c *call, list []T) []T {
	c.result.Total = int64(len(list))
	return list[:min(len(list), cmp.Or(c.env.Limit, len(list)))]
}

func heat(c *call) error {
	const rowBytes = 100 // with its spelling
	scheme, _ := colouring.ParseScheme(choice(&c.args, heatQueries...))
	columns, rows := c.args.number("COLUMNS", 1), c.args.number("ROWS", 1)
	if err := c.args.end(); err != nil {
		return err
	}
	if err := checkPixels(columns, rows); err != nil {
		return err
	}
	if err := cmp.Or(c.prepare(scheme.Needs(c.ws.Dict)), budget.Ask(c.ctx, "the heat map", rowBytes*int64(columns*rows))); err != nil {
		return err
	}
	pixels, err := grid.Heat(c.ctx, c.ws.Dict, scheme, columns, rows)
	if err != nil {
		return err
	}
	var list valuedWindows
	for _, p := range kept(c, pixels) {
		list = append(list, [3]int64{int64(p.Window.L), int64(p.Window.R), p.Value})
	}
	return c.answer(list, saying(notice.Count(len(pixels), "pixel")+"; colour "+scheme.String()+" draws them"))
}

// towers are nil where a column has no repeat.
type towers []*answer.Cell

func (list towers) Lines() iter.Seq[string] {
	return answer.LineEach(list, func(cell *answer.Cell) string {
		if cell == nil {
			return "none"
		}
		return cell.String()
	})
}

func skyline(c *call) error {
	const columnBytes = 60
	columns := c.args.number("COLUMNS", 1)
	w, err := c.query()
	if err != nil {
		return err
	}
	if err := cmp.Or(checkPixels(columns, 1), budget.Ask(c.ctx, "the skyline", columnBytes*int64(columns))); err != nil {
		return err
	}
	tallest, err := grid.Towers(c.ctx, c.ws.Index, w, columns)
	if err != nil {
		return err
	}
	var list towers
	for _, tower := range kept(c, tallest) {
		if list = append(list, nil); tower != (engine.Range{}) {
			list[len(list)-1] = new(answer.CellOf(tower))
		}
	}
	return c.answer(list, nil)
}

type repeatRow struct {
	Ext         answer.Cell `json:"ext"`
	Occurrences int         `json:"occurrences"`
	symbols     []rune
	spelling    *glyph.Spelling
}

type repeatRows []repeatRow

func (rows repeatRows) Lines() iter.Seq[string] {
	const width = 60
	return answer.LineEach(rows, func(r repeatRow) string {
		return fmt.Sprint(r.Ext, " ", r.Occurrences, " ", r.spelling.Short(r.symbols, width))
	})
}

func repeats(c *call) error {
	const rowBytes = 200 // with its spelling
	limits, err := c.limits()
	if err != nil {
		return err
	}
	total := int(limits.Total(int64(places.Total(c.ws.Index))))
	wanted := min(total, cmp.Or(limits.Kept, total))
	if limits.Asked == workspace.NoLimit && wanted > workspace.MaxList {
		return fmt.Errorf("the list would have %d items, and the most is %d; add limit K to get K of them", total, workspace.MaxList)
	}
	if err := budget.Ask(c.ctx, "the list of repeats", rowBytes*int64(wanted)); err != nil {
		return err
	}
	top, err := places.Top(c.ctx, c.ws.Index, places.Longest, wanted, nil)
	if err != nil {
		return err
	}
	rows, spelling := make(repeatRows, len(top)), c.ws.Spelling()
	for i, r := range top {
		rows[i] = repeatRow{
			Ext: answer.CellOf(r.First), Occurrences: r.Occurrences, symbols: c.ws.Index.Substring(r.First), spelling: &spelling,
		}
	}
	c.result.Total = int64(total)
	return c.answer(rows, saying(notice.Count(places.Total(c.ws.Index), "maximal repeat")+" in all"))
}
