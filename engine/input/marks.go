// Catalogues print a site or a primer with marks that are no part of it: its ends, the cut,
// and an order's modifications. They go only if what is left is nucleotides.

package input

import (
	"bytes"
	"regexp"
	"slices"
	"unicode"

	"bass/engine/nucleotide"
)

// A target is what the reading of patterns knows of their text.
type target struct {
	Rules
	nucleotides bool
}

// sequence reports whether separators, quotes and # can be no part of a pattern.
func (t target) sequence() bool { return t.Sequence || t.nucleotides }

// target takes a plain text for nucleotides only if it has most of the bases, since aaaa
// is more likely an example.
func (t *Text) target() target {
	if t.Rules.Bytes || !t.Nucleotides() {
		return target{Rules: t.Rules}
	}
	kinds := 0
	for _, spellings := range [][]rune{{'A', 'a'}, {'C', 'c'}, {'G', 'g'}, {'T', 't', 'U', 'u'}} {
		if slices.ContainsFunc(t.Symbols, func(symbol rune) bool { return slices.Contains(spellings, symbol) }) {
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
	prime = `\s*['’′´ʹ‘\x60]`
	link  = `[\s\-‐‑–—−.…]*`

	offsets = `\(-?\d+/-?\d+\)` // GGTCTC(1/5)
	// A modification has a digit, or a letter that is no code: /5Phos/, /iSp18/, [FAM].
	// So G/AATT/C and GA[AT]TC have none.
	modification = `/[35i][\w-]+/|\[[^\]]*(?i:[\dEFIJLOPQXZ])[^\]]*\]`
	dye          = `(?i:6?-?FAM|HEX|VIC|TET|JOE|ROX|TAMRA|Cy[35]|BHQ-?\d?|MGB|NFQ|biotin|P|PO4|OH)`
)

var (
	ends         = regexp.MustCompile(`^\s*5` + prime + link + `|` + link + `3` + prime + `\s*$`)
	reversedEnds = regexp.MustCompile(`^\s*3` + prime + link + `(.*?)` + link + `5` + prime + `\s*$`)
	eitherEnd    = regexp.MustCompile(`^[35]` + prime + link + `|` + link + `[35]` + prime + `$`)
	atTheEnds    = regexp.MustCompile(`^(?:(?:` + modification + `)-?|` + offsets + `|` + dye + `-)+|` +
		`(?:-?(?:` + modification + `)|\s*` + offsets + `|-` + dye + `)+$|/i[\w-]+/`)
)

// isCut reports whether r marks a cut, or as * does a modified bond.
func isCut(r rune) bool {
	switch r {
	case '^', '/', '|', '*', '↓', '↑', '▼', '▲', 'ˇ':
		return true
	}
	return false
}

// unmarked returns cell without marks and spaces, and whether that is nucleotides. It may
// return cell itself. A cell that is written from 3' to 5' is turned round.
func unmarked(cell []byte) (site []byte, ok bool) {
	if allCodes(cell) {
		return cell, true
	}
	backwards := false
	if bytes.ContainsAny(cell, "'’′´ʹ‘`") {
		if inside := reversedEnds.FindSubmatch(cell); inside != nil {
			cell, backwards = inside[1], true
		}
		cell = ends.ReplaceAll(cell, nil)
	}
	if bytes.IndexByte(cell, '^') >= 0 { // beside it, _ marks the other strand's cut; ACTB_R is a name
		cell = bytes.ReplaceAll(cell, []byte("_"), nil)
	}
	if bytes.ContainsAny(cell, "/[-") {
		cell = atTheEnds.ReplaceAll(cell, nil)
	}
	for _, r := range string(cell) {
		if !nucleotide.IsCode(r) && !isCut(r) && (!unicode.IsSpace(r) || r == '\n') {
			return nil, false
		}
	}
	site = slices.DeleteFunc(bytes.Clone(cell), func(c byte) bool { return !nucleotide.IsCode(rune(c)) })
	if backwards {
		slices.Reverse(site)
	}
	return site, len(site) > 0
}

func allCodes(b []byte) bool {
	return len(b) > 0 && !slices.ContainsFunc(b, func(c byte) bool { return !nucleotide.IsCode(rune(c)) })
}

// siteIn is unmarked for a cell that may as well be a word.
func siteIn(cell []byte) (site []byte, ok bool) {
	site, ok = unmarked(bytes.ReplaceAll(cell, []byte("\n"), nil))
	return site, ok && readsAsSite(site)
}

func isSite(cell []byte) bool {
	_, ok := siteIn(cell)
	return ok
}

// readsAsSite tells codes from words such as "hard": they are capitals, or half are bases.
func readsAsSite(codes []byte) bool { return !hasLower(codes) || 2*countBases(codes) >= len(codes) }

func countBases(b []byte) (n int) {
	for _, c := range b {
		if isBase[c] {
			n++
		}
	}
	return n
}
