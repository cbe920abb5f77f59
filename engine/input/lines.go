// A window of fixed size slides over the input. A line that fits is handed out in place;
// a longer one comes in pieces, so a chromosome on one line costs no memory to skip.

package input

import (
	"bytes"
	"context"
	"fmt"
	"io"

	"bass/engine/input/internal/stream"
)

const windowSize = stream.HeadSize

// lines reads like a bufio.Scanner: call next until it is false, then look at err.
type lines struct {
	r      io.Reader
	buffer []byte
	window []byte // the unread part of buffer
	ended  bool   // nothing follows the window

	text   []byte // the current line or piece, without its line feed
	more   bool   // the line goes on after text
	number int
	long   []byte // room for a line that whole put together
	err    error

	joined      []byte // room for a row that join put together
	firstJoined int    // the first line of such a row, or 0
}

// open reads the first window of a file.
func open(ctx context.Context, r io.Reader, encoding string, as stream.Role) (in *lines, notices noticeList, err error) {
	r, shown, err := stream.Open(ctx, r, encoding, as)
	if err != nil {
		return nil, nil, err
	}
	notices.addIf(shown != "",
		noticef(NoticeEncoding, "the file shows itself to be %s, so the encoding %s is not applied to it", shown, encoding))
	in, err = newLines(r)
	return in, notices, err
}

// newLines reads the first window, which callers may inspect.
func newLines(r io.Reader) (*lines, error) {
	in := &lines{r: r, buffer: make([]byte, windowSize)}
	return in, in.fill()
}

// fill extends the window to the whole buffer, or to the end of the input.
func (in *lines) fill() error {
	n := copy(in.buffer, in.window)
	for n < len(in.buffer) && !in.ended {
		read, err := in.r.Read(in.buffer[n:])
		if err != nil && err != io.EOF {
			return err
		}
		n, in.ended = n+read, err == io.EOF
	}
	in.window = in.buffer[:n]
	return nil
}

// next moves to the first piece of the next line. The current one must have been read to its end.
func (in *lines) next() bool {
	if in.err != nil || !in.piece() {
		in.text = nil
		return false
	}
	if in.number++; in.number > maxLines {
		in.err = fmt.Errorf("the input is too large: the limit is %d lines; %s", maxLines, stream.CutAdvice)
	}
	// Files that were joined with cat keep their marks.
	if len(in.text) >= len(stream.BOM) && string(in.text[:len(stream.BOM)]) == stream.BOM {
		in.text = in.text[len(stream.BOM):]
	}
	return in.err == nil
}

// piece moves on to the next line feed, or by a window if none is in reach.
func (in *lines) piece() bool {
	end := bytes.IndexByte(in.window, '\n')
	if end < 0 && !in.ended {
		if in.err = in.fill(); in.err != nil {
			return false
		}
		end = bytes.IndexByte(in.window, '\n')
	}
	in.more = end < 0 && !in.ended
	if end >= 0 {
		in.text, in.window = in.window[:end], in.window[end+1:]
		return true
	}
	if in.text = in.window; in.more {
		in.text = stream.WholeRunes(in.text)
	}
	in.window = in.window[len(in.text):]
	return len(in.text) > 0
}

// whole extends text to the end of the line, within MaxLine.
func (in *lines) whole() bool {
	if !in.more {
		return true
	}
	in.long = append(in.long[:0], in.text...)
	for in.more && in.piece() {
		if in.long = append(in.long, in.text...); len(in.long) > MaxLine {
			in.err = fmt.Errorf("line %d is too long: the limit is %d bytes", in.number, MaxLine)
			return false
		}
	}
	in.text = in.long
	return in.err == nil
}

// fail returns cause as an error of the current line.
func (in *lines) fail(cause error) error { return fmt.Errorf("line %d: %w", in.number, cause) }

// excerpt quotes the beginning of b, in a form that is safe to print.
func excerpt(b []byte) string {
	const room = 60
	if len(b) > room {
		return fmt.Sprintf("%q…", stream.WholeRunes(b[:room]))
	}
	return fmt.Sprintf("%q", b)
}

// plural spells a count with its noun.
func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
