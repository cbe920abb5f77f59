// This file draws the whole grid from its parts, and gives each cell its colour.

package grid

import (
	"context"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/plot"
)

// A painter is a view with all that drawing it needs.
type painter struct {
	View
	frame
	plot   *plot.Plot
	theme  *canvas.Theme
	cursor engine.Cell
}

func (v View) painter(theme *canvas.Theme) (*painter, error) {
	f := v.frame()
	picture, err := v.sampled(context.Background(), f)
	return &painter{View: v, frame: f, plot: picture.plot, theme: theme, cursor: v.ix().Locate(v.Cursor)}, err
}

// Draw paints the view on a canvas of its size.
func (v View) Draw(c canvas.Canvas) {
	p, err := v.painter(c.Theme)
	if err != nil {
		c.Paragraph(0, err.Error(), canvas.Faint)
		return
	}
	c = c.From(p.left, p.top)
	p.drawHeights(c.Sub(0, 0, p.frame.gutter, p.lines()))
	p.drawPositions(c.From(0, p.lines()))
	area := c.Sub(p.frame.gutter, 0, c.W, p.lines())
	if p.pixels() {
		p.drawPixels(area)
	} else {
		p.drawTiles(area)
		p.drawBrackets(c)
	}
	p.drawCursorOutOfView(area)
	if p.hasClassKey() {
		p.drawClassKey(area)
	}
}

// drawCursorOutOfView points at a cursor that is longer or shorter than any row.
func (p *painter) drawCursorOutOfView(c canvas.Canvas) {
	switch i, j := p.Place(p.Cursor); {
	case !p.Skyline || !p.X.Has(i):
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

// likeCursor reports whether a spot is in the cursor's class, or on its node if the focus is a tree's.
func (p *painter) likeCursor(s *plot.Spot) bool {
	switch p.Focus {
	case OnColumn:
		return int(s.Column) == p.cursor.Column
	case OnRow:
		return int(s.Row) == p.cursor.Row
	}
	return int(s.Class) == p.cursor.Class && p.cursor.Occurrences > 1
}

// marksChanges reports whether the cells that the last edit changed are marked.
func (p *painter) marksChanges() bool {
	return p.Edit.Made(p.ix()) && !p.Hidden && (p.Exact() || !p.plot.Scheme.Queries())
}

func (p *painter) changed(s *plot.Spot) bool {
	return p.marksChanges() && !s.Empty() && p.Edit.Changed(s.Window)
}

// A fill is the look of a spot: an ink, and the glyph that stands for it where there is no colour.
type fill struct {
	ink     canvas.Ink // zero for an empty spot
	texture string
}

// fillOf returns the look of the spot in column i and row j. Class colours fade outside the focus,
// as long as single cells can be seen.
func (p *painter) fillOf(i, j int) fill {
	s := p.plot.At(i, j)
	if s.Empty() || s.Value == 1 && p.hidesUnique() {
		return fill{}
	}
	if shade, ok := p.plot.Shade(i, j); ok {
		return fill{ink: canvas.Shade(shade), texture: shade.Texture()}
	}
	if !p.byClass() {
		return blockFill(colouring.Neutral)
	}
	colour := p.Colours.Of(int(s.Class))
	f := blockFill(colour)
	inFocus := p.likeCursor(s) || p.Focus == OnWindow && p.Cursor.Contains(s.Window)
	if p.Exact() && !inFocus {
		f.ink = canvas.Faded(colour)
	}
	return f
}

func blockFill(colour int) fill {
	return fill{ink: canvas.Block(colour), texture: canvas.Texture(colour)}
}

// setHalves paints the two pixels of a terminal cell. Without colour the upper one decides,
// unless it is empty.
func setHalves(c canvas.Canvas, x, y int, upper, lower fill) {
	switch {
	case upper.ink == 0 && lower.ink == 0:
	case c.Theme.Plain() && upper.ink == 0:
		c.Set(x, y, lower.texture, canvas.Plain)
	case c.Theme.Plain():
		c.Set(x, y, upper.texture, canvas.Plain)
	case upper.ink == lower.ink:
		c.Set(x, y, "", canvas.Style{Bg: upper.ink})
	case upper.ink == 0:
		c.Set(x, y, "▄", canvas.Style{Fg: lower.ink})
	default:
		c.Set(x, y, "▀", canvas.Style{Fg: upper.ink, Bg: lower.ink})
	}
}
