// The name that a mistyped word was meant to be.

package syntax

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the name that word is most likely a slip for, or "". Among names that are
// equally near, it takes the one that shares the longest start with word.
func Nearest(word string, names []string) (best string) {
	const longestWord = 40
	if word == "" || len(word) > longestWord {
		return ""
	}
	if (word == "q" || word == "exit") && slices.Contains(names, "quit") {
		return "quit"
	}
	// Two edits are a slip, or a third of a long word, but never all of its letters.
	mostEdits := min(len(word)-1, max(2, len(word)/3))
	least := mostEdits + 1
	for _, name := range names {
		distance := levenshtein.ComputeDistance(word, name)
		if len(word) > 2 && strings.HasPrefix(name, word) {
			distance = min(distance, 1)
		}
		winsTie := distance == least && best != "" && sharedStart(word, name) > sharedStart(word, best)
		if distance < least || winsTie {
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
