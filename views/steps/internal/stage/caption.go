// A caption is wrapped to its room. One that is longer comes in parts, and each but the last ends on a mark.

package stage

import (
	"slices"
	"strings"

	"bass/views/canvas"
)

const (
	noBreakSpace = "\u00a0"
	moreMark     = " more →"
)

// glue keeps a relation such as "r = 7" on one line.
var glue = strings.NewReplacer(
	" = ", noBreakSpace+"="+noBreakSpace,
	" ≤ ", noBreakSpace+"≤"+noBreakSpace,
	" − ", noBreakSpace+"−"+noBreakSpace,
	" ●", noBreakSpace+"●",
	" ◆", noBreakSpace+"◆",
	" log n", noBreakSpace+"log"+noBreakSpace+"n",
	" log² n", noBreakSpace+"log²"+noBreakSpace+"n",
)

func wrap(caption string, width int) []string {
	lines := canvas.Wrap(glue.Replace(strings.TrimRight(caption, " ")), width)
	for i := range lines {
		lines[i] = strings.ReplaceAll(lines[i], noBreakSpace, " ")
	}
	return lines
}

// captionParts returns the lines of each part of a caption. A part ends with a sentence, unless one
// sentence is too long for it. There is at least one part.
func captionParts(caption string, width, height int) [][]string {
	if lines := wrap(caption, width); len(lines) <= height {
		return [][]string{lines}
	}
	width = max(width-canvas.Width(moreMark), 1)
	var parts [][]string
	sentences := ""
	for next := range strings.SplitAfterSeq(caption, ". ") {
		if sentences != "" && len(wrap(sentences+next, width)) > height {
			parts = slices.AppendSeq(parts, slices.Chunk(wrap(sentences, width), height))
			sentences = ""
		}
		sentences += next
	}
	return slices.AppendSeq(parts, slices.Chunk(wrap(sentences, width), height))
}

func drawCaption(c canvas.Canvas, parts [][]string, part int) {
	part = min(max(part, 0), len(parts)-1)
	end := 0
	for y, line := range parts[part] {
		end = c.Put(0, y, line, canvas.Plain)
	}
	if part < len(parts)-1 {
		c.Put(end, len(parts[part])-1, moreMark, canvas.Lit)
	}
}

// drawFormula lights the term between « and ». Without colour it keeps those marks.
func drawFormula(c canvas.Canvas, formula string) {
	before, rest, found := strings.Cut(formula, "«")
	if !found || c.Theme.Plain() {
		c.Line(0, 0, formula, canvas.Strong)
		return
	}
	term, after, _ := strings.Cut(rest, "»")
	if canvas.Width(formula) > c.W {
		c.Line(0, 0, before+term+after, canvas.Strong)
		return
	}
	x := c.Put(0, 0, before, canvas.Strong)
	x = c.Line(x, 0, " "+term+" ", Current.look().style)
	c.Line(x, 0, after, canvas.Strong)
}
