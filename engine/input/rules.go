// A pattern matches only if it went through the same steps as the text, so the steps are a
// value that travels with the text. In order: line ends, white space, NFC, case, words.

package input

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"bass/engine/input/internal/stream"
)

// Rules are the steps that a text went through.
type Rules struct {
	Bytes      bool // symbols are bytes, untouched but for IgnoreCase on A to Z
	IgnoreCase bool // folded to lower case, symbol by symbol
	Sequence   bool // upper case, with no white space but the line feeds between records

	// If not nil, symbols are words, and this numbers them. It goes with IgnoreCase only.
	Words *Vocabulary
}

// Symbols takes a typed pattern or an edited text through the steps. It never trims, and
// Symbols(String(x)) is x for every x that it returns. Unless r.Bytes, s must be UTF-8.
// A word that r.Words lacks is added to it.
func (r Rules) Symbols(s string) ([]rune, error) {
	b := []byte(s)
	if !r.Bytes {
		var err error
		if b, err = stream.Clean(b); err != nil {
			return nil, err
		}
	}
	return r.symbolsOf(nil, b)
}

// symbolsOf takes clean input through the steps after line ends. It may overwrite b and room.
func (r Rules) symbolsOf(room []rune, b []byte) ([]rune, error) {
	if r.Words != nil {
		letters, _ := Rules{}.symbolsOf(room, b)
		return r.Words.numberAll(letters, r.IgnoreCase)
	}
	b = r.apply(b)
	if n := r.count(b); room == nil || n > cap(room) {
		room = make([]rune, 0, n)
	}
	return r.appendSymbols(room[:0], b), nil
}

// String spells symbols: as raw bytes if r.Bytes, as words with one space between them
// if r.Words, else as UTF-8.
func (r Rules) String(symbols []rune) string {
	if r.Words != nil {
		return r.Words.join(symbols)
	}
	if !r.Bytes {
		return string(symbols)
	}
	b := make([]byte, len(symbols))
	for i, symbol := range symbols {
		b[i] = byte(symbol)
	}
	return string(b)
}

// apply takes clean input through white space, NFC and case. It may overwrite b.
func (r Rules) apply(b []byte) []byte {
	if r.Bytes || stream.IsASCII(b) {
		return r.applyASCII(b)
	}
	switch {
	case r.Sequence:
		return recase(nfc(bytes.Map(dropSpace, b)), unicode.ToUpper)
	case r.IgnoreCase:
		return recase(nfc(b), fold)
	}
	return nfc(b)
}

func (r Rules) applyASCII(b []byte) []byte {
	switch {
	case r.Sequence && !r.Bytes:
		n := 0
		for _, c := range b {
			if c > ' ' || dropSpace(rune(c)) >= 0 {
				b[n] = upperASCII[c]
				n++
			}
		}
		return b[:n]
	case r.IgnoreCase:
		for i, c := range b {
			if c-'A' < 26 {
				b[i] = c + 'a' - 'A'
			}
		}
	}
	return b
}

var upperASCII = func() (upper [256]byte) {
	for c := range upper {
		if upper[c] = byte(c); 'a' <= c && c <= 'z' {
			upper[c] -= 'a' - 'A'
		}
	}
	return upper
}()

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

// recase maps the letters of b, which is in NFC, one to one, and the result is in NFC too.
// For that a letter stays as it is where its other case would merge with the marks after it.
func recase(b []byte, to func(rune) rune) []byte {
	out := make([]byte, 0, len(b))
	for len(b) > 0 {
		letter, size := utf8.DecodeRune(b)
		start, end := len(out), size
		for end < len(b) && !startsCluster(b[end:]) {
			_, next := utf8.DecodeRune(b[end:])
			end += next
		}
		const iotaSubscript = '\u0345' // the one mark that has a case
		if letter != iotaSubscript {
			letter = to(letter)
		}
		out = append(utf8.AppendRune(out, letter), b[size:end]...)
		if end > size && !bytes.Equal(nfc(out[start:]), out[start:]) {
			out = append(out[:start], b[:end]...)
		}
		b = b[end:]
	}
	return out
}

// count returns the number of symbols that b spells.
func (r Rules) count(b []byte) int {
	if r.Bytes || stream.IsASCII(b) {
		return len(b)
	}
	return utf8.RuneCount(b)
}

// appendSymbols appends the symbols that b spells to dst, which has room for them.
func (r Rules) appendSymbols(dst []rune, b []byte) []rune {
	if r.Bytes || stream.IsASCII(b) {
		tail := dst[len(dst):][:len(b)]
		for i, c := range b {
			tail[i] = rune(c)
		}
		return dst[:len(dst)+len(b)]
	}
	for len(b) > 0 {
		symbol, size := utf8.DecodeRune(b)
		dst, b = append(dst, symbol), b[size:]
	}
	return dst
}
