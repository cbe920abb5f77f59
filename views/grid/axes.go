// This file draws the axes of the skyline and the heat map. The triangle borrows the horizontal one.

package grid

import (
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/plot"
)

// symbol returns the symbol at a position, cut to a width.
func (p *painter) symbol(position, width int) string {
	return p.spelling().Short(p.ix().Substring(engine.Range{L: position, R: position}), width)
}

// coordinate returns the number that the axes give a position.
func (p *painter) coordinate(position int) int {
	if p.Locus != nil {
		_, position = p.Locus(position)
	}
	return position
}

// emphasis lights the cursor's own label, and leaves the window's others plain.
func emphasis(cursor, window bool) canvas.Style {
	switch {
	case cursor:
		return canvas.Lit
	case window:
		return canvas.Plain
	}
	return canvas.Faint
}

func (p *painter) inWindow(position int) bool {
	return p.Cursor.L <= position && position <= p.Cursor.R
}

// drawAxes draws both axes of a view whose diagonal lies flat.
func (p *painter) drawAxes(c canvas.Canvas) {
	p.drawLengths(c.Sub(0, 0, p.gutter(), p.lines()))
	c.Put(0, p.lines(), "len", canvas.Faint)
	c = c.From(p.gutter(), p.lines())
	switch {
	case p.letters:
		p.drawLetters(c)
	case p.Projection == plot.Skyline:
		p.drawSkylineMarks(c)
	}
	p.drawPositions(c.From(0, p.axisLines()-1))
}

// drawLengths labels the rows. A line of pixels has the label of its upper row, unless the lower is the cursor's.
func (p *painter) drawLengths(c canvas.Canvas) {
	cursor := p.corner.j
	if !p.IsLinear() {
		p.drawScaledLengths(c, cursor)
		return
	}
	for j := range p.Y.Count {
		if j == cursor || !p.pixels() || j%2 == 1 && j-1 != cursor {
			c.Right(c.W-1, p.line(j), strconv.Itoa(p.Y.At(j)), emphasis(j == cursor, false))
		}
	}
}

// drawScaledLengths labels a logarithmic axis with round lengths, and with the cursor's.
func (p *painter) drawScaledLengths(c canvas.Canvas, cursor int) {
	line := p.line(clamp(cursor, 0, p.Y.Count-1))
	for _, tick := range plot.RoundLengths(p.Y, clamp(p.Y.Count/8, 4, 8)) {
		if y := p.line(tick.Cell); y != line {
			c.Right(c.W-1, y, tick.Label, canvas.Faint)
		}
	}
	c.Right(c.W-1, line, plot.Brief(int64(p.Cursor.Len()), c.W-1), canvas.Lit)
}

// drawPositions labels the columns with their positions and, where they fit, the symbols.
func (p *painter) drawPositions(c canvas.Canvas) {
	digits := len(strconv.Itoa(min(p.X.Last(), p.View.n())))
	if p.pixels() || digits >= p.cellW {
		p.drawRuler(c)
		return
	}
	for i := range p.X.Count {
		label := strconv.Itoa(p.coordinate(p.X.At(i)))
		if room := p.cellW - digits - 2; p.Zoom == Strings && room >= 2 {
			label += " " + p.symbol(p.X.At(i), room)
		}
		c.Put(i*p.cellW+(p.cellW-canvas.Width(label))/2, 0, label, p.columnStyle(i))
	}
}

func (p *painter) columnStyle(i int) canvas.Style {
	return emphasis(p.X.At(i) == p.Cursor.L, p.inWindow(p.X.At(i)))
}

var copyStyle = canvas.Style{Fg: canvas.Good, Bold: true}

// drawLetters writes the symbols. Those of the cursor's other copies stand out.
func (p *painter) drawLetters(c canvas.Canvas) {
	copyEnd := 0
	for i := range p.X.Count {
		l := p.X.At(i)
		if !p.Hidden && p.copyStartsAt(l) {
			copyEnd = l + p.Cursor.Len() - 1
		}
		style := p.columnStyle(i)
		if l <= copyEnd && !p.inWindow(l) {
			style = copyStyle
		}
		s := p.symbol(l, max(p.cellW-1, 2))
		if canvas.Width(s) > p.cellW {
			s = "·"
		}
		c.Put(i*p.cellW+(p.cellW-canvas.Width(s))/2, 0, s, style)
	}
}

func (p *painter) copyStartsAt(l int) bool {
	w := engine.Range{L: l, R: l + p.Cursor.Len() - 1}
	return w.R <= p.View.n() && p.ix().First(w) == p.ix().First(p.Cursor)
}

// drawSkylineMarks marks the columns in which a pattern starts, and over that the cursor's string.
func (p *painter) drawSkylineMarks(c canvas.Canvas) {
	c = c.Sub(0, 0, p.X.Count, 1)
	c.Run(0, c.W, 0, "─", canvas.Faint)
	for i := range p.patternColumns() {
		c.Set(i, 0, "•", canvas.Plain)
	}
	for i := range p.X.Count {
		if p.marksCopies() && p.columnHasCopy(i) {
			c.Set(i, 0, "△", copyStyle)
		}
	}
	c.Set(p.X.Index(p.Cursor.L), 0, "▲", canvas.Lit)
}

// columnHasCopy reports whether the cursor's string starts in column i. Of several columns that show
// one position, only the middle one counts.
func (p *painter) columnHasCopy(i int) bool {
	starts := p.X.Values(i)
	if starts.L > p.View.n() || p.X.Index(starts.L) != i {
		return false
	}
	stretch := engine.Range{L: starts.L, R: min(starts.R+p.Cursor.Len()-1, p.View.n())}
	return p.ix().CountIn(p.Cursor, stretch) > 0
}

// patternColumns returns the columns in which a pattern starts, unless most do.
func (p *painter) patternColumns() map[int]bool {
	columns := map[int]bool{}
	for _, found := range p.marksOf(p.frame).found {
		if i := p.X.Index(found.L); p.X.Has(i) {
			columns[i] = true
		}
	}
	if 2*len(columns) > p.X.Count {
		return nil
	}
	return columns
}

func (p *painter) marksCopies() bool {
	return !p.Hidden && p.cursor.Occurrences > 1 && p.View.Dict.Ready(engine.ForOccurrences)
}

// drawRuler writes round positions. Under a heat map, the stretch that the window covers is lit.
func (p *painter) drawRuler(c canvas.Canvas) {
	from, to := p.X.Count, -1 // the lit columns, of which there are none yet
	if p.Projection == plot.HeatMap {
		from, to = max(p.X.Index(p.Cursor.L), 0), min(p.X.Index(p.Cursor.R), p.X.Count-1)
		c.Run(from, to, 0, "▔", canvas.Lit)
	}
	for _, tick := range plot.Positions(p.X, p.View.n(), float64(p.cellW), p.Locus) {
		x := tick.Cell*p.cellW + (p.cellW-1)/2
		if label := "╵" + tick.Label; x+canvas.Width(label) <= c.W {
			c.Put(x, 0, label, emphasis(from <= x && x <= to, tick.Record || !p.Exact()))
		}
	}
}
