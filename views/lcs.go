// This file draws the pane of the longest common substring.

package views

import (
	"fmt"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// Common is the pane of a longest common substring: both strings, with the match lit.
type Common struct {
	Subject
	Other    []rune
	InS, InT engine.Range // what was compared
	Match    engine.Match
}

// passageLines is the most that a shared passage of words takes below the strings.
const passageLines = 8

// Draw paints a sentence, the two strings and, where there is room, more of a long passage.
func (v Common) Draw(c canvas.Canvas) {
	c = c.Sub(1, 0, c.W-1, c.H)
	if v.Hidden {
		v.Match = engine.Match{}
	}
	stringRows := 3
	if c.H > 10 {
		stringRows++ // for an empty one after each string
	}
	y := c.Paragraph(0, v.sentence(), canvas.Plain) + 1
	v.drawString(c.From(0, y), "S", v.Other, v.InS, v.Match.Other)
	y += stringRows
	v.drawString(c.From(0, y), "T", v.ix().Text(), v.InT, v.Match.Text)
	y += stringRows

	lines := min(c.H-y, passageLines)
	if v.Words == nil || v.Match.Len() == 0 || lines <= 1 {
		return
	}
	room := lines * c.W * 3 / 4 // Wrapping wastes the end of each line.
	if passage := v.Spell(v.Match.Text, room); passage != v.quotedMatch() {
		c.Paragraph(y, "“"+passage+"”", canvas.Plain)
	}
}

func (v Common) sentence() string {
	compared := fmt.Sprintf("S[%d,%d] and T[%d,%d]", v.InS.L, v.InS.R, v.InT.L, v.InT.R)
	noun := v.spelling().Noun()
	switch {
	case v.Hidden:
		return "What do " + compared + " share?"
	case v.Match.Len() == 0:
		return compared + " have no " + noun + " in common."
	}
	return fmt.Sprintf("%s share “%s”, %s.", compared, v.quotedMatch(), glyph.Count(v.Match.Len(), noun, noun+"s"))
}

// quotedMatch returns as much of the match as the sentence quotes.
func (v Common) quotedMatch() string {
	if v.Words != nil {
		return v.Spell(v.Match.Text, 40)
	}
	return v.Spell(v.Match.Text, 20)
}

// drawString writes a string under a ruler. What was compared is shaded, and the match is lit and underlined.
func (v Common) drawString(c canvas.Canvas, name string, symbols []rune, compared, match engine.Range) {
	c.Put(0, 1, name, canvas.Strong)
	c = c.From(1, 0)
	whole := span(1, len(symbols))
	tp := tape.Text{Symbols: symbols, Spelling: v.spelling()}.Fit(whole, c.W, match.L, match.R, compared.L, compared.R)
	tp.Ruler(c, 0)
	tp.Letters(c, 1, whole, canvas.Faint)
	tp.Letters(c, 1, compared, canvas.Style{Bg: canvas.Wash})
	if v.Match.Len() > 0 {
		tp.Letters(c, 1, match, canvas.Style{Bg: canvas.Block(resultColour), Bold: true})
		tp.Span(c, 2, match, canvas.Style{Fg: canvas.Good})
	}
}
