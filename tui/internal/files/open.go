// Package files finds and opens what the user names: texts, samples, pattern lists and
// range tables. Every error and notice names its file.
package files

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"bass/engine/input"
	"bass/tui/internal/notice"
)

// Stdin is the name of standard input.
const Stdin = "-"

// An Opener reads the files of one operation.
type Opener struct {
	Dir      string    // the base of relative names; "" is the working directory
	Stdin    io.Reader // may be nil
	ForOther bool      // the file is the second string's
	Reporter *notice.Reporter
}

// A File is open for reading.
type File struct {
	*bufio.Reader
	Name string // as the user gave it
	Path string // absolute; "" if it cannot be read again
}

// Read passes the named file to use. Reading it fails once ctx is cancelled.
func (o Opener) Read(ctx context.Context, name string, use func(File) error) error {
	in, path := o.Stdin, ""
	if name != Stdin {
		f, err := os.Open(Resolve(o.Dir, name))
		if err != nil {
			return Error(name, err)
		}
		defer f.Close()
		info, err := f.Stat()
		switch {
		case err != nil:
			return Error(name, err)
		case info.IsDir():
			return fmt.Errorf("%s is a folder, not a file", name)
		case info.Mode().IsRegular():
			path = lastingPath(f.Name(), info)
		}
		in = f
	}
	if in == nil {
		return errors.New("standard input cannot be read here; name a file")
	}
	return Error(name, use(File{Reader: bufio.NewReader(interruptible{ctx: ctx, in: in}), Name: name, Path: path}))
}

// lastingPath returns the name under which another process will find a file, or "". One like
// /dev/stdin or /proc/self/fd/3 is some other file there.
func lastingPath(name string, info fs.FileInfo) string {
	passing := func(path string) bool {
		return strings.HasPrefix(path, "/proc/") || strings.HasPrefix(path, "/dev/") && !strings.HasPrefix(path, "/dev/shm/")
	}
	path, _ := filepath.Abs(name)
	if stdin, err := os.Stdin.Stat(); !passing(path) && (err != nil || !os.SameFile(info, stdin)) {
		return path
	}
	path, err := filepath.EvalSymlinks(path)
	if target, statErr := os.Stat(path); err != nil || statErr != nil || passing(path) || !os.SameFile(info, target) {
		return ""
	}
	return path
}

type interruptible struct {
	ctx context.Context
	in  io.Reader
}

func (r interruptible) Read(p []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	return r.in.Read(p)
}

// Label names a file in a message.
func Label(name string) string {
	if name == Stdin {
		return "standard input"
	}
	return name
}

// Error puts the file's name before err, which may be nil, and drops the name of the system call.
func Error(name string, err error) error {
	if err == nil || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	if cause, ok := err.(*fs.PathError); ok {
		err = cause.Err
	}
	return fmt.Errorf("%s: %w", Label(name), err)
}

func (o Opener) tell(f File, notices []input.Notice) {
	for _, n := range notices {
		o.Reporter.Notices = append(o.Reporter.Notices, notice.Notice{File: Label(f.Name), OfOther: o.ForOther, Notice: n})
	}
}
