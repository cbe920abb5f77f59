// Close up, a cell is a tile of several characters. This file colours the tiles, and draws the edges
// between blocks: a gap of one column or pixel, or a thin line where a tile is only one line high.

package grid

import (
	"cmp"

	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/plot"
)

// A tile is a cell with its place on the canvas.
type tile struct {
	*plot.Spot
	fill
	x       int // its first character
	top     int // its first pixel
	line    int // the line of its label
	changed bool

	// These say where an edge runs. The corner is that between the right side and the bottom.
	edgeRight, edgeBelow, edgeAtCorner bool
}

func (p *painter) tileAt(i, j int) tile {
	s := p.plot.At(i, j)
	return tile{
		Spot: s, fill: p.fillOf(i, j), changed: p.changed(s),
		x: i * p.cellW, top: p.pixelTop(j), line: p.line(j),
		edgeRight:    p.edgeBetween(s, p.plot.At(i+1, j)),
		edgeBelow:    p.edgeBetween(s, p.plot.At(i, j-1)),
		edgeAtCorner: p.edgeBetween(s, p.plot.At(i+1, j-1)),
	}
}

// edgeBetween reports whether an edge parts a cell from a neighbour. Edges outline the blocks. With one
// tree's arrows they outline its nodes, and under keypos and a2 the regions of one value.
func (p *painter) edgeBetween(s, neighbour *plot.Spot) bool {
	switch {
	case neighbour.Empty():
		return p.cellH > oneLine
	case p.showsOnly(PreTreeOnly) && neighbour.Column != s.Column:
		return true
	case p.showsOnly(SufTreeOnly) && neighbour.Row != s.Row:
		return true
	case !p.Edges && (p.plot.Scheme == colouring.ByKeyPosition || p.plot.Scheme == colouring.ByA2):
		return neighbour.Value != s.Value
	}
	return neighbour.Ext != s.Ext
}

func (p *painter) drawTiles(c canvas.Canvas) {
	var tiles []tile
	for i := range p.X.Count {
		for j := range p.Y.Count {
			if t := p.tileAt(i, j); !t.Empty() {
				tiles = append(tiles, t)
			}
		}
	}
	p.paintTiles(c, tiles)
	for _, t := range tiles {
		p.drawThinEdges(c, t)
		p.drawLabel(c, t)
		if p.Edges {
			p.drawArrows(c, t)
		}
	}
}

// hasGaps reports whether edges are drawn as gaps.
func (p *painter) hasGaps() bool { return !p.theme.Plain() && p.cellH > oneLine }

func (p *painter) framesCursor() bool { return p.cellH >= roomForFrame }

// size returns the columns and the pixels that a tile fills.
func (p *painter) size(t tile) (w, h int) {
	w, h = p.cellW, p.cellH
	if p.hasGaps() && t.edgeRight {
		w--
	}
	if p.hasGaps() && t.edgeBelow {
		h--
	}
	return w, h
}

// paintTiles colours the pixels of all tiles, and then puts them on the canvas two at a time.
func (p *painter) paintTiles(c canvas.Canvas, tiles []tile) {
	width := p.X.Count * p.cellW
	pixels := make([]fill, width*2*p.lines())
	for _, t := range tiles {
		w, h := p.size(t)
		for y := range h {
			for x := range w {
				onRim := x == 0 || y == 0 || x == w-1 || y == h-1
				pixels[(t.top+y)*width+t.x+x] = p.pixelOfTile(t, x, y, onRim)
			}
		}
	}
	for y := range p.lines() {
		for x := range width {
			setHalves(c, x, y, pixels[2*y*width+x], pixels[(2*y+1)*width+x])
		}
	}
}

// pixelOfTile returns the look of one pixel. A tile that is too low for a label has its marks as pixels.
func (p *painter) pixelOfTile(t tile, x, y int, onRim bool) fill {
	f := t.fill
	if p.theme.Plain() && !p.byClass() {
		f.texture = " " // The number says it all.
	}
	marksAsPixels := p.cellH == tooLowForLabel && !p.theme.Plain()
	switch {
	case t.Window == p.Cursor && p.framesCursor() && onRim:
		f.ink = canvas.Accent
	case marksAsPixels && t.Pattern && x == 1 && y == 1:
		f.ink = p.patternFill(t.Spot).ink
	case marksAsPixels && t.changed && x == 0 && y == 0:
		f.ink = changedFill.ink
	case p.hasGaps() && t.edgeAtCorner && x == p.cellW-1 && y == p.cellH-1:
		return fill{}
	}
	return f
}

// styleOn returns the style of what is written on a tile. In a tile of one line, the underline is its
// lower edge.
func (p *painter) styleOn(t tile) canvas.Style {
	style := canvas.Style{Bg: t.ink}
	if p.cellH != oneLine {
		return style
	}
	style.Underline = t.edgeBelow
	if p.byClass() && p.Zoom == Cells && p.theme.Fades() {
		style.Fg = canvas.Black // All edges have one ink, on faded tiles too.
	}
	return style
}

// drawThinEdges draws the edges that are not gaps. Without colour, textures already part the blocks.
func (p *painter) drawThinEdges(c canvas.Canvas, t tile) {
	last := t.x + p.cellW - 1
	switch {
	case p.theme.Plain():
		if t.edgeRight && (!p.byClass() || p.showsOnly(PreTreeOnly)) {
			c.Set(last, t.line, "│", canvas.Plain)
		}
	case p.cellH == oneLine:
		c.Run(t.x, last, t.line, "", p.styleOn(t))
		if t.edgeRight {
			c.Set(last, t.line, "▕", p.styleOn(t))
		}
	}
}

// drawArrows points from the foot of a column to its PreTree parent, and from the end of a row to its
// SufTree parent. The parent of a single symbol is the root, which has no cell.
func (p *painter) drawArrows(c canvas.Canvas, t tile) {
	if t.Window.Len() == 1 {
		return
	}
	if t.Bottom && !p.showsOnly(SufTreeOnly) {
		p.drawArrowDown(c, t)
	}
	endsRow := p.ix().SufTree().Node(int(t.Row)).Shortest == t.Window.Len()
	if !endsRow || p.showsOnly(PreTreeOnly) {
		return
	}
	arrow := "→"
	if p.Skyline {
		arrow = "↘"
	}
	style := p.styleOn(t)
	if p.hasGaps() && t.edgeRight {
		style = canvas.Strong
	}
	c.Set(t.x+p.cellW-1, t.line, arrow, style)
}

// drawArrowDown puts the arrow in the gap under a tile, or beside the label if there is no gap.
func (p *painter) drawArrowDown(c canvas.Canvas, t tile) {
	if p.cellH == oneLine {
		c.Set(t.x, t.line, "↓", p.styleOn(t))
		return
	}
	x, y := t.x+(p.cellW-2)/2, (t.top+p.cellH-1)/2
	// The gap is half a line. The arrow takes the colour of the other half, and so bridges the gap.
	_, half := c.At(x, y)
	c.Set(x, y, "↓", canvas.Style{Bg: cmp.Or(half.Bg, half.Fg), Bold: true})
}
