package steps

import (
	"fmt"
	"strings"

	"bass/views/canvas"
)

// longestLine is the most cells of a caption's line that are easy to read.
const longestLine = 100

// Draw paints step i. The formula and the pictures stay in place from step to step.
func (s Story) Draw(c canvas.Canvas, i int) {
	c = c.Sub(1, 0, c.W-2, c.H)
	s.drawRecap(c.From(0, s.drawStep(c, i)+1), i)
}

// drawStep returns the rows that it took.
func (s Story) drawStep(c canvas.Canvas, i int) int {
	prose := c.Sub(0, 0, longestLine, c.H)
	y := 0
	for _, line := range wrap(s.Steps[i].Caption, prose.W) {
		prose.Put(0, y, line, canvas.Plain)
		y++
	}
	y = max(y, 2)
	if c.H > 20 {
		y++
	}
	if y = s.Steps[i].drawFormula(c, y); c.H > 16 {
		y++
	}
	return y + s.Steps[i].sheet.Draw(c.From(0, y))
}

// glue keeps a relation, or a number of events, on one line, with spaces that do not break.
var glue = strings.NewReplacer(" = ", "\u00a0=\u00a0", " ≤ ", "\u00a0≤\u00a0", " event", "\u00a0event")

func wrap(caption string, width int) []string {
	lines := canvas.Wrap(glue.Replace(caption), width)
	for i := range lines {
		lines[i] = strings.ReplaceAll(lines[i], "\u00a0", " ")
	}
	return lines
}

// drawRecap keeps the formulas before step i at the bottom, where there is room to spare.
func (s Story) drawRecap(c canvas.Canvas, i int) {
	const leastRows = 7
	if i == 0 || c.H < leastRows {
		return
	}
	rows := min(i, c.H-2)
	c = c.From(0, c.H-rows-1)
	c.Run(c.Put(0, 0, "so far ", canvas.Faint), c.W, 0, "─", canvas.Faint)
	for y := 1; y <= rows; y++ {
		k := i - rows + y
		c.Line(0, y, fmt.Sprintf("%2d  %s", k, unlit.Replace(s.Steps[k-1].formula)), canvas.Faint)
	}
}

// drawFormula returns the row after it.
func (s Step) drawFormula(c canvas.Canvas, y int) int {
	style := canvas.Strong
	for _, line := range canvas.Wrap(s.formula, c.W) {
		x := 0
		for _, r := range line {
			mark := string(r)
			if r == '«' {
				style = canvas.Chosen
			}
			if (r == '«' || r == '»') && !c.Theme.Plain() {
				mark = " "
			}
			if x = c.Put(x, y, mark, style); r == '»' {
				style = canvas.Strong
			}
		}
		y++
	}
	return y
}
