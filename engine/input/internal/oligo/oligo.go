// Package oligo finds short strings of nucleotides, or sites, in what people write. A base is
// A, C, G, T, U or N, and a code is a base or another IUPAC letter, such as R for A or G.
package oligo

import (
	"bytes"
	"slices"

	"bass/engine/nucleotide"
)

// AllCodes reports whether b is nucleotides and nothing else.
func AllCodes(b []byte) bool {
	return len(b) > 0 && !slices.ContainsFunc(b, func(c byte) bool { return !nucleotide.IsCode(rune(c)) })
}

// SiteIn is Unmarked for a cell that may as well be a word. It looks at the first line only.
func SiteIn(cell []byte) (site []byte, ok bool) {
	line, _, _ := bytes.Cut(cell, []byte("\n"))
	site, ok = Unmarked(line)
	return site, ok && readsAsSite(site)
}

// IsSite reports whether SiteIn finds a site.
func IsSite(cell []byte) bool {
	_, ok := SiteIn(cell)
	return ok
}

// readsAsSite tells codes from words such as "hard": they are capitals, or half are bases.
func readsAsSite(codes []byte) bool { return !HasLower(codes) || 2*CountBases(codes) >= len(codes) }

var bases = func() (is [256]bool) {
	for _, c := range "ACGTUNacgtun" {
		is[c] = true
	}
	return is
}()

// IsBase reports whether c is a base or N, in either case.
func IsBase(c byte) bool { return bases[c] }

// CountBases counts the bytes for which IsBase holds.
func CountBases(b []byte) (n int) {
	for _, c := range b {
		if bases[c] {
			n++
		}
	}
	return n
}

// HasLower reports whether b has a lower-case letter of ASCII.
func HasLower(b []byte) bool {
	return slices.ContainsFunc(b, func(c byte) bool { return 'a' <= c && c <= 'z' })
}
