// Suggestions for a first pattern. A string that is spread unevenly has a heat map worth seeing:
// "Turtle" marks two chapters of Alice, and G the stretches of a genome that are rich in it.

package places

import (
	"cmp"
	"context"
	"math"
	"slices"
	"unicode"

	"bass/engine"
	"bass/tui/internal/memory"
)

// A Suggestion is a string that is spread unevenly over the text.
type Suggestion struct {
	First engine.Range // its first occurrence
	Count int          // its occurrences in the whole text, those inside longer words too
	Peak  engine.Range // the sixteenth of the text that has the most of them

	unevenness float64
}

// Suggest returns at most limit strings, the most unevenly spread first. Licences do not count
// as part of the text. On prose the strings are spelt as words, and otherwise they are maximal repeats.
func (t Text) Suggest(ctx context.Context, limit int) ([]Suggestion, error) {
	s, err := t.spread(ctx)
	if err != nil {
		return nil, err
	}
	candidates, err := t.wholeWords(ctx)
	if err != nil {
		return nil, err
	}
	if candidates == nil {
		candidates, err = t.frequentRepeats(ctx, s)
	}
	if err != nil {
		return nil, err
	}

	ranked, err := memory.Grow(ctx, theSuggestions, []Suggestion(nil), len(candidates))
	if err != nil {
		return nil, err
	}
	for _, w := range candidates {
		cell := t.Locate(w)
		starts, frequent := s.startsOf(cell.Column)
		if !frequent || 2*starts.total() <= cell.Occurrences {
			continue // it is rare, or it belongs to a licence
		}
		ranked = append(ranked, Suggestion{
			First: t.First(w), Count: cell.Occurrences, Peak: s.peak(starts), unevenness: s.unevenness(starts),
		})
	}
	slices.SortFunc(ranked, func(a, b Suggestion) int {
		return cmp.Or(cmp.Compare(b.unevenness, a.unevenness), b.First.Len()-a.First.Len(), a.First.L-b.First.L)
	})
	return t.withoutVariants(ranked, limit), ctx.Err()
}

// IsProseInLetters reports whether the text is prose whose symbols are letters. A suggestion is then
// a word, but as a pattern it also occurs inside longer ones: "Queen" in "Queens".
func (t Text) IsProseInLetters() bool {
	rules := t.about.text.Rules
	return !t.Words && !rules.Sequence && !rules.Bytes && t.looksLikeProse()
}

// wholeWords returns the words of a text of prose, and nil for any other text. A word is left out
// if over a fifth of its occurrences lie inside longer ones, as with "the", since its pattern counts those.
func (t Text) wholeWords(ctx context.Context) ([]engine.Range, error) {
	if !t.IsProseInLetters() {
		return nil, nil
	}
	words, err := t.about.text.AsWords(ctx)
	if err != nil {
		return nil, err
	}
	const wordBytes = 100
	space := memory.Allowance{What: theSuggestions}
	counts := map[rune]int{}
	var firsts []int // the positions at which a word is new
	for i, word := range words.Symbols {
		counts[word]++
		if counts[word] > 1 {
			continue
		}
		firsts = append(firsts, i+1)
		if err := space.Spend(ctx, wordBytes); err != nil {
			return nil, err
		}
	}

	whole := make([]engine.Range, 0, len(firsts))
	for _, position := range firsts {
		w := words.Prose.Span(engine.Range{L: position, R: position})
		if 5*counts[words.Symbols[position-1]] >= 4*t.Locate(w).Occurrences {
			whole = append(whole, w)
		}
	}
	return whole, nil
}

// looksLikeProse reports whether the text has letters, and spaces or punctuation every few of them.
func (t Text) looksLikeProse() bool {
	const samples, longestMeanWord = 10_000, 20
	text := t.Text()
	letters, breaks := 0, 0
	for i := range min(samples, len(text)) {
		// The golden ratio spreads the samples so that no period of the text lines up with them.
		_, share := math.Modf(float64(i) * math.Phi)
		switch symbol := text[int(share*float64(len(text)))]; {
		case unicode.IsLetter(symbol):
			letters++
		case unicode.IsSpace(symbol) || unicode.IsPunct(symbol):
			breaks++
		}
	}
	return letters > 0 && letters < longestMeanWord*breaks
}

// frequentRepeats returns the maximal repeats among the frequent nodes, each cut to the longest
// suggestion. It leaves out runs, white space, and whatever holds a gap or the end of a line or record.
func (t Text) frequentRepeats(ctx context.Context, s *spread) ([]engine.Range, error) {
	repeats, err := memory.Grow(ctx, theSuggestions, []engine.Range(nil), len(s.frequent))
	if err != nil {
		return nil, err
	}
	endsMotif := func(symbol rune) bool { return t.isGap(symbol) || (!t.Words && symbol == '\n') }
	for _, id := range s.frequent[1:] {
		node := t.PreTree().Node(int(id))
		if t.Class(node.Class).Rep != node.Longest {
			continue // a longer string has the same occurrences
		}
		w := node.Longest
		w.R = min(w.R, w.L+longestSuggestion-1)
		if t.isVaried(w) && !slices.ContainsFunc(t.Substring(w), endsMotif) {
			repeats = append(repeats, w)
		}
	}
	return repeats, nil
}

// withoutVariants returns the first suggestions, except those that would show much the same
// heat map as a better one. Only the best are compared with, so a long list takes linear time.
func (t Text) withoutVariants(ranked []Suggestion, limit int) (kept []Suggestion) {
	const compared = 50
	for _, next := range ranked {
		if len(kept) >= limit {
			break
		}
		isVariant := func(better Suggestion) bool { return t.areVariants(better, next) }
		if !slices.ContainsFunc(kept[:min(len(kept), compared)], isVariant) {
			kept = append(kept, next)
		}
	}
	return kept
}

// areVariants reports whether two strings are likely to be mostly the same occurrences, as
// "Mock" and "the Mock Turtle" are. They then peak in the same place, are about as frequent,
// and overlap by more than half of the shorter one.
func (t Text) areVariants(a, b Suggestion) bool {
	const countRatio = 3
	if a.Peak != b.Peak || max(a.Count, b.Count) > countRatio*min(a.Count, b.Count) {
		return false
	}
	x, y := t.Substring(a.First), t.Substring(b.First)
	least := min(len(x), len(y))/2 + 1
	return overlaps(x, y, least) || overlaps(y, x, least)
}

// overlaps reports whether y can start inside x and agree with it, on at least so many symbols.
func overlaps(x, y []rune, least int) bool {
	for start := 0; start+least <= len(x); start++ {
		shared := min(len(x)-start, len(y))
		if slices.Equal(x[start:start+shared], y[:shared]) {
			return true
		}
	}
	return false
}
