// The UTF-16 and UTF-32 decoders of x/text turn a broken unit into U+FFFD, which a file may
// also hold rightfully. This one writes a byte that is never UTF-8, for clean.go to report.

package stream

import (
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// A wideDecoder decodes UTF-16 or UTF-32, whose units have a size of 2 or 4 bytes. It has no state.
type wideDecoder struct {
	transform.NopResetter
	size      int
	bigEndian bool
}

func (d *wideDecoder) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	for nSrc < len(src) {
		if len(dst)-nDst < utf8.UTFMax {
			return nDst, nSrc, transform.ErrShortDst
		}
		if len(src)-nSrc < 4 && !atEOF {
			return nDst, nSrc, transform.ErrShortSrc
		}
		r, size := d.next(src[nSrc:])
		if utf8.ValidRune(r) {
			nDst += utf8.EncodeRune(dst[nDst:], r)
		} else {
			dst[nDst] = 0xff
			nDst++
		}
		nSrc += size
	}
	return nDst, nSrc, nil
}

// next decodes the first symbol of src. A broken one is not a valid rune.
func (d *wideDecoder) next(src []byte) (r rune, size int) {
	if len(src) < d.size {
		return -1, len(src)
	}
	r = d.unit(src)
	if d.size == 2 && utf16.IsSurrogate(r) && len(src) >= 4 {
		if pair := utf16.DecodeRune(r, d.unit(src[2:])); pair != utf8.RuneError {
			return pair, 4
		}
	}
	return r, d.size
}

// unit returns the number in the first size bytes of src.
func (d *wideDecoder) unit(src []byte) (r rune) {
	for i, c := range src[:d.size] {
		if d.bigEndian {
			r = r<<8 | rune(c)
		} else {
			r |= rune(c) << (8 * i)
		}
	}
	return r
}
