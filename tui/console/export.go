// What export can write, and what it is asked for. The file's extension picks the format.

package console

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"bass/engine"
	"bass/tui/internal/workspace"
)

// An exportable is a word that may follow export. It stands beside the code that draws it.
type exportable struct {
	name      string
	topics    []string // that may come before the file
	takesSpan bool     // L R may follow the file
	draw      func(*call, export) ([]byte, error)
	stream    func(*call, export, io.Writer) error // in place of draw, for what may be large
}

type export struct {
	what  string
	topic workspace.Topic
	file  string
	span  engine.Range // zero if none is given
}

func (e export) extension() string { return strings.ToLower(filepath.Ext(e.file)) }

func (e export) wrongFormat(formats string) error {
	return fmt.Errorf("%s: the extension picks the format, and for %s it is %s", e.file, e.what, formats)
}
