package views

import (
	"fmt"

	"bass/engine"
	"bass/views/canvas"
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
		text := prefix(first, keep) + fmt.Sprint(from)
		switch {
		case to-from != w.R-w.L: // it ends in another record
			text += "–" + prefix(last, keep) + fmt.Sprint(to)
		case w.Len() > 1:
			text += fmt.Sprint("–", to)
		}
		if keep <= 2 || canvas.Width(text) <= width {
			return text
		}
	}
}

// prefix returns a record's name as it stands before a position, in so many characters at most.
func prefix(record string, keep int) string {
	name := []rune(record)
	switch keep = max(keep, 2); {
	case len(name) == 0:
		return ""
	case len(name) > keep:
		return string(name[:keep-1]) + "…:"
	}
	return record + ":"
}
