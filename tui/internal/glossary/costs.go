// What each query costs, here and in the paper.

package glossary

import "fmt"

// A Cost is one row of the table of costs.
type Cost struct {
	Operation string
	Time      string // of one query, in this program
	Paper     string // of one query, in the paper
	Prepared  string // the time to build its tables
	Method    string // what it does instead of a scan
}

// Letters introduces the table, and says what n, d and x stand for.
const Letters = "A scan reads the whole window for each query. None of these does. " +
	"n is the length of the text, d the number of patterns and x the size of the answer."

// CostHeadings is the row above the Costs.
var CostHeadings = Cost{Operation: "Query", Time: "Here", Paper: "In the paper", Prepared: "Built once, in"}

// Costs are in the order of the course.
var Costs = []Cost{
	{Operation: "Locate a cell", Time: "O(log n)", Paper: "O(1)", Prepared: "O(n)",
		Method: "A search among the ancestors of T[l,n]. Every query begins with it."},
	{Operation: "Count", Time: "O(log n)", Paper: "O(log n/log log n)", Prepared: "O(n + d log n)",
		Method: "Two stored values for the outer regions, a range count for the inner."},
	{Operation: "Exists", Time: "O(log n)", Paper: "O(1)", Prepared: "O(n + d log n)",
		Method: "The same two values, then the block's lowest pattern."},
	{Operation: "Report", Time: "O(log n + x)", Paper: "O(1 + x)", Prepared: "O(n + d log n)",
		Method: "A walk down column l that stops only where there is a pattern."},
	{Operation: "Key position", Time: "O(log n)", Paper: "O(log n)", Prepared: "O(n log n)",
		Method: "A binary search in E_r. All the sets together hold O(n log n) events."},
	{Operation: "CountDistinct", Time: "O(log n)", Paper: "O(log n)", Prepared: "O(n log² n + d log n)",
		Method: "The key position, two Counts, and one stored sum of additions."},
	{Operation: "ReportDistinct", Time: "O(log n + x)", Paper: "O(1 + x)", Prepared: "O((n + d) log n)",
		Method: "Report's walk, but only to rows where a pattern is new to the window."},
	{Operation: "LCS", Time: "O(log n)", Paper: "O(1)", Prepared: "O(n + |S|)",
		Method: "A range maximum over the answers stored on the block's border."},
}

// Row returns all but the method, in columns that fit a pane of a screen 80 wide.
func (c Cost) Row() string {
	return fmt.Sprintf("%-16s%-14s%-20s%s", c.Operation, c.Time, c.Paper, c.Prepared)
}
