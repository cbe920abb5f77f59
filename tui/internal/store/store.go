// Package store keeps things on disk: the files that the user writes, and what the
// explorer remembers between runs, all of which is plain text.
package store

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/adrg/xdg"
)

// historyLines is how many lines of the history are read back.
const historyLines = 1000

// A Dir is the folder of what the explorer remembers. It is made when first written to.
type Dir string

// Default returns the usual place on this system, or "" if there is no home.
func Default() Dir {
	base := xdg.StateHome
	if !filepath.IsAbs(os.Getenv("XDG_STATE_HOME")) {
		if _, err := os.UserHomeDir(); err != nil {
			return ""
		}
		// Released histories are in the roaming folder, and xdg names the local one.
		if roaming, err := os.UserConfigDir(); err == nil && runtime.GOOS == "windows" {
			base = roaming
		}
	}
	return Dir(filepath.Join(base, "bass"))
}

func (d Dir) path(name string) string { return filepath.Join(string(d), name) }

// make creates a folder inside d, which may be "." for d itself.
func (d Dir) make(sub string) error {
	if d == "" {
		return errors.New("there is no home folder")
	}
	return os.MkdirAll(d.path(sub), 0o700)
}

// History returns the latest lines of the console's history, the oldest first.
func (d Dir) History() []string {
	content, err := os.ReadFile(d.path("history"))
	if err != nil || d == "" {
		return nil
	}
	lines := strings.FieldsFunc(string(content), func(r rune) bool { return r == '\n' })
	return lines[max(len(lines)-historyLines, 0):]
}

// Remember appends a line to the history. Explorers that run side by side each
// add their own.
func (d Dir) Remember(line string) error {
	if err := d.make("."); err != nil {
		return err
	}
	f, err := os.OpenFile(d.path("history"), os.O_APPEND|os.O_CREATE|os.O_WRONLY, privateMode)
	if err != nil {
		return err
	}
	_, err = f.WriteString(line + "\n")
	return errors.Join(err, f.Close())
}
