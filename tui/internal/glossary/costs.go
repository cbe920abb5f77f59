// What each query costs, here and in the paper.

package glossary

import "fmt"

// Bounds are the time of one query, and of the preparation that it needs.
type Bounds struct{ Query, Preparation string }

// A Cost is one entry of the table of costs.
type Cost struct {
	Operation   string
	Here, Paper Bounds
	Method      string // what it does instead of a scan
}

// Letters introduces the table, and says what n, d and x stand for.
const Letters = "A scan reads the whole window for each query. None of these does. " +
	"n is the length of the text, d the number of patterns and x the size of the answer."

// CostHeadings is the row above the Costs.
var CostHeadings = Cost{Operation: "Query", Here: Bounds{Query: "Here"}, Paper: Bounds{Query: "In the paper"}}

// Costs are in the order of the course.
var Costs = []Cost{
	{Operation: "Locate a cell",
		Here: Bounds{"O(log n)", "O(n)"}, Paper: Bounds{"O(1)", "O(n)"},
		Method: "A search among the ancestors of T[l,n]."},
	{Operation: "Count",
		Here: Bounds{"O(log n)", "O(n + d log n)"}, Paper: Bounds{"O(log n/log log n)", "O(n + d √log n)"},
		Method: "A locate, two stored values, and a range count. O(n + d) space."},
	{Operation: "Exists",
		Here: Bounds{"O(log n)", "O(n + d log n)"}, Paper: Bounds{"O(1)", "O(n + d)"},
		Method: "A locate, the same two values, then the block's lowest pattern."},
	{Operation: "Report",
		Here: Bounds{"O(log n + x)", "O(n + d log n)"}, Paper: Bounds{"O(1 + x)", "O(n + d)"},
		Method: "A locate, and a walk down column l that stops only at patterns."},
	{Operation: "Key position",
		Here: Bounds{"O(log n)", "O(n log n)"}, Paper: Bounds{"O(log n)", "O(n log n)"},
		Method: "A binary search in E_r. All the sets together hold O(n log n) events."},
	{Operation: "CountDistinct",
		Here: Bounds{"O(log n)", "O(n log² n + d log n)"}, Paper: Bounds{"O(log n)", "O(n log² n + d √log n)"},
		Method: "The key position, two Counts, a sum of rectangles. O(n log² n + d) space."},
	{Operation: "ReportDistinct",
		Here: Bounds{"O(log n + x) expected", "O((n + d) log n)"}, Paper: Bounds{"O(1 + x)", "O(n log n + d)"},
		Method: "Report's walk, but only to rows where a pattern is new to the window."},
	{Operation: "LCS",
		Here: Bounds{"O(1)", "O(n + |S|)"}, Paper: Bounds{"O(1)", "O(n + |S|)"},
		Method: "A range maximum over each position's longest match in S."},
}

// rowFormat has columns that fit a pane of a screen 80 wide.
const rowFormat = "%-16s%-24s%s"

// Row returns the name and the times of one query.
func (c Cost) Row() string { return fmt.Sprintf(rowFormat, c.Operation, c.Here.Query, c.Paper.Query) }

// PreparationRow returns the times of the preparation, to stand under the Row.
func (c Cost) PreparationRow() string {
	return fmt.Sprintf(rowFormat, "  to prepare", c.Here.Preparation, c.Paper.Preparation)
}
