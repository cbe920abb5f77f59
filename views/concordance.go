// This file draws a concordance: occurrences in their contexts, one below the other.
//
//	▸ 60,654  …An invitation from the Queen to play croquet.' The…
//	  67,314  …o play croquet with the Queen,' and she hurried ou…

package views

import (
	"bass/engine"
	"bass/engine/input"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Concordance is the lines of a list of occurrences that are in view.
type Concordance struct {
	Subject
	Prose    *input.Prose // nil unless symbols are words
	Lines    []Occurrence
	Selected int // among Lines
}

// An Occurrence is one line of a concordance.
type Occurrence struct {
	Place  engine.Range
	Strand string // "" unless both are matched
	Name   string // of its pattern, or ""
}

// Draw lines the occurrences up on their first symbols.
func (v Concordance) Draw(c canvas.Canvas) {
	const gap = 2
	// The labels take at most a fifth of the width each, so that there is always room for context.
	labels := make([][4]string, len(v.Lines))
	var widths [4]int
	matchWidth := 0
	for y, line := range v.Lines {
		record, at := "", line.Place.L
		if v.Records != nil {
			record, at = v.Records.Locus(at)
		}
		cut := func(name string) string { return glyph.Spelling{Spaces: true}.Short([]rune(name), c.W/5) }
		labels[y] = [4]string{cut(record), glyph.Number(at), line.Strand, cut(line.Name)}
		for i, label := range labels[y] {
			widths[i] = max(widths[i], canvas.Width(label))
		}
		matchWidth = max(matchWidth, canvas.Width(v.Spell(line.Place, c.W/3)))
	}
	const position = 1 // among the labels
	for y, line := range v.Lines {
		labelStyle, matchStyle := canvas.Faint, canvas.Style{Fg: canvas.Good, Bold: true}
		if y == v.Selected {
			labelStyle, matchStyle = canvas.Lit, canvas.Chosen
			c.Set(0, y, "▸", canvas.Lit)
		}
		x := 2
		for i, label := range labels[y] {
			if i == position {
				c.Right(x+widths[i], y, label, labelStyle)
			} else {
				c.Put(x, y, label, labelStyle)
			}
			if widths[i] > 0 {
				x += widths[i] + gap
			}
		}
		context := c.Sub(x, y, c.W-x-1, 1)
		start := max((context.W-matchWidth)/2, 1)
		v.excerpt(line.Place, v.Prose, context.W).draw(context, start, max(context.W/2, matchWidth), matchStyle)
	}
}
