package lesson

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

var questions = []struct{ command, wording string }{
	{"count %d %d", "How many occurrences of patterns lie inside the window “{text}”?"},
	{"countdistinct %d %d", "How many different patterns occur in the window “{text}”?"},
	{"keypos %d %d", "Take the shortest suffix of the window “{text}” that occurs only once in it. At which position of T does it start?"},
	{"exists %d %d", "Does any pattern occur in the window “{text}”?"},
	{"locate %d %d .occurrences", "How many blocks does the class of “{text}” have?"},
	{"explain countdistinct %d %d .a1", "What is A1 for “{text}”: the occurrences that start at the key position or before it?"},
}

// Practice returns a lesson of questions on small random texts.
func Practice(seed uint64) Lesson {
	const rounds = 24
	rng := rand.New(rand.NewPCG(seed, 1))
	var script strings.Builder
	for round := range rounds {
		letters, text := []string{"ab", "ab", "abc"}[rng.IntN(3)], make([]byte, 6+rng.IntN(4))
		for i := range text {
			text[i] = letters[rng.IntN(len(letters))]
		}
		piece := func(shortest, longest int) (l, r int) {
			length := shortest + rng.IntN(longest-shortest+1)
			l = 1 + rng.IntN(len(text)-length+1)
			return l, l + length - 1
		}
		q := questions[round%len(questions)]
		l, r := piece(4, len(text))
		shortest := 1
		if strings.HasPrefix(q.command, "exists") || strings.HasPrefix(q.command, "locate") {
			shortest = 3 // so that either answer is likely
			l, r = piece(2, 3)
		}
		fmt.Fprintf(&script, "clear\nsettext %q plain\nview grid\n", text)
		for range 3 {
			from, to := piece(shortest, 3)
			fmt.Fprintf(&script, "add %d %d\n", from, to)
		}
		fmt.Fprintf(&script, "window %d %d\nask \"%s\" %s\n", l, r, q.wording, fmt.Sprintf(q.command, l, r))
	}
	return Parse("Practice", script.String(), "")
}
