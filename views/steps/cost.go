package steps

// This file has the step that every story ends on. It counts lookups as the paper's method makes
// them, each with its bound here.

import (
	"fmt"
	"math/bits"
	"slices"

	"bass/views/steps/internal/picture"
)

// The bounds of one lookup.
const (
	constant    = "O(1)"
	logarithmic = "O(log n)"
)

// A lookup is one kind of access to the index, made some number of times.
type lookup struct {
	what  string
	times int64
	bound string
}

// A cost is what an answer took.
type cost struct {
	answer  string // such as "Count(2,5) = 2"
	why     string // it needed no scan
	lookups []lookup
	scanned int    // the symbols that a scan would read
	growth  string // a sentence on the lookups of a long window
}

// atScale says how a number of lookups, and one binary search if any, compare on a long text.
func (n *narrator) atScale(lookups int, searches bool) string {
	length := max(n.ix.Len(), 1_000_000)
	if searches {
		lookups += bits.Len(uint(length))
	}
	return fmt.Sprintf("In a text of %s, any window takes at most %s.",
		n.symbols(length), few(lookups, "lookup", "lookups"))
}

// locating is the lookup that finds the window's cell.
func (n *narrator) locating() lookup {
	if n.ix.Locate(n.w).Occurrences == 1 {
		return lookup{what: "locate a cell that occurs once", times: 1, bound: constant}
	}
	return lookup{what: "locate the cell", times: 1, bound: logarithmic}
}

func (n *narrator) endOn(c cost) {
	var total int64
	var rows []picture.Row
	for _, l := range slices.DeleteFunc(c.lookups, func(l lookup) bool { return l.times == 0 }) {
		total += l.times
		rows = append(rows, picture.Row{Cells: []string{l.what, num(l.times), l.bound}})
	}
	noun := n.text.Spelling.Noun()
	parts := []picture.Picture{
		picture.Table([]string{"lookup", "made", "each takes"}, rows...),
		picture.Gauges(
			picture.Gauge{Label: "lookups made", Value: total, Current: true},
			picture.Gauge{Label: noun + "s that a scan reads", Value: int64(c.scanned)},
		),
	}
	if n.Dict.Pending() == 0 {
		parts = append(parts, picture.Remark(" "+c.growth))
	}
	formula := fmt.Sprintf("%s in %s; a scan reads %s",
		c.answer, lit(count(total, "lookup", "lookups")), n.symbols(c.scanned))
	n.step("cost", c.why, formula, picture.Stack(parts...))
}
