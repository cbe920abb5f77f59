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
	useAs := func(in io.Reader, path string) error {
		buffered := bufio.NewReader(cancellableReader{ctx: ctx, in: in})
		return Error(name, use(File{Reader: buffered, Name: name, Path: path}))
	}
	if name == Stdin {
		if o.Stdin == nil {
			return errors.New("standard input cannot be read here; name a file")
		}
		return useAs(o.Stdin, "")
	}
	f, err := os.Open(Resolve(o.Dir, name))
	if err != nil {
		return Error(name, err)
	}
	defer f.Close()
	switch info, err := f.Stat(); {
	case err != nil:
		return Error(name, err)
	case info.IsDir():
		return fmt.Errorf("%s is a folder, not a file", name)
	case info.Mode().IsRegular():
		return useAs(f, permanentPath(f.Name(), info))
	}
	return useAs(f, "")
}

// Patterns reads a pattern list for a text.
func (o Opener) Patterns(ctx context.Context, name string, text input.Text, encoding string) (list *input.PatternList, err error) {
	err = o.Read(ctx, name, func(f File) (err error) {
		var notices []input.Notice
		list, notices, err = input.LoadPatterns(ctx, f, &text, encoding)
		o.report(f, notices)
		return err
	})
	return list, err
}

// Ranges reads a table of ranges of a text, from the file that options name.
func (o Opener) Ranges(ctx context.Context, text input.Text, options input.RangeOptions) (list *input.RangeList, err error) {
	err = o.Read(ctx, options.FileName, func(f File) (err error) {
		var notices []input.Notice
		list, notices, err = input.LoadRanges(ctx, f, &text, options)
		o.report(f, notices)
		return err
	})
	return list, err
}

type cancellableReader struct {
	ctx context.Context
	in  io.Reader
}

func (r cancellableReader) Read(p []byte) (int, error) {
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

// report passes on the notices about a file, under its name.
func (o Opener) report(f File, notices []input.Notice) {
	for _, n := range notices {
		o.Reporter.Notices = append(o.Reporter.Notices, notice.Notice{File: Label(f.Name), OfOther: o.ForOther, Notice: n})
	}
}
