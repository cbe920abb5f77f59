// This file names a place in a text that may join several records.

package views

import (
	"fmt"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// locus writes a range in its record's coordinates, as in chr1:100–200, or else in the text's.
// If it is too wide, the names lose their ends before any digit does.
func (s Subject) locus(w engine.Range, width int) string {
	var first, last string
	from, to := w.L, w.R
	if s.Records != nil {
		first, from = s.Records.Locus(w.L)
		last, to = s.Records.Locus(w.R)
	}
	for keep := width; ; keep-- {
		text := recordPrefix(first, keep) + fmt.Sprint(from)
		switch {
		case to-from != w.R-w.L: // it ends in another record
			text += "–" + recordPrefix(last, keep) + fmt.Sprint(to)
		case w.Len() > 1:
			text += fmt.Sprint("–", to)
		}
		if keep <= 2 || canvas.Width(text) <= width {
			return text
		}
	}
}

// recordPrefix returns a record's name as it stands before a position, cut to so many cells.
func recordPrefix(record string, keep int) string {
	if record == "" {
		return ""
	}
	return glyph.Spelling{Spaces: true}.Start([]rune(record), max(keep, 2)) + ":"
}
