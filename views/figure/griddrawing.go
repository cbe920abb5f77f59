// Drawing the cells of the grid: their fills, the blocks, the window, the edges and the contents.

package figure

import (
	"context"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/internal/plot"
)

const dotRadius = 2.7 // of a pattern's mark

var (
	cellPen     = pen{ink: white, width: 0.4}
	blankPen    = pen{ink: silver, width: 0.7}
	nodePen     = pen{ink: slate, width: 0.5}
	blockPen    = pen{ink: black, width: 0.9}
	quadrantPen = pen{ink: crimson, width: 1.6, dash: 3.5}
	windowPen   = pen{ink: crimson, width: 2.4}
	edgePen     = pen{ink: black, width: 0.8}
)

// A gridDrawing is a Grid that is being drawn on a surface.
type gridDrawing struct {
	Grid
	frame
	out     surface
	colours colouring.Colours
	numbers *plot.Plot // nil if the colours are those of the classes
	hasDots bool       // some cell has been marked as a pattern
}

func (d *gridDrawing) drawBlank() {
	d.drawRules(blankPen)
	d.drawWindow()
}

func (d *gridDrawing) drawFull() error {
	blocks := blocksIn(d.ix, d.region)
	if d.Colouring <= colouring.ByClass {
		d.fillBlocks(blocks)
	} else if err := d.fillByNumber(); err != nil {
		return err
	}
	d.drawRules(cellPen)
	d.drawNodes()
	for _, b := range blocks {
		d.drawOutline(b)
	}
	d.drawWindow()
	for _, b := range blocks {
		d.drawEdges(b)
	}
	for l := d.region.L; l <= d.region.R; l++ {
		for r := l; r <= d.region.R; r++ {
			d.drawContents(engine.Range{L: l, R: r})
		}
	}
	return nil
}

func (d *gridDrawing) fillBlocks(blocks []block) {
	d.colours = colouring.New(d.ix)
	for _, b := range blocks {
		d.out.polygon(d.outline(b), fillOf(d.colours.Of(b.class)))
	}
}

func (d *gridDrawing) fillByNumber() error {
	axis := plot.Axis{Origin: d.region.L, Span: d.region.Len(), Count: d.region.Len()}
	plan := plot.Plan{Dict: d.Dict, Scheme: d.Colouring, Projection: plot.Triangle, X: axis, Y: axis}
	numbers, err := plan.Sample(context.Background(), nil)
	if err != nil {
		return err
	}
	d.numbers = numbers
	raster{Plot: numbers, origin: d.origin, w: d.w, h: d.h}.paint(d.out)
	return nil
}

// drawRules draws the lines around the cells: each column's right side and each row's bottom, and
// then the left side and the top of the triangle.
func (d *gridDrawing) drawRules(p pen) {
	first, last := d.region.L, d.region.R
	for i := first; i <= last; i++ {
		d.out.line([]point{d.corner(i+1, last), d.corner(i+1, i-1), d.corner(first, i-1)}, p)
	}
	d.out.line([]point{d.corner(first, first-1), d.origin, d.corner(last+1, last)}, p)
}

// drawNodes parts the columns if only PreTree's edges are drawn, and the rows if only SufTree's
// are, since each column or row of a block is one node.
func (d *gridDrawing) drawNodes() {
	first, last := d.region.L, d.region.R
	for i := first + 1; i <= last; i++ {
		switch {
		case d.hasPreTreeEdges() && !d.hasSufTreeEdges():
			d.out.line([]point{d.corner(i, last), d.corner(i, i-1)}, nodePen)
		case d.hasSufTreeEdges() && !d.hasPreTreeEdges():
			d.out.line([]point{d.corner(first, i-1), d.corner(i, i-1)}, nodePen)
		}
	}
}

// drawOutline outlines a block, except where the region cuts it off.
func (d *gridDrawing) drawOutline(b block) {
	corners := d.outline(b)
	if b.cutLeft {
		corners = corners[:len(corners)-1]
	}
	if b.cutTop {
		corners = corners[1:]
	}
	d.out.line(corners, blockPen)
}

