// Package glyph makes users' text safe and regular to show: every symbol becomes
// something visible that takes one or two cells, and nothing can act as a
// terminal escape.
package glyph

import (
	"strings"
	"unicode"
	"unicode/utf8"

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
	if utf8.ValidString(s) && !strings.ContainsFunc(s, controls) {
		return s
	}
	var b strings.Builder
	for _, r := range s {
		if controls(r) {
			b.WriteString(Symbol(r, false))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// controls reports whether r acts on the terminal or on the direction of the line.
func controls(r rune) bool {
	return unicode.IsControl(r) || r > 0x600 && r < 0x2070 && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// Short is Text cut to a width in cells, with an ellipsis in the middle. It reads
// only what it shows.
func Short(symbols []rune, bytes bool, width int) string {
	if len(symbols) <= width {
		if whole := Text(symbols, bytes); uniseg.StringWidth(whole) <= width {
			return whole
		}
	}
	var ends [2]string
	for k, room := 0, width-1; k < len(symbols); k++ {
		r := symbols[k/2]
		if k%2 == 1 {
			r = symbols[len(symbols)-1-k/2]
		}
		s := Symbol(r, bytes)
		if room -= uniseg.StringWidth(s); room < 0 {
			break
		}
		if k%2 == 0 {
			ends[0] += s
		} else {
			ends[1] = s + ends[1]
		}
	}
	return ends[0] + "…" + ends[1]
}

// Pitch returns the cells that the widest of the symbols takes.
func Pitch(symbols []rune, bytes bool) int {
	for _, r := range symbols {
		if r > 0xff && uniseg.StringWidth(Symbol(r, bytes)) > 1 {
			return 2
		}
	}
	return 1
}
