// Package oligo finds short strings of nucleotides in what people write.
//
// Catalogues print a site or a primer with marks that are no part of it: its direction, its ends,
// the cut, and an order's modifications. They go only if what is left is nucleotides.
package oligo

import (
	"bytes"
	"regexp"
	"slices"
	"unicode"

	"bass/engine/nucleotide"
)

const (
	// Prime matches what people type after the 5 and the 3.
	Prime = `\s*['’′´ʹ‘\x60]`
	link  = `[\s\-‐‑–—−.…]*`

	offsets = `\(-?\d+/-?\d+\)` // GGTCTC(1/5)
	// A modification has a digit, or a letter that is no code: /5Phos/, /iSp18/, [FAM].
	// So G/AATT/C and GA[AT]TC have none.
	modification = `/[35i][\w-]+/|\[[^\]]*(?i:[\dEFIJLOPQXZ])[^\]]*\]`
	internal     = `/i[\w-]+/|/ZEN/|/TAO/`
	dye          = `(?i:6?-?FAM|HEX|VIC|TET|JOE|ROX|TAMRA|Cy[35]|BHQ-?\d?|MGB|NFQ|biotin|P|PO4|OH)`
)

var (
	ends         = regexp.MustCompile(`^\s*5` + Prime + link + `|` + link + `3` + Prime + `\s*$`)
	reversedEnds = regexp.MustCompile(`^\s*3` + Prime + link + `(.*?)` + link + `5` + Prime + `\s*$`)
	direction    = regexp.MustCompile(`^(?i:[FR]|fwd?|rv|rev|forward|reverse|(anti)?sense|probe)\s*:`)
	// twoPrimers has a slash that is too far from both ends to be a cut.
	twoPrimers = regexp.MustCompile(`\pL{15}\s*/\s*\pL{15}`)
	eitherEnd  = regexp.MustCompile(`^[35]` + Prime + link + `|` + link + `[35]` + Prime + `$`)
	atTheEnds  = regexp.MustCompile(`^(?:(?:` + modification + `)-?|` + offsets + `|` + dye + `-)+|` +
		`(?:-?(?:` + modification + `)|\s*` + offsets + `|-` + dye + `)+$|` + internal)
	// modifiedBase is a modification that takes a base's place: /iMe-dC/, /iFluorT/, /5deoxyU/, /i2FA/.
	modifiedBase = regexp.MustCompile(`/[35i][\w-]*?(?:d|deoxy|r|2F)([ACGTUI])/`)
	// sugared has a mark for the sugar before some bases, as in rGrArU and mAmCG.
	sugared    = regexp.MustCompile(`^[ACGTU*]*(?:[rm][ACGTU][ACGTU*]*){3,}$`)
	leftInside = regexp.MustCompile(`\pL\*?(` + internal + `)`)
	eitherBase = regexp.MustCompile(`(?i)A/[CGT]|C/[AGT]|G/[ACT]|T/[ACG]`)
)

// isCut reports whether r marks a cut, or as * does a modified bond.
func isCut(r rune) bool {
	switch r {
	case '^', '/', '*', '↓', '↑', '▼', '▲', 'ˇ':
		return true
	}
	return false
}

// Unmarked returns cell without marks and spaces, and whether that is nucleotides. It may
// return cell itself. A cell that is written from 3' to 5' is turned round.
func Unmarked(cell []byte) (site []byte, ok bool) {
	if bytes.ContainsAny(cell, "rm") && sugared.Match(cell) {
		cell = slices.DeleteFunc(bytes.Clone(cell), func(c byte) bool { return c == 'r' || c == 'm' })
	}
	if AllCodes(cell) {
		return cell, true
	}
	if bytes.IndexByte(cell, ':') >= 0 {
		cell = direction.ReplaceAll(cell, nil)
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
		if cell = atTheEnds.ReplaceAll(withPlainBases(cell), nil); twoPrimers.Match(cell) {
			return nil, false
		}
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

// withPlainBases spells each modified base as the base, and inosine as N.
func withPlainBases(cell []byte) []byte {
	return modifiedBase.ReplaceAllFunc(cell, func(mark []byte) []byte {
		return bytes.ReplaceAll(mark[len(mark)-2:len(mark)-1], []byte("I"), []byte("N"))
	})
}

// Doubt says what Unmarked makes of a mark that has a second reading. Without one it says nothing.
func Doubt(cell []byte) (reading, advice string) {
	if bytes.IndexByte(cell, '/') < 0 {
		return "", ""
	}
	cell = withPlainBases(cell)
	if inside := leftInside.FindSubmatch(cell); inside != nil {
		return string(inside[1]) + " is taken as no base", "write a letter in its place if it is one"
	}
	if eitherBase.Match(atTheEnds.ReplaceAll(cell, nil)) {
		return "the slash is taken as the cut", "for either of two bases write a code, such as W for A or T"
	}
	return "", ""
}

// AllCodes reports whether b is nucleotides and nothing else.
func AllCodes(b []byte) bool {
	return len(b) > 0 && !slices.ContainsFunc(b, func(c byte) bool { return !nucleotide.IsCode(rune(c)) })
}

// SiteIn is Unmarked for the first line of a cell that may as well be a word.
func SiteIn(cell []byte) (site []byte, ok bool) {
	line, _, _ := bytes.Cut(cell, []byte("\n"))
	site, ok = Unmarked(line)
	return site, ok && readsAsSite(site)
}

// IsSite reports whether SiteIn finds one.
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
