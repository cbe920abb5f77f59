// This file writes on the pane's border: the caption, and what the marks and the shades mean.

package grid

import (
	"cmp"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/internal/plot"
	"bass/views/internal/tile"
)

// Caption names the zoom and what is shown, as in "overview · count of G, C".
func (v View) Caption() string {
	caption := v.Zoom.String()
	switch scheme := v.Scheme(); {
	case scheme.Queries():
		spelling := v.spelling()
		spelling.Spaces = true
		return caption + " · " + plot.Subject(v.Dict, scheme, func(w engine.Range) string {
			return spelling.Short(v.ix().Substring(w), 20)
		})
	case v.Skyline && scheme == colouring.ByOccurrences:
		return caption + " · skyline of repeats"
	case v.Skyline:
		return caption + " · skyline"
	case scheme == colouring.ByOccurrences:
		return caption + " · occurrences"
	}
	return caption
}

// A legend is pieces of text, each in its style.
type legend []piece

type piece struct {
	text  string
	style canvas.Style
}

func faint(text string) legend { return legend{{text: text, style: canvas.Faint}} }

func (l legend) width() (width int) {
	for _, p := range l {
		width += canvas.Width(p.text)
	}
	return width
}

// DrawLegend writes the fullest legend that fits at the right end of a line, and leaves the
// rest of the line as it is. On paper it stands at the left.
func (v View) DrawLegend(c canvas.Canvas) {
	p, err := v.painter(c.Theme)
	if err != nil {
		return
	}
	for _, l := range p.legends() {
		if x := c.W - l.width() - 2; x >= 0 {
			if v.Paper != nil {
				x = -1
			}
			x = c.Put(x, 0, " ", canvas.Plain)
			for _, piece := range l {
				x = c.Put(x, 0, piece.text, piece.style)
			}
			c.Put(x, 0, " ", canvas.Plain)
			return
		}
	}
}

// legends returns the legends to choose from, the fullest first.
func (p *painter) legends() (legends []legend) {
	marks := p.markLegend()
	essential := p.essentialMark()
	if p.marksChanges() {
		essential = p.changeLegend()
		marks = join(marks, essential)
	}
	if p.Paper != nil && !p.byClass() {
		marks = join(faint(strings.TrimPrefix(p.Caption(), p.Zoom.String()+" · ")), marks)
	}
	if p.byClass() {
		if essential == nil {
			return []legend{marks}
		}
		return []legend{marks, essential}
	}
	for _, swatches := range []int{7, 5} {
		legends = append(legends, slices.Concat(marks, faint("   "), p.scaleLegend(swatches, true)))
	}
	if essential != nil {
		for _, swatches := range []int{5, 4, 3} {
			legends = append(legends, slices.Concat(essential, faint("  "), p.scaleLegend(swatches, true)))
		}
	}
	for _, swatches := range []int{5, 4, 3, 2} {
		legends = append(legends, p.scaleLegend(swatches, true))
	}
	return append(legends, p.scaleLegend(2, false))
}

// markLegend explains the marks of this zoom.
func (p *painter) markLegend() legend {
	switch {
	case p.Edges && !p.pixels():
		return faint(p.arrowLegend())
	case p.Projection == plot.Skyline && len(p.patternColumns()) > 0:
		return faint("◆ window  △ its copies  • pattern")
	case p.Projection == plot.Skyline:
		return faint("◆ window  △ its copies")
	}
	marks := join(p.windowLegend(), p.patternLegend())
	if p.Zoom == Cells && p.byClass() && p.sharesColours() && p.cursor.Occurrences > 1 {
		return join(marks, faint(likeMark+" same class"))
	}
	return marks
}

// join sets legends apart.
func join(a, b legend) legend {
	if a == nil || b == nil {
		return slices.Concat(a, b)
	}
	return slices.Concat(a, faint("  "), b)
}

// pixelLegend explains a mark that is a colour.
func pixelLegend(f tile.Fill, meaning string) legend {
	return append(legend{{text: "■", style: canvas.Style{Fg: f.Ink}}}, faint(" "+meaning)...)
}

func (p *painter) windowLegend() legend {
	switch {
	case !p.shown().Contains(p.Cursor):
		return nil
	case p.theme.Plain() && !p.pixels():
		return faint("◆ or [] window")
	case p.pixels() && !p.hasCorner():
		return faint("◆ window")
	}
	return pixelLegend(windowFill, "window")
}

func (p *painter) patternLegend() legend {
	switch d := p.View.Dict; {
	case d.Len() == 0 || p.blank():
		return nil
	case d.Implicit():
		return faint("every cell is a pattern")
	case !p.pixels():
		return faint(tile.Pattern + " pattern")
	}
	switch marked, tooMany := p.patternPixels(); {
	case tooMany:
		return faint("too many patterns to mark")
	case marked == nil:
		return nil
	case p.theme.Plain():
		return faint(tile.Pattern + " pattern")
	}
	return pixelLegend(patternFill, "pattern")
}

func (p *painter) arrowLegend() string {
	switch {
	case p.EdgesOf == PreTreeOnly:
		return "PreTree: a column is a node, ↓ its parent"
	case p.EdgesOf == SufTreeOnly && p.Skyline:
		return "SufTree: ↘ leads to a node's parent"
	case p.EdgesOf == SufTreeOnly:
		return "SufTree: a row is a node, → its parent"
	case p.Skyline:
		return "↓ PreTree parent  ↘ SufTree parent"
	}
	return "↓ PreTree parent  → SufTree parent"
}

func (p *painter) changeLegend() legend {
	if p.theme.Plain() || !p.pixels() {
		return faint(changedMark + " changed class")
	}
	return pixelLegend(changedFill, "changed class")
}

// essentialMark explains the one mark, if any, that could be taken for part of the scale.
func (p *painter) essentialMark() legend {
	switch {
	case p.Projection == plot.Skyline:
		return append(legend{{text: "△", style: copyStyle}}, faint(" copy")...)
	case p.pixels() && !p.plot.Scheme.Queries():
		return p.patternLegend()
	}
	return nil
}

// scaleLegend writes at most so many numbers, each on its colour.
func (p *painter) scaleLegend(most int, withUnit bool) (l legend) {
	add := func(f tile.Fill, label string) {
		if p.theme.Plain() {
			l = append(l, piece{text: f.Texture + " " + label + " "})
		} else {
			l = append(l, piece{text: " " + label + " ", style: canvas.Style{Bg: f.Ink}})
		}
	}
	if p.plot.Scheme == colouring.ByOccurrences && !p.hidesUnique() {
		add(tile.BlockFill(colouring.Neutral), "1")
	}
	_, row := p.Place(p.Cursor)
	scale := p.plot.Legend(row, most, p.spelling().Noun())
	for _, s := range scale.Swatches {
		add(tile.Fill{Ink: canvas.Shade(s.Shade), Texture: s.Shade.Texture()}, s.Label)
	}
	if p.plot.Scheme == colouring.ByKeyPosition && p.Locus != nil {
		scale.Unit = cmp.Or(scale.Unit, "in T") // The cells count within their records.
	}
	if withUnit && scale.Unit != "" {
		l = append(l, piece{text: " " + scale.Unit})
	}
	return l
}
