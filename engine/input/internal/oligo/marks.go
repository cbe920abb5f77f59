// Catalogues print a site or a primer with marks that are no part of it: its direction, its ends,
// the cut, and an order's modifications. They go only if what is left is nucleotides.

package oligo

import (
	"bytes"
	"regexp"
	"slices"
	"unicode"

	"bass/engine/input/internal/notice"
	"bass/engine/nucleotide"
)

const (
	// Prime matches what people type after the 5 and the 3.
	Prime = `\s*['’′´ʹ‘\x60]`
	// dashes matches what links 5' or 3' to the sequence.
	dashes = `[\s\-‐‑–—−.…]*`

	// offsets matches where an enzyme cuts outside its site, as in GGTCTC(1/5).
	offsets = `\(-?\d+/-?\d+\)`
	// A modification has a digit, or a letter that is no code: /5Phos/, /iSp18/, [FAM].
	// So G/AATT/C and GA[AT]TC have none.
	modification = `/[35i][\w-]+/|\[[^\]]*(?i:[\dEFIJLOPQXZ])[^\]]*\]`
	// An internal modification stands between two bases.
	internal = `/i[\w-]+/|/ZEN/|/TAO/`
	dye      = `(?i:6?-?FAM|HEX|VIC|TET|JOE|ROX|TAMRA|Cy[35]|BHQ-?\d?|MGB|NFQ|biotin|P|PO4|OH)`
)

var (
	ends         = regexp.MustCompile(`^\s*5` + Prime + dashes + `|` + dashes + `3` + Prime + `\s*$`)
	reversedEnds = regexp.MustCompile(`^\s*3` + Prime + dashes + `(.*?)` + dashes + `5` + Prime + `\s*$`)
	direction    = regexp.MustCompile(`^(?i:[FR]|fwd?|rv|rev|forward|reverse|(anti)?sense|probe)\s*:`)
	// twoPrimers matches a slash that is too far from both ends to be a cut.
	twoPrimers = regexp.MustCompile(`\pL{15}\s*/\s*\pL{15}`)
	eitherEnd  = regexp.MustCompile(`^[35]` + Prime + dashes + `|` + dashes + `[35]` + Prime + `$`)
	// modifications matches those at the two ends, with any dyes and offsets, and the internal ones.
	modifications = regexp.MustCompile(`^(?:(?:` + modification + `)-?|` + offsets + `|` + dye + `-)+|` +
		`(?:-?(?:` + modification + `)|\s*` + offsets + `|-` + dye + `)+$|` + internal)
	// modifiedBase matches a modification that takes a base's place: /iMe-dC/, /iFluorT/, /5deoxyU/, /i2FA/.
	modifiedBase = regexp.MustCompile(`/[35i][\w-]*?(?:d|deoxy|r|2F)([ACGTUI])/`)
	// sugared matches bases that have a mark for their sugar, as in rGrArU and mAmCG.
	sugared = regexp.MustCompile(`^[ACGTU*]*(?:[rm][ACGTU][ACGTU*]*){3,}$`)
	// internalAfterBase matches a modification that may or may not stand for a base.
	internalAfterBase = regexp.MustCompile(`\pL\*?(` + internal + `)`)
	// eitherBase matches a slash that may mean "or", as in A/T.
	eitherBase = regexp.MustCompile(`(?i)A/[CGT]|C/[AGT]|G/[ACT]|T/[ACG]`)
)

// isCut reports whether r marks a cut. A * marks a modified bond, and is dropped just the same.
func isCut(r rune) bool {
	switch r {
	case '^', '/', '*', '↓', '↑', '▼', '▲', 'ˇ':
		return true
	}
	return false
}

// Unmarked returns cell without marks and spaces, and whether that is nucleotides. It may
// return cell itself. A cell that is written from 3' to 5' is turned round.
//
// Before each regular expression stands a quick test, which spares most cells the match.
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
			cell = inside[1]
			backwards = true
		}
		cell = ends.ReplaceAll(cell, nil)
	}
	if bytes.IndexByte(cell, '^') >= 0 { // Only then does _ mark the other strand's cut. ACTB_R is a name.
		cell = bytes.ReplaceAll(cell, []byte("_"), nil)
	}
	if bytes.ContainsAny(cell, "/[-") {
		cell = modifications.ReplaceAll(withPlainBases(cell), nil)
		if twoPrimers.Match(cell) {
			return nil, false
		}
	}
	for _, r := range string(cell) {
		blank := unicode.IsSpace(r) && r != '\n'
		if !nucleotide.IsCode(r) && !isCut(r) && !blank {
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
		base := mark[len(mark)-2 : len(mark)-1] // before the closing slash
		return bytes.ReplaceAll(base, []byte("I"), []byte("N"))
	})
}

// Doubts returns a notice if a mark that Unmarked drops from cell has a second reading.
func Doubts(cell []byte) notice.List {
	if bytes.IndexByte(cell, '/') < 0 {
		return nil
	}
	plain := withPlainBases(cell)
	if match := internalAfterBase.FindSubmatch(plain); match != nil {
		return notice.List{notice.New(notice.Doubt, "in %s %s is taken as no base", notice.Excerpt(cell), match[1]).
			WithDetail("write a letter in its place if it is one")}
	}
	if eitherBase.Match(modifications.ReplaceAll(plain, nil)) {
		return notice.List{notice.New(notice.Doubt, "in %s the slash is taken as the cut", notice.Excerpt(cell)).
			WithDetail("for either of two bases write a code, such as W for A or T")}
	}
	return nil
}
