// The shapes that figures are made of, and the interface of the formats that write them.

package figure

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"bass/views/colouring"
	"bass/views/glyph"
)

// A surface is one output format. Later shapes cover earlier ones.
type surface interface {
	polygon(corners []point, fill ink)
	// boxes fills rectangles that may touch, without a seam between them.
	boxes(all []box, fill ink)
	roundedBox(b box, fill ink, outline pen)
	line(through []point, p pen)
	// curve draws a smooth line that is level at each of its points.
	curve(through []point, p pen)
	disc(centre point, radius float64, fill ink)
	text(t label)
	// document returns the finished file. The picture runs from (0,0) to size.
	document(title string, size point) []byte
}

const (
	margin       = 10 // around every figure
	cornerRadius = 5  // of a rounded box
)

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

func rgb(r, g, b uint8) ink { return ink(r)<<16 | ink(g)<<8 | ink(b) }

func (i ink) hex() string { return fmt.Sprintf("%06X", uint32(i)) }

// fillOf returns the ink of a colour of package colouring.
func fillOf(colour int) ink { return rgb(colouring.RGB(colour)) }

// A pen strokes a line. Its dashes and gaps are dash long; 0 is a solid line.
type pen struct {
	ink         ink
	width, dash float64
}

// The pens of a graph's boxes and of its edges.
var (
	blockPen = pen{ink: black, width: 0.9}
	edgePen  = pen{ink: black, width: 0.8}
)

type face int

const (
	mono face = iota // for the symbols of the text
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
	bold   bool // TeX's typewriter font has no bold, so only SVG shows it
	turned bool // reading upward
}

const (
	baseline    = 0.32 // how far below a label's point its baseline lies, in ems
	monoAdvance = 0.6  // the width of a letter in the mono face, in ems
)

// width is exact for the mono face and a generous estimate for the others.
func (t label) width() float64 {
	advance := 0.5
	if t.face == mono {
		advance = monoAdvance
	}
	return advance * t.size * float64(glyph.Width(strings.ReplaceAll(t.text, string(leftToRightMark), "")))
}

// rectangle returns the closed outline of the box with the given top-left corner.
func rectangle(corner point, w, h float64) []point {
	return []point{corner, corner.plus(w, 0), corner.plus(w, h), corner.plus(0, h), corner}
}

// arrow draws a straight arrow with a head of the given length and fill.
func arrow(out surface, from, to point, p pen, head float64, fill ink) {
	length := math.Hypot(to.x-from.x, to.y-from.y)
	dx := (to.x - from.x) / length * head
	dy := (to.y - from.y) / length * head
	neck := to.plus(-dx, -dy)
	corners := []point{to, neck.plus(-0.4*dy, 0.4*dx), neck.plus(0.4*dy, -0.4*dx), to}
	out.line([]point{from, neck}, p)
	out.polygon(corners, fill)
	out.line(corners, pen{ink: p.ink, width: 0.6})
}

// controls returns the two control points of a Bézier curve that is level at both ends.
func controls(from, to point) (first, second point) {
	half := (to.x - from.x) / 2
	return from.plus(half, 0), to.plus(-half, 0)
}

// num writes a length to two decimals at most.
func num(v float64) string { return strconv.FormatFloat(math.Round(v*100)/100, 'f', -1, 64) }
