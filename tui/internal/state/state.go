// Package state keeps what the explorer remembers between runs: the console's
// history, and workspaces that were left unsaved. Both are plain text.
package state

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
)

const (
	historyLines = 1000
	keptUnsaved  = 20
	stampLayout  = "2006-01-02T15-04-05"
)

// A Dir is the folder of that state. It is made when first written to.
type Dir string

// Default returns the usual place on this system, or "" if there is no home.
func Default() Dir {
	base := os.Getenv("XDG_STATE_HOME")
	if home, err := os.UserHomeDir(); base == "" && err == nil {
		if base = filepath.Join(home, ".local", "state"); runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
			base, _ = os.UserConfigDir()
		}
	}
	if base == "" {
		return ""
	}
	return Dir(filepath.Join(base, "bass"))
}

func (d Dir) path(name string) string { return filepath.Join(string(d), name) }

func (d Dir) make(sub string) error {
	if d == "" {
		return errors.New("there is no home folder")
	}
	return os.MkdirAll(d.path(sub), 0o700)
}

// History returns the latest lines, the oldest first.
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
	f, err := os.OpenFile(d.path("history"), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600)
	if err != nil {
		return err
	}
	_, err = f.WriteString(line + "\n")
	return errors.Join(err, f.Close())
}

// Keep stores the script of an unsaved workspace, with a line about it as a comment
// under its first, and returns its path. Only the newest few are kept.
func (d Dir) Keep(script []byte, about string, now time.Time) (string, error) {
	if err := d.make("unsaved"); err != nil {
		return "", err
	}
	f, err := os.CreateTemp(d.path("unsaved"), now.Format(stampLayout+".000")+"-*.part")
	if err != nil {
		return "", err
	}
	header, rest, _ := bytes.Cut(script, []byte("\n"))
	_, err = fmt.Fprintf(f, "%s\n# %s\n%s", header, about, rest)
	path := strings.TrimSuffix(f.Name(), ".part") + ".bass"
	if err = errors.Join(err, f.Close()); err == nil {
		err = os.Rename(f.Name(), path)
	}
	if err != nil {
		return "", errors.Join(err, os.Remove(f.Name()))
	}
	for _, old := range d.Unsaved()[min(keptUnsaved, len(d.Unsaved())):] {
		_ = os.Remove(old.Path) // one too many does no harm
	}
	return path, nil
}

// An Unsaved is a workspace that was kept.
type Unsaved struct {
	Path string
	Time time.Time
}

// About returns the line that Keep was given.
func (u Unsaved) About() string {
	f, err := os.Open(u.Path)
	if err != nil {
		return ""
	}
	defer f.Close()
	head, _ := io.ReadAll(io.LimitReader(f, 1024))
	_, rest, _ := strings.Cut(string(head), "\n# ")
	about, _, _ := strings.Cut(rest, "\n")
	return about
}

// Unsaved returns the kept workspaces, the newest first.
func (d Dir) Unsaved() (all []Unsaved) {
	if d == "" {
		return nil
	}
	entries, _ := os.ReadDir(d.path("unsaved"))
	for _, e := range slices.Backward(entries) {
		name := e.Name()
		if at, err := time.ParseInLocation(stampLayout, name[:min(len(name), len(stampLayout))], time.Local); err == nil && strings.HasSuffix(name, ".bass") {
			all = append(all, Unsaved{filepath.Join(d.path("unsaved"), name), at})
		}
	}
	return all
}

// Offer returns the newest kept workspace, unless an earlier call has.
func (d Dir) Offer() (Unsaved, bool) {
	all := d.Unsaved()
	if offered, _ := os.ReadFile(d.path("offered")); len(all) == 0 || string(offered) == filepath.Base(all[0].Path) {
		return Unsaved{}, false
	}
	_ = os.WriteFile(d.path("offered"), []byte(filepath.Base(all[0].Path)), 0o600) // at worst it is offered again
	return all[0], true
}
