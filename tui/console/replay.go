// Opening a saved workspace. It may come from someone else, so it runs read-only, and it
// replaces the current one only if every line of it succeeds.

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

	"bass/tui/console/internal/syntax"
)

// headerVersion returns the version that the first line of a saved workspace names.
func headerVersion(line string) (version int, saved bool) {
	rest, marked := strings.CutPrefix(line, savedHeader)
	version, err := strconv.Atoi(strings.TrimSpace(rest))
	return version, marked && err == nil
}

func checkVersion(version int) error {
	if version > savedVersion {
		return fmt.Errorf("this workspace has version %d, from a newer bass; this one reads version %d", version, savedVersion)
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

func (c *call) workspace() error {
	version, err := c.number("VERSION", 1)
	c.ws = Workspace{}
	return c.set(strconv.Itoa(version), cmp.Or(err, checkVersion(version)))
}

// replay runs the saved workspace that was read from path, which may be "".
func (c *call) replay(in io.Reader, path string) (notices []string, err error) {
	inner, err := c.nested()
	if err != nil {
		return nil, err
	}
	inner.ws, inner.env.Limit = Workspace{}, 1
	if path != "" {
		inner.env.Dir = filepath.Dir(path)
	}
	script, number := syntax.NewScript(in), 0
	lines, err := script.Next()
	if err == nil {
		version, _ := headerVersion(lines[0])
		err = checkVersion(version)
	}
	for ; err == nil; lines, err = script.Next() {
		for _, line := range lines {
			number++
			if err := cmp.Or(c.ctx.Err(), inner.run(line)); err != nil {
				return nil, fmt.Errorf("line %d: %w", number, err)
			}
			notices = append(notices, inner.result.Notices...)
		}
	}
	switch {
	case err != io.EOF:
		return nil, err
	case inner.ws.Index == nil:
		return nil, errors.New("the saved workspace holds no text")
	}
	c.ws = inner.ws
	c.ws.Edited = false
	return notices, nil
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
		for _, line := range lines {
			all.WriteString(line)
			all.WriteByte('\n')
		}
	}
	return "", fmt.Errorf("the script is too long: the limit is %d MiB", syntax.MaxLine>>20)
}
