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

// Draw paints a sentence, the two strings and, where there is room, more of a long passage.
func (v Common) Draw(c canvas.Canvas) {
	c = c.Sub(1, 0, c.W-1, c.H)
	compared := fmt.Sprintf("S[%d,%d] and T[%d,%d]", v.InS.L, v.InS.R, v.InT.L, v.InT.R)
	noun, room := v.spelling().Noun(), 20
	if v.Words != nil {
		room = 40
	}
	sentence := compared + " have no " + noun + " in common."
	if v.Hidden {
		sentence, v.Match = "What do "+compared+" share?", engine.Match{}
	} else if m := v.Match; m.Len() > 0 {
		sentence = fmt.Sprintf("%s share “%s”, %s.", compared, v.Spell(m.Text, room), glyph.Count(m.Len(), noun, noun+"s"))
	}
	y := c.Paragraph(0, sentence, canvas.Plain) + 1
	for _, s := range []struct {
		name           string
		text           []rune
		within, answer engine.Range
	}{{"S", v.Other, v.InS, v.Match.Other}, {"T", v.ix().Text(), v.InT, v.Match.Text}} {
		area, whole := c.From(1, y), span(1, len(s.text))
		tp := tape.Text{Symbols: s.text, Spelling: v.spelling()}.
			Fit(whole, area.W, s.answer.L, s.answer.R, s.within.L, s.within.R)
		tp.Ruler(area, 0)
		c.Put(0, y+1, s.name, canvas.Strong)
		tp.Letters(area, 1, whole, canvas.Faint)
		tp.Letters(area, 1, s.within, canvas.Style{Bg: canvas.Wash})
		if v.Match.Len() > 0 {
			tp.Letters(area, 1, s.answer, canvas.Style{Bg: canvas.Block(found), Bold: true})
			tp.Span(area, 2, s.answer, canvas.Style{Fg: canvas.Good})
		}
		y += 3 + min(max(c.H-10, 0), 1)
	}
	if lines := min(c.H-y, passageLines); v.Words != nil && v.Match.Len() > 0 && lines > 1 {
		// Wrapping wastes the end of each line.
		if passage := v.Spell(v.Match.Text, lines*c.W*3/4); passage != v.Spell(v.Match.Text, room) {
			c.Paragraph(y, "“"+passage+"”", canvas.Plain)
		}
	}
}

// passageLines is the most that a shared passage of words takes below the strings.
const passageLines = 8
