package figure

import (
	"strconv"

	"bass/engine"
)

const (
	margin     = 10  // around every figure
	numberSize = 9   // of positions on the axes
	axisGap    = 6   // between the cells and an axis, and between its parts
	roomyWidth = 960 // the widest row of cells that hold their strings
	dotRadius  = 2.7
)

var (
	axisPen  = pen{ink: black, width: 0.6}
	guidePen = pen{ink: silver, width: 0.5, dash: 1.5}
)

// A frame places the cells of a region, and the axes around them.
type frame struct {
	region engine.Range
	origin point   // the top-left corner of the top-left cell
	w, h   float64 // of a cell
	roomy  bool    // every cell has room for its string
	font   float64 // the size of the text's symbols
	letter float64 // the width of the widest symbol
	number float64 // the width of the widest position
}

func newFrame(sp spelling, ix *engine.Index, region engine.Range, edges bool) frame {
	f := frame{region: region, font: 10}
	symbols, n := ix.Substring(region), float64(region.Len())
	padding, smallest := 10.0, 13.0
	if edges {
		padding, smallest = 18, 19
	}
	f.w = max(38, label{text: sp.spell(symbols), size: f.font}.width()+padding)
	f.h = min(f.w, max(30, 340/n), 44)
	if f.roomy = f.w*n <= roomyWidth; !f.roomy {
		f.w = max(smallest, min(26, float64(600/region.Len())))
		f.h, f.font = f.w, min(f.font, 0.7*f.w)
	}
	for i := range symbols {
		f.letter = max(f.letter, label{text: sp.spell(symbols[i : i+1]), size: f.font}.width())
	}
	f.number = label{text: strconv.Itoa(region.R), size: numberSize, face: roman}.width()
	f.origin = point{margin + f.number + f.letter + 3*axisGap, margin + 16}
	return f
}

// corner returns the top-left corner of the cell (l,r).
func (f frame) corner(l, r int) point {
	return f.origin.plus(float64(l-f.region.L)*f.w, float64(f.region.R-r)*f.h)
}

// outline goes clockwise round a block, from its top-left corner and back.
// So the first side is the top, and the last is the left.
func (f frame) outline(b block) []point {
	corners := []point{f.corner(b.left, b.top)}
	for i := len(b.bottoms) - 1; i >= 0; i-- {
		if after := b.bottomAfter(i); b.bottoms[i] < after {
			corners = append(corners, f.corner(b.left+i+1, after-1), f.corner(b.left+i+1, b.bottoms[i]-1))
		}
	}
	return append(corners, f.corner(b.left, b.bottoms[0]-1), corners[0])
}

// axes draws the two axes, with every letter and as many positions as fit, and
// returns the bottom-right corner of all that is drawn so far.
func (f frame) axes(c canvas, sp spelling, ix *engine.Index) point {
	zero := f.corner(f.region.L, f.region.L-1).plus(-axisGap, axisGap)
	right, top := point{f.corner(f.region.R+1, 0).x + 12, zero.y}, point{zero.x, f.origin.y - 14}
	arrow(c, zero, right, axisPen, 5, black)
	arrow(c, zero, top, axisPen, 5, black)
	c.text(label{text: "l", at: right.plus(7, 0), size: 13, face: italic})
	c.text(label{text: "r", at: top.plus(-9, 2), size: 13, face: italic})

	depth := f.font
	if f.letter >= f.w {
		depth = f.letter
	}
	numbers := zero.y + depth + axisGap + numberSize/2.0
	step := f.step()
	for i := f.region.L; i <= f.region.R; i++ {
		centre := f.corner(i, i).plus(f.w/2, f.h/2)
		letter := sp.spell(ix.Substring(engine.Range{L: i, R: i}))
		below := label{text: letter, at: point{centre.x, zero.y + 4 + f.font/2}, size: f.font}
		if f.letter >= f.w && (sp.words != nil || below.width() >= f.w) {
			below.turned, below.at.y = true, zero.y+4+below.width()/2
		}
		c.text(below)
		c.text(label{text: letter, at: point{zero.x - axisGap - f.letter/2, centre.y}, size: f.font})
		if i%step != 0 {
			continue
		}
		position := label{text: strconv.Itoa(i), at: point{centre.x, numbers}, size: numberSize, face: roman, ink: slate}
		c.text(position)
		position.at, position.anchor = point{margin + f.number, centre.y}, end
		c.text(position)
		c.line([]point{centre.plus(0, f.h/2+1), {centre.x, zero.y}}, guidePen)
	}
	return point{right.x + 12, numbers + numberSize/2.0}
}

// step returns the distance between numbered positions.
func (f frame) step() int {
	for _, step := range []int{1, 2, 5} {
		if float64(step)*f.w >= f.number+10 && f.region.Len() <= 30*step {
			return step
		}
	}
	return 10
}
