// Package store keeps things on disk: the files that the user writes, and what the
// explorer remembers between runs, all of which is plain text.
package store

import (
	"crypto/rand"
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/adrg/xdg"
)

const (
	historyLines = 1000
	keptUnsaved  = 20
	stampLayout  = "2006-01-02T15-04-05"
)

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

// Keep stores the script of an unsaved workspace, and returns its path. Its second line is a
// comment about it. Only the newest few are kept.
func (d Dir) Keep(script func(io.Writer) error, now time.Time) (string, error) {
	if err := d.make("unsaved"); err != nil {
		return "", err
	}
	path := filepath.Join(d.path("unsaved"), now.Format(stampLayout+".000-")+rand.Text()[:8]+".bass")
	if err := replace(path, script); err != nil {
		return "", err
	}
	all := d.Unsaved()
	for _, old := range all[min(keptUnsaved, len(all)):] {
		_ = os.Remove(old.Path) // one too many does no harm
	}
	return path, nil
}

// An Unsaved is a workspace that was kept.
type Unsaved struct {
	Path string
	Time time.Time
}

// About returns the comment on its second line.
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
		at, err := time.ParseInLocation(stampLayout, name[:min(len(name), len(stampLayout))], time.Local)
		if err == nil && strings.HasSuffix(name, ".bass") {
			all = append(all, Unsaved{Path: filepath.Join(d.path("unsaved"), name), Time: at})
		}
	}
	return all
}

// Offer returns the newest kept workspace, unless an earlier call has.
func (d Dir) Offer() (Unsaved, bool) {
	all := d.Unsaved()
	offered, _ := os.ReadFile(d.path("offered"))
	if len(all) == 0 || string(offered) == filepath.Base(all[0].Path) {
		return Unsaved{}, false
	}
	_ = os.WriteFile(d.path("offered"), []byte(filepath.Base(all[0].Path)), 0o600) // at worst it is offered again
	return all[0], true
}
