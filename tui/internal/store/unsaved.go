// Work that the user left without saving is kept as scripts in the folder "unsaved". Each is
// named by the time at which it was kept.

package store

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	keptUnsaved = 20
	stampLayout = "2006-01-02T15-04-05"
)

// Keep stores the script of an unsaved workspace, and returns its path. Only the newest few are kept.
func (d Dir) Keep(script func(io.Writer) error, now time.Time) (string, error) {
	if err := d.make("unsaved"); err != nil {
		return "", err
	}
	name := now.Format(stampLayout+".000-") + randomName() + ".bass"
	path := filepath.Join(d.path("unsaved"), name)
	if err := write(context.Background(), path, false, privateMode, script); err != nil {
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

// Comments returns the comments that follow the script's first line, without their "# ".
func (u Unsaved) Comments() []string {
	const headBytes = 16 << 10
	f, err := os.Open(u.Path)
	if err != nil {
		return nil
	}
	defer f.Close()
	head, _ := io.ReadAll(io.LimitReader(f, headBytes))

	var comments []string
	for _, line := range strings.Split(string(head), "\n")[1:] {
		comment, isComment := strings.CutPrefix(line, "# ")
		if !isComment {
			break
		}
		comments = append(comments, comment)
	}
	return comments
}

// About returns the first of those comments, which describes the workspace.
func (u Unsaved) About() string {
	if comments := u.Comments(); len(comments) > 0 {
		return comments[0]
	}
	return ""
}

// Unsaved returns the kept workspaces, the newest first.
func (d Dir) Unsaved() (all []Unsaved) {
	if d == "" {
		return nil
	}
	entries, _ := os.ReadDir(d.path("unsaved"))
	for _, entry := range slices.Backward(entries) {
		name := entry.Name()
		stamp := name[:min(len(name), len(stampLayout))]
		kept, err := time.ParseInLocation(stampLayout, stamp, time.Local)
		if err == nil && strings.HasSuffix(name, ".bass") {
			all = append(all, Unsaved{Path: filepath.Join(d.path("unsaved"), name), Time: kept})
		}
	}
	return all
}

// Offer returns the newest kept workspace that is related, unless an earlier call has returned it.
// The file "offered" lists the names of those that have been.
func (d Dir) Offer(related func(Unsaved) bool) (Unsaved, bool) {
	all := d.Unsaved()
	newest := slices.IndexFunc(all, related)
	if newest < 0 {
		return Unsaved{}, false
	}
	name := filepath.Base(all[newest].Path)
	content, _ := os.ReadFile(d.path("offered"))
	offered := strings.Fields(string(content))
	if slices.Contains(offered, name) {
		return Unsaved{}, false
	}
	offered = append(offered, name)
	slices.Sort(offered)
	offered = offered[max(len(offered)-keptUnsaved, 0):] // older ones are no longer kept

	// If this fails, the workspace is merely offered again.
	_ = os.WriteFile(d.path("offered"), []byte(strings.Join(offered, "\n")), privateMode)
	return all[newest], true
}
