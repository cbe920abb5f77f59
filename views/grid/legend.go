// This file says what the colours and the marks mean.

package grid

import (
	"cmp"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/internal/plot"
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
// rest of the line as it is.
func (v View) DrawLegend(c canvas.Canvas) {
	p, err := v.painter(c.Theme)
	if err != nil {
		return
	}
	for _, l := range p.legends() {
		if x := c.W - l.width() - 2; x >= 0 {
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
		marks = slices.Concat(marks, faint("  "), essential)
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
	case p.cellH == tooLowForLabel && !p.theme.Plain():
		return faint("[] window  darker: pattern")
	case p.Zoom == Cells && p.Focus == OnWindow && p.byClass():
		return faint("[] window  ● pattern  ◇ same class")
	case !p.pixels():
		return faint("[] window  ● pattern")
	case p.Projection == plot.Skyline && len(p.patternColumns()) > 0:
		return faint("◆ window  △ its copies  • pattern")
	case p.Projection == plot.Skyline:
		return faint("◆ window  △ its copies")
	case !p.marksPixels():
		return faint("◆ window")
	case p.byClass() && !p.theme.Plain():
		return faint("◆ window  darker: pattern")
	}
	return append(faint("◆ window  "), p.essentialMark()...)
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
	const meaning = " changed class"
	if p.theme.Plain() || !p.pixels() && p.cellH != tooLowForLabel {
		return faint(changedMark + meaning)
	}
	return append(legend{{text: "▄", style: canvas.Style{Fg: changedFill.ink}}}, faint(meaning)...)
}

// essentialMark explains the one mark, if any, that could be taken for part of the scale.
func (p *painter) essentialMark() legend {
	switch {
	case p.Projection == plot.Skyline:
		return append(legend{{text: "△", style: copyStyle}}, faint(" copy")...)
	case !p.pixels() || !p.marksPixels():
		return nil
	case p.theme.Plain():
		return faint(patternMark + " pattern")
	case p.byClass():
		return nil
	}
	return append(legend{{text: "▄", style: canvas.Style{Fg: canvas.Good}}}, faint(" pattern")...)
}

// scaleLegend writes at most so many numbers, each on its colour.
func (p *painter) scaleLegend(most int, withUnit bool) (l legend) {
	add := func(f fill, label string) {
		if p.theme.Plain() {
			l = append(l, piece{text: f.texture + " " + label + " "})
		} else {
			l = append(l, piece{text: " " + label + " ", style: canvas.Style{Bg: f.ink}})
		}
	}
	if p.plot.Scheme == colouring.ByOccurrences && !p.hidesUnique() {
		add(blockFill(colouring.Neutral), "1")
	}
	_, row := p.Place(p.Cursor)
	scale := p.plot.Legend(row, most, p.spelling().Noun())
	for _, s := range scale.Swatches {
		add(fill{ink: canvas.Shade(s.Shade), texture: s.Shade.Texture()}, s.Label)
	}
	if p.plot.Scheme == colouring.ByKeyPosition && p.Locus != nil {
		scale.Unit = cmp.Or(scale.Unit, "in T") // The cells count within their records.
	}
	if withUnit && scale.Unit != "" {
		l = append(l, piece{text: " " + scale.Unit})
	}
	return l
}

// hasClassKey reports whether the classes are named beside a short text's whole triangle. Phrases
// always need that. Strings of letters get it if the cells do not spell them, and there is room.
func (p *painter) hasClassKey() bool {
	const widePane = 100
	n := p.View.n()
	if !p.byClass() || p.Skyline || p.Hidden || SkylineSuits(n) || p.X.Span != n || p.Y.Span != n {
		return false
	}
	return p.Words != nil || p.Zoom != Strings && p.W >= widePane
}

// drawClassKey names the longest repeats, in the empty half of the triangle.
func (p *painter) drawClassKey(c canvas.Canvas) {
	const keyWidth = 30
	classes := make([]int, p.ix().Stats().Classes-1) // The last is that of the unique strings.
	for i := range classes {
		classes[i] = i
	}
	length := func(class int) int { return p.ix().Class(class).Rep.Len() }
	slices.SortStableFunc(classes, func(a, b int) int { return cmp.Compare(length(b), length(a)) })
	classes = classes[:min(len(classes), c.H/2)]

	// The key stands at the bottom, to the right of every row of the triangle that lies beside it.
	rowsBeside := (2*len(classes) + p.cellH - 1) / p.cellH
	left := max((rowsBeside+1)*p.cellW+1, min(p.X.Count*p.cellW*2/3, c.W-keyWidth))
	c = c.From(left, c.H-len(classes))
	for y, id := range classes {
		class := p.ix().Class(id)
		style := canvas.Plain
		if id == p.cursor.Class {
			style = canvas.Lit
		}
		times := " ×" + glyph.Number(class.Occurrences)
		mark, swatch := c.Theme.Swatch(p.Colours.Of(id))
		c.Put(0, y, strings.Repeat(mark, 2), swatch)
		x := c.Put(3, y, p.spelling().Short(p.ix().Substring(class.Rep), c.W-3-canvas.Width(times)), style)
		c.Put(x, y, times, canvas.Faint)
	}
}
