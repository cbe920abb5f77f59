// Every story ends on its cost. It counts lookups as the paper's method makes them, each with its
// bound in this implementation. A shortcut in the engine may save some.

package steps

import (
	"fmt"
	"math/bits"

	"bass/views/steps/internal/stage"
)

// The bounds of one lookup.
const (
	constant    = "O(1)"
	logarithmic = "O(log n)"
)

// longText is the length on which the cost is shown a second time.
const longText = 1_000_000

// A lookup is one kind of access to the index, made some number of times.
type lookup struct {
	what  string
	times int
	bound string
}

// A cost is what an answer took.
type cost struct {
	answer  string // as in "Count(2,5) = 2"
	caption string // why no scan was needed
	lookups []lookup
	scanned int // the symbols that a scan would read
	atMost  int // the most lookups for any window of a long text; 0 if there is no such limit
}

// locating is the lookup that finds the window's cell.
func (n *narrator) locating() lookup {
	const what = "find the window's block"
	if n.ix.Locate(n.w).Occurrences == 1 {
		return lookup{what: what, times: 1, bound: constant}
	}
	return lookup{what: what, times: 1, bound: logarithmic}
}

// mostProbes bounds a binary search on a long text.
func (n *narrator) mostProbes() int { return bits.Len(uint(max(n.ix.Len(), longText))) }

func (n *narrator) endOn(c cost) {
	table := stage.Table{Apart: true, Heading: heading("", "lookup", "how many", "each takes")}
	total := 0
	for _, l := range c.lookups {
		if l.times > 0 {
			total += l.times
			table.Lines = append(table.Lines, stage.Line{Cells: stage.Cells(l.what, num(l.times), l.bound)})
		}
	}
	pictures := []stage.Picture{table, againstScan("for this window", total, c.scanned)}
	if c.atMost > 0 && c.scanned < longText && n.Dict.Pending() == 0 {
		pictures = append(pictures, againstScan("for a million "+n.unit()+"s, at most; no lookup takes more than O(log n)", c.atMost, longText))
	}
	n.totals = nil
	n.chapter = answerChapter
	n.add(step{
		name:    "cost",
		caption: c.caption,
		formula: fmt.Sprintf("%s in %s; a scan reads %s", c.answer, lit(count(total, "lookup")), n.letters(c.scanned)),
	}, pictures...)
}

func againstScan(title string, lookups, scanned int) stage.Gauges {
	return stage.Gauges{Title: title, Bars: []stage.Gauge{
		{Label: "lookups", Value: int64(lookups)},
		{Label: "a scan reads", Value: int64(scanned)},
	}}
}
