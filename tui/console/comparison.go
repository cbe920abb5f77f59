package console

import "bass/engine"

// A Comparison is what affixlcs compared, and what it found.
type Comparison struct {
	Other, Text engine.Range
	Match       engine.Match
}

// within returns an affix as a range of a string of length n.
func within(a engine.Affix, n int) engine.Range {
	if a.Suffix {
		return engine.Range{L: a.At, R: n}
	}
	return engine.Range{L: 1, R: a.At}
}
