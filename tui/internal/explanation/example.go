// An example is a window in which both halves of A1 − A2 have work to do. Its trie forks after a
// pattern, so A2 is not 0, and its last symbol repeats, so the key position lies before its end.
//
// Only a few short windows are rated, each by comparing its symbols. So no table is needed, and a
// genome takes no longer than a word.

package explanation

import (
	"slices"
	"unicode"

	"bass/engine"
	"bass/tui/internal/workspace"
)

const (
	longestDrawn = 12   // the longest window whose whole trie the step views draw
	bestLength   = 7    // the window's length that makes a story of a good size
	shortText    = 64   // the longest text in which windows of any length are rated
	mostStarts   = 2000 // the most starts whose windows are rated
)

// An Example is a window, and the patterns that the dictionary lacks to make it worth explaining.
type Example struct {
	Window   engine.Range
	Patterns []engine.Range
	// Lacks says why no window of the text has both a fork and a repeated suffix. It is empty if one has.
	Lacks string
	// NoFork is true if no window has even a fork. The example is then the window as it was.
	NoFork bool
	// Endings are patterns for a text such as banana, which has no fork but can still show A1.
	Endings []engine.Range
}

// ChooseExample searches from the current window on. It prefers a window that can be drawn, and
// asks for patterns only if those of the dictionary show nothing in any that it rates.
func ChooseExample(ws *workspace.State) Example {
	own := search{ws: ws, text: ws.Index.Text(), ownPatterns: true}
	window, found := own.best(longestDrawn)
	if !found && len(own.text) <= shortText {
		window, found = own.best(len(own.text))
	}
	if found {
		return Example{Window: window}
	}

	free := search{ws: ws, text: own.text}
	window, found = free.best(longestDrawn)
	if found {
		return free.withPatterns(window, free.forks(window)[0])
	}
	return free.anywhere()
}

type search struct {
	ws          *workspace.State
	text        []rune
	ownPatterns bool // only a fork that follows one of the dictionary's patterns counts
}

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }

// best returns the window with the best rating among those of at most so many symbols.
func (s search) best(longest int) (best engine.Range, found bool) {
	n := len(s.text)
	bestRating := 0
	rated := 0
	for step := 0; step < n && rated < mostStarts; step++ {
		l := (s.ws.Window.L-1+step)%n + 1
		// A fork after a pattern needs two occurrences, so a stretch with fewer is passed over.
		if s.ownPatterns && s.ws.Dict.Count(span(l, min(l+2*longest, n))) < 2 {
			step += min(longest, n-l)
			continue
		}
		rated++
		for r := l + 2; r <= min(l+longest-1, n); r++ {
			if rating := s.rate(span(l, r)); rating > bestRating {
				best = span(l, r)
				bestRating = rating
			}
		}
	}
	return best, bestRating > 0
}

// rate is 0 for a window that is no example. Otherwise it is larger for one with two forks, a
// repeated suffix of two symbols, a good length and no white space.
func (s search) rate(w engine.Range) int {
	repeated := s.repeatedSuffix(w)
	if repeated == 0 {
		return 0
	}
	forks := len(s.forks(w))
	if forks == 0 {
		return 0
	}
	offLength := max(w.Len()-bestLength, bestLength-w.Len())
	rating := 2*shortText + 3*min(forks, 2) + 2*min(repeated, 2) - 2*offLength
	if s.ws.Spelling().Words == nil && slices.ContainsFunc(s.text[w.L-1:w.R], unicode.IsSpace) {
		rating -= bestLength
	}
	return rating
}

// repeatedSuffix returns the length of the longest suffix of a window that occurs in it again.
func (s search) repeatedSuffix(w engine.Range) int {
	longest := 0
	for end := w.L; end < w.R; end++ {
		length := 0
		for end-length >= w.L && s.text[end-length-1] == s.text[w.R-length-1] {
			length++
		}
		longest = max(longest, length)
	}
	return longest
}

// forks returns, for each suffix that turns off an older path of the window's trie, what it shares with that path.
func (s search) forks(w engine.Range) []engine.Range {
	var forks []engine.Range
	for start := w.R - 1; start >= w.L; start-- {
		shared := 0
		turnsOff := false
		for later := w.R; later > start; later-- {
			length := 0
			for later+length <= w.R && s.text[start+length-1] == s.text[later+length-1] {
				length++
			}
			if length > shared {
				shared = length
				turnsOff = false
			}
			if length == shared && later+length <= w.R {
				turnsOff = true
			}
		}
		fork := span(start, start+shared-1)
		if shared > 0 && turnsOff && (!s.ownPatterns || s.beginsWithPattern(fork)) {
			forks = append(forks, fork)
		}
	}
	return forks
}

func (s search) beginsWithPattern(w engine.Range) bool {
	for range s.ws.Dict.Prefixes(w, 1) {
		return true
	}
	return false
}

// withPatterns completes an example with three patterns: the first symbol of a fork, the fork with
// its branch, and the window's last two symbols.
func (s search) withPatterns(window, fork engine.Range) Example {
	example := Example{Window: window}
	for _, pattern := range []engine.Range{span(fork.L, fork.L), span(fork.L, fork.R+1), span(window.R-1, window.R)} {
		first := s.ws.Index.First(pattern)
		if !s.ws.Dict.Has(first) && !slices.Contains(example.Patterns, first) {
			example.Patterns = append(example.Patterns, first)
		}
	}
	return example
}

// anywhere is for a text in which no short window will do. It reads on until some symbol has been
// followed by two different ones, and from there to the next symbol that repeats.
func (s search) anywhere() Example {
	lastAt := map[rune]int{}
	var fork engine.Range
	for r := 1; r <= len(s.text); r++ {
		earlier := lastAt[s.text[r-1]]
		lastAt[s.text[r-1]] = r
		switch {
		case earlier == 0:
		case fork.L > 0:
			return s.withPatterns(span(min(fork.L, earlier), r), fork)
		case r < len(s.text) && s.text[earlier] != s.text[r]:
			fork = span(earlier, earlier)
		}
	}
	if fork.L > 0 {
		example := s.withPatterns(span(fork.L, len(s.text)), fork)
		example.Lacks = "no window of this text has both a fork and a repeated suffix"
		return example
	}
	const noFork = ", so no window has a fork to show"
	example := Example{Window: s.ws.Window, NoFork: true, Lacks: "each symbol of this text is always followed by the same one" + noFork}
	switch {
	case len(lastAt) == len(s.text):
		example.Lacks = "no symbol of this text repeats" + noFork
	case len(lastAt) > 1:
		n := len(s.text)
		example.Endings = []engine.Range{span(n, n), span(n-1, n)}
	}
	return example
}
