package grid

// This file draws the views in which a cell is half a character, or less.

import (
	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/plot"
)

func (p *painter) drawPixels(c canvas.Canvas) {
	marked, marks := p.scaledMarks(), p.marksPixels()
	pixel := func(i, j int) fill {
		if s := p.plot.At(i, j); marks && !s.Empty() && (s.Pattern || len(marked) > 0 && marked[[2]int{i, j}]) {
			return p.patternFill(s)
		}
		return p.fillOf(i, j)
	}
	for y := range c.H {
		for i, j := 0, 2*(c.H-1-y); i < p.X.Count; i++ {
			upper, lower := pixel(i, j+1), pixel(i, j)
			if c.Theme.Plain() && lower.texture == patternMark {
				upper = lower
			}
			setHalves(c, i, y, upper, lower)
		}
	}
	if p.Zoom == Overview && p.Boxed {
		p.drawBox(c)
	}
	if i, j := p.Place(p.Cursor); p.Has(i, j) {
		c.Set(i, p.line(j), "◆", p.over(i, j))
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

// scaledMarks returns the pixels of a scaled triangle that hold a pattern.
func (p *painter) scaledMarks() map[[2]int]bool {
	if p.Projection != plot.Triangle {
		return nil
	}
	marked := map[[2]int]bool{}
	for _, found := range p.marksOf(p.frame).found {
		i, j := p.Place(found)
		marked[[2]int{i, j}] = true
	}
	return marked
}

// over returns the style of a glyph that lies on a pixel and leaves its colour visible.
func (p *painter) over(i, j int) canvas.Style {
	if ink := p.fillOf(i, j).ink; ink != 0 {
		return canvas.Style{Bg: ink, Bold: true}
	}
	return canvas.Lit
}

// drawBox outlines, on the overview, what the closer view shows.
func (p *painter) drawBox(c canvas.Canvas) {
	near := p.near().frame()
	span := func(far, near plot.Axis) engine.Range {
		return engine.Range{L: clamp(far.Index(near.Origin), 0, far.Count-1), R: clamp(far.Index(near.Last()), 0, far.Count-1)}
	}
	xs, ys := span(p.X, near.X), span(p.Y, near.Y)
	left, right := max(xs.L-1, 0), min(xs.R+1, p.X.Count-1)
	top, bottom := max(p.line(ys.R)-1, 0), min(p.line(ys.L)+1, c.H-1)
	set := func(x, y int, line string) { c.Set(x, y, line, p.over(x, 2*(c.H-1-y))) }
	for y := top; y <= bottom; y++ {
		sides := [2]string{"│", "│"}
		switch y {
		case top:
			sides = [2]string{"┌", "┐"}
		case bottom:
			sides = [2]string{"└", "┘"}
		}
		for x := left; x <= right && (y == top || y == bottom); x++ {
			set(x, y, "─")
		}
		set(left, y, sides[0])
		set(right, y, sides[1])
	}
}
