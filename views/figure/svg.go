// The surface that writes SVG.

package figure

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"math"
	"strings"
)

// svg is the surface for SVG. It uses presentation attributes and no style
// sheet, which is what slide programs and vector editors import best.
type svg struct{ body bytes.Buffer }

var svgFaces = [...]string{
	mono:   ``, // the document's default
	roman:  ` font-family="'Times New Roman',Times,serif"`,
	italic: ` font-family="'Times New Roman',Times,serif" font-style="italic"`,
}

var svgAnchors = [...]string{middle: "middle", start: "start", end: "end"}

func (s *svg) polygon(corners []point, fill ink) {
	fmt.Fprintf(&s.body, `<polygon points="%s" fill="#%s"/>`+"\n", svgPoints(corners...), fill.hex())
}

func (s *svg) boxes(all []box, fill ink) {
	s.body.WriteString(`<path d="`)
	for _, b := range all {
		fmt.Fprintf(&s.body, "M%sh%sv%sh-%[2]sz", svgPoints(b.corner), num(b.w), num(b.h))
	}
	fmt.Fprintf(&s.body, `" fill="#%s" shape-rendering="crispEdges"/>`+"\n", fill.hex())
}

func (s *svg) line(through []point, p pen) {
	fmt.Fprintf(&s.body, `<polyline points="%s" fill="none"%s/>`+"\n", svgPoints(through...), svgStroke(p))
}

func (s *svg) curve(through []point, p pen) {
	fmt.Fprintf(&s.body, `<path d="M%s`, svgPoints(through[0]))
	for i, to := range through[1:] {
		first, second := controls(through[i], to)
		fmt.Fprintf(&s.body, " C%s", svgPoints(first, second, to))
	}
	fmt.Fprintf(&s.body, `" fill="none"%s/>`+"\n", svgStroke(p))
}

func (s *svg) roundedBox(b box, fill ink, outline pen) {
	fmt.Fprintf(&s.body, `<rect x="%s" y="%s" width="%s" height="%s" rx="%d" fill="#%s"%s/>`+"\n",
		num(b.corner.x), num(b.corner.y), num(b.w), num(b.h), cornerRadius, fill.hex(), svgStroke(outline))
}

func (s *svg) disc(centre point, radius float64, fill ink) {
	fmt.Fprintf(&s.body, `<circle cx="%s" cy="%s" r="%s" fill="#%s"/>`+"\n", num(centre.x), num(centre.y), num(radius), fill.hex())
}

func (s *svg) text(t label) {
	extra := svgFaces[t.face]
	if t.ink != black {
		extra += fmt.Sprintf(` fill="#%s"`, t.ink.hex())
	}
	if t.bold {
		extra += ` font-weight="bold"`
	}
	if t.turned {
		extra += fmt.Sprintf(` transform="rotate(-90 %s %s)"`, num(t.at.x), num(t.at.y))
	}
	fmt.Fprintf(&s.body, `<text x="%s" y="%s" font-size="%s" text-anchor="%s"%s>%s</text>`+"\n",
		num(t.at.x), num(t.at.y+baseline*t.size), num(t.size), svgAnchors[t.anchor], extra, escapeXML(t.text))
}

func (s *svg) document(title string, size point) []byte {
	return fmt.Appendf(nil, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%[1]spt" height="%[2]spt" viewBox="0 0 %[1]s %[2]s" font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" stroke-linejoin="round">
<title>%[3]s</title>
<rect width="%[1]s" height="%[2]s" fill="#FFFFFF"/>
%[4]s</svg>
`, num(math.Ceil(size.x)), num(math.Ceil(size.y)), escapeXML(title), s.body.Bytes())
}

func svgPoints(points ...point) string {
	pairs := make([]string, len(points))
	for i, p := range points {
		pairs[i] = num(p.x) + "," + num(p.y)
	}
	return strings.Join(pairs, " ")
}

func svgStroke(p pen) string {
	stroke := fmt.Sprintf(` stroke="#%s" stroke-width="%s"`, p.ink.hex(), num(p.width))
	if p.dash > 0 {
		return stroke + fmt.Sprintf(` stroke-dasharray="%s"`, num(p.dash))
	}
	return stroke + ` stroke-linecap="round"`
}

func escapeXML(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // A Builder never fails.
	return out.String()
}
