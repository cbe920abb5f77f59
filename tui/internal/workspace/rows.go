// The dictionary as its user gave it: a row for each pattern, however many strings it stands for.

package workspace

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/tidwall/btree"

	"bass/engine"
	"bass/engine/budget"
)

// A Row is a pattern that occurs in the text.
type Row struct {
	First            engine.Range // of the first string that it stands for
	Given            string       // "" if the pattern is that string itself
	InText, InWindow int
}

const rowBytes = 110 // with the slack of a growing slice or tree

// Describe returns a row's name, which may be "", and its symbols.
func (ws *Workspace) Describe(row Row) (name string, symbols []rune) {
	if row.Given != "" {
		return ws.sources.lookUp(row.Given).Name, symbolsOf(row.Given, ws.Text.Rules)
	}
	if first := ws.Matches(row.First)[0]; first.Given == "" {
		name = first.Name
	}
	return name, ws.Index.Substring(row.First)
}

// Rows makes the rows of some of the dictionary's strings, in the order of their first ones.
// There are at most so many strings.
func (ws *Workspace) Rows(ctx context.Context, strings iter.Seq[engine.Range], most int64) ([]Row, error) {
	groups := int64(min(ws.sources.members.len(), ws.sources.given.len()))
	if err := budget.Ask(ctx, "the list of patterns", groups*labelBytes); err != nil {
		return nil, err
	}
	rows, err := grown(ctx, []Row(nil), int(groups+max(min(most, ws.Dict.Len()-groups), 0)))
	if err != nil {
		return nil, err
	}
	rowOf, done := map[string]int{}, 0
	for w := range strings {
		if done++; done%1024 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		row := Row{First: ws.Index.First(w), InText: ws.Index.Locate(w).Occurrences, InWindow: ws.Index.CountIn(w, ws.Window)}
		if ws.sources.members.len() == 0 {
			rows = append(rows, row)
			continue
		}
		for _, match := range ws.Matches(w) {
			if i, known := rowOf[match.Given]; known && match.Given != "" {
				rows[i].InText, rows[i].InWindow = rows[i].InText+row.InText, rows[i].InWindow+row.InWindow
			} else {
				rowOf[match.Given], row.Given = len(rows), match.Given
				rows = append(rows, row)
			}
		}
	}
	return rows, nil
}

// Tally returns the patterns that occur in the window, the most frequent first, and their
// number before Limits.Kept cut the list.
func (ws *Workspace) Tally(ctx context.Context, limits Limits, progress engine.Progress) (rows []Row, total int64, err error) {
	// Asking about each pattern is quicker, for a few, than building the tables of ReportDistinct.
	const few = 10_000
	d, w, tables := ws.Dict, ws.Window, engine.ForOccurrences
	if d.Implicit() {
		return ws.tallyAll(ctx, limits, progress)
	}
	strings, most := d.Patterns(0), d.Len()
	if most > few {
		strings, most, tables = d.ReportDistinct(w), min(most, d.Count(w)), tables|engine.ForReportDistinct
	}
	if err = ws.Prepare(ctx, tables, progress); err == nil {
		rows, err = ws.Rows(ctx, strings, most)
	}
	rows = slices.DeleteFunc(rows, func(row Row) bool { return row.InWindow == 0 })
	ws.Sort(rows, ByWindow)
	total = limits.Total(int64(len(rows)))
	return rows[:limits.kept(total)], total, err
}

// tallyAll needs no list of all substrings. A string is no more frequent than its prefixes,
// so the next row always extends an earlier one by a symbol.
func (ws *Workspace) tallyAll(ctx context.Context, limits Limits, progress engine.Progress) (rows []Row, total int64, err error) {
	tables := engine.ForOccurrences | engine.ForChildren
	counted := limits.Asked == NoLimit || limits.Asked > MaxList
	if total = int64(limits.Asked); counted {
		tables |= engine.ForCountDistinct
	}
	if err := ws.Prepare(ctx, tables, progress); err != nil {
		return nil, 0, err
	}
	if counted {
		total = limits.Total(ws.Dict.CountDistinct(ws.Window))
	}
	wanted := limits.kept(total)
	if wanted > MaxList && limits.Asked == NoLimit {
		return nil, 0, tooLong(total)
	}
	ix, tree, space := ws.Index, ws.Index.PreTree(), growth{what: "the list of patterns"}
	waiting := btree.NewBTreeG(func(a, b Row) bool { return byWindow(a, b) < 0 })
	offer := func(node, length int) {
		at := tree.Node(node)
		w := engine.Range{L: at.Longest.L, R: at.Longest.L + length - 1}
		if k := ix.CountIn(w, ws.Window); k > 0 {
			waiting.Set(Row{First: w, InText: at.Occurrences, InWindow: k})
			err = cmp.Or(err, space.add(ctx, 2*rowBytes))
		}
	}
	for node, length := 0, 0; int64(len(rows)) < wanted && err == nil; {
		if node > 0 && length < tree.Node(node).Longest.Len() {
			offer(node, length+1)
		} else {
			for _, child := range tree.Children(node) {
				offer(child, length+1)
			}
		}
		best, found := waiting.PopMin()
		if !found {
			return rows, int64(len(rows)), err
		}
		rows, node, length = append(rows, best), ix.Locate(best.First).Column, best.First.Len()
	}
	return rows, total, err
}

// Orders lists them as a key goes through them.
var Orders = []Order{ByPosition, ByWindow, ByText, ByLength, BySpelling}

func (o Order) String() string { return cmp.Or(string(o), "position") }

func byPosition(a, b Row) int { return cmp.Or(a.First.Compare(b.First), cmp.Compare(a.Given, b.Given)) }

func byWindow(a, b Row) int { return cmp.Or(cmp.Compare(b.InWindow, a.InWindow), byPosition(a, b)) }

// Sort orders rows. Those that tie stay in order of position.
func (ws *Workspace) Sort(rows []Row, order Order) {
	compare := map[Order]func(a, b Row) int{
		ByPosition: byPosition,
		ByWindow:   byWindow,
		ByText:     func(a, b Row) int { return cmp.Or(cmp.Compare(b.InText, a.InText), byPosition(a, b)) },
		ByLength:   func(a, b Row) int { return cmp.Or(cmp.Compare(b.First.Len(), a.First.Len()), byPosition(a, b)) },
		BySpelling: ws.bySpelling,
	}
	slices.SortFunc(rows, compare[order])
}

// bySpelling looks no further than a pane can show, since the lengths may sum to n².
func (ws *Workspace) bySpelling(a, b Row) int {
	const shown = 200
	start := func(row Row) []rune {
		if row.Given != "" {
			return []rune(row.Given)
		}
		return ws.Index.Substring(row.First)[:min(row.First.Len(), shown)]
	}
	compare := cmp.Compare[rune]
	if words := ws.Text.Rules.Words; words != nil {
		compare = func(x, y rune) int { return cmp.Compare(words.Word(x), words.Word(y)) }
	}
	return cmp.Or(slices.CompareFunc(start(a), start(b), compare), cmp.Compare(a.First.Len(), b.First.Len()), byPosition(a, b))
}
