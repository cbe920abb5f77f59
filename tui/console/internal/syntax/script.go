// A script is read in blocks of whole lines. A block is what one read gave, so a caller
// that answers each block before asking for the next never keeps a terminal or a
// coprocess waiting, and a file still costs one allocation for thousands of lines.

package syntax

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// MaxLine bounds a line of a script, in bytes.
const MaxLine = 64 << 20

const blockSize = 256 << 10

var lineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// A Script yields the lines of a stream in UTF-8, or in UTF-16 with a byte-order mark.
// They may end with LF, CRLF or CR.
type Script struct {
	in      io.Reader
	block   []byte
	partial [][]byte // the pieces of a line whose end has not come yet
	held    int      // their length
	lines   []string
	started bool
	err     error
}

// NewScript returns a Script that has read nothing yet.
func NewScript(in io.Reader) *Script { return &Script{in: in, block: make([]byte, blockSize)} }

// Next returns one or more lines, valid until the next call, or io.EOF after the last.
func (s *Script) Next() ([]string, error) {
	first := !s.started
	if first {
		s.in, s.started = decoded(s.in), true
	}
	text, err := s.wholeLines()
	if err != nil {
		return nil, err
	}
	if first {
		text = strings.TrimPrefix(text, "\ufeff")
	}
	if strings.Contains(text, "\r") {
		text = lineFeeds.Replace(strings.TrimSuffix(text, "\r"))
	}
	s.lines = s.lines[:0]
	for line := range strings.SplitSeq(text, "\n") {
		s.lines = append(s.lines, line)
	}
	return s.lines, nil
}

// wholeLines reads up to the last line end of some read, which it leaves out.
func (s *Script) wholeLines() (string, error) {
	for s.err == nil {
		var n int
		n, s.err = s.in.Read(s.block)
		got := s.block[:n]
		if end := bytes.IndexByte(got, '\n'); end >= 0 {
			n = end
		}
		if s.held+n > MaxLine {
			s.err = fmt.Errorf("a line is too long: the limit is %d MiB", MaxLine>>20)
			break
		}
		end := bytes.LastIndexByte(got, '\n')
		if end < 0 {
			s.hold(got)
			continue
		}
		text := s.release(got[:end])
		s.hold(got[end+1:])
		return text, nil
	}
	if s.err == io.EOF && s.held > 0 {
		return s.release(nil), nil
	}
	return "", s.err
}

func (s *Script) hold(piece []byte) {
	s.partial, s.held = append(s.partial, bytes.Clone(piece)), s.held+len(piece)
}

func (s *Script) release(last []byte) string {
	var text strings.Builder
	text.Grow(s.held + len(last))
	for _, piece := range s.partial {
		text.Write(piece)
	}
	text.Write(last)
	s.partial, s.held = nil, 0
	return text.String()
}

// decoded looks at one byte only, so that it never waits for more than the user has typed.
func decoded(in io.Reader) io.Reader {
	buffered := bufio.NewReader(in)
	first, err := buffered.Peek(1)
	switch {
	case err != nil:
		return failed{err}
	case first[0] >= 0xFE:
		return transform.NewReader(buffered, unicode.BOMOverride(transform.Nop))
	}
	return buffered
}

type failed struct{ err error }

func (f failed) Read([]byte) (int, error) { return 0, f.err }
