// x/text computes the stream-safe variant of NFC, which inserts U+034F after every 30
// combining marks. That would change the text, so where it happens NFC is computed again,
// by its definition: decompose, sort the marks, compose.

package input

import (
	"bytes"
	"cmp"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// nfc returns the NFC of valid UTF-8. It may be b itself.
func nfc(b []byte) []byte {
	out, joiner := norm.NFC.Bytes(b), []byte(norm.GraphemeJoiner)
	if bytes.Count(out, joiner) == bytes.Count(b, joiner) {
		return out
	}
	return compose(decompose(b))
}

// A classed symbol carries its canonical combining class, which is 0 for a starter.
type classed struct {
	symbol rune
	class  uint8
}

func decompose(b []byte) []classed {
	var out []classed
	for _, whole := range string(b) {
		for _, part := range norm.NFD.String(string(whole)) {
			out = append(out, classed{part, norm.NFD.PropertiesString(string(part)).CCC()})
		}
	}
	for start := 0; start < len(out); start++ {
		end := start
		for end < len(out) && out[end].class != 0 {
			end++
		}
		slices.SortStableFunc(out[start:end], func(a, b classed) int { return cmp.Compare(a.class, b.class) })
		start = end
	}
	return out
}

func compose(parts []classed) []byte {
	var out []rune
	starter, lastClass := -1, uint8(0)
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
		out, lastClass = append(out, part.symbol), part.class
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
