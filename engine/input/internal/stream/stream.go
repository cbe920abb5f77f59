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
)

const (
	// HeadSize is how many bytes a file is judged by.
	HeadSize = 64 << 10

	maxBytes     = 1 << 30 // of a file, packed or unpacked
	maxGzipDepth = 3
)

// These end a refusal: of bytes that are no text, and of a file that is too large to scan.
const (
	BytesAdvice = "use --bytes to index the bytes as they are"
	CutAdvice   = "cut out the part you need first"
)

// A Role says what a file is read for.
type Role int

const (
	Text     Role = iota
	Patterns      // patterns of code points
	Bytes         // patterns of bytes, or a table in which only the digits matter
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
	r = content
	switch {
	case set.wide != nil:
		r, c.check, c.decoded = transform.NewReader(r, set.wide), true, true
	case set.legacy == charmap.Windows1252:
		r, c.decoded = transform.NewReader(r, westernDecoder{}), true
	case set.legacy != nil:
		r, c.decoded, c.lossy = transform.NewReader(r, set.legacy.NewDecoder()), true, true
	}
	return clean(r, c), shown, nil
}

// Typed cleans a string, which must be UTF-8.
func Typed(ctx context.Context, s string) io.Reader {
	r := Untouched(ctx, strings.NewReader(strings.TrimPrefix(s, BOM)))
	return clean(r, cleaner{check: true, encoding: "UTF-8", advice: BytesAdvice})
}

// Untouched only bounds r, and ends it with the context.
func Untouched(ctx context.Context, r io.Reader) io.Reader { return &meter{ctx: ctx, r: r} }

// A meter fails once more than maxBytes have passed, or its context ends. It repeats its
// first error, so a terminal is not read again after its end.
type meter struct {
	ctx  context.Context
	r    io.Reader
	read int64
	err  error
}

func (m *meter) Read(p []byte) (n int, err error) {
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.err == nil {
		n, m.err = m.r.Read(p)
		if m.read += int64(n); m.read > maxBytes {
			m.err = fmt.Errorf("the input is too large: the limit is %d GiB, unpacked; %s", maxBytes>>30, CutAdvice)
		}
	}
	return n, m.err
}
