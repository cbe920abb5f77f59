// A spreadsheet may sum up its rows in another, such as "Total,4,6", which reads like data.
// It could be data, so the readers take it and say so.

package table

import (
	"bytes"
	"fmt"
	"slices"

	"bass/engine/input/internal/notice"
)

var (
	// totalWords show a summary wherever they stand in a title: "Grand total:", "Total (3 rows)".
	totalWords = []string{"total", "totals", "subtotal", "subtotals"}
	// statistics show one only if they are the whole title.
	statistics = []string{"sum", "average", "avg", "mean", "median", "count", "min", "minimum", "max", "maximum"}
)

// IsSummaryTitle reports whether a cell is what people call a row that sums up others.
func IsSummaryTitle(cell []byte) bool {
	if !slices.ContainsFunc(cell, func(b byte) bool { return b >= 'A' }) {
		return false // Most cells are numbers, and have no letter.
	}
	const punctuation = ":.*"
	isOneOf := func(word []byte, titles []string) bool {
		return slices.ContainsFunc(titles, func(title string) bool {
			return len(word) == len(title) && bytes.EqualFold(word, []byte(title))
		})
	}
	for word := range bytes.SplitSeq(cell, []byte(" ")) {
		if isOneOf(bytes.Trim(word, punctuation), totalWords) {
			return true
		}
	}
	return isOneOf(bytes.Trim(cell, punctuation), statistics)
}

// Occurrences counts the rows of some kind for a notice, and keeps the first as an example.
type Occurrences struct {
	Count int
	First string // as in `"Total,4,6" on line 4`
}

// Add counts a row, or a part of one.
func (o *Occurrences) Add(line int, text []byte) {
	o.Count++
	if o.Count == 1 {
		o.First = fmt.Sprintf("%s on line %d", notice.Excerpt(text), line)
	}
}

// SummaryNotice says that the first of some rows is taken as a noun, "pattern" or "range".
func SummaryNotice(rows Occurrences, noun string) notice.Draft {
	detail := "remove it if it is a sum"
	if rows.Count > 1 {
		detail += fmt.Sprintf(", and %s like it", notice.Count(rows.Count-1, "row"))
	}
	return notice.New(notice.Doubt, "%s is taken as a %s", rows.First, noun).WithDetail(detail)
}
