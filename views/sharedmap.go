// This file draws the map of the passages that T shares with S. It is a dot plot: T runs to the
// right, S upward, and each passage is a rising stroke.

package views

import (
	"sort"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/plot"
)

// Mapped returns how many passages are on the map. Between long texts the shortest are left out, since any
// two texts have those in common: they are the ones under twice the typical length, which is due to chance.
func (v Shared) Mapped() int {
	const most, neverChance = 2000, 30
	all := v.Passages.Len()
	if all == 0 || v.ix().Len() <= shortText {
		return all
	}
	typical := v.Passages.At(all / 2).Len()
	shortest := min(2*typical, v.Passages.At(0).Len()/2, neverChance)
	return sort.Search(min(all, most), func(k int) bool { return v.Passages.At(k).Len() < shortest })
}

// A plotter draws the strokes of a map.
type plotter interface {
	stroke(m engine.Match, style canvas.Style)
}

// DrawMap paints a sentence on the window's longest common substring, and under it the map, in which
// that substring is the brightest stroke.
func (v Shared) DrawMap(c canvas.Canvas) {
	c = c.From(0, c.Sub(1, 0, c.W-2, c.H).Paragraph(0, v.sentence(), canvas.Plain))
	if c.H < 2 || c.W < v.mapGutter()+2 {
		return
	}
	var strokes plotter
	if v.spellsAxes(c.W, c.H) {
		strokes = v.drawSpeltAxes(c)
	} else {
		strokes = v.drawNumberedAxes(c)
	}
	for k := range v.Mapped() {
		strokes.stroke(v.Passages.At(k), canvas.Style{Fg: canvas.Good})
	}
	if v.Passages.Len() > 0 {
		strokes.stroke(v.Passages.At(v.Selected), canvas.Lit)
	}
	if v.Match.Len() > 0 {
		strokes.stroke(v.Match, canvas.Style{Fg: canvas.Contrast, Bg: canvas.Wash, Bold: true})
	}
}

// mapGutter returns the cells left of the strokes.
func (v Shared) mapGutter() int { return max(len(glyph.Number(len(v.Other))), len("S ^")) + 2 }

// symbolPitch is the width of a symbol on a map whose axes are spelt.
const symbolPitch = 2

// spellsAxes reports whether a map of some size has a column for each symbol of T, and a row for each of S.
func (v Shared) spellsAxes(w, h int) bool {
	return v.Words == nil && len(v.Other) < h && v.mapGutter()+symbolPitch*v.ix().Len() <= w
}

// PositionAt returns the position of T that a column shows, when DrawMap has some size.
func (v Shared) PositionAt(x, w, h int) int {
	x = max(x-v.mapGutter(), 0)
	if v.spellsAxes(w, h-len(canvas.Wrap(v.sentence(), w-2))) {
		return 1 + x/symbolPitch
	}
	columns := max(w-v.mapGutter()-1, 1)
	return 1 + scale(2*min(x, columns-1)+1, v.ix().Len(), 2*columns)
}

// scale returns value·to/from, rounded down.
func scale(value, to, from int) int { return int(int64(value) * int64(to) / int64(from)) }

// A symbolPlot has a cell for each symbol of T and each of S, and writes a passage along its stroke.
type symbolPlot struct {
	canvas.Canvas
	subject Subject
}

func (v Shared) drawSpeltAxes(c canvas.Canvas) symbolPlot {
	gutter, rows := v.mapGutter(), len(v.Other)
	for j, symbol := range v.Other {
		c.Put(gutter-3, rows-1-j, v.spelling().Symbol(symbol), canvas.Strong)
	}
	for i, symbol := range v.ix().Text() {
		c.Put(gutter+symbolPitch*i, rows, v.spelling().Symbol(symbol), canvas.Strong)
		for y := range rows {
			c.Set(gutter+symbolPitch*i, y, "·", canvas.Faint)
		}
	}
	c.Put(0, 0, "S", canvas.Faint)
	c.Put(gutter+symbolPitch*v.ix().Len()+1, rows, "T", canvas.Faint)
	return symbolPlot{Canvas: c.Sub(gutter, 0, c.W, rows), subject: v.Subject}
}

func (p symbolPlot) stroke(m engine.Match, style canvas.Style) {
	for i, symbol := range p.subject.ix().Substring(m.Text) {
		p.Put(symbolPitch*(m.Text.L-1+i), p.H-m.Other.L-i, p.subject.spelling().Symbol(symbol), style)
	}
}

// A dotPlot draws strokes in Braille characters, each of which has two dots by four.
type dotPlot struct {
	canvas.Canvas
	n, m int    // the lengths of T and S
	bits []rune // for each cell, its dots
}

// drawNumberedAxes marks the end of the selected passage among the positions of T.
func (v Shared) drawNumberedAxes(c canvas.Canvas) dotPlot {
	gutter, rows, n := v.mapGutter(), c.H-1, v.ix().Len()
	columns := c.W - gutter - 1
	for y := range rows {
		c.Set(gutter-1, y, "│", canvas.Faint)
	}
	c.Right(gutter-1, rows-1, "1", canvas.Faint)
	c.Right(gutter-1, 0, glyph.Number(len(v.Other)), canvas.Faint)
	if rows > 2 {
		c.Right(gutter-1, rows/2, "S ↑", canvas.Strong)
	}
	c.Right(gutter-1, rows, "T →", canvas.Strong)

	marked := -1
	if v.Passages.Len() > 0 {
		marked = scale(v.Passages.At(v.Selected).Text.R-1, columns, n)
		c.Set(gutter+marked, rows, "▲", canvas.Lit)
	}
	var locus plot.Locus
	if v.Records != nil {
		locus = v.Records.Locus
	}
	for _, tick := range plot.Positions(plot.Axis{Origin: 1, Span: n, Count: columns}, n, 1, locus) {
		if marked < tick.Cell || marked > tick.Cell+canvas.Width(tick.Label) {
			c.Line(gutter+tick.Cell, rows, "╵"+tick.Label, canvas.Faint)
		}
	}
	return dotPlot{Canvas: c.Sub(gutter, 0, columns, rows), n: n, m: len(v.Other), bits: make([]rune, columns*rows)}
}

// brailleBits has the bit of each dot of a cell, by row and column.
var brailleBits = [4][2]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// braille has the character for each set of bits, so that a dot allocates nothing.
var braille = func() (characters [256]string) {
	for bits := range characters {
		characters[bits] = string('\u2800' + rune(bits))
	}
	return characters
}()

// stroke draws a passage two dots thick. It stops short of its end, so that even one symbol that
// differs breaks a diagonal.
func (p dotPlot) stroke(m engine.Match, style canvas.Style) {
	const gap = 2 // dots
	width, height := 2*p.W, 4*p.H
	left, right := scale(m.Text.L-1, width, p.n), scale(m.Text.R, width, p.n)
	bottom, top := scale(m.Other.L-1, height, p.m), scale(m.Other.R, height, p.m)
	steps := max(right-left, top-bottom, 1)
	drawn := steps
	if m.Text.R < p.n && m.Other.R < p.m {
		drawn -= min(gap, steps/2)
	}
	for i := range drawn {
		x := left + scale(i, right-left, steps)
		y := height - 1 - bottom - scale(i, top-bottom, steps)
		p.dot(x, y, style)
		p.dot(x, max(y-1, 0), style)
	}
}

func (p dotPlot) dot(x, y int, style canvas.Style) {
	cell := &p.bits[y/4*p.W+x/2]
	*cell |= brailleBits[y%4][x%2]
	p.Set(x/2, y/4, braille[*cell], style)
}
