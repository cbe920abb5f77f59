// This file draws the line under a long text that shows where its patterns lie.

package views

import (
	"bass/engine"
	"bass/views/canvas"
)

// A Density counts, for equal parts of the text, the occurrences that start there.
type Density []int64

// NewDensity takes one Count query for each part.
func NewDensity(d *engine.Dictionary, parts int) Density {
	n := d.Index().Len()
	counts := make(Density, max(min(parts, n), 1))
	var after int64 // the occurrences that start in the parts after this one
	for i := len(counts) - 1; i >= 0; i-- {
		from := d.Count(span(counts.Start(i, n), n))
		counts[i] = from - after
		after = from
	}
	return counts
}

// Start returns the first position of part i of a text of length n.
func (d Density) Start(i, n int) int {
	return 1 + int((int64(i)*int64(n)+int64(len(d))-1)/int64(len(d)))
}

// eighths are bars from empty to a whole cell.
var eighths = []string{" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"}

// Draw paints the whole text on one line, with the window's part of it lit.
func (d Density) Draw(c canvas.Canvas, s Subject) {
	const slack = 0.05 // Parts differ in length by one, which must not make their bars differ.
	n := s.ix().Len()
	most := int64(1)
	for _, count := range d {
		most = max(most, count)
	}
	for i, count := range d {
		hasBar := count > 0 && !s.Hidden
		inWindow := d.Start(i, n) <= s.Window.R && d.Start(i+1, n) > s.Window.L
		switch {
		case hasBar:
			style := canvas.Style{Fg: canvas.Good}
			if inWindow {
				style = canvas.Lit
			}
			c.Set(i, 0, eighths[1+int(6*float64(count)/float64(most)+slack)], style)
		case inWindow:
			c.Set(i, 0, "━", canvas.Lit)
		default:
			c.Set(i, 0, "·", canvas.Faint)
		}
	}
}
