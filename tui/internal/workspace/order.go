// The orders in which the patterns can be listed.

package workspace

import (
	"cmp"
	"slices"

	"bass/tui/internal/patterns"
)

// An Order is how the dictionary pane is sorted.
type Order string

// The orders. Counts and lengths go from the largest down.
const (
	ByPosition Order = ""
	ByWindow   Order = "window"
	ByText     Order = "text"
	ByLength   Order = "length"
	BySpelling Order = "spelling"
)

// Orders lists them all, as the user steps through them.
var Orders = []Order{ByPosition, ByWindow, ByText, ByLength, BySpelling}

func (o Order) String() string { return cmp.Or(string(o), "position") }

// A Row is a pattern with its counts.
type Row = patterns.Row

// Sort orders rows. Those that tie are in order of position.
func (ws *State) Sort(rows []Row, order Order) {
	compare := map[Order]func(a, b Row) int{
		ByPosition: byPosition,
		ByWindow:   byWindow,
		ByText:     byText,
		ByLength:   byLength,
		BySpelling: ws.bySpelling,
	}
	slices.SortFunc(rows, compare[order])
}

func byPosition(a, b Row) int { return cmp.Or(a.First.Compare(b.First), cmp.Compare(a.Given, b.Given)) }

func byWindow(a, b Row) int { return cmp.Or(cmp.Compare(b.InWindow, a.InWindow), byPosition(a, b)) }

func byText(a, b Row) int { return cmp.Or(cmp.Compare(b.InText, a.InText), byPosition(a, b)) }

func byLength(a, b Row) int {
	return cmp.Or(cmp.Compare(b.First.Len(), a.First.Len()), byPosition(a, b))
}

// bySpelling reads no more of a pattern than a pane can show, since the lengths may sum to n².
func (ws *State) bySpelling(a, b Row) int {
	const shown = 200
	start := func(row Row) []rune {
		if row.Given != "" {
			return []rune(row.Given)
		}
		return ws.Substring(row.First)[:min(row.First.Len(), shown)]
	}
	compareSymbols := cmp.Compare[rune]
	if words := ws.Text.Rules.Words; words != nil {
		compareSymbols = func(x, y rune) int { return cmp.Compare(words.Word(x), words.Word(y)) }
	}
	return cmp.Or(
		slices.CompareFunc(start(a), start(b), compareSymbols),
		cmp.Compare(a.First.Len(), b.First.Len()),
		byPosition(a, b),
	)
}
