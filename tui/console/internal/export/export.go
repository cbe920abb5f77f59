// Package export writes files: the figures and tracks of the command export, and any other
// content that must reach the disk whole or not at all.
package export

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
	"bass/views/figure"
)

// A Target is something that can be exported. Its name follows the word export.
type Target struct {
	Name       string
	Extensions []string // that the file may have; the extension picks the format
	Topics     []string // that may come before the file
	TakesSpan  bool     // L R may follow the file
	Write      func(c *language.Call, r Request, out io.Writer) error
}

// A Request is what the user asked to export.
type Request struct {
	File      string
	Overwrite bool
	Topic     workspace.Topic
	Span      engine.Range // zero if none is given
}

// otherSpellings are extensions that stand for another.
var otherSpellings = map[string]string{".tikz": ".tex", ".gv": ".dot", ".bg": ".bedgraph", ".htm": ".html"}

// Extension returns that of the file, in lower case and in its usual spelling.
func (r Request) Extension() string {
	extension := strings.ToLower(filepath.Ext(r.File))
	if usual, ok := otherSpellings[extension]; ok {
		return usual
	}
	return extension
}

// Export writes the target to the file, and answers with its path.
func (t Target) Export(c *language.Call, r Request) (answer.Value, error) {
	if !slices.Contains(t.Extensions, r.Extension()) {
		return nil, fmt.Errorf("%s: the extension picks the format, and for %s it is %s",
			r.File, t.Name, notice.Alternatives(t.Extensions))
	}
	return File(c, r.File, r.Overwrite, func(out io.Writer) error { return t.Write(c, r, out) })
}

// Drawn returns the Write of a target that is drawn whole before it is written.
func Drawn(draw func(*language.Call, Request) ([]byte, error)) func(*language.Call, Request, io.Writer) error {
	return func(c *language.Call, r Request, out io.Writer) error {
		content, err := draw(c, r)
		if err != nil {
			return err
		}
		if r.Extension() == ".tex" {
			if fact := figure.TeXNotice(content); fact != "" {
				c.Reporter.Tell(fact)
			}
		}
		_, err = out.Write(content)
		return err
	}
}

// File puts content in the named file, whole or not at all, and answers with its path.
func File(c *language.Call, name string, overwrite bool, content func(io.Writer) error) (answer.Value, error) {
	path := files.Resolve(c.Env.Dir, name)
	switch {
	case name == files.Stdin:
		return nil, errors.New("name a file to write; ./- is the file called -")
	case c.Workspace.Source.IsAt(path) || c.Workspace.Other.Source.IsAt(path):
		return nil, fmt.Errorf("%s is a file that this workspace was read from; write under another name", name)
	}
	var contentErr error // is not the file's fault, so its message does not name the file
	var counted countingWriter
	if c.FlushAnswers != nil {
		c.FlushAnswers()
	}
	err := store.WriteFile(c.Ctx, path, overwrite, func(out io.Writer) error {
		counted.out = out
		contentErr = content(&counted)
		return contentErr
	})
	switch {
	case errors.Is(err, fs.ErrExist):
		return nil, fmt.Errorf("%s exists already; add overwrite to the command to replace it", name)
	case contentErr != nil:
		return nil, contentErr
	case err != nil && c.Ctx.Err() != nil:
		return nil, c.Ctx.Err()
	case err != nil:
		return nil, files.Error(name, err)
	}
	c.Remark(notice.Count(counted.bytes, "byte") + " written")
	return answer.Phrase(path), nil
}

type countingWriter struct {
	out   io.Writer
	bytes int64
}

func (w *countingWriter) Write(p []byte) (int, error) {
	n, err := w.out.Write(p)
	w.bytes += int64(n)
	return n, err
}
