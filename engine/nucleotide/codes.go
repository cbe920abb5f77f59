// Package nucleotide says which strings of a text a pattern stands for, on either strand
// and with the IUPAC codes. The dictionary stays a set of strings, so the queries know
// nothing of either.
//
// Letters keep their case throughout: a capital stands for capitals only.
package nucleotide

import (
	"math/bits"
	"unicode/utf8"
)

// bases is a set of bases. T and U are one base, spelled in two ways.
type bases uint8

const (
	baseA bases = 1 << iota
	baseC
	baseG
	baseT
)

// codes has at index b the code of the set b: R, for A or G, is at baseA|baseG.
const codes = "-ACMGRSVTWYHKDBN"

// toLower is the one bit by which a small letter of ASCII differs from its capital.
const toLower = 'a' - 'A'

var meanings = func() (of [utf8.RuneSelf]bases) {
	for set := 1; set < len(codes); set++ {
		capital := codes[set]
		of[capital], of[capital|toLower] = bases(set), bases(set)
	}
	of['U'], of['u'] = baseT, baseT
	return of
}()

// meaning returns the bases that a symbol stands for, which are none if it is no code.
func meaning(symbol rune) bases {
	if uint32(symbol) < utf8.RuneSelf {
		return meanings[symbol]
	}
	return 0
}

// single reports whether the set has exactly one base.
func (b bases) single() bool { return b != 0 && b&(b-1) == 0 }

// paired swaps A with T and C with G, which reverses the four bits.
func (b bases) paired() bases { return bases(bits.Reverse8(uint8(b)) >> 4) }

// caseOf returns toLower for a small letter, and 0 for a capital.
func caseOf(letter rune) rune { return letter & toLower }

// IsCode reports whether symbol is a base or another IUPAC code, in either case.
func IsCode(symbol rune) bool { return meaning(symbol) != 0 }

// Allows reports whether a symbol of a pattern matches a symbol of the text under some rules:
// the two are equal, or the first is a code for the second.
func Allows(code, symbol rune) bool { return code == symbol || allows([]rune{code}, []rune{symbol}) }

// ReverseComplement returns the other strand of s, read from 5' to 3'. Codes pair as their
// bases do, A pairs with U if rna and else with T, and any other symbol stays.
func ReverseComplement(s []rune, rna bool) []rune {
	other := make([]rune, len(s))
	for i, symbol := range s {
		switch pair := meaning(symbol).paired(); {
		case pair == baseT && rna:
			symbol = 'U' | caseOf(symbol)
		case pair != 0:
			symbol = rune(codes[pair]) | caseOf(symbol)
		}
		other[len(s)-1-i] = symbol
	}
	return other
}
