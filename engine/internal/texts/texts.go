// Package texts makes the inputs that the engine's tests share.
package texts

import (
	"iter"
	"math/bits"
	"math/rand/v2"
	"slices"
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
					text[i] = alphabet[code%len(alphabet)]
					code /= len(alphabet)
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
	copying := rng.Float64() // the chance that the next piece is a copy
	longest := 1 + rng.IntN(n/3+1)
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

// Kinds names the texts of Large.
var Kinds = []string{"dna", "unary", "fibonacci", "thue-morse", "prose"}

// Large returns n symbols of one of the Kinds, the same each time.
func Large(kind string, n int) []rune {
	rng := rand.New(rand.NewPCG(1, 60))
	text := make([]rune, n)
	switch kind {
	case "dna":
		for i := range text {
			text[i] = rune("ACGT"[rng.IntN(4)])
		}
	case "unary":
		return slices.Repeat([]rune{'a'}, n)
	case "fibonacci":
		short, long := []rune("a"), []rune("ab")
		for len(long) < n {
			short, long = long, slices.Concat(long, short)
		}
		copy(text, long)
	case "thue-morse":
		for i := range text {
			text[i] = 'a' + rune(bits.OnesCount(uint(i))%2)
		}
	case "prose": // made-up words, as frequent as those of a language
		words := rand.NewZipf(rng, 1.1, 2, 1<<20)
		text = text[:0]
		for len(text) < n {
			for code := 40503 * (words.Uint64() + 1); code > 0; code /= 26 {
				text = append(text, 'a'+rune(code%26))
			}
			text = append(text, ' ')
		}
	default:
		panic("no text of the kind " + kind)
	}
	return text[:n]
}
