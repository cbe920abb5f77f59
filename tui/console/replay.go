// Opening a file, which may be a saved workspace. That may come from someone else, so it
// runs read-only, and it replaces the current one only if every line of it succeeds.

package console

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"bass/engine/input"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
	"bass/tui/internal/workspace"
)

const (
	savedHeader  = "# bass workspace "
	savedVersion = 2
)

// A request is a file and how to read it.
type request struct {
	file     string
	options  input.Options
	checksum string // that the text had when it was saved
}

var offerOpen = fileThen("record", "format", "encoding", "bytes", "ignore-case", "words")

// readRequest takes the rest of a line that is a file and its options.
func readRequest(a *arguments, options input.Options) (request, error) {
	r := request{file: a.file(), options: options}
	for a.more() {
		switch {
		case a.Keyword("record"):
			r.options.Record = a.name("the record")
		case a.Keyword("format"):
			r.options.Format = a.name("the format")
		case a.Keyword("encoding"):
			r.options.Encoding = a.name("the encoding")
		case a.Keyword("checksum"):
			r.checksum = a.name("the checksum")
		case a.Keyword("bytes"):
			r.options.Bytes = true
		case a.Keyword("ignore-case"):
			r.options.IgnoreCase = true
		case a.Keyword("words"):
			r.options.Words = true
		default:
			return r, fmt.Errorf("%w; quote a file name that has spaces", a.end())
		}
	}
	return r, cmp.Or(a.end(), r.options.Check())
}

// fetch reads the text of a file. If the file is a saved workspace, it replays that instead.
func fetch(c *call, r request) (text files.Text, saved bool, err error) {
	err = c.opener().Read(c.ctx, r.file, func(f files.File) (err error) {
		asText := r.options.Bytes || strings.EqualFold(r.options.Format, "text")
		if saved = !asText && startsSaved(f.Reader); saved {
			return replay(c, f)
		}
		text, err = c.opener().Text(c.ctx, f, r.options)
		return err
	})
	return text, saved, err
}

func replay(c *call, f files.File) error {
	inner, err := c.nested()
	if err != nil {
		return err
	}
	if inner.ws, inner.env.Limit, inner.replaying = (workspace.Workspace{}), 1, true; f.Path != "" {
		inner.env.Dir = filepath.Dir(f.Path)
	}
	script, number := syntax.NewScript(f), 0
	lines, err := script.Next()
	if err == nil {
		version, _ := headerVersion(lines[0])
		err = checkVersion(version)
	}
	for ; err == nil; lines, err = script.Next() {
		for _, line := range lines {
			number++
			if err := cmp.Or(c.ctx.Err(), inner.run(line)); err != nil {
				return fmt.Errorf("line %d: %w", number, err)
			}
			for _, n := range inner.reporter.Notices {
				n.File = cmp.Or(n.File, files.Label(f.Name))
				c.reporter.Notices = append(c.reporter.Notices, n)
			}
		}
	}
	switch {
	case err != io.EOF:
		return err
	case inner.ws.Index == nil:
		return errors.New("the saved workspace holds no text")
	}
	c.ws = inner.ws
	c.ws.Edited = false
	return nil
}

// headerVersion returns the version that the first line of a saved workspace names.
func headerVersion(line string) (version int, saved bool) {
	rest, marked := strings.CutPrefix(line, savedHeader)
	version, err := strconv.Atoi(strings.TrimSpace(rest))
	return version, marked && err == nil
}

func checkVersion(version int) error {
	if version > savedVersion {
		return fmt.Errorf("this workspace has version %d, from a newer bass; this one reads up to version %d", version, savedVersion)
	}
	return nil
}

// startsSaved reports whether a saved workspace is ahead, without taking any of it.
func startsSaved(in *bufio.Reader) bool {
	head, _ := in.Peek(128)
	lines, err := syntax.NewScript(bytes.NewReader(head)).Next()
	if err != nil {
		return false
	}
	_, saved := headerVersion(lines[0])
	return saved
}

// IsSaved reports whether path is a regular file that holds a saved workspace.
func IsSaved(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	return startsSaved(bufio.NewReader(f))
}

// ReadScript returns a whole script in UTF-8 with LF line ends, however it was saved.
// The whole is bounded like one line.
func ReadScript(in io.Reader) (string, error) {
	var all strings.Builder
	for script := syntax.NewScript(in); all.Len() <= syntax.MaxLine; {
		lines, err := script.Next()
		if err == io.EOF {
			return all.String(), nil
		}
		if err != nil {
			return "", err
		}
		all.WriteString(strings.Join(lines, "\n") + "\n")
	}
	return "", fmt.Errorf("the script is too long: the limit is %d MiB", syntax.MaxLine>>20)
}
