// This file draws the views in which a cell is half a character, or less.

package grid

import (
	"bass/views/canvas"
	"bass/views/internal/plot"
)

// A pixel is a column and a row of the picture.
type pixel struct{ i, j int }

// changedFill is the look of a pixel whose class the last edit changed.
var changedFill = fill{ink: canvas.Contrast, texture: changedMark}

func (p *painter) drawPixels(c canvas.Canvas) {
	marksPatterns := p.marksPixels()
	scaledPatterns := p.scaledPatterns()
	fillAt := func(i, j int) fill {
		switch s := p.plot.At(i, j); {
		case s.Empty():
			return fill{}
		case p.changed(s):
			return changedFill
		case marksPatterns && (s.Pattern || len(scaledPatterns) > 0 && scaledPatterns[pixel{i, j}]):
			return p.patternFill(s)
		}
		return p.fillOf(i, j)
	}
	for y := range c.H {
		j := 2 * (c.H - 1 - y)
		for i := range p.X.Count {
			upper, lower := fillAt(i, j+1), fillAt(i, j)
			if c.Theme.Plain() && (lower.texture == patternMark || lower == changedFill) {
				upper = lower
			}
			setHalves(c, i, y, upper, lower)
		}
	}
	if p.Zoom == Overview && p.Boxed {
		p.drawBox(c)
	}
	if i, j := p.Place(p.Cursor); p.Has(i, j) {
		c.Set(i, p.line(j), "◆", p.styleOver(i, j))
	}
}

// marksPixels reports whether patterns are marked. A query's colours show them already.
func (p *painter) marksPixels() bool {
	d := p.View.Dict
	return !p.plot.Scheme.Queries() && !d.Implicit() && d.Len() > 0
}

// patternFill returns the look of a pixel that holds a pattern. A glyph would take the colour
// from the pixel that shares its character, so the mark is the pixel itself.
func (p *painter) patternFill(s *plot.Spot) fill {
	if p.byClass() {
		return fill{ink: canvas.Deep(p.Colours.Of(int(s.Class))), texture: patternMark}
	}
	return fill{ink: canvas.Good, texture: patternMark}
}

// scaledPatterns returns the pixels of a scaled triangle that hold a pattern.
func (p *painter) scaledPatterns() map[pixel]bool {
	if p.Projection != plot.Triangle {
		return nil
	}
	marked := map[pixel]bool{}
	for _, found := range p.marksOf(p.frame).found {
		i, j := p.Place(found)
		marked[pixel{i, j}] = true
	}
	return marked
}

// styleOver returns the style of a glyph that lies on a pixel and leaves its colour visible.
func (p *painter) styleOver(i, j int) canvas.Style {
	if ink := p.fillOf(i, j).ink; ink != 0 {
		return canvas.Style{Bg: ink, Bold: true}
	}
	return canvas.Lit
}

// drawBox outlines, on the overview, what the closer view shows.
func (p *painter) drawBox(c canvas.Canvas) {
	near := p.closerView().frame()
	covered := func(far, near plot.Axis) (first, last int) {
		return clamp(far.Index(near.Origin), 0, far.Count-1), clamp(far.Index(near.Last()), 0, far.Count-1)
	}
	firstColumn, lastColumn := covered(p.X, near.X)
	lowestRow, highestRow := covered(p.Y, near.Y)
	left, right := max(firstColumn-1, 0), min(lastColumn+1, p.X.Count-1)
	top, bottom := max(p.line(highestRow)-1, 0), min(p.line(lowestRow)+1, c.H-1)
	set := func(x, y int, line string) { c.Set(x, y, line, p.styleOver(x, 2*(c.H-1-y))) }
	for x := left; x <= right; x++ {
		set(x, top, "─")
		set(x, bottom, "─")
	}
	for y := top; y <= bottom; y++ {
		set(left, y, "│")
		set(right, y, "│")
	}
	set(left, bottom, "└")
	set(right, bottom, "┘")
	set(left, top, "┌")
	set(right, top, "┐")
}
