// Package nucleotide says which strings of a text a pattern stands for, on either strand
// and with the IUPAC codes. The dictionary stays a set of strings, so the queries know
// nothing of either.
//
// Letters keep their case throughout: a capital stands for capitals only.
package nucleotide

import "unicode/utf8"

// bases is a set of bases. T and U are one base, spelled in two ways.
type bases uint8

const (
	baseA bases = 1 << iota
	baseC
	baseG
	baseT
)

// codes has at index b the code of the set b. Pairing bases reverses the index's four bits.
const codes = "-ACMGRSVTWYHKDBN"

const toLower = 'a' - 'A'

var meanings = func() (of [utf8.RuneSelf]bases) {
	for set := 1; set < len(codes); set++ {
		of[codes[set]], of[codes[set]+toLower] = bases(set), bases(set)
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

func (b bases) single() bool { return b != 0 && b&(b-1) == 0 }

func (b bases) paired() bases { return b&baseA<<3 | b&baseC<<1 | b&baseG>>1 | b&baseT>>3 }

// caseOf returns what turns a capital into the case of a letter.
func caseOf(letter rune) rune { return letter & toLower }

// IsCode reports whether symbol is a base or another IUPAC code, in either case.
func IsCode(symbol rune) bool { return meaning(symbol) != 0 }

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
