// Noticing that a lesson's file has been saved.

package lesson

import (
	"context"
	"os"
	"path/filepath"
	"time"
)

// pollTime is how often a lesson's file is looked at.
const pollTime = 250 * time.Millisecond

// A source is a lesson's file, as it was when it was last read.
type source struct {
	path  string // "" for a lesson that is shipped, made up or piped
	state fileState
}

type fileState struct {
	modified int64 // in nanoseconds
	size     int64
}

// stateOf returns the zero state for a file that is missing.
func stateOf(path string) fileState {
	info, err := os.Stat(path)
	if err != nil {
		return fileState{}
	}
	return fileState{modified: info.ModTime().UnixNano(), size: info.Size()}
}

// HasFile reports whether the lesson was read from a file that can be read again.
func (l Lesson) HasFile() bool { return l.source.path != "" }

// AwaitSave waits until the lesson's file has changed, and returns the lesson that it now holds.
// If that cannot be read, it returns the old lesson with the error, ready to wait for the next save.
func (l Lesson) AwaitSave(ctx context.Context) (Lesson, error) {
	seen := l.source.state
	for {
		select {
		case <-ctx.Done():
			return l, ctx.Err()
		case <-time.After(pollTime):
		}
		// An editor may empty or remove the file before it writes, so the file must hold still.
		now := stateOf(l.source.path)
		if now == seen && now != l.source.state {
			break
		}
		seen = now
	}
	dir, name := filepath.Split(l.source.path)
	saved, err := readFile(ctx, dir, name)
	if err != nil {
		l.source.state = seen
		return l, err
	}
	return saved, nil
}
