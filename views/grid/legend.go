package grid

// This file says what the colours and the marks mean.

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
		return caption + " · " + plot.Subject(v.Dict, scheme, func(w engine.Range) string {
			return v.spelling().Short(v.ix().Substring(w), 20)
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

// A phrase is a piece of a legend.
type phrase struct {
	text  string
	style canvas.Style
}

func widthOf(phrases []phrase) (width int) {
	for _, p := range phrases {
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
	for _, legend := range p.legends() {
		if x := c.W - widthOf(legend) - 2; x >= 0 {
			x = c.Put(x, 0, " ", canvas.Plain)
			for _, phrase := range legend {
				x = c.Put(x, 0, phrase.text, phrase.style)
			}
			c.Put(x, 0, " ", canvas.Plain)
			return
		}
	}
}

// legends returns the legends to choose from, the fullest first.
func (p *painter) legends() (legends [][]phrase) {
	marks := p.markLegend()
	if p.byClass() {
		return [][]phrase{marks}
	}
	gap := []phrase{{text: "   "}}
	legends = append(legends, slices.Concat(marks, gap, p.scaleLegend(7, true)), slices.Concat(marks, gap, p.scaleLegend(5, true)))
	if mark := p.chiefMark(); mark != nil {
		for most := 5; most >= 3; most-- {
			legends = append(legends, slices.Concat(mark, []phrase{{text: "  "}}, p.scaleLegend(most, true)))
		}
	}
	for most := 5; most >= 2; most-- {
		legends = append(legends, p.scaleLegend(most, true))
	}
	return append(legends, p.scaleLegend(2, false))
}

func (p *painter) markLegend() []phrase {
	faint := func(text string) phrase { return phrase{text: text, style: canvas.Faint} }
	switch {
	case p.Edges && !p.pixels():
		return []phrase{faint("↓ PreTree parent  → SufTree parent")}
	case p.cellH == unlabelledHigh && !p.theme.Plain():
		return []phrase{faint("[] window  darker: pattern")}
	case p.Zoom == Cells && p.Focus == OnWindow && p.byClass():
		return []phrase{faint("[] window  ● pattern  ◇ same class")}
	case !p.pixels():
		return []phrase{faint("[] window  ● pattern")}
	case p.Projection == plot.Skyline && len(p.patternColumns()) > 0:
		return []phrase{faint("◆ window  △ its copies  • pattern")}
	case p.Projection == plot.Skyline:
		return []phrase{faint("◆ window  △ its copies")}
	case !p.marksPixels():
		return []phrase{faint("◆ window")}
	case p.byClass() && !p.theme.Plain():
		return []phrase{faint("◆ window  darker: pattern")}
	}
	return append([]phrase{faint("◆ window  ")}, p.chiefMark()...)
}

// chiefMark explains the one mark, if any, that could be taken for part of the scale.
func (p *painter) chiefMark() []phrase {
	pattern := phrase{text: " pattern", style: canvas.Faint}
	switch {
	case p.Projection == plot.Skyline:
		return []phrase{{text: "△", style: copyStyle}, {text: " copy", style: canvas.Faint}}
	case !p.pixels() || !p.marksPixels():
		return nil
	case p.theme.Plain():
		return []phrase{{text: patternMark}, pattern}
	}
	return []phrase{{text: "▄", style: canvas.Style{Fg: canvas.Good}}, pattern}
}

// scaleLegend writes at most so many numbers, each on its colour.
func (p *painter) scaleLegend(most int, withUnit bool) (phrases []phrase) {
	add := func(f fill, label string) {
		if p.theme.Plain() {
			phrases = append(phrases, phrase{text: f.texture + " " + label + " "})
		} else {
			phrases = append(phrases, phrase{text: " " + label + " ", style: canvas.Style{Bg: f.ink}})
		}
	}
	if p.plot.Scheme == colouring.ByOccurrences && !p.hasSky() {
		add(fill{ink: canvas.Block(colouring.Neutral), texture: canvas.Texture(colouring.Neutral)}, "1")
	}
	_, row := p.Place(p.Cursor)
	legend := p.plot.Legend(row, most, p.spelling().Noun())
	for _, s := range legend.Swatches {
		add(fill{ink: canvas.Shade(s.Shade), texture: s.Shade.Texture()}, s.Label)
	}
	if withUnit && legend.Unit != "" {
		phrases = append(phrases, phrase{text: " " + legend.Unit})
	}
	return phrases
}

// drawClassKey names the longest repeats of a short text in the empty half of the triangle, if
// the cells do not spell them and there is room, or they are phrases.
func (p *painter) drawClassKey(c canvas.Canvas) {
	const roomy = 100
	n := p.View.n()
	if !p.byClass() || p.Skyline || p.Hidden || SkylineSuits(n) || p.X.Span != n || p.Y.Span != n ||
		p.Words == nil && (p.Zoom == Strings || p.W < roomy) {
		return
	}
	classes := make([]int, p.ix().Stats().Classes-1)
	for i := range classes {
		classes[i] = i
	}
	slices.SortStableFunc(classes, func(a, b int) int { return cmp.Compare(p.ix().Class(b).Rep.Len(), p.ix().Class(a).Rep.Len()) })
	classes = classes[:min(len(classes), c.H/2)]
	diagonal := (2*len(classes) + p.cellH - 1) / p.cellH * p.cellW // where it is, at the key's top
	c = c.From(max(diagonal+p.cellW+1, min(p.X.Count*p.cellW*2/3, c.W-30)), c.H-len(classes))
	for y, id := range classes {
		class, style := p.ix().Class(id), canvas.Plain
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
