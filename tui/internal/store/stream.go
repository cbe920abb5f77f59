// A stream is a target that cannot be replaced: a pipe, a device, or a file that is open already,
// such as /dev/stdout. It is written to directly, so a failure may leave a part of the content.

package store

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/charmbracelet/x/term"
)

// ScreenInUse is set before the explorer starts. A terminal is then refused as a target.
var ScreenInUse bool

var errScreen = errors.New("it is the screen; name a file, or use bass run")

// isDescriptorFolder reports whether a folder, with its links resolved, lists open files.
func isDescriptorFolder(folder string) bool {
	ofProcess, _ := filepath.Match("/proc/*/fd", folder)
	ofThread, _ := filepath.Match("/proc/*/task/*/fd", folder)
	return ofProcess || ofThread || folder == "/dev/fd"
}

// isStream takes a path that followLinks has returned.
func isStream(path string, file fs.FileInfo) bool {
	return !file.IsDir() && (!file.Mode().IsRegular() || isDescriptorFolder(filepath.Dir(path)))
}

// writeStream appends content. Only a disk needs overwrite, since nothing else loses anything.
func writeStream(ctx context.Context, path string, file fs.FileInfo, overwrite bool, content func(io.Writer) error) error {
	if isDisk := file.Mode().Type() == fs.ModeDevice; isDisk && !overwrite {
		return fs.ErrExist
	}
	// Opening one of these again would give it a second offset, and the two would write over each other.
	for _, own := range []*os.File{os.Stdout, os.Stderr} {
		if info, err := own.Stat(); err == nil && os.SameFile(info, file) {
			return fillStream(ctx, own, content)
		}
	}
	f, err := openStream(ctx, path)
	if err != nil {
		return err
	}
	stop := context.AfterFunc(ctx, func() { f.Close() }) // ends a write to a pipe that no one reads
	defer stop()
	err = fillStream(ctx, f, content)
	return cmp.Or(ctx.Err(), err, withoutPath(f.Close()))
}

func fillStream(ctx context.Context, f *os.File, content func(io.Writer) error) error {
	if ScreenInUse && isTerminal(f) {
		return errScreen
	}
	return fill(ctx, f, content)
}

// isTerminal asks only a character device, since Fd would make the writes to a pipe uninterruptible.
func isTerminal(f *os.File) bool {
	info, err := f.Stat()
	return err == nil && info.Mode()&fs.ModeCharDevice != 0 && term.IsTerminal(f.Fd())
}

// openStream waits for the reader of a named pipe only until ctx is cancelled.
func openStream(ctx context.Context, path string) (*os.File, error) {
	type result struct {
		file *os.File
		err  error
	}
	opened := make(chan result)
	go func() {
		f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		select {
		case opened <- result{file: f, err: err}:
		case <-ctx.Done():
			f.Close()
		}
	}()
	select {
	case r := <-opened:
		return r.file, r.err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
