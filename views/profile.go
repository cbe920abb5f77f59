// This file charts a query's answer in a window that slides along the text.

package views

import (
	"slices"
	"sort"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/plot"
)

// A Profile is a query's answer in windows of one length, spread along the text.
type Profile struct {
	Windows []engine.Range
	Values  []int64
	Records Records // if set, the axis counts within them
	Lanes   []Lane  // drawn under the chart, as many as fit
}

// A Lane is the Count of one pattern by itself, with a value for each bar of its Profile.
type Lane struct {
	Name   string
	Ink    canvas.Ink
	Values []int64
}

// profileGutter is the width of the chart's vertical axis.
const profileGutter = 9

// barTries is the most windows that one bar stands for.
const barTries = 64

// NewProfile charts Count or CountDistinct in the given width. A length of 0 chooses
// windows that together cover the text. If shorter ones leave gaps, each bar is the
// most unusual of several: the highest Count, or the lowest CountDistinct.
func NewProfile(d *engine.Dictionary, distinct bool, length, width int) Profile {
	n := d.Index().Len()
	room := max(width-profileGutter, 1)
	if length == 0 {
		length = max((n+room-1)/room, min(n/4, 16), 3)
	}
	length = min(length, n)
	starts := n - length + 1
	bars := min(room, starts)
	start := func(bar int) int { return 1 + int(int64(bar)*int64(starts-1)/int64(max(bars-1, 1))) }
	var p Profile
	for i := range bars {
		window, value := mostUnusual(d, distinct, length, start(i), min(start(i+1), starts+1))
		p.Windows = append(p.Windows, window)
		p.Values = append(p.Values, value)
	}
	return p
}

// mostUnusual tries windows of a length that start from one position up to the next bar's.
func mostUnusual(d *engine.Dictionary, distinct bool, length, from, next int) (best engine.Range, value int64) {
	query := d.Count
	if distinct {
		query = d.CountDistinct
	}
	tries := max(barTries/(1+d.Pending()), 1) // Each pending pattern costs a query of its own.
	stride := max(length, (next-from+tries-1)/tries)
	best = span(from, from+length-1)
	value = query(best)
	for l := from + stride; l+length/2 < next; l += stride {
		w := span(l, l+length-1)
		if v := query(w); distinct && v < value || !distinct && v > value {
			best, value = w, v
		}
	}
	return best, value
}

// Bar returns the bar whose window starts nearest before a position.
func (p Profile) Bar(position int) int {
	return max(sort.Search(len(p.Windows), func(i int) bool { return p.Windows[i].L > position })-1, 0)
}

// pitch returns the columns that a bar takes with the gap after it.
func (p Profile) pitch(width int) int { return min(max((width-profileGutter)/len(p.Windows), 1), 6) }

// BarAt returns the bar drawn in a column of a chart, or the nearest.
func (p Profile) BarAt(x, width int) int {
	return min(max(x-profileGutter, 0)/p.pitch(width), len(p.Windows)-1)
}

// Draw paints the chart, with the bar at the window lit. The axis starts near the lowest value, so
// that dips show. With lanes, each has a scale of its own, from 0.
func (p Profile) Draw(c canvas.Canvas, window engine.Range) {
	const lowestLane, tallestLane = 2, 4
	rows := max(c.H-2, 1)
	lanes := p.Lanes[:min(len(p.Lanes), max(rows/lowestLane-1, 0))]
	laneRows := min(rows/(len(lanes)+1), tallestLane)
	y := rows - len(lanes)*laneRows

	low, high := slices.Min(p.Values), slices.Max(p.Values)
	base := max(low-max((high-low)/8, 1), 0)
	if low == high {
		base = 0
	}
	if len(lanes) == 0 {
		c.Right(profileGutter-1, 0, compact(high), canvas.Faint)
		c.Right(profileGutter-1, y-1, compact(base), canvas.Faint)
	} else {
		base = 0
		labelLane(c, "all", high)
	}
	lit := p.Bar(window.L)
	p.drawBars(c.Sub(0, 0, c.W, y), p.Values, base, lit, canvas.Style{Fg: canvas.Good})
	for _, lane := range lanes {
		part := c.Sub(0, y, c.W, laneRows)
		labelLane(part, lane.Name, slices.Max(lane.Values))
		part.Run(profileGutter, profileGutter+len(p.Values)*p.pitch(c.W)-1, laneRows-1, "_", canvas.Faint)
		p.drawBars(part, lane.Values, 0, -1, canvas.Style{Fg: lane.Ink})
		y += laneRows
	}
	pitch := p.pitch(c.W)
	c.Set(profileGutter+lit*pitch+(pitch-1)/2, rows, "▲", canvas.Lit)
	p.drawRuler(c.From(profileGutter, rows+1), pitch)
}

// labelLane writes a name in the gutter, and under it the scale of its bars.
func labelLane(c canvas.Canvas, name string, high int64) {
	c = c.Sub(0, 0, profileGutter-1, c.H)
	c.Line(0, 0, name, canvas.Strong)
	c.Put(0, 1, "0–"+plot.Brief(high, c.W-2), canvas.Faint)
}

// drawBars fills c, right of the gutter, with the part of each value that is above a base. One bar may be lit.
func (p Profile) drawBars(c canvas.Canvas, values []int64, base int64, lit int, style canvas.Style) {
	pitch := p.pitch(c.W)
	high := slices.Max(values)
	for i, value := range values {
		height := 0 // in eighths of a row
		if value > base {
			height = max(int(float64(8*c.H)*float64(value-base)/float64(high-base)), 1)
		}
		barStyle := style
		if i == lit {
			barStyle = canvas.Lit
		}
		x := profileGutter + i*pitch
		for y := c.H - 1; height > 0; y-- {
			c.Run(x, x+max(pitch-2, 0), y, eighths[min(height, 8)], barStyle)
			height -= 8
		}
	}
}

// drawRuler gives round positions near the starts of the bars' windows.
func (p Profile) drawRuler(c canvas.Canvas, pitch int) {
	var locus plot.Locus
	if p.Records != nil {
		locus = p.Records.Locus
	}
	bars := len(p.Windows)
	first, last := p.Windows[0].L, p.Windows[bars-1].L
	x := plot.Axis{Origin: first, Span: max((last-first)*bars/max(bars-1, 1), 1), Count: bars}
	for _, tick := range plot.Positions(x, last, float64(pitch), locus) {
		c.Line(tick.Cell*pitch+(pitch-1)/2, 0, "╵"+tick.Label, canvas.Faint)
	}
}

// compact keeps a value within the gutter.
func compact(value int64) string {
	unit := ""
	for _, next := range []string{"k", "M", "G", "T"} {
		if value >= 1_000_000 {
			value /= 1000
			unit = next
		}
	}
	return glyph.Number(value) + unit
}
