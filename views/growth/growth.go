// Package growth plots how counts grow with the length n of a text.
//
// Each count is divided by n, and n doubles from one step of the horizontal axis to the
// next. So whatever grows like n is a level line, and whatever grows like n log n is a
// straight line that rises. Those two are drawn as well, to compare with.
package growth

import (
	"fmt"
	"math"
	"slices"

	"bass/views/canvas"
	"bass/views/glyph"
)

// A Plot holds counts that were taken at lengths that double.
type Plot struct {
	Lengths []int
	Series  []Series
}

// A Series is one kind of count, with a value for each of the plot's lengths.
type Series struct {
	Name   string
	Values []int64
}

// The series take these marks and inks in turn. The marks tell them apart without colour.
var (
	marks = []string{"●", "■", "▲", "◆", "×", "+", "○", "□", "△"}
	inks  = []canvas.Ink{canvas.Good, canvas.Bad, canvas.Accent, canvas.Contrast}
)

const (
	gutter    = 8  // cells left of the vertical axis, for its numbers
	nameWidth = 12 // cells right of the curves, for their names
)

// A curve is a line of the plot. Its heights are counts divided by n.
type curve struct {
	name    string
	heights []float64
	mark    string // "" for the two curves that are there to compare with
	style   canvas.Style
}

// curves returns the curves of n and n log n, and then those of the series.
func (p Plot) curves() []curve {
	linear := curve{name: "n", style: canvas.Faint}
	logarithmic := curve{name: "n log₂ n", style: canvas.Faint}
	for _, n := range p.Lengths {
		linear.heights = append(linear.heights, 1)
		logarithmic.heights = append(logarithmic.heights, math.Log2(float64(n)))
	}
	curves := []curve{linear, logarithmic}
	for i, series := range p.Series {
		c := curve{name: series.Name, mark: marks[i%len(marks)], style: canvas.Style{Fg: inks[i%len(inks)]}}
		for j, value := range series.Values {
			c.heights = append(c.heights, float64(value)/float64(p.Lengths[j]))
		}
		curves = append(curves, c)
	}
	return curves
}

// Draw paints the plot. Under it stand the numbers at one of the lengths, the one with
// the index selected.
func (p Plot) Draw(c canvas.Canvas, selected int) {
	if len(p.Lengths) == 0 {
		return
	}
	selected = min(max(selected, 0), len(p.Lengths)-1)
	curves := p.curves()
	captions := min(len(p.Series), c.H/3)
	axisRow := c.H - captions - 2 // the lengths and the captions come below it
	f := frame{width: c.W - gutter - 1 - nameWidth, height: axisRow - 1, points: len(p.Lengths)}
	if f.width < 2 || f.height < 2 {
		c.Paragraph(0, "There is no room for the plot.", canvas.Faint)
		return
	}
	for _, curve := range curves {
		f.top = max(f.top, slices.Max(curve.heights))
	}
	c.Line(0, 0, "Divided by n: a level line grows like n, a rising straight one like n log n.", canvas.Faint)
	f.drawVerticalAxis(c.From(0, 1))
	p.drawLengths(c.From(0, axisRow), f, selected)
	f.drawCurves(c.From(gutter+1, 1), curves, selected)
	f.drawNames(c.From(gutter+f.width+2, 1), curves)
	for i := range captions {
		p.drawCaption(c.From(0, axisRow+2+i), p.Series[i], curves[len(curves)-len(p.Series)+i], selected)
	}
}

// drawLengths draws the horizontal axis. It labels the selected length, and as many
// others as have room.
func (p Plot) drawLengths(c canvas.Canvas, f frame, selected int) {
	c.Set(gutter, 0, "└", canvas.Faint)
	c.Run(gutter+1, gutter+f.width, 0, "─", canvas.Faint)
	c.Line(gutter+f.width+2, 0, "length n", canvas.Faint)
	labelWidth := len(glyph.Number(p.Lengths[len(p.Lengths)-1]))
	every := 1
	for every < f.points && f.column(every) < labelWidth+2 {
		every++
	}
	for i, n := range p.Lengths {
		x := gutter + 1 + f.column(i)
		style := canvas.Faint
		if i == selected {
			style = canvas.Lit
		}
		c.Set(x, 0, "┬", style)
		if (i-selected)%every == 0 {
			label := glyph.Number(n)
			c.Put(x-len(label)/2, 1, label, style)
		}
	}
}

// drawCaption writes a line such as "● events at n = 64: 192 ≈ 3.00 n ≈ 0.500 n log₂ n".
func (p Plot) drawCaption(c canvas.Canvas, series Series, curve curve, selected int) {
	n := p.Lengths[selected]
	height := curve.heights[selected]
	caption := fmt.Sprintf(" at n = %s: %s ≈ %s n", glyph.Number(n), glyph.Number(series.Values[selected]), ratio(height))
	if n > 1 {
		caption += fmt.Sprintf(" ≈ %s n log₂ n", ratio(height/math.Log2(float64(n))))
	}
	x := c.Put(0, 0, curve.mark+" "+series.Name, curve.style)
	c.Line(x, 0, caption, canvas.Plain)
}

// ratio writes a number with three significant digits, and never with an exponent.
func ratio(r float64) string {
	if r == 0 {
		return "0"
	}
	decimals := max(2-int(math.Floor(math.Log10(r))), 0)
	return fmt.Sprintf("%.*f", decimals, r)
}
