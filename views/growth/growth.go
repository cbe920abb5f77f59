// Package growth plots, for a terminal, how numbers grow with the length n of a text.
package growth

import (
	"fmt"
	"math"
	"slices"

	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/chart"
)

// A Chart holds the numbers of an experiment, as curves over the lengths. If the lengths double and
// all curves are counts, they are divided by n, and drawn with n and n log n to compare with.
type Chart chart.Chart

// A Curve is one formula on one family of words.
type Curve = chart.Curve

// The curves take these marks and inks in turn. The marks tell them apart without colour, and in ASCII.
var (
	marks = []rune("●■▲◆×○▼ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	inks  = []canvas.Ink{canvas.Good, canvas.Bad, canvas.Accent, canvas.Contrast}
)

func markOf(curve int) string { return string(marks[curve%len(marks)]) }

func styleOf(curve int) canvas.Style { return canvas.Style{Fg: inks[curve%len(inks)]} }

// Draw paints the chart. Under it stand the numbers at the length with the index selected. An
// arrow points at those of the curve with the index picked, unless that is negative.
func (p Chart) Draw(c canvas.Canvas, selected, picked int) {
	if len(p.Lengths) == 0 {
		return
	}
	selected = min(max(selected, 0), len(p.Lengths)-1)
	captions := min(len(p.Curves), c.H/4)
	f := newFrame(chart.Chart(p).Layout(), c.W, c.H-captions-3) // less the heading and the axis
	if f.width < 2 || f.height < 2 {
		c.Paragraph(0, "There is no room for the plot.", canvas.Faint)
		return
	}
	c.Line(0, 0, f.heading(), canvas.Faint)
	f.drawVerticalAxis(c.From(0, 1))
	f.drawLengths(c.From(0, 1+f.height), selected)
	f.drawLines(c.From(f.gutter+1, 1), selected)

	first := max(min(picked, len(p.Curves)-1)-captions+1, 0) // The picked curve stays in sight.
	for row := range captions {
		p.drawCaption(c.From(0, f.height+3+row), first+row, selected, picked, f.Family == "")
	}
}

func (f frame) heading() string {
	if f.Guides != nil {
		return "Divided by n: a level line grows like n, a rising straight one like n log n."
	}
	return f.Quantity + " against the length n"
}

// drawLengths draws the horizontal axis. It labels the selected length, and as many
// others as have room.
func (f frame) drawLengths(c canvas.Canvas, selected int) {
	c.Set(f.gutter, 0, "└", canvas.Faint)
	c.Run(f.gutter+1, f.gutter+f.width, 0, "─", canvas.Faint)
	c.Line(f.gutter+f.width+2, 0, "length n", canvas.Faint)
	labelWidth := len(glyph.Number(slices.Max(f.Lengths)))
	steps := len(f.Lengths) - 1
	every := steps*(labelWidth+2)/f.width + 1
	for i := selected % every; i <= steps; i += every {
		x := f.gutter + 1 + f.column(i)
		style := canvas.Faint
		if i == selected {
			style = canvas.Lit
		}
		label := glyph.Number(f.Lengths[i])
		c.Set(x, 0, "┬", style)
		c.Put(max(x-len(label)/2, 0), 1, label, style)
	}
}

// drawCaption writes a line such as "● events at n = 64: 192 ≈ 3.00 n ≈ 0.500 n log₂ n".
func (p Chart) drawCaption(c canvas.Canvas, i, selected, picked int, withFamily bool) {
	curve := p.Curves[i]
	x := 0
	if picked >= 0 {
		x = 2
	}
	if picked == i {
		c.Put(0, 0, "›", canvas.Lit)
	}
	name := curve.Formula
	if withFamily && curve.Family != "" {
		name = curve.Family + ": " + name
	}
	x = c.Put(x, 0, markOf(i)+" "+glyph.Clean(name), styleOf(i))
	n := p.Lengths[selected]
	c.Line(x, 0, fmt.Sprintf(" at n = %s: %s", glyph.Number(n), describe(curve, curve.Values[selected], n)), canvas.Plain)
}

// describe writes a curve's value at the length n. A count is also compared with n and n log n.
func describe(curve Curve, value float64, n int) string {
	if math.IsNaN(value) {
		return "no value"
	}
	words := significant(value, 6)
	if value == math.Trunc(value) {
		words = chart.Number(value, 0)
	}
	if !curve.Count {
		return words
	}
	perSymbol := value / float64(n)
	words += " ≈ " + significant(perSymbol, 3) + " n"
	if n > 1 {
		words += " ≈ " + significant(perSymbol/math.Log2(float64(n)), 3) + " n log₂ n"
	}
	return words
}

// significant writes a number with at least that many significant digits.
func significant(x float64, digits int) string {
	if x == 0 {
		return "0"
	}
	return chart.Number(x, max(digits-1-int(math.Floor(math.Log10(math.Abs(x)))), 0))
}
