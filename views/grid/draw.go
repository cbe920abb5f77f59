// This file draws the whole grid from its parts, and gives each cell its colour.

package grid

import (
	"context"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/plot"
	"bass/views/internal/tile"
)

// A painter is a view with all that drawing it needs.
type painter struct {
	View
	frame
	plot   *plot.Plot
	theme  *canvas.Theme
	cursor engine.Cell
	corner pixel // the cursor's place, which may be out of view
}

func (v View) painter(theme *canvas.Theme) (*painter, error) {
	f := v.frame()
	picture, err := v.sampled(context.Background(), f)
	p := &painter{View: v, frame: f, plot: picture.plot, theme: theme}
	p.corner.i, p.corner.j = f.Place(v.Cursor)
	if v.Cursor.L > 0 {
		p.cursor = v.ix().Locate(v.Cursor)
	}
	return p, err
}

// Draw paints the view on a canvas of its size.
func (v View) Draw(c canvas.Canvas) {
	p, err := v.painter(c.Theme)
	if err != nil {
		c.Paragraph(0, err.Error(), canvas.Faint)
		return
	}
	area := c.From(p.left, p.top)
	cells := area.Sub(0, 0, p.width(), p.lines())
	if p.pixels() {
		p.drawPixels(cells)
	} else {
		p.drawTiles(cells)
	}
	p.drawNames(cells)
	if p.Skyline {
		p.drawAxes(c.From(p.left-p.gutter(), p.top))
		p.drawCursorOutOfView(cells)
	} else {
		p.drawDiagonal(area)
		p.drawRepeats(area)
	}
}

// drawCursorOutOfView points at a cursor that is longer or shorter than any row.
func (p *painter) drawCursorOutOfView(c canvas.Canvas) {
	switch i, j := p.Place(p.Cursor); {
	case !p.X.Has(i):
	case j == p.Y.Count:
		c.Set(i*p.cellW, 0, "▲", canvas.Chosen)
	case j < 0:
		c.Set(i*p.cellW, c.H-1, "▼", canvas.Chosen)
	}
}

func (p *painter) byClass() bool { return p.plot.Scheme == colouring.ByClass }

// hidesUnique reports whether the strings that occur once are left blank, so that the repeats stand out.
func (p *painter) hidesUnique() bool {
	return p.Skyline && p.pixels() && p.plot.Scheme == colouring.ByOccurrences
}

// inFocus reports whether a spot keeps its full colour. Under a tree's focus it must be on the cursor's node.
func (p *painter) inFocus(s *plot.Spot) bool {
	switch p.Focus {
	case OnColumn:
		return int(s.Column) == p.cursor.Column
	case OnRow:
		return int(s.Row) == p.cursor.Row
	}
	return true
}

// armAt returns the arm of the window's corner that passes through column i and row j. Other
// colourings have no arms, which would change the numbers that their colours stand for.
func (p *painter) armAt(i, j int) tile.Arm {
	switch {
	case !p.byClass() || !p.IsLinear() || p.Focus != OnWindow:
		return tile.NoArm
	case i == p.corner.i && j <= p.corner.j:
		return tile.Column
	case p.Skyline && p.plot.At(i, j).Window.R == p.Cursor.R && i > p.corner.i:
		return tile.Row
	case !p.Skyline && j == p.corner.j && i > p.corner.i:
		return tile.Row
	}
	return tile.NoArm
}

// marksChanges reports whether the cells that the last edit changed are marked.
func (p *painter) marksChanges() bool {
	return p.Edit.Made(p.ix()) && !p.Hidden && (p.Exact() || !p.plot.Scheme.Queries())
}

func (p *painter) changed(s *plot.Spot) bool {
	return p.marksChanges() && !s.Empty() && p.Edit.Changed(s.Window)
}

// smallBlocks is the one tone of all blocks that are smaller than a pixel.
var smallBlocks = tile.Fill{Ink: canvas.Deep(colouring.Neutral), Texture: ","}

// colourOf returns the colour of a spot's class.
func (p *painter) colourOf(s *plot.Spot) int {
	if p.byClass() && !p.blank() {
		return p.Colours.Of(int(s.Class))
	}
	return colouring.Neutral
}

// fillOf returns the look of the spot in column i and row j.
func (p *painter) fillOf(i, j int) tile.Fill {
	s := p.plot.At(i, j)
	if s.Empty() || s.Value == 1 && p.hidesUnique() {
		return tile.Fill{}
	}
	if shade, ok := p.plot.Shade(i, j); ok {
		return tile.Fill{Ink: canvas.Shade(shade), Texture: shade.Texture()}
	}
	colour := p.colourOf(s)
	f := tile.BlockFill(colour)
	switch {
	case s.Small:
		return smallBlocks
	case p.armAt(i, j) != tile.NoArm:
		f.Ink = canvas.Tinted(colour)
	case p.blank():
		f.Ink = canvas.Ghost(colour)
	case !p.inFocus(s):
		f.Ink = canvas.Faded(colour)
	}
	return f
}
