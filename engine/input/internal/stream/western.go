// Latin-1 is read as windows-1252, as browsers do, since files that claim the one often hold
// the other's quotes and dashes. x/text leaves five bytes of it undefined. They are the control
// codes that Latin-1 has there, so that every byte is valid.

package stream

import (
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

type westernDecoder struct{ transform.NopResetter }

func (westernDecoder) Transform(dst, src []byte, _ bool) (nDst, nSrc int, err error) {
	for ; nSrc < len(src); nSrc++ {
		if len(dst)-nDst < utf8.UTFMax {
			return nDst, nSrc, transform.ErrShortDst
		}
		r := charmap.Windows1252.DecodeByte(src[nSrc])
		if r == utf8.RuneError {
			r = rune(src[nSrc])
		}
		nDst += utf8.EncodeRune(dst[nDst:], r)
	}
	return nDst, nSrc, nil
}
