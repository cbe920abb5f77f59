// Package glyph is the one place that spells users' text for display. Every symbol becomes
// something visible, and nothing can act as a terminal escape.
//
//	glyph.go      one symbol by itself, and messages with their control characters made visible
//	cluster.go    symbols that are read as one character, such as a letter and its vowel sign
//	spelling.go   a run of letters, bytes or words: whole, or cut to a width
//	number.go     numbers
package glyph

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// The symbols that have no form of their own, and change how their neighbours are drawn.
const (
	nonJoiner = '\u200c'
	joiner    = '\u200d'
	keycap    = '\u20e3'

	firstFlagLetter, lastFlagLetter = '\U0001F1E6', '\U0001F1FF' // two of them make a flag
	firstSkinTone, lastSkinTone     = '\U0001F3FB', '\U0001F3FF'
)

// printableASCII lets the commonest symbols be spelt without allocating.
const printableASCII = `!"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_` + "`abcdefghijklmnopqrstuvwxyz{|}~"

// Symbol returns the form of one symbol that stands by itself, as in a cell of the grid. It is one
// or two cells wide, and never merges with its neighbours: a space is ␣, and a vowel sign stands
// on a dotted circle. If bytes is set, symbols stand for bytes, and those outside ASCII are dots.
func Symbol(r rune, bytes bool) string {
	switch {
	case r == ' ':
		return "␣"
	case r > ' ' && r < 0x7f:
		return printableASCII[r-'!':][:1]
	case r == '\n':
		return "↵"
	case r == '\t':
		return "⇥"
	case r < ' ':
		return string('␀' + r)
	case r == 0x7f:
		return "␡"
	case bytes:
		return "∙"
	}
	return nonASCII(r)
}

func nonASCII(r rune) string {
	switch {
	case r == joiner:
		return "‿"
	case r == nonJoiner:
		return "¦"
	case unicode.Is(unicode.Variation_Selector, r):
		return "▿"
	case firstFlagLetter <= r && r <= lastFlagLetter:
		return string('Ⓐ' + r - firstFlagLetter)
	case firstSkinTone <= r && r <= lastSkinTone:
		return "✋" + string(r)
	case unicode.IsSpace(r):
		return "⍽"
	case !unicode.IsGraphic(r):
		return "¤"
	case standsAlone(string(r)):
		return string(r)
	}
	if onCircle := "◌" + string(r); standsAlone(onCircle) {
		return onCircle
	}
	return "¤"
}

// standsAlone reports whether s is one character of one or two cells, which a terminal keeps
// apart from a letter and from a copy of itself.
func standsAlone(s string) bool {
	width := Width(s)
	if width < 1 || width > 2 {
		return false
	}
	return uniseg.GraphemeClusterCount(s) == 1 && uniseg.GraphemeClusterCount("a"+s+s+"a") == 4
}

// Clean makes the control characters of a message visible, and leaves the rest.
func Clean(s string) string {
	if isPrintableASCII(s) || utf8.ValidString(s) && !strings.ContainsFunc(s, isControl) {
		return s
	}
	var b strings.Builder
	for _, r := range s {
		if isControl(r) {
			b.WriteString(Symbol(r, false))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// isPrintableASCII picks out most of what is drawn, which needs no closer look.
func isPrintableASCII(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}

// isControl reports whether r acts on the terminal or on the direction of the line.
func isControl(r rune) bool {
	if r < 0x600 || r >= 0x2070 { // The three tables below lie between these two.
		return unicode.IsControl(r)
	}
	return unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// Text is [Spelling.Text] for letters or bytes.
func Text(symbols []rune, bytes bool) string { return Spelling{Bytes: bytes}.Text(symbols) }

// Short is [Spelling.Short] for letters or bytes.
func Short(symbols []rune, bytes bool, width int) string {
	return Spelling{Bytes: bytes}.Short(symbols, width)
}

// Pitch is [Spelling.Pitch] for letters or bytes.
func Pitch(symbols []rune, bytes bool) int { return Spelling{Bytes: bytes}.Pitch(symbols) }
