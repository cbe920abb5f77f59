// Package glyph makes users' text safe and regular to show: every symbol becomes
// something visible that takes one or two cells, and nothing can act as a
// terminal escape.
package glyph

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// Symbol returns the visible form of one symbol. If bytes is set, symbols stand
// for bytes, and those outside ASCII are shown as a dot.
func Symbol(r rune, bytes bool) string {
	switch {
	case r == ' ':
		return "␣"
	case r > ' ' && r < 0x7f:
		return string(r)
	case r == '\n':
		return "↵"
	case r == '\t':
		return "⇥"
	case r < ' ':
		return string(0x2400 + r)
	case r == 0x7f:
		return "␡"
	case bytes:
		return "∙"
	case unicode.In(r, unicode.Mn, unicode.Me) && !unicode.Is(unicode.Variation_Selector, r):
		return "◌" + string(r)
	case unicode.IsSpace(r):
		return "⍽"
	case !unicode.IsGraphic(r) || joins(r):
		return "¤"
	}
	return string(r)
}

// joins reports whether a terminal would merge r with a neighbour, or give it
// other than one or two cells.
func joins(r rune) bool {
	s := string(r)
	width := uniseg.StringWidth(s)
	return width < 1 || width > 2 || uniseg.GraphemeClusterCount("a"+s+s+"a") != 4
}

// Text returns the visible form of each symbol in turn.
func Text(symbols []rune, bytes bool) string {
	var b strings.Builder
	for _, r := range symbols {
		b.WriteString(Symbol(r, bytes))
	}
	return b.String()
}

// Clean makes the control characters of a message visible, and leaves the rest.
func Clean(s string) string {
	var b strings.Builder
	for _, r := range s {
		if unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			b.WriteString(Symbol(r, false))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// Number writes n with commas between thousands.
func Number(n int64) string {
	s := strconv.FormatInt(n, 10)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}
