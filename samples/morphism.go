// This file makes words from rules. The rules a=ab,b=a, which are called a morphism,
// replace every a by ab and every b by a. Applied again and again to a, they give ab,
// aba, abaab, and so on. The text of length n is the start of the first of those
// words that has n letters or more.
//
// Rules such as a=ab,b=b add one letter a round, so applying them round by round
// would take O(n²) time. They are squared instead, into rules that do 2, 4, 8, …
// rounds at once. For a given set of rules that takes O(n) time.

package samples

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A word is a string in which each letter is stored as the number of its rule.
type word []byte

// maxRules is how many letters a word can tell apart.
const maxRules = 256

// A morphism holds, for each letter, the word that replaces it. None of them is empty.
type morphism []word

// fromRules returns the sample that rules such as a=ab,b=a describe.
func fromRules(rules string) (entry, error) {
	letters, m, err := parseRules(rules)
	if err != nil {
		return entry{}, fmt.Errorf("the rules %q: %w", rules, err)
	}
	return entry{
		Sample: Sample{Name: rules, About: "the word of these rules, with its palindromes", DefaultLength: 32, Generate: "palindromes"},
		family: func(n int) string { return spell(m.iterate(n), letters) },
	}, nil
}

// morphic returns the family of rules that are known to be good.
func morphic(rules string) family {
	e, err := fromRules(rules)
	if err != nil {
		panic(err)
	}
	return e.family
}

// parseRules returns the letters that can be reached from the first rule's, in the
// order of their numbers, and the morphism on them.
func parseRules(rules string) (letters []rune, m morphism, err error) {
	images := map[rune]string{}
	for rule := range strings.SplitSeq(rules, ",") {
		letter, image, err := parseRule(rule)
		if err != nil {
			return nil, nil, err
		}
		if images[letter] != "" {
			return nil, nil, fmt.Errorf("%c has two rules", letter)
		}
		images[letter] = image
		if letters == nil {
			letters = []rune{letter}
		}
	}
	if len(images) > maxRules {
		return nil, nil, fmt.Errorf("there may be at most %d", maxRules)
	}
	for i := 0; i < len(letters); i++ { // letters grows as new ones are reached
		var image word
		for _, letter := range images[letters[i]] {
			if images[letter] == "" {
				return nil, nil, fmt.Errorf("%c has no rule; add %c=%c to keep it as it is", letter, letter, letter)
			}
			if !slices.Contains(letters, letter) {
				letters = append(letters, letter)
			}
			image = append(image, byte(slices.Index(letters, letter)))
		}
		m = append(m, image)
	}
	if !m.grows() {
		return nil, nil, fmt.Errorf("starting from %c, they do not grow without end, as a=ab,b=a does", letters[0])
	}
	return letters, m, nil
}

// parseRule reads one rule, such as a=ab.
func parseRule(rule string) (letter rune, image string, err error) {
	left, right, ok := strings.Cut(rule, "=")
	left = strings.TrimSpace(left)
	image = strings.TrimSpace(right)
	if !ok || utf8.RuneCountInString(left) != 1 {
		return 0, "", fmt.Errorf("%q is not one letter, = and its replacement, as a=ab is", rule)
	}
	if image == "" {
		return 0, "", errors.New("a rule that erases its letter does not grow; give each a replacement")
	}
	letter, _ = utf8.DecodeRuneInString(left)
	return letter, image, checkLetters(left + image)
}

// checkLetters admits letters and digits, unless Unicode normalisation would change them
// or join them to a neighbour. A text of n of them is thus always n symbols long.
func checkLetters(letters string) error {
	for _, r := range letters {
		stable := norm.NFC.IsNormalString(string(r)) && norm.NFC.PropertiesString(string(r)).BoundaryBefore()
		if !stable || !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return fmt.Errorf("%q is not a letter or a digit that stands by itself", r)
		}
	}
	return nil
}

// grows reports whether the words get longer without end. They do exactly if a letter
// with a replacement of two letters or more is on a cycle, or is reached from one.
// Those are the letters that still turn up after as many rounds as there are letters.
func (m morphism) grows() bool {
	present := word{0}
	for round := range 2 * len(m) {
		var next word
		for _, letter := range present {
			if round >= len(m) && len(m[letter]) > 1 {
				return true
			}
			next = append(next, m[letter]...)
		}
		slices.Sort(next)
		present = slices.Compact(next)
	}
	return false
}

// iterate returns the first n letters of the first word that has so many. The
// morphism must grow.
func (m morphism) iterate(n int) word {
	// powers[i] does 2^i rounds at once. Twice the last one is enough to reach n letters.
	powers := []morphism{m}
	for last := m; last.length(last[0]) < int64(n); {
		last = last.squared(n)
		powers = append(powers, last)
	}
	// Do as many rounds as leave the word too short, and then one more.
	w := word{0}
	for _, power := range slices.Backward(powers) {
		if power.length(w) < int64(n) {
			w = power.apply(w, n)
		}
	}
	if len(w) < n {
		w = m.apply(w, n)
	}
	return w
}

// length returns the length that w has after one round.
func (m morphism) length(w word) int64 {
	var total int64
	for _, letter := range w {
		total += int64(len(m[letter]))
	}
	return total
}

// apply returns w after one round, cut off at limit letters.
func (m morphism) apply(w word, limit int) word {
	result := make(word, min(m.length(w), int64(limit)))
	rest := result
	for _, letter := range w {
		rest = rest[copy(rest, m[letter]):]
	}
	return result
}

// squared returns the morphism that does two rounds, with its words cut off at limit letters.
func (m morphism) squared(limit int) morphism {
	square := make(morphism, len(m))
	for letter, image := range m {
		square[letter] = m.apply(image, limit)
	}
	return square
}

func spell(w word, letters []rune) string {
	var text strings.Builder
	text.Grow(len(w))
	for _, number := range w {
		text.WriteRune(letters[number])
	}
	return text.String()
}
