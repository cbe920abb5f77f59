// This file draws the views in which a cell is half a character, or less.

package grid

import (
	"cmp"
	"iter"
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/plot"
	"bass/views/internal/tile"
)

// A pixel is a column and a row of the picture.
type pixel struct{ i, j int }

// The looks of the pixels that are marks. A glyph would take the colour from the other pixel of its
// character, so the mark is the pixel itself.
var (
	windowFill  = tile.Fill{Ink: canvas.Contrast, Texture: tile.Window}
	changedFill = tile.Fill{Ink: canvas.Contrast, Texture: changedMark}
	patternFill = tile.Fill{Ink: canvas.Pattern, Texture: tile.Pattern}
)

func (p *painter) drawPixels(c canvas.Canvas) {
	patterns, _ := p.patternPixels()
	fillAt := func(i, j int) tile.Fill {
		switch s := p.plot.At(i, j); {
		case s.Empty():
			return tile.Fill{}
		case p.changed(s):
			return changedFill
		case len(patterns) > 0 && patterns[pixel{i, j}]:
			return patternFill
		}
		return p.fillOf(i, j)
	}
	for y := range c.H {
		j := p.rowAt(y)
		for i := range p.X.Count {
			text, style := p.character(pixel{i, j}, fillAt(i, j+1), fillAt(i, j))
			c.Run(i*p.cellW, (i+1)*p.cellW-1, y, text, style)
			if text == tile.Column.Line() && p.cellW > 1 {
				c.Set(i*p.cellW+1, y, "", style)
			}
		}
	}
	if p.Zoom == Overview && p.Boxed && !p.closerView().frame().showsAll() {
		p.drawBox(c)
	}
	if i, j := p.corner.i, p.corner.j; p.Has(i, j) && !p.hasCorner() {
		c.Set(i*p.cellW, p.line(j), tile.Window, p.styleOver(i, j))
	}
}

// hasCorner reports whether the window is a bright pixel between two lit arms. Otherwise it needs a glyph.
func (p *painter) hasCorner() bool {
	return p.theme.Fades() && p.armAt(p.corner.i, p.corner.j) != tile.NoArm && !p.marksChanges()
}

// character returns what shows a pixel and the one above it. Without colour a mark decides, and
// otherwise the upper pixel.
func (p *painter) character(at pixel, upper, lower tile.Fill) (string, canvas.Style) {
	switch {
	case at == p.corner && p.hasCorner():
		lower = windowFill
	case at == pixel{p.corner.i, p.corner.j - 1} && p.hasCorner():
		upper = windowFill
	}
	arm := tile.NoArm
	if !p.theme.Fades() {
		arm = max(p.armAt(at.i, at.j), p.armAt(at.i, at.j+1))
	}
	switch plain := p.theme.Plain(); {
	case upper.Ink == 0 && lower.Ink == 0:
		return "", canvas.Plain
	case plain && (lower == patternFill || lower == changedFill):
		return lower.Texture, canvas.Plain
	case plain && arm != tile.NoArm && upper != patternFill && upper != changedFill:
		return arm.Line(), canvas.Plain
	case plain:
		return cmp.Or(upper.Texture, lower.Texture), canvas.Plain
	case upper.Ink == lower.Ink:
		return arm.Line(), canvas.Style{Bg: upper.Ink}
	case upper.Ink == 0:
		return "▄", canvas.Style{Fg: lower.Ink}
	}
	return "▀", canvas.Style{Fg: upper.Ink, Bg: lower.Ink}
}

// patternPixels returns the pixels that hold a pattern, unless there are so many that they would hide
// the blocks. A query's colours show the patterns already.
func (p *painter) patternPixels() (marked map[pixel]bool, tooMany bool) {
	if p.plot.Scheme.Queries() || p.View.Dict.Len() == 0 || !p.IsLinear() {
		return nil, false
	}
	most := p.X.Count
	cells := p.patternCells()
	if !p.Exact() {
		if _, few := p.marking(p.frame); !few {
			return nil, true
		}
		most /= 2
		cells = slices.Values(p.marksOf(p.frame).found)
	}
	marked = map[pixel]bool{}
	for w := range cells {
		if i, j := p.Place(w); p.Has(i, j) {
			marked[pixel{i, j}] = true
		}
		if len(marked) > most {
			return nil, true
		}
	}
	return marked, false
}

// patternCells yields the patterns of an exact picture.
func (p *painter) patternCells() iter.Seq[engine.Range] {
	return func(yield func(engine.Range) bool) {
		for i := range p.X.Count {
			for j := range p.Y.Count {
				if s := p.plot.At(i, j); s.Pattern && !yield(s.Window) {
					return
				}
			}
		}
	}
}

// styleOver returns the style of a glyph that lies on a pixel and leaves its colour visible.
func (p *painter) styleOver(i, j int) canvas.Style {
	if ink := p.fillOf(i, j).Ink; ink != 0 {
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
	left, right := max(firstColumn*p.cellW-1, 0), min((lastColumn+1)*p.cellW, p.width()-1)
	top, bottom := max(p.line(highestRow)-1, 0), min(p.line(lowestRow)+1, c.H-1)
	set := func(x, y int, line string) { c.Set(x, y, line, p.styleOver(x/p.cellW, p.rowAt(y))) }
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
