// Phrases that many messages share.

package notice

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"bass/views/glyph"
)

// Excerpt quotes the start of s.
func Excerpt(s string) string {
	const shown = 40
	if utf8.RuneCountInString(s) > shown {
		return fmt.Sprintf("%.*q…", shown, s)
	}
	return strconv.Quote(s)
}

// Alternatives spells "a, b or c".
func Alternatives(words []string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// Count spells "1 pattern" or "4,812 patterns".
func Count[N int | int64](n N, noun string) string { return glyph.Count(n, noun, noun+"s") }
