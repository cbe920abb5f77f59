// Typeset prose holds characters that a reader does not notice: invisible ones, which guide
// the layout, and ligatures, which look like the letters that they join.

package word

import (
	"iter"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	softHyphen     = '\u00ad'
	zeroWidthSpace = '\u200b' // divides words, as any space does

	// In Persian and the Indic scripts these two change how a word looks, so they are part of it.
	zeroWidthNonJoiner = '\u200c'
	zeroWidthJoiner    = '\u200d'
)

// ligatures holds Ĳ, the digraphs from Ǆ and from Ǳ, and the Latin and Armenian ligatures from ﬀ.
var ligatures = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x0132, Hi: 0x0133, Stride: 1},
	{Lo: 0x01c4, Hi: 0x01cc, Stride: 1},
	{Lo: 0x01f1, Hi: 0x01f3, Stride: 1},
	{Lo: 0xfb00, Hi: 0xfb06, Stride: 1},
	{Lo: 0xfb13, Hi: 0xfb17, Stride: 1},
}}

// PlainLetters returns the letters of a ligature, and none for an invisible character.
// For any other symbol, typeset is false.
func PlainLetters(r rune) (letters string, typeset bool) {
	if r > unicode.MaxLatin1 && unicode.Is(ligatures, r) {
		return norm.NFKC.String(string(r)), true
	}
	return "", isInvisible(r)
}

// isInvisible reports whether r is a format character that does not count inside a word.
func isInvisible(r rune) bool { return r == softHyphen || r > unicode.MaxLatin1 && isUnseenFormat(r) }

func isUnseenFormat(r rune) bool {
	if r == zeroWidthSpace || r == zeroWidthNonJoiner || r == zeroWidthJoiner {
		return false
	}
	return unicode.Is(unicode.Cf, r) && !unicode.Is(unicode.Prepended_Concatenation_Mark, r)
}

// AllVerbatim is All, except that an invisible character ends a word.
func AllVerbatim(text []rune) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		from := 0
		for to := 0; to <= len(text); to++ {
			if to < len(text) && !isInvisible(text[to]) {
				continue
			}
			for start, end := range All(text[from:to]) {
				if !yield(from+start, from+end) {
					return
				}
			}
			from = to + 1
		}
	}
}
