// Package texts makes the inputs that the engine's tests share.
package texts

import (
	"iter"
	"math/rand/v2"
)

// Every yields every non-empty text over letters up to the given length.
func Every(letters string, longest int) iter.Seq[[]rune] {
	alphabet := []rune(letters)
	return func(yield func([]rune) bool) {
		count := 1
		for n := 1; n <= longest; n++ {
			count *= len(alphabet)
			for code := range count {
				text := make([]rune, n)
				for i := range text {
					text[i], code = alphabet[code%len(alphabet)], code/len(alphabet)
				}
				if !yield(text) {
					return
				}
			}
		}
	}
}

// Repetitive returns a text of n symbols that grows by random letters and by
// copies of its own pieces, which may overlap their source.
func Repetitive(rng *rand.Rand, n int) []rune {
	alphabet := []rune([]string{"ab", "ab", "abc", "acgt", "é漢𝄞\x00"}[rng.IntN(5)])
	copying, longest := rng.Float64(), 1+rng.IntN(n/3+1)
	var text []rune
	for len(text) < n {
		if len(text) == 0 || rng.Float64() > copying {
			text = append(text, alphabet[rng.IntN(len(alphabet))])
			continue
		}
		from := rng.IntN(len(text))
		for i := range 1 + rng.IntN(longest) {
			text = append(text, text[from+i])
		}
	}
	return text[:n]
}
