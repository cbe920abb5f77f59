// Whatever can grow has a bound: what is kept, to bound memory, and what is skipped, to
// bound time. Package stream bounds a file. docs/input.md lists them all.

package input

import "fmt"

const (
	// MaxSymbols bounds a text, and the total length of a pattern list.
	MaxSymbols = 50_000_000
	// MaxPatterns bounds the patterns or ranges of one file.
	MaxPatterns = 10_000_000
	// MaxLine bounds, in bytes, a line of a pattern list or range table, and a header or
	// comment. A text or a sequence may be one line of any length.
	MaxLine = 10_000_000

	maxLines     = 30_000_000 // of anything but plain text
	maxRecords   = 2_000_000
	maxNameBytes = 100_000_000 // of all the names in a file
	maxHeadings  = 100         // title and header rows above a table
	maxRowLines  = 100         // of a row whose quoted cells hold line breaks
	maxColumns   = 16_384      // of a table; later cells are not looked at
)

// A TooLongError says that a text has more than Limit symbols.
type TooLongError struct{ Limit int }

func (e *TooLongError) Error() string {
	return fmt.Sprintf("the text is too long: the limit is %d symbols", e.Limit)
}
