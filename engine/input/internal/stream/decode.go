// One --encoding serves the text, the patterns and the ranges, which may well differ. So
// a file with a byte-order mark, or one that is plainly UTF-8, is read as that.
// The option applies to the other files.

package stream

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
)

// BOM is the byte-order mark, in UTF-8.
const BOM = "\ufeff"

// A charset is UTF-8, a wide form of Unicode, or a legacy encoding.
type charset struct {
	name   string
	mark   string // the byte-order mark
	wide   *wideDecoder
	legacy encoding.Encoding
}

// unicodeCharsets has UTF-8 first, and UTF-32LE before UTF-16LE, whose mark begins its own.
var unicodeCharsets = []charset{
	{name: "UTF-8", mark: BOM},
	{name: "UTF-32LE", mark: "\xff\xfe\x00\x00", wide: &wideDecoder{size: 4}},
	{name: "UTF-32BE", mark: "\x00\x00\xfe\xff", wide: &wideDecoder{size: 4, bigEndian: true}},
	{name: "UTF-16LE", mark: "\xff\xfe", wide: &wideDecoder{size: 2}},
	{name: "UTF-16BE", mark: "\xfe\xff", wide: &wideDecoder{size: 2, bigEndian: true}},
}

// charsetAliases are common names that the indexes lack, without their punctuation.
var charsetAliases = map[string]string{
	"": "utf8", "utf8sig": "utf8", "utf8bom": "utf8", "utf16": "utf16le", "ucs2": "utf16le", "unicode": "utf16le",
	"utf32": "utf32le", "macroman": "macintosh", "cp932": "sjis", "cp936": "gbk", "cp949": "korean", "cp950": "big5",
}

// CheckEncoding reports a name that is no encoding's. The empty one is UTF-8's.
func CheckEncoding(name string) error {
	_, err := lookupCharset(name)
	return err
}

// lookupCharset finds a charset by a name of the WHATWG or the IANA, whatever its punctuation.
func lookupCharset(name string) (charset, error) {
	squeeze := strings.NewReplacer("-", "", "_", "", " ", "").Replace
	key := squeeze(strings.ToLower(name))
	if alias, ok := charsetAliases[key]; ok {
		key = alias
	}
	for _, c := range unicodeCharsets {
		if strings.EqualFold(key, squeeze(c.name)) {
			return c, nil
		}
	}
	for _, label := range []string{name, key, strings.ReplaceAll(name, "_", "-")} {
		legacy, err := htmlindex.Get(label)
		if err != nil {
			legacy, _ = ianaindex.IANA.Encoding(label)
		}
		if legacy == nil || legacy == encoding.Replacement {
			continue
		}
		if canonical, _ := htmlindex.Name(legacy); strings.HasPrefix(canonical, "utf-") {
			return lookupCharset(canonical)
		}
		return charset{name: name, legacy: legacy}, nil
	}
	return charset{}, fmt.Errorf("unknown --encoding %q: "+
		"try a name such as utf-8, utf-16le, windows-1252, koi8-r, shift_jis or gbk", name)
}

// chooseCharset returns the charset of the file that begins with head, and the length of its mark.
func chooseCharset(head []byte, named charset, as Role) (set charset, mark int) {
	for _, c := range unicodeCharsets {
		if bytes.HasPrefix(head, []byte(c.mark)) {
			return c, len(c.mark)
		}
	}
	if plainlyUTF8(head, named, as) {
		return unicodeCharsets[0], 0
	}
	return named, 0
}

// plainlyUTF8 reports whether head is UTF-8 in a way that the named charset hardly is by chance.
func plainlyUTF8(head []byte, named charset, as Role) bool {
	if len(head) == HeadSize {
		head = WholeRunes(head)
	}
	if !utf8.Valid(head) {
		return false
	}
	if named.wide != nil { // A wide form has control bytes, except in one line of Chinese, say.
		return !slices.ContainsFunc(head, isControl) && (as != Text || bytes.Contains(head, []byte("\n")))
	}
	if _, singleByte := named.legacy.(*charmap.Charmap); singleByte {
		return !IsASCII(head)
	}
	// A two-byte symbol of GBK or the like is often valid UTF-8 too, so only a longer one counts.
	return slices.ContainsFunc(head, func(c byte) bool { return c >= 0xe0 })
}

// looksWide reports whether head has the high bytes of UTF-16 or UTF-32. In alphabetic
// scripts they are control codes at every other place; in the rest, line ends leave a NUL.
func looksWide(head []byte) bool {
	if len(head) < 4 || len(head)%2 == 1 {
		return false
	}
	wideLineEnd := bytes.Contains(head, []byte("\n\x00")) || bytes.Contains(head, []byte("\x00\n"))
	if wideLineEnd && !utf8.Valid(WholeRunes(head)) {
		return true
	}
	hasNUL := bytes.IndexByte(head, 0) >= 0
	var controls [2]int // at even and at odd places
	for i, c := range head {
		if isControl(c) || hasNUL && c == '\t' {
			controls[i%2]++
		}
	}
	return max(controls[0], controls[1]) > len(head)/3
}

// isControl reports whether c is a control code that text files do not use.
func isControl(c byte) bool {
	const escape = 0x1b
	return c < ' ' && (c < '\t' || c > '\r') && c != escape
}
