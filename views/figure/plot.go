// The plot of an experiment. Its curves differ in their marks and dashes, so it survives a
// printer without colour.

package figure

import (
	"fmt"
	"math"
	"slices"

	"bass/views/glyph"
	"bass/views/growth"
	"bass/views/internal/chart"
)

// A Plot is the figure of a chart, which must have at least one length.
type Plot struct{ Chart growth.Chart }

// maxTeXPoints bounds the points of all curves together, which pdflatex holds in its memory.
const maxTeXPoints = 20_000

// SVG returns the plot as a document.
func (p Plot) SVG() []byte { return p.draw(new(svg)) }

// TikZ returns the plot as a LaTeX document. It fails if TeX could not hold its points.
func (p Plot) TikZ() ([]byte, error) {
	if points := len(p.Chart.Lengths) * len(p.Chart.Curves); points > maxTeXPoints {
		return nil, fmt.Errorf("a plot of %s points is too large for TeX, where the limit is %s; write it as .svg",
			glyph.Number(points), glyph.Number(maxTeXPoints))
	}
	return p.draw(new(tikz)), nil
}

// The curves take these in turn. The inks are those of Okabe and Ito.
var (
	curveInks   = []ink{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, black, 0x56B4E9}
	curveDashes = []float64{0, 4, 1.2}
	markCorners = []int{16, 4, 3} // a disc, a diamond and a triangle
)

const (
	plotWidth, plotHeight = 260, 180 // inside the axes
	plotTextSize          = 9
	nameGap               = 11 // between two names
	tickLength            = 3
)

// A plotter draws a layout on a surface.
type plotter struct {
	chart.Layout
	out    surface
	corner point // the top left, inside the axes
	height float64
}

func (p Plot) draw(out surface) []byte {
	d := plotter{Layout: chart.Chart(p.Chart).Layout(), out: out}
	d.height = max(plotHeight, nameGap*float64(len(d.Lines)+len(d.Guides)))
	d.drawAxes()
	for _, guide := range d.Guides {
		d.drawLine(guide, pen{ink: silver, width: 0.7})
	}
	for i, line := range d.Lines {
		d.drawLine(line, curvePen(i))
	}
	for i := range d.Lines {
		d.drawMarks(i)
	}
	right := d.drawNames()
	return out.document(d.Quantity+" against the length n", point{right + margin, d.corner.y + d.height + 28 + margin})
}

// at returns the point of a position in the layout.
func (d *plotter) at(x, y float64) point { return d.corner.plus(x*plotWidth, y*d.height) }

func (d *plotter) pointOf(line chart.Line, i int) point { return d.at(d.X(i), d.Y(line.Heights[i])) }

// drawAxes also sets the corner, which depends on the width of the numbers.
func (d *plotter) drawAxes() {
	ticks := d.Ticks(8)
	numbers := 0.0
	for _, tick := range ticks {
		numbers = max(numbers, plotText(tick.Label, roman).width())
	}
	const clearance = 6 // between the axes and the curves
	d.corner = point{margin + 20 + numbers + clearance, margin + 16}
	origin := d.at(0, 1).plus(-clearance, clearance)
	d.out.line([]point{{origin.x, d.corner.y - clearance}, origin, {d.at(1, 1).x, origin.y}}, axisPen)
	for _, tick := range ticks {
		at := point{origin.x, d.at(0, tick.Y).y}
		d.out.line([]point{at, at.plus(-tickLength, 0)}, axisPen)
		d.write(tick.Label, roman, at.plus(-tickLength-2, 0), end)
	}
	widest := plotText(glyph.Number(slices.Max(d.Lengths)), roman).width()
	every := glyph.Round(int(float64(len(d.Lengths)-1)*(widest+8)/plotWidth) + 1)
	for i := (len(d.Lengths) - 1) % every; i < len(d.Lengths); i += every {
		at := point{d.at(d.X(i), 1).x, origin.y}
		d.out.line([]point{at, at.plus(0, tickLength)}, axisPen)
		d.write(glyph.Number(d.Lengths[i]), roman, at.plus(0, 10), middle)
	}
	d.write("length n", italic, point{d.at(0.5, 1).x, origin.y + 23}, middle)
	d.write(d.Family, mono, point{origin.x, margin}, start)
	quantity := plotText(d.Quantity, mono)
	if d.Guides != nil {
		quantity.text += ", in multiples of n"
	}
	quantity.at = point{margin + 4, d.at(0, 0.5).y}
	quantity.turned = true
	d.out.text(quantity)
}

