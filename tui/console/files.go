// Reading and writing files. Every error and notice names its file.

package console

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console/internal/memory"
	"bass/tui/console/internal/safefile"
	"bass/tui/internal/paths"
)

const stdinName = "-"

// resolve returns where the file that the user named is.
func (env Env) resolve(name string) string { return paths.Resolve(env.Dir, name) }

// label names a file in a message.
func label(name string) string {
	if name == stdinName {
		return "standard input"
	}
	return name
}

// fileError puts the file's name before err, and drops the name of the system call.
func fileError(name string, err error) error {
	if err == nil || cancelled(err) {
		return err
	}
	switch cause := err.(type) {
	case *fs.PathError:
		err = cause.Err
	case *os.LinkError:
		err = cause.Err
	}
	return fmt.Errorf("%s: %w", label(name), err)
}

// read passes a file to use, with its absolute path if it can be read again.
func (c *call) read(name string, use func(in io.Reader, path string) (notices []string, err error)) error {
	in, path := c.env.Stdin, ""
	if name != stdinName {
		f, err := os.Open(c.env.resolve(name))
		if err != nil {
			return fileError(name, err)
		}
		defer f.Close()
		info, err := f.Stat()
		switch {
		case err != nil:
			return fileError(name, err)
		case info.IsDir():
			return fmt.Errorf("%s is a folder, not a file", name)
		case info.Mode().IsRegular():
			path, _ = filepath.Abs(f.Name())
		}
		in = f
	}
	if in == nil {
		return errors.New("standard input cannot be read here; name a file")
	}
	notices, err := use(interruptible{c.ctx, in}, path)
	for _, notice := range notices {
		c.note("%s: %s", label(name), notice)
	}
	return fileError(name, err)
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

// readText stops at the length whose index would no longer fit in memory.
func (c *call) readText(in io.Reader, options input.Options) (*input.Text, error) {
	if c.env.Progress != nil {
		c.env.Progress("reading", 0)
	}
	room := availableMemory()
	options.Limit = int(max(1, min(room/indexCost, input.MaxSymbols)))
	text, err := input.ReadText(in, options)
	if long, ok := errors.AsType[*input.TooLongError](err); ok && long.Limit < input.MaxSymbols {
		err = fmt.Errorf("%w with the %s of memory that is available", err, memory.Size(room))
	}
	return text, err
}

func (c *call) readPatterns(name string, rules input.Rules, encoding string) (patterns [][]rune, err error) {
	err = c.read(name, func(in io.Reader, _ string) (notices []string, err error) {
		patterns, notices, err = input.ReadPatterns(in, rules, encoding)
		return notices, err
	})
	return patterns, err
}

func (c *call) readRanges(name string, text *input.Text, encoding string) (ranges []engine.Range, err error) {
	bed := strings.HasSuffix(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".bed")
	err = c.read(name, func(in io.Reader, _ string) (notices []string, err error) {
		ranges, notices, err = input.ReadRanges(in, bed, text, encoding)
		return notices, err
	})
	return ranges, err
}

// write puts content in a file, and answers with its path.
func (c *call) write(name string, content []byte, overwrite bool) error {
	if err := c.ctx.Err(); err != nil {
		return err
	}
	if name == stdinName {
		return errors.New("name a file to write; ./- is the file called -")
	}
	path := c.env.resolve(name)
	err := safefile.Write(path, content, overwrite)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists already; add overwrite to the command to replace it", name)
	}
	if err != nil {
		return fileError(name, err)
	}
	return c.answer(phrase(path), remark("%s written", counted(len(content), "byte")))
}
