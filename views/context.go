// This file writes a place in its context, for the lines of a concordance and of the shared passages.

package views

import (
	"slices"
	"unicode"

	"bass/engine"
	"bass/engine/input"
	"bass/views/canvas"
	"bass/views/glyph"
)

// An excerpt is a place in a string, with as much on each side as a line can show.
type excerpt struct {
	before, match, after []rune
	spelling             glyph.Spelling
	prose                bool // a run of white space reads as one space
}

// excerptOf cuts a place out of some symbols, for a line of some width.
func excerptOf(symbols []rune, w engine.Range, spelling glyph.Spelling, width int) excerpt {
	reach := 2 * width // Indentation and accents take no room.
	return excerpt{
		before:   symbols[max(w.L-1-reach, 0) : w.L-1],
		match:    symbols[w.L-1 : w.R],
		after:    symbols[w.R:min(w.R+reach, len(symbols))],
		spelling: spelling,
		prose:    spelling.Spaces && spelling.Words == nil && !spelling.Bytes,
	}
}

// excerpt cuts a place out of the text. Words are shown as they were written, if their prose is given.
func (s Subject) excerpt(w engine.Range, prose *input.Prose, width int) excerpt {
	if prose != nil {
		return excerptOf(prose.Letters(), prose.Span(w), glyph.Spelling{Spaces: true}, width)
	}
	e := excerptOf(s.ix().Text(), w, s.spelling(), width)
	if s.Records != nil {
		// The context ends with the record.
		_, at := s.Records.Locus(w.L)
		e.before = e.before[max(len(e.before)-(at-1), 0):]
		if feed := slices.Index(e.after, '\n'); feed >= 0 {
			e.after = e.after[:feed]
		}
	}
	return e
}

// spell writes one side of the context.
func (e excerpt) spell(side []rune) string {
	if !e.prose {
		return e.spelling.Text(side)
	}
	var line []rune
	for i, r := range side {
		if !unicode.IsSpace(r) {
			line = append(line, r)
		} else if i > 0 && !unicode.IsSpace(side[i-1]) {
			line = append(line, ' ')
		}
	}
	if last := len(line) - 1; last >= 0 && line[last] == ' ' {
		line = line[:last]
	}
	return e.spelling.Text(line)
}

// gap returns what stands between the match and the symbol beside it: a space where prose has one.
func (e excerpt) gap(side []rune, i int) string {
	if len(side) > 0 && (e.spelling.Words != nil || e.prose && unicode.IsSpace(side[i])) {
		return " "
	}
	return ""
}

// draw writes the match from x, cut to a width, and fills the first row of c with its context.
// Without colour the match stands in brackets.
func (e excerpt) draw(c canvas.Canvas, x, width int, style canvas.Style) {
	before := e.spell(e.before) + e.gap(e.before, len(e.before)-1)
	after := e.gap(e.after, 0) + e.spell(e.after)
	if c.Theme.Plain() {
		before += "["
		after = "]" + after
	}
	c.Right(x, 0, before, canvas.Plain)
	if canvas.Width(before) > x {
		c.Set(0, 0, "…", canvas.Faint)
	}
	x = c.Put(x, 0, e.spelling.Short(e.match, width), style)
	c.Line(x, 0, after, canvas.Plain)
}
