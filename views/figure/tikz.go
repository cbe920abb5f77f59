// The surface that writes TikZ.

package figure

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// tikz is the surface for TikZ. The picture brings its own colours and fonts and needs no TikZ
// library, so it can be pasted into any document.
type tikz struct {
	inks []ink // those that the body names
	body bytes.Buffer
}

// maxTeXLength is a little under the largest length that TeX can hold, in points.
const maxTeXLength = 16000

// tikzDocument crops the page to the picture without the standalone class, which small TeX
// installations lack. The primitive shipout, unlike that of LaTeX, makes no copy of the picture,
// for which a dense grid leaves no memory. TikZ does not scale line widths, dashes or rounded
// corners, so the picture reads its own scale into \bassscale and multiplies them by it.
const tikzDocument = `%% %s
%% Compile with pdflatex or lualatex, or paste the tikzpicture into a document that loads tikz.
%% Change scale to resize it.
\documentclass{article}
\usepackage{tikz}
%s\newsavebox{\figurebox}
\begin{document}
\begin{lrbox}{\figurebox}
\begin{tikzpicture}[scale=1, transform shape, x=1pt, y=-1pt, line join=round, line cap=round,
  every node/.style={inner sep=0pt, outer sep=0pt},
  mono/.style={font=\fontsize{10}{10}\usefont{OT1}{cmtt}{m}{n}\frenchspacing},
  roman/.style={font=\fontsize{10}{10}\usefont{OT1}{cmr}{m}{n}},
  italic/.style={font=\fontsize{10}{10}\usefont{OT1}{cmr}{m}{it}}]
\pgfgettransformentries\bassx\bassy\bassrest\bassrest\bassrest\bassrest
\pgfmathsetmacro\bassscale{veclen(\bassx,\bassy)}
%s\useasboundingbox (0,0) rectangle %s;
%s\end{tikzpicture}
\end{lrbox}
\ifdefined\pagewidth \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\ifdefined\primitive \let\pdfprimitive\primitive \fi
\pdfpagewidth=\wd\figurebox \pdfpageheight=\ht\figurebox \hoffset=-1in \voffset=-1in
\pdfprimitive\shipout\box\figurebox
\end{document}
`

// tikzFaces gives each face its style, and the scale that brings Computer Modern to the widths
// that label.width assumes.
var tikzFaces = [...]struct {
	style string
	scale float64
}{
	mono:   {"mono", monoAdvance / texAdvance},
	roman:  {"roman", 0.95},
	italic: {"italic", 1},
}

var tikzAnchors = [...]string{middle: "base", start: "base west", end: "base east"}

func (k *tikz) polygon(corners []point, fill ink) {
	fmt.Fprintf(&k.body, "\\fill[%s] %s;\n", k.colour(fill), tikzPath(corners))
}

// boxes keeps each path short, since TeX takes time quadratic in its length.
func (k *tikz) boxes(all []box, fill ink) {
	for some := range slices.Chunk(all, 20) {
		fmt.Fprintf(&k.body, "\\fill[%s]", k.colour(fill))
		for _, b := range some {
			fmt.Fprintf(&k.body, " %s", tikzPath(rectangle(b.corner, b.w, b.h)))
		}
		k.body.WriteString(";\n")
	}
}

func (k *tikz) roundedBox(b box, fill ink, outline pen) {
	fmt.Fprintf(&k.body, "\\draw[%s, fill=%s, rounded corners=%s] %s;\n",
		k.stroke(outline), k.colour(fill), scaled(cornerRadius), tikzPath(rectangle(b.corner, b.w, b.h)))
}

func (k *tikz) line(through []point, p pen) {
	fmt.Fprintf(&k.body, "\\draw[%s] %s;\n", k.stroke(p), tikzPath(through))
}

func (k *tikz) curve(through []point, p pen) {
	fmt.Fprintf(&k.body, "\\draw[%s] %s", k.stroke(p), tikzPoint(through[0]))
	for i, to := range through[1:] {
		first, second := controls(through[i], to)
		fmt.Fprintf(&k.body, " .. controls %s and %s .. %s", tikzPoint(first), tikzPoint(second), tikzPoint(to))
	}
	k.body.WriteString(";\n")
}

func (k *tikz) disc(centre point, radius float64, fill ink) {
	fmt.Fprintf(&k.body, "\\fill[%s] %s circle[radius=%spt];\n", k.colour(fill), tikzPoint(centre), num(radius))
}

func (k *tikz) text(t label) {
	face := tikzFaces[t.face]
	options := fmt.Sprintf("%s, text=%s, anchor=%s, scale=%s",
		face.style, k.colour(t.ink), tikzAnchors[t.anchor], num(face.scale*t.size/10))
	at := t.at.plus(0, baseline*t.size)
	if t.turned {
		options += ", rotate=90"
		at = t.at.plus(baseline*t.size, 0)
	}
	fmt.Fprintf(&k.body, "\\node[%s] at %s {%s};\n", options, tikzPoint(at), escapeTeX(t.text))
}

func (k *tikz) document(title string, size point) []byte {
	var colours strings.Builder
	for _, i := range k.inks {
		fmt.Fprintf(&colours, "\\definecolor{%s}{HTML}{%s}\n", k.colour(i), i.hex())
	}
	preamble := ""
	if otherLetter.Match(k.body.Bytes()) {
		preamble = otherLetterMacros
	}
	comment := strings.Join(strings.Fields(title), " ") // A line end would end the comment.
	return fmt.Appendf(nil, tikzDocument, comment, preamble, colours.String(), tikzPoint(size), k.body.Bytes())
}

// colour returns the name of an ink, and notes that it needs a definition.
func (k *tikz) colour(i ink) string {
	if !slices.Contains(k.inks, i) {
		k.inks = append(k.inks, i)
	}
	return "bass" + i.hex()
}

// stroke returns the options that draw with a pen.
func (k *tikz) stroke(p pen) string {
	options := k.colour(p.ink) + ", line width=" + scaled(p.width)
	if p.dash > 0 {
		options += fmt.Sprintf(", line cap=butt, dash pattern=on %[1]s off %[1]s", scaled(p.dash))
	}
	return options
}

// scaled writes a length that grows with the picture's scale.
func scaled(length float64) string { return num(length) + `*\bassscale pt` }

// tikzPath writes a line through points. A rectangle is written as one, which takes pdflatex less
// memory than its four sides. That matters in a repetitive text, where every cell is a block.
func tikzPath(p []point) string {
	if len(p) == 5 && p[0] == p[4] && p[1] == (point{p[2].x, p[0].y}) && p[3] == (point{p[0].x, p[2].y}) {
		return tikzPoint(p[0]) + " rectangle " + tikzPoint(p[2])
	}
	pairs := make([]string, len(p))
	for i := range p {
		pairs[i] = tikzPoint(p[i])
	}
	return strings.Join(pairs, " -- ")
}

func tikzPoint(p point) string { return "(" + num(p.x) + "," + num(p.y) + ")" }
