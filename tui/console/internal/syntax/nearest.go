package syntax

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the name that word is most likely a slip for, or "".
func Nearest(word string, names []string) (best string) {
	const longest = 40
	if word == "" || len(word) > longest {
		return ""
	}
	if slices.Contains([]string{"q", "exit"}, word) && slices.Contains(names, "quit") {
		return "quit"
	}
	least := min(len(word), max(2, len(word)/3)+1)
	for _, name := range names {
		distance := levenshtein.ComputeDistance(word, name)
		if len(word) > 2 && strings.HasPrefix(name, word) {
			distance = min(distance, 1)
		}
		if distance < least || distance == least && best != "" && sharedStart(word, name) > sharedStart(word, best) {
			best, least = name, distance
		}
	}
	return best
}

func sharedStart(a, b string) (n int) {
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}
