// Catalogues print a site or a primer with marks that are no part of it: its ends, the cut,
// and an order's modifications. They go only if what is left is nucleotides.

package input

import (
	"bytes"
	"regexp"
	"slices"

	"bass/engine/nucleotide"
)

// A target is what the reading of patterns knows of their text.
type target struct {
	Rules
	nucleotides bool
}

// target takes a plain text for nucleotides only if it has most of the bases, since aaaa
// is more likely an example.
func (t *Text) target() target {
	if t.Rules.Bytes || !t.Nucleotides() {
		return target{Rules: t.Rules}
	}
	kinds := 0
	for _, pair := range [][]rune{{'A', 'a'}, {'C', 'c'}, {'G', 'g'}, {'T', 't', 'U', 'u'}} {
		if slices.ContainsFunc(t.Symbols, func(symbol rune) bool { return slices.Contains(pair, symbol) }) {
			kinds++
		}
	}
	return target{Rules: t.Rules, nucleotides: t.Rules.Sequence || kinds >= 3}
}

// Pattern takes a typed pattern through the steps of one in a list: for nucleotides it loses
// the marks of a catalogue, as in 5'-G^AATTC-3', and then it follows the rules. The result
// may be empty. A pattern with marks costs O(n).
func (t *Text) Pattern(typed string) ([]rune, error) {
	if site, ok := unmarked([]byte(typed)); ok && string(site) != typed && t.target().nucleotides {
		typed = string(site)
	}
	return t.Rules.Symbols(typed)
}

const (
	prime = `\s*(?:['’′´ʹ‘]|\x60)`
	link  = `[\s\-‐‑–—−.…]*`
)

var (
	fivePrimeFirst  = regexp.MustCompile(`^\s*5` + prime + link + `|` + link + `3` + prime + `\s*$`)
	threePrimeFirst = regexp.MustCompile(`^\s*3` + prime + link + `(.*?)` + link + `5` + prime + `\s*$`)
	// offsetsAndModifications matches GGTCTC(1/5), and /5Phos/, /iSp18/ or [6FAM] in an order.
	offsetsAndModifications = regexp.MustCompile(
		`\(-?\d+/-?\d+\)|/[35][\w-]+/|/i[\w-]+/|^\[[^\]]*[\dEFIJLOPQXZefijlopqxz][^\]]*\]-?|-?\[[^\]]*[\dEFIJLOPQXZefijlopqxz][^\]]*\]$`)
)

// isCut reports whether r marks a cut, or as * does a modified bond.
func isCut(r rune) bool {
	switch r {
	case '^', '/', '_', '|', '*', '↓', '↑', '▼', '▲', 'ˇ':
		return true
	}
	return false
}

// unmarked returns cell without its marks, and whether that is nucleotides, perhaps with
// spaces between them. A cell that is written from 3' to 5' is turned round.
func unmarked(cell []byte) (site []byte, ok bool) {
	if allCodes(cell) {
		return cell, true
	}
	if !bytes.ContainsFunc(cell, func(r rune) bool { return isCut(r) || r == '3' || r == '5' || r == '(' || r == '[' }) {
		return nil, false
	}
	backwards := threePrimeFirst.FindSubmatch(cell)
	if backwards != nil {
		cell = backwards[1]
	}
	cell = offsetsAndModifications.ReplaceAll(fivePrimeFirst.ReplaceAll(cell, nil), nil)
	site = bytes.Map(func(r rune) rune {
		if isCut(r) {
			return -1
		}
		return dropSpace(r)
	}, cell)
	if backwards != nil {
		slices.Reverse(site)
	}
	return site, allCodes(site)
}

func allCodes(b []byte) bool {
	codes := false
	for _, c := range b {
		if nucleotide.IsCode(rune(c)) {
			codes = true
		} else if c != ' ' {
			return false
		}
	}
	return codes
}
