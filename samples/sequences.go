package samples

import (
	"bytes"
	"math/bits"
)

// fibonacci returns the first n letters of abaababa…, the limit of the words
// a, ab, aba, …, each of which is the two before it joined.
func fibonacci(n int) []byte {
	word := append(make([]byte, 0, n), "ab"...)
	for before := 1; len(word) < n; {
		current := len(word)
		word = append(word, word[:min(before, n-current)]...)
		before = current
	}
	return word[:n]
}

// thueMorse returns the first n letters of abbabaab…, in which letter i,
// counted from 0, is the parity of the bits of i.
func thueMorse(n int) []byte {
	word := make([]byte, n)
	for i := range word {
		word[i] = "ab"[bits.OnesCount(uint(i))%2]
	}
	return word
}

func unary(n int) []byte { return bytes.Repeat([]byte{'a'}, n) }