// visibleWindow returns the part of the window that lies in the region. It may be empty.
func (d *gridDrawing) visibleWindow() engine.Range {
	return engine.Range{L: max(d.Window.L, d.region.L), R: min(d.Window.R, d.region.R)}
}

// drawWindow outlines the window's cell, and the square that holds its quadrant. The square is
// open at an end of the window that is out of view.
func (d *gridDrawing) drawWindow() {
	if w := d.visibleWindow(); w.Len() > 0 {
		topLeft, bottomRight := d.corner(w.L, w.R), d.corner(w.R+1, w.L-1)
		if w.L == d.Window.L {
			d.out.line([]point{topLeft, d.corner(w.L, w.L-1), bottomRight}, quadrantPen)
		}
		if w.R == d.Window.R {
			d.out.line([]point{topLeft, d.corner(w.R+1, w.R), bottomRight}, quadrantPen)
		}
	}
	if d.region.Contains(d.Window) {
		d.out.line(rectangle(d.corner(d.Window.L, d.Window.R), d.w, d.h), windowPen)
	}
}

// drawEdges draws an arrow from each column of a block down to its PreTree parent, and from each
// row rightward to its SufTree parent. The root has no cell, so no arrow leads to it.
func (d *gridDrawing) drawEdges(b block) {
	for i, bottom := range b.bottoms {
		l := b.left + i
		if d.hasPreTreeEdges() && bottom > l {
			d.downArrow(d.corner(l, bottom).plus(d.w/2, d.h))
		}
		for r := max(bottom, l+1); d.hasSufTreeEdges() && r < b.bottomAfter(i); r++ {
			d.rightArrow(d.corner(l, r).plus(d.w, d.h/2))
		}
	}
}

func (d *gridDrawing) downArrow(centre point) {
	arrow(d.out, centre.plus(0, -5.5), centre.plus(0, 6.5), edgePen, 4, black)
}

func (d *gridDrawing) rightArrow(centre point) {
	arrow(d.out, centre.plus(-5.5, 0), centre.plus(6.5, 0), edgePen, 4, white)
}

// drawContents writes a cell's string or number, and marks it if it is a pattern. A dictionary of
// all substrings gets no marks, since they would say nothing.
func (d *gridDrawing) drawContents(cell engine.Range) {
	isPattern := !d.Dict.Implicit() && d.Dict.Has(cell)
	d.hasDots = d.hasDots || isPattern
	switch {
	case d.numbers != nil:
		d.drawNumber(cell, isPattern)
	case d.holdsStrings:
		if isPattern {
			d.out.disc(d.corner(cell.L, cell.R).plus(6.5, 6.5), dotRadius, black)
		}
		d.out.text(d.label(cell))
	case isPattern:
		d.out.disc(d.centre(cell), dotRadius, black)
	case cell.Len() == 1 && d.label(cell).width() < d.w:
		d.out.text(d.label(cell))
	}
}

// drawNumber writes a cell's number, under its string if there is room for both.
func (d *gridDrawing) drawNumber(cell engine.Range, isPattern bool) {
	const mostNumbered = 40 // symbols in the region
	i, j := d.numbers.Place(cell)
	colour := legibleOn(raster{Plot: d.numbers}.inkAt(i, j))
	corner := d.corner(cell.L, cell.R)
	number := label{at: d.centre(cell), size: min(d.font, d.w/2), ink: colour}
	number.text = plot.Brief(d.numbers.At(i, j).Value, int(d.w/(monoAdvance*number.size)))

	dot, radius := corner.plus(3, 3), 0.6*dotRadius
	switch {
	case d.region.Len() > mostNumbered:
		dot, radius = d.centre(cell), dotRadius
	case d.holdsStrings:
		dot, radius = corner.plus(6.5, d.h-6.5), dotRadius
		text := d.label(cell).text
		d.out.text(label{text: text, at: number.at.plus(0, -6.5), size: 0.8 * d.font, ink: colour})
		number.at.y += 6
		d.out.text(number)
	default:
		d.out.text(number)
	}
	if isPattern {
		d.out.disc(dot, radius, colour)
	}
}
