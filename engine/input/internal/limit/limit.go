// Package limit bounds whatever can grow while a file is read: what is kept, to bound
// memory, and what is skipped, to bound time. docs/input.md lists the same limits.
package limit

const (
	FileBytes  = 1 << 30    // packed or unpacked
	GzipLayers = 3          // of gzip inside gzip
	Lines      = 30_000_000 // of anything but plain text
	LineBytes  = 10_000_000 // of a line that must be held whole

	Symbols   = 50_000_000 // of a text, or of all patterns of a list
	Patterns  = 10_000_000 // or ranges, in one file
	Records   = 2_000_000
	NameBytes = 100_000_000 // of all the names in a file

	TitleRows = 100    // above a table, with its header
	RowLines  = 100    // of a row whose quoted cells hold line breaks
	Columns   = 16_384 // of a table; later cells are not looked at
)

// CutAdvice ends the refusal of a file that is too large.
const CutAdvice = "cut out the part you need first"
