// Gauges compare numbers by the lengths of bars.

package stage

import (
	"bass/views/canvas"
	"bass/views/glyph"
)

// A Gauge is a number with its name.
type Gauge struct {
	Label string
	Value int64
	Note  Cell // follows the number
}

// Gauges stand one under another, on one scale.
type Gauges struct {
	Title string
	Bars  []Gauge
}

func (Gauges) needs() needs { return needs{} }

func (gauges Gauges) draw(p *painter, c canvas.Canvas) int {
	longestBar := 60 + 20*int(p.size)
	c.Put(1, 0, gauges.Title, canvas.Faint)
	c = c.From(0, 1)
	all := gauges.Bars
	labels := 0
	after := 0
	largest := int64(1)
	for _, g := range all {
		labels = max(labels, canvas.Width(g.Label))
		after = max(after, len(glyph.Number(g.Value))+canvas.Width(g.Note.Text)+5)
		largest = max(largest, g.Value)
	}
	room := min(c.W-labels-after-2, longestBar)
	step := 1
	if p.size > small && 2*len(all) <= c.H {
		step = 2
	}
	for i, g := range all {
		y := i * step
		c.Put(1, y, g.Label, canvas.Plain)
		x := labels + 2
		length := max(1, int(float64(room)*float64(g.Value)/float64(largest)))
		c.Run(x, x+length-1, y, "■", canvas.Faint)
		x = c.Put(x+length+1, y, glyph.Number(g.Value), canvas.Strong)
		if g.Note.Text != "" {
			p.tag(c, x+1, y, g.Note.Text, g.Note.Role)
		}
	}
	return 1 + step*len(all)
}
