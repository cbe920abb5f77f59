package figure

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"bass/views/glyph"
)

// A spelling turns symbols of the text into what a figure shows for them. A
// symbol with no visible form of its own is named by its code: U+001B alone, and
// <U+001B> within a string.
type spelling struct {
	bytes bool        // the symbols are bytes
	words glyph.Words // if not nil, they are words
	tex   bool        // only what pdflatex can set counts as visible
}

func (s spelling) noun() string { return glyph.Spelling{Words: s.words}.Noun() }

func (s spelling) spell(symbols []rune) string {
	if s.words == nil {
		return s.letters(symbols)
	}
	words := make([]string, len(symbols))
	for i, r := range symbols {
		words[i] = s.letters([]rune(s.words.Word(r)))
	}
	return strings.Join(words, " ")
}

func (s spelling) letters(symbols []rune) string {
	code := "U+%04X"
	if s.bytes {
		code = "0x%02X"
	}
	if len(symbols) > 1 {
		code = "<" + code + ">"
	}
	var out strings.Builder
	for _, r := range symbols {
		if s.visible(r) {
			out.WriteString(glyph.Symbol(r, s.bytes))
		} else {
			fmt.Fprintf(&out, code, r)
		}
	}
	return out.String()
}

func (s spelling) visible(r rune) bool {
	switch {
	case r == '\n' || r == '\t':
		return !s.tex
	case r < utf8.RuneSelf:
		return !unicode.IsControl(r) // Few fonts have the control pictures.
	case s.bytes:
		return false
	case s.tex:
		return texLetter(r) != ""
	}
	return strings.ContainsRune(glyph.Symbol(r, false), r)
}

// elide spells symbols, and leaves out the middle if they take more than the
// given columns, or twice as many for words. The first and the last symbol always stay.
func (s spelling) elide(symbols []rune, columns int) string {
	ellipsis := "…"
	if s.words != nil {
		ellipsis, columns = " … ", 2*columns
	}
	for keep := min(len(symbols), columns); ; keep-- {
		var text string
		if keep == len(symbols) {
			text = s.spell(symbols)
		} else {
			text = s.spell(symbols[:(keep+1)/2]) + ellipsis + s.spell(symbols[len(symbols)-keep/2:])
		}
		if keep <= 2 || uniseg.StringWidth(text) <= columns {
			return text
		}
	}
}
