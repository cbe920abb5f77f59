// Package word defines what a word is, for the generator of words and for a text of words.
//
// A word is a maximal stretch of letters and digits, with their combining marks, and with
// any apostrophe (' or ’) that has one of them on both sides. Each Han ideograph is a word
// by itself.
package word

import (
	"iter"
	"unicode"
)

// All yields each word of text as the bounds of text[start:end], in O(n) time.
func All(text []rune) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		for start := 0; start < len(text); {
			end := endOf(text, start)
			if end > start && !yield(start, end) {
				return
			}
			start = max(end, start+1)
		}
	}
}

// endOf returns the end of the word that begins at start, or start if none does.
func endOf(text []rune, start int) int {
	spelled := spells(text[start])
	if !spelled && !ideograph(text[start]) {
		return start
	}
	end := start + 1
	for end < len(text) && (spelled && continues(text[end:]) || unicode.IsMark(text[end])) {
		end++
	}
	return end
}

// continues reports whether the first symbol of rest belongs to a word before it.
func continues(rest []rune) bool {
	switch rest[0] {
	case '\'', '’', zeroWidthNonJoiner, zeroWidthJoiner:
		return len(rest) > 1 && spells(rest[1])
	}
	return spells(rest[0])
}

// Persian and the Indic scripts write these inside words.
const (
	zeroWidthNonJoiner = '\u200c'
	zeroWidthJoiner    = '\u200d'
)

func spells(r rune) bool { return (unicode.IsLetter(r) || unicode.IsDigit(r)) && !ideograph(r) }

func ideograph(r rune) bool { return r > unicode.MaxLatin1 && unicode.Is(unicode.Han, r) }
