// The size and the place of the grid's cells, and the axes around them.

package figure

import (
	"strconv"

	"bass/engine"
	"bass/views/glyph"
)

const (
	numberSize = 9   // of positions on the axes
	axisGap    = 6   // between the cells and an axis, and between its parts
	widestRow  = 960 // of cells that hold their strings
)

var (
	axisPen  = pen{ink: black, width: 0.6}
	guidePen = pen{ink: silver, width: 0.5, dash: 1.5}
)

// A frame places the cells of a region of a text.
type frame struct {
	ix           *engine.Index
	spelling     glyph.Spelling
	region       engine.Range
	origin       point   // the top-left corner of the top-left cell
	w, h         float64 // of a cell
	holdsStrings bool    // every cell has room for its string
	font         float64 // the size of the text's symbols
	symbolWidth  float64 // of the widest symbol
	numberWidth  float64 // of the widest position
}

// newFrame makes the cells wide enough for their strings if a row of them then fits. Otherwise, and
// in a blank grid, they are small and square. Edges need more room between the cells' contents.
func newFrame(g Grid, region engine.Range) frame {
	f := frame{ix: g.Dict.Index(), spelling: newSpelling(g.Bytes, g.Words), region: region, font: 10}
	padding, smallest := 10.0, 13.0
	if g.Edges {
		padding, smallest = 18, 19
	}
	n := float64(region.Len())
	f.w = max(38, f.label(region).width()+padding)
	f.h = min(f.w, max(30, 220/n), 44)
	f.holdsStrings = f.w*n <= widestRow && !g.Blank
	if !f.holdsStrings {
		f.w = max(smallest, min(26, float64(600/region.Len())))
		f.h = f.w
		f.font = min(f.font, 0.7*f.w)
	}
	for i := region.L; i <= region.R; i++ {
		f.symbolWidth = max(f.symbolWidth, f.label(engine.Range{L: i, R: i}).width())
	}
	f.numberWidth = label{text: strconv.Itoa(region.R), size: numberSize, face: roman}.width()
	f.origin = point{margin + f.numberWidth + f.symbolWidth + 3*axisGap, margin + 16}
	return f
}

// corner returns the top-left corner of the cell (l,r).
func (f frame) corner(l, r int) point {
	return f.origin.plus(float64(l-f.region.L)*f.w, float64(f.region.R-r)*f.h)
}

func (f frame) centre(cell engine.Range) point { return f.corner(cell.L, cell.R).plus(f.w/2, f.h/2) }

// label returns a cell's string, at its centre.
func (f frame) label(cell engine.Range) label {
	return label{text: f.spelling.Text(f.ix.Substring(cell)), at: f.centre(cell), size: f.font}
}

// outline goes clockwise round a block, from its top-left corner and back. So the first side is
// the top, and the last is the left.
func (f frame) outline(b block) []point {
	corners := []point{f.corner(b.left, b.top)}
	for i := len(b.bottoms) - 1; i >= 0; i-- {
		if after := b.bottomAfter(i); b.bottoms[i] < after {
			corners = append(corners, f.corner(b.left+i+1, after-1), f.corner(b.left+i+1, b.bottoms[i]-1))
		}
	}
	return append(corners, f.corner(b.left, b.bottoms[0]-1), corners[0])
}

// drawAxes draws the two axes, with every symbol and as many positions as fit. It returns the
// bottom-right corner of the picture.
func (f frame) drawAxes(out surface) point {
	zero := f.corner(f.region.L, f.region.L-1).plus(-axisGap, axisGap)
	right := point{f.corner(f.region.R+1, 0).x + 12, zero.y}
	top := point{zero.x, f.origin.y - 14}
	arrow(out, zero, right, axisPen, 5, black)
	arrow(out, zero, top, axisPen, 5, black)
	out.text(label{text: "l", at: right.plus(7, 0), size: 13, face: italic})
	out.text(label{text: "r", at: top.plus(-9, 2), size: 13, face: italic})

	// A symbol that is wider than its column is turned upright. Words are all turned, or none.
	turnsSome := f.symbolWidth >= f.w
	symbolsHeight := f.font
	if turnsSome {
		symbolsHeight = f.symbolWidth
	}
	numbersY := zero.y + symbolsHeight + axisGap + numberSize/2.0
	for i := f.region.L; i <= f.region.R; i++ {
		symbol := f.label(engine.Range{L: i, R: i})
		centre := symbol.at
		symbol.at = point{zero.x - axisGap - f.symbolWidth/2, centre.y}
		out.text(symbol)
		symbol.at = point{centre.x, zero.y + 4 + f.font/2}
		if turnsSome && (f.spelling.Words != nil || symbol.width() >= f.w) {
			symbol.turned = true
			symbol.at.y = zero.y + 4 + symbol.width()/2
		}
		out.text(symbol)
		if i%f.numberStep() != 0 {
			continue
		}
		number := label{text: strconv.Itoa(i), at: point{centre.x, numbersY}, size: numberSize, face: roman, ink: slate}
		out.text(number)
		number.at = point{margin + f.numberWidth, centre.y}
		number.anchor = end
		out.text(number)
		out.line([]point{centre.plus(0, f.h/2+1), {centre.x, zero.y}}, guidePen)
	}
	return point{right.x + 12, numbersY + numberSize/2.0}
}

// numberStep returns the distance between numbered positions.
func (f frame) numberStep() int {
	for _, step := range []int{1, 2, 5} {
		if float64(step)*f.w >= f.numberWidth+10 && f.region.Len() <= 30*step {
			return step
		}
	}
	return 10
}
