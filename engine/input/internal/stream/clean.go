// After this step a stream is valid UTF-8 with LF line ends, so no parser has to care.

package stream

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// A cleaner turns CRLF and CR into LF, and stops at the first invalid byte.
type cleaner struct {
	transform.NopResetter
	check            bool   // whether invalid bytes are an error
	decoded          bool   // a decoder came before, so offsets are not the file's
	lossy            bool   // that decoder writes U+FFFD for invalid bytes
	encoding, advice string // for the error

	offset, lineFeeds int  // passed so far
	afterCR           bool // so an LF that comes next ends no further line
}

func clean(r io.Reader, c cleaner) io.Reader { return transform.NewReader(r, &c) }

// Clean checks that b is UTF-8, and gives it LF line ends in place.
func Clean(b []byte) ([]byte, error) {
	c := cleaner{check: true}
	if valid := c.validPrefix(b); valid < len(b) {
		return nil, fmt.Errorf("byte %d (0x%02X) is not valid UTF-8; use --bytes to work with bytes", valid+1, b[valid])
	}
	return b[:c.copyLines(b, b)], nil
}

func (c *cleaner) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	part := src
	if len(part) > len(dst) {
		part = WholeRunes(src[:len(dst)])
		err = transform.ErrShortDst
	} else if !atEOF {
		if part = WholeRunes(src); len(part) < len(src) {
			err = transform.ErrShortSrc
		}
	}
	valid := c.validPrefix(part)
	nDst = c.copyLines(dst, part[:valid])
	c.offset += valid
	c.lineFeeds += bytes.Count(dst[:nDst], []byte("\n"))
	switch {
	case valid == len(part):
	case c.decoded:
		err = fmt.Errorf("line %d is not valid %s; %s", c.lineFeeds+1, c.encoding, c.advice)
	default:
		err = fmt.Errorf("line %d: byte %d (0x%02X) is not valid %s; %s",
			c.lineFeeds+1, c.offset+1, part[valid], c.encoding, c.advice)
	}
	return nDst, valid, err
}

// validPrefix returns the number of bytes before the first that is an error.
func (c *cleaner) validPrefix(b []byte) int {
	if !c.check || !c.lossy && utf8.Valid(b) {
		return len(b)
	}
	for i := 0; i < len(b); {
		r, size := utf8.DecodeRune(b[i:])
		if r == utf8.RuneError && (size == 1 || c.lossy) {
			return i
		}
		i += size
	}
	return len(b)
}

// copyLines copies src to dst, which is no shorter, with LF line ends.
func (c *cleaner) copyLines(dst, src []byte) (n int) {
	for len(src) > 0 {
		if c.afterCR && src[0] == '\n' {
			src = src[1:]
		}
		var line []byte
		line, src, c.afterCR = bytes.Cut(src, []byte("\r"))
		n += copy(dst[n:], line)
		if c.afterCR {
			dst[n] = '\n'
			n++
		}
	}
	return n
}

// WholeRunes drops an unfinished UTF-8 sequence from the end of b.
func WholeRunes(b []byte) []byte {
	for i := len(b) - 1; i >= max(0, len(b)-utf8.UTFMax); i-- {
		if utf8.RuneStart(b[i]) {
			if !utf8.FullRune(b[i:]) {
				return b[:i]
			}
			break
		}
	}
	return b
}

// IsASCII reports whether no byte of b has its high bit set. It looks at eight at a time.
func IsASCII(b []byte) bool {
	var seen uint64
	for ; len(b) >= 8; b = b[8:] {
		seen |= binary.LittleEndian.Uint64(b)
	}
	for _, c := range b {
		seen |= uint64(c)
	}
	return seen&0x8080808080808080 == 0
}
