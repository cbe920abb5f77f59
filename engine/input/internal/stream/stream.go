// Package stream turns a file into UTF-8 with LF line ends, without holding it in memory.
//
//	unpack.go   gzip is unpacked, and other containers are named and refused
//	decode.go   the encoding is chosen
//	clean.go    the result is checked, and its line ends become LF
package stream

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"

	"bass/engine/input/internal/limit"
)

// HeadSize is how many bytes a file is judged by.
const HeadSize = 64 << 10

// BytesAdvice ends the refusal of bytes that are no text.
const BytesAdvice = "use --bytes to index the bytes as they are"

// A Role says what a file is read for.
type Role int

const (
	Text     Role = iota
	Patterns      // which, unlike a text, may be one short line
	Bytes         // patterns of bytes, or a table of ranges: invalid bytes are no error
)

// Open unpacks, decodes and cleans r. If the file shows an encoding that overrides the one
// named, shown is its name.
func Open(ctx context.Context, r io.Reader, encodingName string, as Role) (_ io.Reader, shown string, err error) {
	named, err := lookupCharset(encodingName)
	if err != nil {
		return nil, "", err
	}
	content, head, err := unpack(ctx, r)
	if err != nil {
		return nil, "", err
	}
	set, mark := chooseCharset(head, named, as)
	if set.wide == nil && looksWide(head[mark:]) {
		return nil, "", errors.New("this looks like UTF-16 or UTF-32 without a byte-order mark, or like binary data; " +
			"name the encoding (--encoding utf-16le, utf-16be, …), or use --bytes for a binary text")
	}
	if encodingName != "" && set.name != named.name {
		shown = set.name
	}
	if _, err := content.Discard(mark); err != nil {
		return nil, "", err
	}

	c := cleaner{check: as != Bytes, encoding: set.name, offset: mark,
		advice: "name the encoding with --encoding (such as windows-1252), or " + BytesAdvice}
	var decoder transform.Transformer
	switch {
	case set.wide != nil:
		decoder = set.wide
		c.check = true
	case set.legacy == charmap.Windows1252:
		decoder = westernDecoder{}
	case set.legacy != nil:
		decoder = set.legacy.NewDecoder()
		c.lossy = true
	default:
		return clean(content, c), shown, nil
	}
	c.decoded = true
	return clean(transform.NewReader(content, decoder), c), shown, nil
}

// Typed cleans a string, which must be UTF-8.
func Typed(ctx context.Context, s string) io.Reader {
	r := Untouched(ctx, strings.NewReader(strings.TrimPrefix(s, BOM)))
	return clean(r, cleaner{check: true, encoding: "UTF-8", advice: BytesAdvice})
}

// Untouched leaves the bytes of r as they are. It fails on too many, or once ctx is cancelled.
func Untouched(ctx context.Context, r io.Reader) io.Reader { return &limitedReader{ctx: ctx, r: r} }

// A limitedReader fails once a file's limit is passed, or its context is cancelled. It repeats
// its first error, so a terminal is not read again after its end.
type limitedReader struct {
	ctx  context.Context
	r    io.Reader
	read int64
	err  error
}

func (l *limitedReader) Read(p []byte) (n int, err error) {
	if l.err == nil {
		l.err = l.ctx.Err()
	}
	if l.err != nil {
		return 0, l.err
	}
	n, l.err = l.r.Read(p)
	l.read += int64(n)
	if l.read > limit.FileBytes {
		l.err = fmt.Errorf("the input is too large: the limit is %d GiB, unpacked; %s", limit.FileBytes>>30, limit.CutAdvice)
	}
	return n, l.err
}
