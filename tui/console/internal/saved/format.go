// Package saved writes a workspace as a script, and replays such a script.
//
// The script's first line is a comment that marks it, so that it is replayed read-only. Its first
// command names the version of the format and empties the workspace:
//
//	# bass workspace 3
//	workspace 3
//	settext "abbab" name "abbab"
//	add "ab" "bb"
package saved

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"os"
	"strconv"
	"strings"

	"bass/engine/input"
	"bass/tui/console/internal/syntax"
)

// Version is the newest format. Every earlier one is read too.
const Version = 4

// versionWithoutExclude is written when a workspace needs no command exclude, which is all that
// version 4 adds. So an earlier release still opens most workspaces.
const versionWithoutExclude = 3

// header is the first line, before the version.
const header = "# bass workspace "

// HeaderVersion returns the version that line names, if it is the first of a saved workspace.
func HeaderVersion(line string) (version int, isHeader bool) {
	rest, marked := strings.CutPrefix(line, header)
	version, err := strconv.Atoi(strings.TrimSpace(rest))
	return version, marked && err == nil
}

// CheckVersion refuses a version that is too new.
func CheckVersion(version int) error {
	if version > Version {
		return fmt.Errorf("this workspace has version %d, from a newer bass; this one reads up to version %d", version, Version)
	}
	return nil
}

// ImpliesVerbatim reports whether a workspace of that version is being replayed, and has verbatim
// words without saying so. Before version 3 a soft hyphen ended a word, and a ligature differed
// from its letters. The saved positions count words by that rule, so it has to stay.
func ImpliesVerbatim(version int) bool { return version == 1 || version == 2 }

// IsVerbatim reports whether a text's symbols are words by that older rule.
func IsVerbatim(rules input.Rules) bool { return rules.Words != nil && rules.Words.Verbatim }

// IsAhead reports whether a saved workspace comes next, without taking any of it.
func IsAhead(in *bufio.Reader) bool {
	head, _ := in.Peek(128)
	lines, err := syntax.NewScript(context.Background(), bytes.NewReader(head)).Next()
	if err != nil {
		return false
	}
	_, isHeader := HeaderVersion(lines[0])
	return isHeader
}

// IsAt reports whether path is a regular file that holds a saved workspace.
func IsAt(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	return IsAhead(bufio.NewReader(f))
}
