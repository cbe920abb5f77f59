// Package figure draws an index for slides and papers: the grid as SVG and
// TikZ, close up or as an overview of a long text, and the two trees
// and the class graph as SVG and Graphviz DOT.
//
// Every function is pure, and the colours are those of package colouring. A
// figure too large to read is refused with an error that gives the limit.
package figure

import (
	"fmt"
	"math"
	"strconv"

	"github.com/rivo/uniseg"

	"bass/views/colouring"
)

// A canvas is one output format. Later shapes cover earlier ones.
type canvas interface {
	polygon(corners []point, fill ink)
	// boxes fills rectangles that may touch, without a seam between them.
	boxes(all []box, fill ink)
	line(through []point, p pen)
	disc(centre point, radius float64, fill ink)
	text(t label)
	// document returns the finished file. The picture runs from (0,0) to size.
	document(title string, size point) []byte
}

// A point is in typographic points, with y growing downward.
type point struct{ x, y float64 }

func (p point) plus(dx, dy float64) point { return point{p.x + dx, p.y + dy} }

// A box is a rectangle with its top-left corner.
type box struct {
	corner point
	w, h   float64
}

// An ink is a colour as 0xRRGGBB.
type ink uint32

const (
	black   ink = 0x000000
	slate   ink = 0x555555
	silver  ink = 0xBBBBBB
	white   ink = 0xFFFFFF
	crimson ink = 0xA50F2D
	navy    ink = 0x1F4E9E
)

func (i ink) hex() string { return fmt.Sprintf("%06X", uint32(i)) }

// fillOf returns the ink of a colour of package colouring.
func fillOf(colour int) ink {
	r, g, b := colouring.RGB(colour)
	return ink(r)<<16 | ink(g)<<8 | ink(b)
}

// A pen strokes a line. Its dashes and gaps are dash long; 0 is a solid line.
type pen struct {
	ink         ink
	width, dash float64
}

type face int

const (
	mono face = iota // symbols of the text
	roman
	italic
)

// An anchor is the place in a label that its point names.
type anchor int

const (
	middle anchor = iota
	start
	end
)

// A label is one line of text, centred in height on its point.
type label struct {
	text   string
	at     point
	size   float64
	face   face
	anchor anchor
	ink    ink
	turned bool // reads upward
}

// baseline is how far below a label's point its baseline lies, in ems.
const baseline = 0.32

// width is exact for the mono face and a generous estimate for the others.
func (t label) width() float64 {
	em := 0.5
	if t.face == mono {
		em = 0.6
	}
	return em * t.size * float64(uniseg.StringWidth(t.text))
}

// rectangle returns the closed outline of the box with the given top-left corner.
func rectangle(corner point, w, h float64) []point {
	return []point{corner, corner.plus(w, 0), corner.plus(w, h), corner.plus(0, h), corner}
}

// arrow draws a straight arrow with a head of the given length and fill.
func arrow(c canvas, from, to point, p pen, head float64, fill ink) {
	length := math.Hypot(to.x-from.x, to.y-from.y)
	dx, dy := (to.x-from.x)/length*head, (to.y-from.y)/length*head
	neck := to.plus(-dx, -dy)
	corners := []point{to, neck.plus(-0.4*dy, 0.4*dx), neck.plus(0.4*dy, -0.4*dx), to}
	c.line([]point{from, neck}, p)
	c.polygon(corners, fill)
	c.line(corners, pen{ink: p.ink, width: 0.6})
}

// num writes a length to two decimals at most.
func num(v float64) string { return strconv.FormatFloat(math.Round(v*100)/100, 'f', -1, 64) }
