package glyph

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// Words gives the word that each symbol stands for.
type Words interface{ Word(symbol rune) string }

// A Spelling maps symbols to what is shown of them. The zero value is for letters.
type Spelling struct {
	Bytes bool  // symbols stand for bytes
	Words Words // if not nil, symbols stand for words
}

// Symbol returns the visible form of one symbol. Only a word may take more than two cells.
func (s Spelling) Symbol(r rune) string {
	if s.Words != nil {
		return Clean(s.Words.Word(r))
	}
	return Symbol(r, s.Bytes)
}

// Text returns the visible form of each symbol in turn. Words make a Phrase.
func (s Spelling) Text(symbols []rune) string {
	if s.Words == nil {
		return Text(symbols, s.Bytes)
	}
	words := make([]string, len(symbols))
	for i, r := range symbols {
		words[i] = s.Symbol(r)
	}
	return Phrase(words)
}

// Phrase joins words as they are written: with a space, except between two ideographs.
func Phrase(words []string) string {
	var phrase strings.Builder
	afterIdeograph := false
	for i, word := range words {
		first, _ := utf8.DecodeRuneInString(word)
		ideograph := unicode.Is(unicode.Han, first)
		if i > 0 && !(ideograph && afterIdeograph) {
			phrase.WriteByte(' ')
		}
		phrase.WriteString(word)
		afterIdeograph = ideograph
	}
	return phrase.String()
}

// Short is Text cut to a width in cells, with an ellipsis in the middle. It cuts between
// words where it can, and reads only what it shows.
func (s Spelling) Short(symbols []rune, width int) string {
	if s.Words == nil {
		return Short(symbols, s.Bytes, width)
	}
	if len(symbols) <= max(width, 0) {
		if whole := s.Text(symbols); uniseg.StringWidth(whole) <= width {
			return whole
		}
	}
	taken := 0 // words, in turn from the start and from the end
	for taken+1 < len(symbols) && uniseg.StringWidth(s.ends(symbols, taken+1)) <= width {
		taken++
	}
	if taken > 0 || len(symbols) == 0 {
		return s.ends(symbols, taken)
	}
	start := []rune(s.Symbol(symbols[0]))
	start = start[:min(len(start), max(width, 0))]
	for len(start) > 0 && uniseg.StringWidth(string(start)) >= width {
		start = start[:len(start)-1]
	}
	return string(start) + "…"
}

// ends spells so many words from both ends, around an ellipsis.
func (s Spelling) ends(symbols []rune, words int) string {
	head, tail := symbols[:(words+1)/2], symbols[len(symbols)-words/2:]
	return strings.TrimSpace(s.Text(head) + " … " + s.Text(tail))
}

// Pitch returns the cells that the widest of the symbols takes.
func (s Spelling) Pitch(symbols []rune) int {
	if s.Words == nil {
		return Pitch(symbols, s.Bytes)
	}
	widest := 1
	for _, r := range symbols {
		widest = max(widest, uniseg.StringWidth(s.Symbol(r)))
	}
	return widest
}

// Noun returns what one symbol is called: "word" or "symbol".
func (s Spelling) Noun() string {
	if s.Words != nil {
		return "word"
	}
	return "symbol"
}
