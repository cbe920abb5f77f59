// Close up, a cell is a tile of several characters. This file gives the tiles their colours, their
// edges and the arrows of the trees.

package grid

import (
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/plot"
	"bass/views/internal/tile"
)

func (p *painter) drawTiles(c canvas.Canvas) {
	lettersInCells := p.lettersInCells()
	for i := range p.X.Count {
		for j := range p.Y.Count {
			s := p.plot.At(i, j)
			if s.Empty() {
				continue
			}
			t := p.tileAt(i, j)
			t.Label = p.label(s, lettersInCells)
			place := c.Sub(i*p.cellW, p.topLine(j), p.cellW, p.cellH/oneLine)
			t.Draw(place)
			if p.Zoom == Strings && !p.byClass() && place.H > 1 {
				below := tile.LabelLine(place.H) + 1
				place.Centre(below, p.spell(s.Window, p.cellW-2), t.Style(place, below))
			}
			if p.Edges {
				p.drawArrows(place, t, s)
			}
		}
	}
}

func (p *painter) tileAt(i, j int) tile.Tile {
	s := p.plot.At(i, j)
	t := tile.Tile{
		Fill:      p.fillOf(i, j),
		DotInk:    canvas.Deep(p.colourOf(s)),
		Bold:      s.Window.Len() == 1 && p.Cursor.Contains(s.Window),
		IsWindow:  s.Window == p.Cursor,
		Arm:       p.armAt(i, j),
		EdgeRight: p.edgeBetween(s, p.plot.At(i+1, j)),
		EdgeBelow: p.edgeBetween(s, p.plot.At(i, j-1)),
	}
	if !p.byClass() {
		t.Texture = "" // The number says it all.
	}
	if p.Skyline && t.Arm == tile.Row {
		t.Arm = tile.NoArm // It runs down a slope, which no line can follow.
	}
	return t
}

// edgeBetween reports whether an edge parts a cell from a neighbour. With one tree's arrows, edges
// outline its nodes, and under keypos and a2 the regions of one value. Otherwise they outline the
// blocks, unless the colours do.
func (p *painter) edgeBetween(s, neighbour *plot.Spot) bool {
	switch {
	case neighbour.Empty():
		return p.Paper != nil
	case p.blank():
		return true
	case p.showsOnly(PreTreeOnly) && neighbour.Column != s.Column:
		return true
	case p.showsOnly(SufTreeOnly) && neighbour.Row != s.Row:
		return true
	case !p.Edges && (p.plot.Scheme == colouring.ByKeyPosition || p.plot.Scheme == colouring.ByA2):
		return neighbour.Value != s.Value
	}
	return neighbour.Ext != s.Ext && (!p.byClass() || p.Paper != nil)
}

// drawArrows points from the foot of a column to its PreTree parent, and from the end of a row to its
// SufTree parent. The parent of a single symbol is the root, which has no cell.
func (p *painter) drawArrows(c canvas.Canvas, t tile.Tile, s *plot.Spot) {
	if s.Window.Len() == 1 {
		return
	}
	if s.Bottom && !p.showsOnly(SufTreeOnly) {
		x, y := (c.W-1)/2, c.H-1
		if y == tile.LabelLine(c.H) {
			x = 0
		}
		c.Set(x, y, "↓", t.Style(c, y))
	}
	endsRow := p.ix().SufTree().Node(int(s.Row)).Shortest == s.Window.Len()
	if !endsRow || p.showsOnly(PreTreeOnly) {
		return
	}
	arrow := "→"
	if p.Skyline {
		arrow = "↘"
	}
	y := tile.LabelLine(c.H)
	c.Set(c.W-1, y, arrow, t.Style(c, y))
}
