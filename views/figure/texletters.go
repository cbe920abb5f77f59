// How a label is written for TeX. ASCII, Latin letters and a few signs are set by any engine from
// the fonts that every installation has. Any other letter is left to the macros of letters.tex,
// which look for a font when the document is compiled.

package figure

import (
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"bass/views/glyph"
)

//go:embed letters.tex
var otherLetterMacros string

// otherLetter matches a use of those macros, and captures the letter.
var otherLetter = regexp.MustCompile(`\\bassletter\{\d\}\{\w+\}\{\w+\}\{([^\x00-\x7f])\}`)

// TeXNotice returns what to tell the user about a TikZ document of this package: which of its
// letters may come out as codes. It returns "" if every engine sets them all.
func TeXNotice(document []byte) string {
	const mostNamed = 5
	var letters []string
	for _, use := range otherLetter.FindAllSubmatch(document, -1) {
		letters = append(letters, string(use[1]))
	}
	if letters == nil {
		return ""
	}
	slices.Sort(letters)
	letters = slices.Compact(letters)
	named := strings.Join(letters[:min(len(letters), mostNamed)], " ")
	if len(letters) > mostNamed {
		named += fmt.Sprintf(" and %d more", len(letters)-mostNamed)
	}
	return "TeX's basic fonts lack " + named + ". A letter becomes its code unless lualatex finds a font for it; " +
		"pdflatex can set only Cyrillic, with the LH fonts. An .svg keeps every letter"
}

// texAdvance is the width of a letter in TeX's typewriter font, in ems.
const texAdvance = 0.525

// wordFromRight matches a word that is read from the right, which TeX would set from the left.
// Letters that are symbols of their own have a left-to-right mark between them, and so stay in order.
var wordFromRight = regexp.MustCompile(`[\p{Hebrew}\p{Arabic}]+`)

// escapeTeX writes a label as TeX. ASCII punctuation is named by its place in the font, so that
// neither TeX nor a babel shorthand can read it as a command.
func escapeTeX(text string) string {
	text = wordFromRight.ReplaceAllStringFunc(text, func(word string) string {
		letters := []rune(word)
		slices.Reverse(letters)
		return string(letters)
	})
	var out strings.Builder
	for _, r := range text {
		switch {
		case typewriterSigns[r] != 0:
			fmt.Fprintf(&out, `\symbol{%d}`, typewriterSigns[r])
		case r >= utf8.RuneSelf:
			out.WriteString(beyondASCII(r))
		case unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" ,+()[]", r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, `\symbol{%d}`, r)
		}
	}
	return out.String()
}

// beyondASCII returns the TeX for a character that the typewriter font lacks.
func beyondASCII(r rune) string {
	if unicode.Is(unicode.Cf, r) {
		return "" // It is invisible, like the left-to-right mark.
	}
	if sign, found := texSigns[r]; found {
		return `\makebox[.525em]{` + sign + `}`
	}
	if command := latinCommand(r); command != "" {
		return `{\usefont{T1}{lmtt}{m}{n}` + command + `}`
	}
	code := fmt.Sprintf("%04X", r)
	half := len(code) / 2
	columns := max(glyph.Width(string(r)), 1)
	return fmt.Sprintf(`\bassletter{%d}{%s}{%s}{%c}`, columns, code[:half], code[half:], r)
}

// latinCommand returns LaTeX's command for a character of a Latin alphabet, or "" if it has none.
func latinCommand(r rune) string {
	if command, found := latinLetters[r]; found {
		return command
	}
	parts := []rune(norm.NFD.String(string(r))) // é becomes e and an accent
	if len(parts) != 2 || parts[0] >= utf8.RuneSelf || accents[parts[1]] == "" {
		return ""
	}
	base, accent := string(parts[0]), accents[parts[1]]
	isAbove := parts[1] <= '\u030C'
	if isAbove && (base == "i" || base == "j") {
		base = `\` + base // The accent takes the place of the dot.
	}
	return accent + "{" + base + "}"
}

// typewriterSigns are the places of the signs that the font does not keep at their own code.
var typewriterSigns = map[rune]int{'\'': 13, '`': 18, '␣': 32, '’': 39, '‘': 96}

// texSigns are the signs that the figures and the steps use.
var texSigns = map[rune]string{
	'…': `.\kern-.35em.\kern-.35em.`, '“': "\\textrm{``}", '”': `\textrm{''}`, '–': `\textrm{--}`,
	'−': `$\scriptstyle-$`, '×': `$\scriptstyle\times$`, '≤': `$\scriptstyle\le$`, '≥': `$\scriptstyle\ge$`,
	'≠': `$\scriptstyle\ne$`, '≈': `$\scriptstyle\approx$`, '∈': `$\scriptstyle\in$`, '∪': `$\scriptstyle\cup$`,
	'Σ': `$\scriptstyle\Sigma$`, 'ε': `$\varepsilon$`, '′': `$'$`, '₂': `$_2$`, '²': `$^2$`, '½': `$\frac12$`,
	'∙': `$\cdot$`, '·': `$\cdot$`, '•': `$\bullet$`, '◌': `$\circ$`, '✓': `$\scriptstyle\surd$`, '✗': `$\times$`,
	'→': `$\scriptstyle\rightarrow$`, '←': `$\scriptstyle\leftarrow$`, '↑': `$\uparrow$`, '↓': `$\downarrow$`,
	'↵': `$\scriptscriptstyle\hookleftarrow$`, '⇥': `$\scriptscriptstyle\mapsto$`,
}

var latinLetters = map[rune]string{
	'ß': `\ss`, 'æ': `\ae`, 'Æ': `\AE`, 'œ': `\oe`, 'Œ': `\OE`, 'ø': `\o`, 'Ø': `\O`, 'ł': `\l`, 'Ł': `\L`,
	'đ': `\dj`, 'Đ': `\DJ`, 'ð': `\dh`, 'Ð': `\DH`, 'þ': `\th`, 'Þ': `\TH`, 'ŋ': `\ng`, 'Ŋ': `\NG`, 'ı': `\i`,
	'«': `\guillemotleft`, '»': `\guillemotright`, '‹': `\guilsinglleft`, '›': `\guilsinglright`,
	'„': `\quotedblbase`, '‚': `\quotesinglbase`, '—': `\textemdash`, '¡': `\textexclamdown`,
	'¿': `\textquestiondown`, '£': `\textsterling`, '§': `\textsection`,
}

// accents are the commands for the combining marks. Those up to U+030C stand above their letter.
var accents = map[rune]string{
	'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`, '\u0307': `\.`,
	'\u0308': `\"`, '\u030A': `\r`, '\u030B': `\H`, '\u030C': `\v`, '\u0323': `\d`, '\u0326': `\textcommabelow`,
	'\u0327': `\c`, '\u0328': `\k`,
}
