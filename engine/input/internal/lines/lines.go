// Package lines reads a file line by line, through a window of fixed size.
//
// A line that fits the window is handed out in place. A longer one comes in pieces, so a
// chromosome on one line costs no memory to skip. The first window is also what a file's
// format and layout are judged by.
package lines

import (
	"bytes"
	"context"
	"fmt"
	"io"

	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/stream"
)

// WindowSize is the number of bytes that a Reader sees at once.
const WindowSize = stream.HeadSize

// A Reader works like a bufio.Scanner: call Next until it is false, then look at Err.
type Reader struct {
	Text   []byte // the current line or piece, without its line feed
	More   bool   // the line goes on after Text
	Number int    // of the current line, from 1
	Err    error

	Window []byte // the next bytes that are not yet read
	Ended  bool   // nothing follows the window

	source io.Reader
	buffer []byte // holds the window
	long   []byte // holds a line that Whole put together
}

// Open unpacks and decodes a file, and reads its first window.
func Open(ctx context.Context, file io.Reader, encoding string, as stream.Role) (*Reader, notice.List, error) {
	decoded, shown, err := stream.Open(ctx, file, encoding, as)
	if err != nil {
		return nil, nil, err
	}
	var notices notice.List
	notices.AddIf(shown != "",
		notice.New(notice.Encoding, "the file shows itself to be %s, so the encoding %s is not applied to it", shown, encoding))
	r, err := New(decoded)
	return r, notices, err
}

// New reads the first window of source, which it takes as it is.
func New(source io.Reader) (*Reader, error) {
	r := &Reader{source: source, buffer: make([]byte, WindowSize)}
	return r, r.Slide(0)
}

// Slide drops the first n bytes of the window, and fills it up again.
func (r *Reader) Slide(n int) error {
	filled := copy(r.buffer, r.Window[n:])
	for filled < len(r.buffer) && !r.Ended {
		read, err := r.source.Read(r.buffer[filled:])
		if err != nil && err != io.EOF {
			return err
		}
		filled += read
		r.Ended = err == io.EOF
	}
	r.Window = r.buffer[:filled]
	return nil
}

// Ahead returns a reader of the whole lines in the window. Using it does not move r.
func (r *Reader) Ahead() *Reader {
	window := r.Window
	if !r.Ended {
		window = window[:bytes.LastIndexByte(window, '\n')+1]
	}
	return &Reader{Window: window, Ended: true}
}

// Next moves to the first piece of the next line. The current line must have been read to its end.
func (r *Reader) Next() bool {
	if r.Err != nil || !r.readPiece() {
		r.Text = nil
		return false
	}
	r.Number++
	if r.Number > limit.Lines {
		r.Err = fmt.Errorf("the input is too large: the limit is %d lines; %s", limit.Lines, limit.CutAdvice)
	}
	// Files that were joined with cat keep their byte-order marks.
	if r.HasPrefix(stream.BOM) {
		r.Text = r.Text[len(stream.BOM):]
	}
	return r.Err == nil
}

// NextPiece moves on within a long line, and reports whether any of it was left.
func (r *Reader) NextPiece() bool { return r.More && r.readPiece() }

// readPiece reads up to the next line feed, or a whole window if none is in reach.
func (r *Reader) readPiece() bool {
	end := bytes.IndexByte(r.Window, '\n')
	if end < 0 && !r.Ended {
		if r.Err = r.Slide(0); r.Err != nil {
			return false
		}
		end = bytes.IndexByte(r.Window, '\n')
	}
	r.More = end < 0 && !r.Ended
	if end >= 0 {
		r.Text, r.Window = r.Window[:end], r.Window[end+1:]
		return true
	}
	r.Text = r.Window
	if r.More {
		r.Text = stream.WholeRunes(r.Text)
	}
	r.Window = r.Window[len(r.Text):]
	return len(r.Text) > 0
}

// Whole extends Text to the end of the line, and reports whether it could.
func (r *Reader) Whole() bool {
	if !r.More {
		return true
	}
	r.long = append(r.long[:0], r.Text...)
	for r.NextPiece() {
		r.long = append(r.long, r.Text...)
		if len(r.long) > limit.LineBytes {
			r.Err = fmt.Errorf("line %d is too long: the limit is %d bytes", r.Number, limit.LineBytes)
			return false
		}
	}
	r.Text = r.long
	return r.Err == nil
}

// HasPrefix reports whether Text begins with prefix.
func (r *Reader) HasPrefix(prefix string) bool {
	return len(r.Text) >= len(prefix) && string(r.Text[:len(prefix)]) == prefix
}

// Errorf is fmt.Errorf, with the current line's number in front.
func (r *Reader) Errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %w", r.Number, fmt.Errorf(format, args...))
}

// FirstWord returns what b holds before its first space or tab, after any indentation.
func FirstWord(b []byte) []byte {
	b = bytes.TrimSpace(b)
	if end := bytes.IndexAny(b, " \t"); end >= 0 {
		return b[:end]
	}
	return b
}

// IsDigit reports whether c is one of 0 to 9.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// AllDigits reports whether b is one or more digits, and nothing else.
func AllDigits(b []byte) bool {
	for _, c := range b {
		if !IsDigit(c) {
			return false
		}
	}
	return len(b) > 0
}
