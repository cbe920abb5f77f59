package figure

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// tikz is the canvas for TikZ. The picture brings its own colours and fonts and
// needs no TikZ library, so it can be pasted into any document.
type tikz struct {
	inks []ink
	body bytes.Buffer
}

// tikzDocument crops the page to the picture without the standalone class,
// which small TeX installations lack. The primitive shipout, unlike that of
// LaTeX, makes no copy of the picture, for which a dense grid leaves no memory.
const tikzDocument = `%% %s
%% Compile with pdflatex, or paste the tikzpicture into a document that loads tikz.
%% Change scale to resize it.
\documentclass{article}
\usepackage{tikz}
\newsavebox{\figurebox}
\begin{document}
\begin{lrbox}{\figurebox}
\begin{tikzpicture}[scale=1, transform shape, x=1pt, y=-1pt, line join=round, line cap=round,
  every node/.style={inner sep=0pt, outer sep=0pt},
  mono/.style={font=\fontsize{10}{10}\usefont{OT1}{cmtt}{m}{n}},
  roman/.style={font=\fontsize{10}{10}\usefont{OT1}{cmr}{m}{n}},
  italic/.style={font=\fontsize{10}{10}\usefont{OT1}{cmr}{m}{it}}]
%s\useasboundingbox (0,0) rectangle %s;
%s\end{tikzpicture}
\end{lrbox}
\pdfpagewidth=\wd\figurebox \pdfpageheight=\ht\figurebox \hoffset=-1in \voffset=-1in
\pdfprimitive\shipout\box\figurebox
\end{document}
`

// tikzFaces gives each face its style, and the scale that brings Computer
// Modern to the widths that label.width assumes.
var tikzFaces = [...]struct {
	style string
	scale float64
}{mono: {"mono", 0.6 / 0.525}, roman: {"roman", 0.95}, italic: {"italic", 1}}

var tikzAnchors = [...]string{middle: "base", start: "base west", end: "base east"}

func (k *tikz) polygon(corners []point, fill ink) {
	fmt.Fprintf(&k.body, "\\fill[%s] %s;\n", k.colour(fill), tikzPath(corners))
}

// boxes keeps each path short: TeX takes time quadratic in its length.
func (k *tikz) boxes(all []box, fill ink) {
	for some := range slices.Chunk(all, 20) {
		fmt.Fprintf(&k.body, "\\fill[%s]", k.colour(fill))
		for _, b := range some {
			fmt.Fprintf(&k.body, " %s", tikzPath(rectangle(b.corner, b.w, b.h)))
		}
		k.body.WriteString(";\n")
	}
}

func (k *tikz) line(through []point, p pen) {
	dashes := ""
	if p.dash > 0 {
		dashes = fmt.Sprintf(", line cap=butt, dash pattern=on %[1]spt off %[1]spt", num(p.dash))
	}
	fmt.Fprintf(&k.body, "\\draw[%s, line width=%spt%s] %s;\n", k.colour(p.ink), num(p.width), dashes, tikzPath(through))
}

func (k *tikz) disc(centre point, radius float64, fill ink) {
	fmt.Fprintf(&k.body, "\\fill[%s] %s circle[radius=%spt];\n", k.colour(fill), tikzPoints(centre), num(radius))
}

func (k *tikz) text(t label) {
	at, turn := t.at.plus(0, baseline*t.size), ""
	if t.turned {
		at, turn = t.at.plus(baseline*t.size, 0), ", rotate=90"
	}
	face := tikzFaces[t.face]
	fmt.Fprintf(&k.body, "\\node[%s, text=%s, anchor=%s, scale=%s%s] at %s {%s};\n",
		face.style, k.colour(t.ink), tikzAnchors[t.anchor], num(face.scale*t.size/10), turn, tikzPoints(at), escapeTeX(t.text))
}

func (k *tikz) document(title string, size point) []byte {
	var colours strings.Builder
	for _, i := range k.inks {
		fmt.Fprintf(&colours, "\\definecolor{%s}{HTML}{%s}\n", k.colour(i), i.hex())
	}
	return fmt.Appendf(nil, tikzDocument, title, colours.String(), tikzPoints(size), k.body.Bytes())
}

// colour returns the name of an ink, and notes that it needs a definition.
func (k *tikz) colour(i ink) string {
	if !slices.Contains(k.inks, i) {
		k.inks = append(k.inks, i)
	}
	return "bass" + i.hex()
}

// tikzPath writes a rectangle as one, which takes pdflatex less memory than its
// four sides. In a repetitive text every cell is a block.
func tikzPath(p []point) string {
	if len(p) == 5 && p[0] == p[4] && p[1] == (point{p[2].x, p[0].y}) && p[3] == (point{p[0].x, p[2].y}) {
		return tikzPoints(p[0]) + " rectangle " + tikzPoints(p[2])
	}
	return tikzPoints(p...)
}

func tikzPoints(points ...point) string {
	pairs := make([]string, len(points))
	for i, p := range points {
		pairs[i] = "(" + num(p.x) + "," + num(p.y) + ")"
	}
	return strings.Join(pairs, " -- ")
}

// texSigns are the signs that Computer Modern Typewriter keeps away from their
// ASCII place, the mark that elide puts in, and those of a legend.
var texSigns = map[rune]string{
	'\'': `\symbol{13}`, '`': `\symbol{18}`, '␣': `\symbol{32}`, '…': `\makebox[.525em]{.\kern-.35em.\kern-.35em.}`,
	'≤': `$\le$`, '≥': `$\ge$`,
}

// escapeTeX writes a spelt string as TeX. Punctuation goes by its place in the
// font, so that neither TeX nor a babel shorthand can read it as a command.
func escapeTeX(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case texSigns[r] != "":
			out.WriteString(texSigns[r])
		case r >= utf8.RuneSelf:
			out.WriteString(texLetter(r))
		case unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" ,+()[]", r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, `\symbol{%d}`, r)
		}
	}
	return out.String()
}

var (
	texLetters = map[rune]string{'ß': `\ss`, 'æ': `\ae`, 'Æ': `\AE`, 'œ': `\oe`, 'Œ': `\OE`, 'ø': `\o`, 'Ø': `\O`}
	texAccents = map[rune]string{
		'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`,
		'\u0306': `\u`, '\u0308': `\"`, '\u030A': `\r`, '\u030C': `\v`, '\u0327': `\c`,
	}
)

// texLetter returns the TeX for a Latin letter beyond ASCII, or "" if the
// typewriter font cannot set it.
func texLetter(r rune) string {
	if command, ok := texLetters[r]; ok {
		return "{" + command + "}"
	}
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) != 2 || parts[0] >= utf8.RuneSelf || texAccents[parts[1]] == "" {
		return ""
	}
	base := string(parts[0])
	if base == "i" || base == "j" {
		base = `\` + base // dotless
	}
	return texAccents[parts[1]] + "{" + base + "}"
}
