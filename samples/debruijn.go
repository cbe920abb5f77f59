// This file makes binary de Bruijn words. The word of order k has 2^k + k − 1 letters,
// and every string of k letters occurs in it exactly once. Order 3 is aaababbbaa.

package samples

import (
	"bytes"
	"strings"
)

// deBruijn returns the first n letters of the shortest de Bruijn word that has so many.
//
// A Lyndon word is one that comes before all its rotations in alphabetical order. Those
// whose length divides k, joined in alphabetical order, hold every string of k letters
// when they are read as a ring (Fredricksen and Maiorana). Repeating the first k − 1
// letters at the end opens the ring.
func deBruijn(n int) string {
	order := 1
	for 1<<order+order-1 < n {
		order++
	}
	var text strings.Builder
	text.Grow(n + 2*order)
	for lyndon := []byte("a"); len(lyndon) > 0 && text.Len() < n; lyndon = nextLyndon(lyndon, order) {
		if order%len(lyndon) == 0 {
			text.Write(lyndon)
		}
	}
	text.WriteString(strings.Repeat("a", order-1))
	return text.String()[:n]
}

// nextLyndon overwrites w with the next Lyndon word of at most limit letters, by Duval's
// method. After the last one, which is b, it returns the empty word.
func nextLyndon(w []byte, limit int) []byte {
	period := len(w)
	for len(w) < limit {
		w = append(w, w[len(w)-period])
	}
	w = bytes.TrimRight(w, "b")
	if len(w) > 0 {
		w[len(w)-1] = 'b'
	}
	return w
}
