// x/text computes the stream-safe variant of NFC, which inserts U+034F after every 30
// combining marks. That would change the text, so where it happens NFC is computed again,
// by its definition: decompose, sort the marks, compose.

package letters

import (
	"bytes"
	"cmp"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// nfc returns the NFC of valid UTF-8. It may be b itself.
func nfc(b []byte) []byte {
	out := norm.NFC.Bytes(b)
	joiner := []byte(norm.GraphemeJoiner)
	if bytes.Count(out, joiner) == bytes.Count(b, joiner) {
		return out
	}
	return compose(decompose(b))
}

// A component is a symbol with its canonical combining class. Class 0 makes it a starter:
// a letter, say, that the marks after it may merge with.
type component struct {
	symbol rune
	class  uint8
}

// decompose splits each symbol into a starter and marks, and sorts each run of marks by class.
func decompose(b []byte) []component {
	var out []component
	for _, whole := range string(b) {
		for _, part := range norm.NFD.String(string(whole)) {
			out = append(out, component{part, norm.NFD.PropertiesString(string(part)).CCC()})
		}
	}
	for start := 0; start < len(out); start++ {
		end := start
		for end < len(out) && out[end].class != 0 {
			end++
		}
		slices.SortStableFunc(out[start:end], func(a, b component) int { return cmp.Compare(a.class, b.class) })
		start = end
	}
	return out
}

// compose merges each starter with what follows it, unless a mark of as high a class lies between.
func compose(parts []component) []byte {
	var out []rune
	starter := -1 // the index in out of the last one
	var lastClass uint8
	for _, part := range parts {
		if starter >= 0 && (starter == len(out)-1 || lastClass < part.class) {
			pair := norm.NFC.String(string([]rune{out[starter], part.symbol}))
			if joined, size := utf8.DecodeRuneInString(pair); size == len(pair) {
				out[starter] = joined
				continue
			}
		}
		if part.class == 0 {
			starter = len(out)
		}
		out = append(out, part.symbol)
		lastClass = part.class
	}
	return []byte(string(out))
}

// startsCluster reports whether the first symbol of b never joins what comes before it.
func startsCluster(b []byte) bool {
	return b[0] < utf8.RuneSelf || norm.NFC.Properties(b).BoundaryBefore()
}

// lastBoundary returns the last place where b can be cut without changing its NFC, or 0.
func lastBoundary(b []byte) int {
	for i := len(b) - 1; i > 0; i-- {
		if utf8.RuneStart(b[i]) && utf8.FullRune(b[i:]) && startsCluster(b[i:]) {
			return i
		}
	}
	return 0
}
