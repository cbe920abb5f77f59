// Writing the lines of a script, and spelling their arguments.

package saved

import (
	"fmt"
	"io"

	"bass/tui/console/internal/syntax"
)

// longEdit is the length in bytes from which a list of patterns goes on in another line.
// Lines are long, since each may cost a rebuild of the dictionary.
const longEdit = 8 << 20

// A writer writes a script. After its first error, which it keeps, it writes no more.
type writer struct {
	out    io.Writer
	length int // of the current line so far
	err    error
}

// write adds text to the current line.
func (w *writer) write(text string) {
	w.length += len(text)
	if w.err == nil && w.length > syntax.MaxLine {
		w.err = fmt.Errorf("a string is too long for a script, whose lines hold %d MiB; "+
			"open it from a file, which a script can name", syntax.MaxLine>>20)
	}
	if w.err == nil {
		_, w.err = io.WriteString(w.out, text)
	}
}

// endLine ends the current line, unless it is empty.
func (w *writer) endLine() {
	if w.length > 0 && w.err == nil {
		_, w.err = io.WriteString(w.out, "\n")
	}
	w.length = 0
}

// line writes a whole line.
func (w *writer) line(text string) {
	w.write(text)
	w.endLine()
}

func (w *writer) lineIf(needed bool, text string) {
	if needed {
		w.line(text)
	}
}

// operand adds one pattern to a line of add or exclude, which it begins if it has to.
func (w *writer) operand(command, pattern string) {
	if w.length > longEdit {
		w.endLine()
	}
	if w.length == 0 {
		w.write(command)
	}
	w.write(" " + pattern)
}

// keywordIf returns the keyword after a space, or "".
func keywordIf(needed bool, keyword string) string {
	if needed {
		return " " + keyword
	}
	return ""
}

// option returns the keyword and its quoted value after a space, or "" if there is no value.
func option(keyword, value string) string {
	return keywordIf(value != "", keyword+" "+syntax.Quote(value))
}
