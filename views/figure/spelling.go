// What package glyph must know to spell symbols for a page instead of a terminal. A page has room
// for codes, its fonts lack the pictures of control characters, and the program that shows it
// reorders Hebrew and Arabic.

package figure

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/bidi"

	"bass/views/glyph"
)

// leftToRightMark is invisible. After a symbol that is read from the right, it makes the next
// symbol stand to its right, as the next position does.
const leftToRightMark = '\u200e'

// newSpelling returns the spelling of letters, of bytes, or of words if those are not nil.
func newSpelling(bytes bool, words glyph.Words) glyph.Spelling {
	if words != nil {
		return glyph.Spelling{Words: printedWords{words}, Codes: lettersOfWords{}}
	}
	return glyph.Spelling{Bytes: bytes, Codes: printedLetters{bytes: bytes}}
}

// printedLetters names a letter that has no visible form by its code, as in a<U+001B>b.
type printedLetters struct{ bytes bool }

func (p printedLetters) Code(letter rune) string {
	switch {
	case letter == '\n' || letter == '\t' || letter == ' ':
		return ""
	case p.bytes && (letter >= utf8.RuneSelf || unicode.IsControl(letter)):
		return fmt.Sprintf("<0x%02X>", letter)
	case !unicode.IsPrint(letter) || unicode.Is(unicode.Variation_Selector, letter):
		return fmt.Sprintf("<U+%04X>", letter)
	case readsFromRight(string(letter)):
		return string(letter) + string(leftToRightMark)
	}
	return ""
}

// printedWords cuts the middle out of a very long word, which would make its figure too wide.
// The letters of a Hebrew word are left as they are read.
type printedWords struct{ glyph.Words }

func (p printedWords) Word(symbol rune) string {
	const longest = 30
	word := glyph.Spelling{}.Short([]rune(p.Words.Word(symbol)), longest)
	if readsFromRight(word) {
		word += string(leftToRightMark)
	}
	return word
}

// lettersOfWords lets the mark after a word through, which the screen would make visible.
type lettersOfWords struct{}

func (lettersOfWords) Code(letter rune) string {
	if letter == leftToRightMark {
		return string(letter)
	}
	return ""
}

// readsFromRight reports whether a text begins with a letter or a digit of a script such as Hebrew.
func readsFromRight(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	properties, _ := bidi.LookupRune(first)
	class := properties.Class()
	return class == bidi.R || class == bidi.AL || class == bidi.AN
}

// elide spells symbols, and leaves out the middle if they take more than the given columns, or
// twice as many for words. A single symbol stays whole.
func elide(spelling glyph.Spelling, symbols []rune, columns int) string {
	if len(symbols) == 1 {
		return spelling.Text(symbols)
	}
	if spelling.Words != nil {
		columns *= 2
	}
	return spelling.Short(symbols, columns)
}
