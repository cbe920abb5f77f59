// Whatever can grow has a bound: what is kept, to bound memory, and what is skipped, to
// bound time. docs/input.md lists them all.

package input

import (
	"context"
	"fmt"
	"io"
)

const (
	// MaxSymbols bounds a text, and the total length of a pattern list.
	MaxSymbols = 50_000_000
	// MaxPatterns bounds the patterns or ranges of one file.
	MaxPatterns = 10_000_000
	// MaxLine bounds, in bytes, a line of a pattern list or range table, and a header or
	// comment. A text or a sequence may be one line of any length.
	MaxLine = 10_000_000

	maxBytes     = 1 << 30    // of a file, packed or unpacked
	maxLines     = 30_000_000 // of anything but plain text
	maxRecords   = 2_000_000
	maxNameBytes = 100_000_000 // of all the names in a file
	maxHeadings  = 100         // title and header rows above a table
	maxRowLines  = 100         // of a row whose quoted cells hold line breaks
	maxColumns   = 16_384      // of a table; later cells are not looked at
	maxGzipDepth = 3
)

// cutAdvice ends the refusal of a file that is too large to scan.
const cutAdvice = "cut out the part you need first"

// A TooLongError says that a text has more than Limit symbols.
type TooLongError struct{ Limit int }

func (e *TooLongError) Error() string {
	return fmt.Sprintf("the text is too long: the limit is %d symbols", e.Limit)
}

// A meter fails once more than maxBytes have passed, or its context ends. It repeats its
// first error, so a terminal is not read again after its end.
type meter struct {
	ctx  context.Context
	r    io.Reader
	read int64
	err  error
}

func (m *meter) Read(p []byte) (n int, err error) {
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.err == nil {
		n, m.err = m.r.Read(p)
		if m.read += int64(n); m.read > maxBytes {
			m.err = fmt.Errorf("the input is too large: the limit is %d GiB, unpacked; %s", maxBytes>>30, cutAdvice)
		}
	}
	return n, m.err
}
