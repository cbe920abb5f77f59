package generate

import (
	"unicode"

	"bass/engine"
)

// Words returns the words of the text, each where it first stands as a word.
// It takes O(n) expected time.
//
// A word is a maximal stretch of letters and digits, with their combining marks,
// and with any apostrophe (' or ’) that has one of them on both sides. Case
// counts, and a hyphen divides. Chinese marks no word boundaries, so each Han
// ideograph is a word by itself; other scripts without spaces, such as Thai or
// kana, give whole phrases.
//
// As a pattern a word is a string like any other, so it also matches inside
// longer words.
func Words(ix *engine.Index) []engine.Range {
	text := ix.Text()
	var words []engine.Range
	seen := map[string]bool{}
	for start := 0; start < len(text); {
		end := wordEnd(text, start)
		if word := string(text[start:end]); word != "" && !seen[word] {
			seen[word] = true
			words = append(words, span(start, end))
		}
		start = max(end, start+1)
	}
	return words
}

// wordEnd returns the end of the word that begins at start, or start if none does.
func wordEnd(text []rune, start int) int {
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
