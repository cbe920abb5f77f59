// This file lays a page out as prose: spaces are spaces, and lines break between words.

package views

import (
	"math"
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/flow"
)

// A flowLayout shows the text as it was written. Its rulers, if it has any, count its words or its letters.
type flowLayout struct {
	Page
	flow *flow.Flow
}

// spacious is the fewest lines on which empty lines and indentation are worth their room.
const spacious = 5

func newFlowLayout(p Page) flowLayout {
	return flowLayout{Page: p, flow: &flow.Flow{
		Letters: p.Symbols, Width: p.W - 2, Running: p.lines() == 1, Tight: p.lines() < spacious && !p.Editing,
		Rewrap: p.Setting == AsProse,
	}}
}

func (p flowLayout) start() int { return max(min(p.Start, len(p.Symbols)), 1) }

// A placedLine stands on row y. The row above is its ruler, which an empty line goes without.
type placedLine struct {
	flow.Line
	y     int
	ruled bool
}

// from returns the lines of a page that starts at a letter, and their letters.
func (p flowLayout) from(start int) (lines []placedLine, letters engine.Range) {
	letters = span(start, start-1)
	first, last := p.rulerRow(0), p.rulerRow(p.lines()-1)
	if p.Setting == AsProse {
		first, last = 0, p.lines()-1
	}
	for y := first; y <= last && letters.R < len(p.Symbols); y++ {
		line := p.flow.Line(letters.R + 1)
		empty := p.lines() > 1 && line[0].Feed
		ruled := !empty && p.Setting == UnderRulers
		if ruled {
			y++
		}
		lines = append(lines, placedLine{Line: line, y: y, ruled: ruled && y > 0})
		letters.R = line.Letters().R
	}
	return lines, letters
}

func (p flowLayout) lettersFrom(start int) engine.Range {
	_, letters := p.from(start)
	return letters
}

func (p flowLayout) letters() engine.Range { return p.lettersFrom(p.start()) }

func (p flowLayout) shown() engine.Range { return p.positionsOf(p.letters()) }

func (p flowLayout) used() int {
	lines, _ := p.from(p.start())
	return lines[len(lines)-1].y/p.lineHeight() + 1
}

// step returns the start after or before one, or that one itself at an end of the prose.
func (p flowLayout) step(start int, forward bool) int {
	switch {
	case forward && p.lettersFrom(start).R < len(p.Symbols):
		return p.flow.Next(start)
	case !forward && start > 1:
		return p.flow.Start(start - 1)
	}
	return start
}

// wordsPerTurn is how far a page of one line scrolls at a time.
const wordsPerTurn = 2

func (p flowLayout) scrolled(by int) int {
	start := p.start()
	steps := max(by, -by)
	if p.lines() == 1 {
		steps *= wordsPerTurn
	}
	for range steps {
		start = p.step(start, by > 0)
	}
	return start
}

// following scrolls by a turn if that is enough, and otherwise puts w in the middle.
func (p flowLayout) following(w engine.Range, end int) int {
	wanted := p.lettersOf(w)
	if !p.lettersFrom(p.flow.Start(wanted.L)).Contains(wanted) {
		wanted = p.lettersOf(span(end, end))
	}
	if !p.lettersFrom(p.flow.Start(wanted.L)).Contains(span(wanted.L, wanted.L)) {
		return wanted.L // It lies deep inside a long run of white space.
	}
	p.Start = p.flow.Start(p.start())
	showsEnd := func(letters engine.Range) bool { return letters.R == len(p.Symbols) }
	for _, by := range []int{0, 1, -1} {
		if start := p.scrolled(by); p.lettersFrom(start).Contains(wanted) {
			return p.backUp(start, showsEnd) // The last page stays full.
		}
	}
	return p.backUp(p.flow.Start(wanted.L), func(letters engine.Range) bool {
		before, after := wanted.L-letters.L, letters.R-wanted.R
		return showsEnd(letters) || before <= after
	})
}

// backUp moves a start back for as long as the page's letters suit.
func (p flowLayout) backUp(start int, suit func(letters engine.Range) bool) int {
	for start > 1 {
		earlier := p.step(start, false)
		if !suit(p.lettersFrom(earlier)) {
			break
		}
		start = earlier
	}
	return start
}

// at takes the punctuation and the space around a word for part of it.
func (p flowLayout) at(x, y int) int {
	lines, _ := p.from(p.start())
	for len(lines) > 1 && y > lines[0].y {
		lines = lines[1:]
	}
	line := lines[0].Line
	nearest := p.positionsOf(line.Letters()).L
	least := math.MaxInt
	for _, g := range line {
		position, found := p.positionOf(g)
		distance := max(g.X+1-x, x-g.X-g.Width, 0)
		if found && distance < least {
			nearest = position
			least = distance
		}
	}
	return nearest
}

