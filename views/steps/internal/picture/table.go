package picture

import (
	"math"

	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// A Row is one line of a table.
type Row struct {
	Cells   []string
	Ink     canvas.Ink // behind the first cell
	Current bool       // stressed, and never folded away
	Faint   bool
}

// Table returns rows under a heading. A row of one cell runs across all columns.
func Table(heading []string, rows ...Row) Picture {
	const gap = 2
	starts, width := make([]int, len(heading)+1), 0
	all := append([]Row{{Cells: heading, Faint: true}}, rows...)
	for i := range heading {
		for _, r := range all {
			if len(r.Cells) == len(heading) {
				starts[i+1] = max(starts[i+1], starts[i]+canvas.Width(r.Cells[i])+gap)
			}
		}
	}
	var keys []int
	for i, r := range all {
		if width = max(width, starts[len(heading)], canvas.Width(r.Cells[0])+1); r.Current {
			keys = append(keys, i)
		}
	}
	draw := func(c canvas.Canvas) {
		for y, slot := range tape.Fold(span(0, len(all)-1), c.H, keys...) {
			if slot.Gap() {
				c.Line(1, y, folded(slot.Len()), canvas.Faint)
			} else {
				all[slot.L].draw(c.From(0, y), starts)
			}
		}
	}
	return Picture{kind: tableKind, sizes: []size{{w: width, h: min(len(all), 6)}, {w: width, h: len(all)}}, draw: draw}
}

func (r Row) draw(c canvas.Canvas, starts []int) {
	for i, text := range r.Cells {
		style, x := canvas.Style{Bold: r.Current}, starts[i]+1
		if r.Faint {
			style = canvas.Faint
		}
		if i == 0 && r.Ink != 0 {
			style = canvas.Style{Bg: r.Ink, Bold: r.Current}
			c.Run(0, starts[1]-1, 0, "", style)
		}
		c.Line(x+min(i, 1), 0, text, style)
	}
}

// A Gauge is a number to compare with others.
type Gauge struct {
	Label   string
	Value   int64
	Current bool
}

// Gauges returns a bar for each number, all on one scale.
func Gauges(gauges ...Gauge) Picture {
	labels, numbers, most := 0, 0, int64(1)
	for _, g := range gauges {
		labels = max(labels, canvas.Width(g.Label))
		numbers, most = max(numbers, len(glyph.Number(g.Value))), max(most, g.Value)
	}
	left := 1 + labels + 1 + numbers
	const longestBar = 80
	draw := func(c canvas.Canvas) {
		for y, g := range gauges {
			text, bar := canvas.Plain, canvas.Faint
			if g.Current {
				text, bar = canvas.Strong, canvas.Lit
			}
			c.Put(1, y, g.Label, text)
			c.Right(left, y, glyph.Number(g.Value), text)
			room := min(c.W-left-1, longestBar)
			if g.Value > 0 {
				c.Set(left+1, y, "▏", bar)
			}
			c.Run(left+1, left+int(math.Round(float64(room)*float64(g.Value)/float64(most))), y, "▆", bar)
		}
	}
	at := func(bar int) size { return size{w: left + 1 + bar, h: len(gauges)} }
	return Picture{kind: tableKind, sizes: []size{at(6), at(14), at(longestBar / 2)}, draw: draw}
}
