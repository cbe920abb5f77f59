// Package letters turns UTF-8 into the symbols of a text or a pattern. In order, it drops a
// sequence's white space, composes accents (NFC), and settles the case.
package letters

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"bass/engine/input/internal/stream"
)

// Rules choose the steps. Package input explains the fields.
type Rules struct{ Bytes, IgnoreCase, Sequence bool }

// Apply takes b, which is valid UTF-8 unless r.Bytes, through the steps. It may overwrite b.
func (r Rules) Apply(b []byte) []byte {
	switch {
	case r.oneByteEach(b):
		return r.applyASCII(b)
	case r.Sequence:
		return changeCase(nfc(bytes.Map(dropSpace, b)), unicode.ToUpper)
	case r.IgnoreCase:
		return changeCase(nfc(b), fold)
	}
	return nfc(b)
}

// oneByteEach reports whether every byte of b is a symbol.
func (r Rules) oneByteEach(b []byte) bool { return r.Bytes || stream.IsASCII(b) }

// applyASCII is the quick form of Apply.
func (r Rules) applyASCII(b []byte) []byte {
	switch {
	case r.Sequence && !r.Bytes:
		kept := 0
		for _, c := range b {
			if c > ' ' || dropSpace(rune(c)) >= 0 {
				b[kept] = upperASCII[c]
				kept++
			}
		}
		return b[:kept]
	case r.IgnoreCase:
		for i, c := range b {
			if 'A' <= c && c <= 'Z' {
				b[i] = c + 'a' - 'A'
			}
		}
	}
	return b
}

// upperASCII is a table, since a branch is slow on a sequence whose case changes often.
var upperASCII = func() (upper [256]byte) {
	for c := range upper {
		upper[c] = byte(c)
		if 'a' <= c && c <= 'z' {
			upper[c] -= 'a' - 'A'
		}
	}
	return upper
}()

// UpperASCII turns a to z into capitals, in place.
func UpperASCII(b []byte) []byte {
	for i, c := range b {
		b[i] = upperASCII[c]
	}
	return b
}

// dropSpace is for bytes.Map. It keeps line feeds, which stand between records.
func dropSpace(r rune) rune {
	if r != '\n' && unicode.IsSpace(r) {
		return -1
	}
	return r
}

// fold is Unicode's simple case folding, spelled in lower case. Going through upper case
// joins σ with ς; the Turkish İ and ı have no simple folding.
func fold(r rune) rune {
	if r == 'İ' || r == 'ı' {
		return r
	}
	return unicode.ToLower(unicode.ToUpper(r))
}

// changeCase maps the letters of b, which is in NFC, one to one. The result is in NFC too,
// because a letter stays as it is where its other case would merge with the marks after it.
func changeCase(b []byte, to func(rune) rune) []byte {
	const iotaSubscript = '\u0345' // the one mark that has a case
	out := make([]byte, 0, len(b))
	for len(b) > 0 {
		letter, size := utf8.DecodeRune(b)
		end := size // of the letter with its marks
		for end < len(b) && !startsCluster(b[end:]) {
			_, markSize := utf8.DecodeRune(b[end:])
			end += markSize
		}
		if letter != iotaSubscript {
			letter = to(letter)
		}
		start := len(out)
		out = utf8.AppendRune(out, letter)
		out = append(out, b[size:end]...)
		if end > size && !bytes.Equal(nfc(out[start:]), out[start:]) {
			out = append(out[:start], b[:end]...)
		}
		b = b[end:]
	}
	return out
}

// Count returns the number of symbols that b spells.
func (r Rules) Count(b []byte) int {
	if r.oneByteEach(b) {
		return len(b)
	}
	return utf8.RuneCount(b)
}

// Decode returns the symbols that b spells.
func (r Rules) Decode(b []byte) []rune { return r.appendSymbols(make([]rune, 0, r.Count(b)), b) }

// appendSymbols appends the symbols that b spells to dst, which has room for them.
func (r Rules) appendSymbols(dst []rune, b []byte) []rune {
	if r.oneByteEach(b) {
		tail := dst[len(dst):][:len(b)]
		for i, c := range b {
			tail[i] = rune(c)
		}
		return dst[:len(dst)+len(b)]
	}
	for len(b) > 0 {
		symbol, size := utf8.DecodeRune(b)
		dst = append(dst, symbol)
		b = b[size:]
	}
	return dst
}
