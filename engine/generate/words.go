// The words of a text are found in one pass, and told apart by their spelling.

package generate

import (
	"unicode/utf8"

	"bass/engine"
	"bass/engine/internal/word"
)

// Words returns the words of the text, each where it first stands as a word.
// It takes O(n) expected time.
//
// A word is a maximal stretch of letters and digits, with their combining marks,
// and with any apostrophe (' or ’) that has one of them on both sides. Case
// counts. A hyphen divides, but a soft hyphen or another invisible character
// does not. Chinese marks no word boundaries, so each Han ideograph is a word by
// itself; other scripts without spaces, such as Thai or kana, give whole phrases.
//
// As a pattern a word is a string like any other, so it also matches inside
// longer words.
func Words(ix *engine.Index) []engine.Range { return all(ix, KindWords, 0) }

// seenBytes is what a word costs in a set besides its letters, with the set's growth.
const seenBytes = 144

func words(ix *engine.Index, out *output) {
	text := ix.Text()
	seen := map[string]struct{}{}
	count := 0
	var spelled []byte
	for start, end := range word.All(text) {
		spelled = spelled[:0]
		count++
		if !out.mayContinue(count) || !grow(out, &spelled, utf8.UTFMax*(end-start)) {
			return
		}
		for _, r := range text[start:end] {
			spelled = utf8.AppendRune(spelled, r)
		}
		if _, known := seen[string(spelled)]; !known && out.spend(seenBytes+int64(len(spelled))) {
			seen[string(spelled)] = struct{}{}
			out.add(start, end)
		}
	}
}
