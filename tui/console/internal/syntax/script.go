// A script is read in blocks of whole lines. A block is what one read gave, so a caller
// that answers each block before asking for the next never keeps a terminal or a
// coprocess waiting, and a file still costs one allocation for thousands of lines.

package syntax

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"bass/engine/budget"
)

// MaxLine bounds a line of a script, in bytes.
const MaxLine = 64 << 20

// A script is read in small blocks until one comes back full, since most scripts are short.
const (
	firstBlockSize = 4 << 10
	blockSize      = 256 << 10
)

const longLine = "a line this long"

var lineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// A Script yields the lines of a stream in UTF-8, or in UTF-16 with a byte-order mark.
// They may end with LF, CRLF or CR.
type Script struct {
	ctx     context.Context
	in      io.Reader
	block   []byte
	partial [][]byte // the pieces of a line whose end has not come yet
	held    int      // their length
	lines   []string
	started bool
	err     error
}

// NewScript returns a Script that has read nothing yet. A long line asks ctx for its memory.
func NewScript(ctx context.Context, in io.Reader) *Script {
	return &Script{ctx: ctx, in: in, block: make([]byte, firstBlockSize)}
}

// Next returns one or more lines, valid until the next call, or io.EOF after the last.
func (s *Script) Next() ([]string, error) {
	first := !s.started
	if first {
		s.in = decoded(s.in)
		s.started = true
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

// wholeLines reads until a read brings a line end. It returns all that came before the last
// such end, and holds back what came after it.
func (s *Script) wholeLines() (string, error) {
	for s.err == nil {
		var n int
		n, s.err = s.in.Read(s.block)
		got := s.block[:n]
		if n == firstBlockSize && len(s.block) < blockSize {
			s.block = make([]byte, blockSize)
		}
		restOfLine, _, _ := bytes.Cut(got, []byte("\n"))
		if err := s.allow(restOfLine); err != nil {
			s.err = err
			break
		}
		end := bytes.LastIndexByte(got, '\n')
		if end < 0 {
			s.hold(got)
			continue
		}
		text, err := s.release(got[:end])
		s.hold(got[end+1:])
		return text, err
	}
	if s.err == io.EOF && s.held > 0 {
		return s.release(nil)
	}
	return "", s.err
}

// allow returns an error if one more piece takes the line over the limit, or does not fit in memory.
func (s *Script) allow(piece []byte) error {
	if s.held+len(piece) > MaxLine {
		return fmt.Errorf("a line is too long: the limit is %d MiB", MaxLine>>20)
	}
	if s.held < blockSize {
		return nil
	}
	return budget.Ask(s.ctx, longLine, int64(len(piece)))
}

// hold keeps a piece of a line whose end has not come yet.
func (s *Script) hold(piece []byte) {
	s.partial = append(s.partial, bytes.Clone(piece))
	s.held += len(piece)
}

// release returns the pieces that are held, followed by last.
func (s *Script) release(last []byte) (string, error) {
	if s.held >= blockSize {
		// The pieces are joined, and converting the line ends may copy them once more.
		if err := budget.Ask(s.ctx, longLine, 2*int64(s.held+len(last))); err != nil {
			s.err = err
			return "", err
		}
	}
	var text strings.Builder
	text.Grow(s.held + len(last))
	for _, piece := range s.partial {
		text.Write(piece)
	}
	text.Write(last)
	s.partial = nil
	s.held = 0
	return text.String(), nil
}

// decoded returns in as UTF-8. It looks for a UTF-16 byte-order mark in one byte only, so that it
// never waits for more than the user has typed.
func decoded(in io.Reader) io.Reader {
	buffered := bufio.NewReader(in)
	first, err := buffered.Peek(1)
	switch {
	case err != nil:
		return failingReader{err}
	case first[0] >= 0xFE:
		return transform.NewReader(buffered, unicode.BOMOverride(transform.Nop))
	}
	return buffered
}

type failingReader struct{ err error }

func (f failingReader) Read([]byte) (int, error) { return 0, f.err }
