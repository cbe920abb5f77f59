// Package word defines what a word is, for the generator of words and for a text of words.
//
// A word is a maximal stretch of letters and digits, with their combining marks, and with
// any apostrophe (' or ’) that has one of them on both sides. Each Han ideograph is a word
// by itself. An invisible character, such as a soft hyphen, does not end a word.
package word

import (
	"iter"
	"slices"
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

// LeavesOut reports whether text shows more than words and white space, as C++ does.
func LeavesOut(text []rune) bool {
	visible := func(r rune) bool { return !unicode.IsSpace(r) && !isInvisible(r) }
	gap := 0
	for start, end := range All(text) {
		if slices.ContainsFunc(text[gap:start], visible) {
			return true
		}
		gap = end
	}
	return slices.ContainsFunc(text[gap:], visible)
}

// endOf returns the end of the word that begins at start, or start if none does.
func endOf(text []rune, start int) int {
	ideograph := isIdeograph(text[start])
	if !ideograph && !isAlphanumeric(text[start]) {
		return start
	}
	end := start + 1
	for {
		for !ideograph && end < len(text) && 'a' <= text[end] && text[end] <= 'z' { // the usual letters, quickly
			end++
		}
		next := nextVisible(text, end)
		continues := next < len(text) && (!ideograph && continuesWord(text, next) || unicode.IsMark(text[next]))
		if !continues {
			return end
		}
		end = next + 1
	}
}

// continuesWord reports whether text[i] belongs to a word that stands before it.
func continuesWord(text []rune, i int) bool {
	switch text[i] {
	case '\'', '’', zeroWidthNonJoiner, zeroWidthJoiner:
		i = nextVisible(text, i+1)
	}
	return i < len(text) && isAlphanumeric(text[i])
}

// nextVisible returns the first index from i on that holds no invisible character.
func nextVisible(text []rune, i int) int {
	for i < len(text) && isInvisible(text[i]) {
		i++
	}
	return i
}

func isAlphanumeric(r rune) bool {
	return (unicode.IsLetter(r) || unicode.IsDigit(r)) && !isIdeograph(r)
}

func isIdeograph(r rune) bool { return r > unicode.MaxLatin1 && unicode.Is(unicode.Han, r) }