func plotText(text string, f face) label { return label{text: text, size: plotTextSize, face: f} }

// write draws a label, and returns its width.
func (d *plotter) write(text string, f face, at point, a anchor) float64 {
	t := plotText(text, f)
	t.at = at
	t.anchor = a
	d.out.text(t)
	return t.width()
}

func curvePen(i int) pen {
	// The dashes shift by one in each round of the marks, so that the pairs do not repeat soon.
	dash := curveDashes[(i+i/len(markCorners))%len(curveDashes)]
	return pen{ink: curveInks[i%len(curveInks)], width: 1, dash: dash}
}

// drawLine joins a line's neighbouring points. It keeps each path short, since TeX takes time
// quadratic in its length.
func (d *plotter) drawLine(line chart.Line, p pen) {
	const longestPath = 100
	var path []point
	for i, height := range line.Heights {
		if math.IsNaN(height) {
			continue
		}
		path = append(path, d.pointOf(line, i))
		ends := i+1 == len(line.Heights) || math.IsNaN(line.Heights[i+1])
		switch {
		case ends && len(path) == 1:
			d.out.disc(path[0], p.width, p.ink)
			path = nil
		case ends:
			d.out.line(path, p)
			path = nil
		case len(path) == longestPath:
			d.out.line(path, p)
			path = path[longestPath-1:]
		}
	}
}

// drawMarks marks a curve's points. Where those are dense the curves take turns.
func (d *plotter) drawMarks(curve int) {
	const mostMarks = 24
	line := d.Lines[curve]
	every := (len(line.Heights)-1)/mostMarks + 1
	for i := curve * every / len(d.Lines); i < len(line.Heights); i += every {
		if !math.IsNaN(line.Heights[i]) {
			d.drawMark(curve, d.pointOf(line, i))
		}
	}
}

// drawMark draws a regular polygon. Every other one is hollow and larger, so that it leaves the
// mark of the curve before it in sight.
func (d *plotter) drawMark(curve int, centre point) {
	hollow := curve%2 == 1
	radius := 2.0
	corners := markCorners[curve%len(markCorners)]
	if hollow {
		radius++
	}
	radius += 3 / float64(corners) // A triangle looks smaller than a disc.
	var outline []point
	for k := range corners + 1 {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / float64(corners))
		outline = append(outline, centre.plus(radius*sin, -radius*cos))
	}
	if hollow {
		d.out.line(outline, pen{ink: curvePen(curve).ink, width: 0.7})
	} else {
		d.out.polygon(outline, curvePen(curve).ink)
	}
}

// drawNames leads a thin line from the end of each line to its name, and returns the right edge.
func (d *plotter) drawNames() (right float64) {
	right = d.at(1, 0).x + 2*margin // for half of the last length
	all := slices.Concat(d.Lines, d.Guides)
	for _, name := range d.Labels(nameGap / d.height) {
		line := all[name.Line]
		last := d.pointOf(line, line.End())
		at := d.at(d.X(line.End()), name.Y).plus(16, 0)
		d.out.line([]point{last.plus(5, 0), at}, pen{ink: slate, width: 0.3})
		f := italic
		if name.Line < len(d.Lines) {
			f = mono
		}
		// Inside the axes, a sample of the curve would pass for more of its points.
		if name.Line < len(d.Lines) && line.End() == len(d.Lengths)-1 {
			d.out.line([]point{at.plus(2, 0), at.plus(22, 0)}, curvePen(name.Line))
			d.drawMark(name.Line, at.plus(12, 0))
			at.x += 22
		}
		right = max(right, at.x+3+d.write(line.Name, f, at.plus(3, 0), start))
	}
	return right
}
