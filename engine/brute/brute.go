// Package brute computes the paper's terms straight from their definitions. It
// is slow, and exists to check the engine.
package brute

import (
	"slices"

	"bass/engine"
)

// Occurrences returns the occurrences of a pattern inside w, from the left.
func Occurrences(text, pattern []rune, w engine.Range) (found []engine.Range) {
	for l := w.L; l+len(pattern)-1 <= w.R; l++ {
		if slices.Equal(text[l-1:l-1+len(pattern)], pattern) {
			found = append(found, engine.Range{L: l, R: l + len(pattern) - 1})
		}
	}
	return found
}

// Report returns the occurrences inside w of a set of patterns, sorted.
func Report(text []rune, patterns [][]rune, w engine.Range) (cells []engine.Range) {
	for _, p := range patterns {
		cells = append(cells, Occurrences(text, p, w)...)
	}
	slices.SortFunc(cells, engine.Range.Compare)
	return slices.Compact(cells)
}

// Distinct returns the strings that cells spell, sorted, each once.
func Distinct(text []rune, cells []engine.Range) (spelled []string) {
	for _, c := range cells {
		spelled = append(spelled, string(text[c.L-1:c.R]))
	}
	slices.Sort(spelled)
	return slices.Compact(spelled)
}

// KeyPosition returns the start of the shortest suffix that occurs once inside w.
func KeyPosition(text []rune, w engine.Range) int {
	pos := w.R
	for len(Occurrences(text, text[pos-1:w.R], w)) > 1 {
		pos--
	}
	return pos
}

// LCS returns the length of a longest common substring.
func LCS(a, b []rune) (longest int) {
	run := make([]int, len(b)+1) // by j: the longest common suffix of b[:j] and what is read of a
	for _, c := range a {
		for j := len(b); j > 0; j-- {
			run[j] = 0
			if b[j-1] == c {
				run[j] = run[j-1] + 1
			}
			longest = max(longest, run[j])
		}
	}
	return longest
}
