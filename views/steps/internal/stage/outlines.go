// Rectangles are drawn as outlines on the grid. Each has a colour and a letter of its own. The letter
// stands in its bottom right corner, and again under the diagonal with what the rectangle stands for.

package stage

import (
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/tape"
)

// An Outline is the cells of some rows, from column 1 to a last column.
type Outline struct {
	LastColumn int
	Rows       engine.Range
	Label      string
	Faded      bool // it has no colour, as it does not count
	Hidden     bool // only its room is kept, for a later step
}

// outlineMarkers are the inks of the outlines in turn.
var outlineMarkers = []int{9, 7, 5, 4, 2, 0}

// OutlineName returns the letter of a grid's outline number i, counted from 0.
func OutlineName(i int) string { return string(rune('A' + i)) }

func (o Outline) labelWidth() int { return len(" A  ") + canvas.Width(o.Label) }

// drawOutlines returns the lines that their labels take.
func (g Grid) drawOutlines(p *painter, c canvas.Canvas, layout gridLayout) (lines int) {
	order := make([]int, len(g.Outlines))
	for i := range order {
		order[i] = i
	}
	order = slices.DeleteFunc(order, func(i int) bool { return g.Outlines[i].Hidden })
	inkOf := func(i int) canvas.Ink {
		if g.Outlines[i].Faded {
			return canvas.Dim
		}
		return canvas.Marker(outlineMarkers[i%len(outlineMarkers)])
	}

	// A narrow one comes later, so that where two share a side, each shows at its own corner.
	slices.SortStableFunc(order, func(a, b int) int { return g.Outlines[b].LastColumn - g.Outlines[a].LastColumn })
	for _, i := range order {
		g.Outlines[i].drawSides(p, c, layout, inkOf(i))
	}
	// The labels stand in the empty corner, under the diagonal.
	top := max(len(layout.rows)*layout.height-len(g.Outlines), layout.height)
	left := g.labelStart(p, layout, top, c.W-g.needs().beside)
	for _, i := range order {
		chip := canvas.Style{Bg: inkOf(i), Bold: true}
		right, bottom := g.Outlines[i].corner(p, layout)
		c.Set(right, bottom, OutlineName(i), chip)
		x := c.Put(left, top+i, " "+OutlineName(i)+" ", chip)
		c.Line(x+1, top+i, g.Outlines[i].Label, canvas.Plain)
	}
	return top + len(g.Outlines)
}

// labelStart returns where a label starts on a line: after the position, but no later than a limit
// unless that would cover a cell.
func (g Grid) labelStart(p *painter, layout gridLayout, y, limit int) int {
	row := layout.rows[max(len(layout.rows)-1-y/layout.height, 0)]
	pastCells := p.axis.start(tape.Find(p.axis.slots, row.R)+1) + 1
	return max(min(pastCells+positionRoom+len(strconv.Itoa(g.Shown.R)), limit), pastCells)
}

// corner returns the last character of the outline's bottom right cell.
func (o Outline) corner(p *painter, layout gridLayout) (x, y int) {
	x = p.axis.start(tape.Find(p.axis.slots, o.LastColumn)+1) - 1
	return x, layout.top(tape.Find(layout.rows, o.Rows.L)) + layout.height - 1
}

// drawSides leaves out the top of a rectangle that reaches the end of the text, and the left side,
// which is the grid's own.
func (o Outline) drawSides(p *painter, c canvas.Canvas, layout gridLayout, ink canvas.Ink) {
	set := func(x, y int, side string) {
		if text, style := c.At(x, y); strings.Contains("·░▂▔▐", text) { // Letters and marks stay.
			c.Set(x, y, side, canvas.Style{Fg: ink, Bg: style.Bg})
		}
	}
	right, bottom := o.corner(p, layout)
	top := layout.top(tape.Find(layout.rows, o.Rows.R))
	for x := p.axis.start(0); x < right; x++ {
		if o.Rows.R < len(p.scene.Text.Symbols) {
			set(x, top, "▔")
		}
		set(x, bottom, "▂")
	}
	for y := top; y < bottom; y++ {
		set(right, y, "▐")
	}
}