// positionOf returns the word that a glyph is part of, or its first letter. Punctuation is part of no word.
func (p flowLayout) positionOf(g flow.Glyph) (position int, found bool) {
	position = p.positionsOf(g.Range).L
	letters := p.lettersOf(span(position, position))
	return position, letters.L <= g.R && g.L <= letters.R
}

func (p flowLayout) draw(c canvas.Canvas, window engine.Range, style func(letter int) canvas.Style) {
	lines, _ := p.from(p.start())
	var marked engine.Range
	if window.L > 0 {
		marked = p.lettersOf(window)
	}
	for _, line := range lines {
		if line.ruled {
			p.ruler(line.Line, marked).draw(c.Sub(0, line.y-1, c.W, 1))
		}
		if c.Theme.Plain() && p.Setting == AsProse {
			line = line.withRoomForBrackets(marked)
		}
		for _, g := range line.Line {
			// A glyph of several letters is lit if any of them is in the window.
			letter := g.L
			if g.L < marked.L && marked.L <= g.R {
				letter = marked.L
			}
			p.drawGlyph(c.From(0, line.y), g, style(letter))
		}
		if c.Theme.Plain() {
			line.markWithoutColour(c, marked)
		}
	}
}

// drawGlyph leaves out a line feed that the page shows by breaking the line, unless it is a marked symbol.
func (p flowLayout) drawGlyph(c canvas.Canvas, g flow.Glyph, style canvas.Style) {
	if g.Feed && p.lines() > 1 && !p.Editing && (p.countsWords() || style.Bg == 0 || style.Bg == canvas.Wash) {
		return
	}
	if g.Feed && style.Bg == 0 {
		style.Fg = canvas.Dim
	}
	if g.Width == 0 && style.Bg == canvas.Accent && !p.countsWords() {
		c.Set(0, 0, "␣", style) // Indentation that takes no room is shown in the margin.
	}
	c.Put(g.X+1, 0, g.Text, style)
}

// ruler numbers the words that start on a line, also while they are edited, or else its letters.
func (p flowLayout) ruler(line flow.Line, marked engine.Range) ruler {
	if p.Prose == nil {
		r := ruler{first: line.Letters().L, keys: []int{marked.L, marked.R}}
		for _, g := range line {
			r.cells = append(r.cells, slices.Repeat([]int{g.X + 1}, g.Len())...)
		}
		return r
	}
	keys := p.Prose.Words(marked)
	r := ruler{keys: []int{keys.L, keys.R}}
	for _, g := range line {
		word := p.Prose.Words(g.Range).L
		if start := p.Prose.Span(span(word, word)).L; g.L <= start && start <= g.R {
			r.first = word - len(r.cells)
			r.cells = append(r.cells, g.X+1)
		}
	}
	return r
}

// withRoomForBrackets moves the glyphs on each side of some letters one cell towards the margin.
func (l placedLine) withRoomForBrackets(letters engine.Range) placedLine {
	l.Line = slices.Clone(l.Line)
	onLine := l.Letters()
	for i, g := range l.Line {
		switch {
		case g.R < letters.L && letters.L <= onLine.R:
			l.Line[i].X--
		case g.L > letters.R && letters.R >= onLine.L:
			l.Line[i].X++
		}
	}
	return l
}

// markWithoutColour draws a line over some letters in place of the ruler or, if there is
// none, sets brackets on the cells beside them.
func (l placedLine) markWithoutColour(c canvas.Canvas, letters engine.Range) {
	outside := func(g flow.Glyph) bool { return g.R < letters.L || g.L > letters.R }
	within := slices.DeleteFunc(slices.Clone(l.Line), outside)
	if len(within) == 0 {
		return
	}
	first, last := within[0], within[len(within)-1]
	from, to := first.X+1, last.X+last.Width
	setEnds := func(y, left, right int, opening, closing string) {
		if first.L <= letters.L {
			c.Set(left, y, opening, canvas.Plain)
		}
		if last.R >= letters.R {
			c.Set(right, y, closing, canvas.Plain)
		}
	}
	switch {
	case !l.ruled:
		setEnds(l.y, from-1, to+1, "[", "]")
	case from == to && first.Contains(letters):
		c.Set(from, l.y-1, "┃", canvas.Plain)
	default:
		c.Run(from, to, l.y-1, "━", canvas.Plain)
		setEnds(l.y-1, from, to, "┣", "┫")
	}
}
