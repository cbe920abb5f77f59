package views

import (
	"math"
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/flow"
)

// proseLayout is the layout of words: the prose as it was written, under a ruler that counts them.
type proseLayout struct {
	Page
	flow *flow.Flow
}

// spacious is the fewest lines on which empty lines and indentation are worth their room.
const spacious = 5

func newProseLayout(p Page) proseLayout {
	return proseLayout{Page: p, flow: &flow.Flow{
		Letters: p.Symbols, Width: p.W - 2, Running: p.lines() == 1, Tight: p.lines() < spacious && !p.Editing,
	}}
}

func (p proseLayout) start() int { return max(min(p.Start, len(p.Symbols)), 1) }

// A placedLine stands on row y. The row above is its ruler, which an empty line goes without.
type placedLine struct {
	flow.Line
	y     int
	ruled bool
}

// from returns the lines of a page that starts at a letter, and their letters.
func (p proseLayout) from(start int) (lines []placedLine, letters engine.Range) {
	letters = span(start, start-1)
	for y := p.rulerRow(0); y <= p.rulerRow(p.lines()-1) && letters.R < len(p.Symbols); y++ {
		line := p.flow.Line(letters.R + 1)
		empty := p.lines() > 1 && line[0].Feed
		if !empty {
			y++
		}
		lines, letters.R = append(lines, placedLine{Line: line, y: y, ruled: !empty && y > 0}), line.Letters().R
	}
	return lines, letters
}

func (p proseLayout) lettersFrom(start int) engine.Range {
	_, letters := p.from(start)
	return letters
}

func (p proseLayout) letters() engine.Range { return p.lettersFrom(p.start()) }

func (p proseLayout) shown() engine.Range {
	if p.Editing {
		return p.letters()
	}
	return p.Prose.Words(p.letters())
}

func (p proseLayout) used() int {
	lines, _ := p.from(p.start())
	return lines[len(lines)-1].y/2 + 1
}

// step returns the start after or before one, or that one itself at an end of the prose.
func (p proseLayout) step(start int, forward bool) int {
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

func (p proseLayout) scrolled(by int) int {
	start, steps := p.start(), max(by, -by)
	if p.lines() == 1 {
		steps *= wordsPerTurn
	}
	for range steps {
		start = p.step(start, by > 0)
	}
	return start
}

// following scrolls by a turn if that is enough, and otherwise puts w in the middle.
func (p proseLayout) following(w engine.Range, end int) int {
	wanted := p.lettersOf(w)
	if !p.lettersFrom(p.flow.Start(wanted.L)).Contains(wanted) {
		wanted = p.lettersOf(span(end, end))
	}
	p.Start = p.flow.Start(p.start())
	for _, by := range []int{0, 1, -1} {
		if start := p.scrolled(by); p.lettersFrom(start).Contains(wanted) {
			return p.backUp(start, func(letters engine.Range) bool { return letters.R == len(p.Symbols) })
		}
	}
	return p.backUp(p.flow.Start(wanted.L), func(letters engine.Range) bool {
		return letters.R == len(p.Symbols) || wanted.L-letters.L <= letters.R-wanted.R
	})
}

// backUp moves a start back for as long as the page's letters suit.
func (p proseLayout) backUp(start int, suit func(letters engine.Range) bool) int {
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
func (p proseLayout) at(x, y int) int {
	lines, _ := p.from(p.start())
	for len(lines) > 1 && y > lines[0].y {
		lines = lines[1:]
	}
	line := lines[0].Line
	nearest, least := p.Prose.Words(line.Letters()).L, math.MaxInt
	for _, g := range line {
		position, counts := g.L, true
		if !p.Editing {
			position, counts = p.wordOf(g)
		}
		if distance := max(g.X+1-x, x-g.X-g.Width, 0); counts && distance < least {
			nearest, least = position, distance
		}
	}
	return nearest
}

// wordOf returns the word that a glyph is part of.
func (p proseLayout) wordOf(g flow.Glyph) (word int, found bool) {
	word = p.Prose.Words(g.Range).L
	letters := p.Prose.Span(span(word, word))
	return word, letters.L <= g.R && g.L <= letters.R
}

func (p proseLayout) draw(c canvas.Canvas, window engine.Range, style func(letter int) canvas.Style) {
	lines, _ := p.from(p.start())
	var marked engine.Range
	if window.L > 0 {
		marked = p.lettersOf(window)
	}
	keys := p.Prose.Words(marked)
	for _, line := range lines {
		if line.ruled {
			p.ruler(line.Line, keys).draw(c.Sub(0, line.y-1, c.W, 1))
		}
		for _, g := range line.Line {
			look := style(g.L)
			if g.Feed && p.lines() > 1 && !p.Editing {
				continue
			} else if g.Feed && look.Bg == 0 {
				look.Fg = canvas.Dim
			}
			c.Put(g.X+1, line.y, g.Text, look)
		}
		if c.Theme.Plain() {
			line.markWithoutColour(c, marked)
		}
	}
}

// ruler numbers the words that start on a line.
func (p proseLayout) ruler(line flow.Line, keys engine.Range) ruler {
	r := ruler{keys: []int{keys.L, keys.R}}
	for _, g := range line {
		if word, found := p.wordOf(g); found && p.Prose.Span(span(word, word)).L >= g.L {
			r.first, r.cells = word-len(r.cells), append(r.cells, g.X+1)
		}
	}
	return r
}

// markWithoutColour draws a line over some letters in place of the ruler or, if there is
// none, sets brackets on the cells beside them.
func (l placedLine) markWithoutColour(c canvas.Canvas, letters engine.Range) {
	within := slices.DeleteFunc(slices.Clone(l.Line), func(g flow.Glyph) bool { return g.R < letters.L || g.L > letters.R })
	if len(within) == 0 {
		return
	}
	first, last := within[0], within[len(within)-1]
	y, from, to, opening, closing := l.y-1, first.X+1, last.X+last.Width, "┣", "┫"
	switch {
	case !l.ruled:
		y, from, to, opening, closing = l.y, from-1, to+1, "[", "]"
	case from == to && first.Contains(letters):
		opening, closing = "┃", "┃"
	default:
		c.Run(from, to, y, "━", canvas.Plain)
	}
	if first.L <= letters.L {
		c.Set(from, y, opening, canvas.Plain)
	}
	if last.R >= letters.R {
		c.Set(to, y, closing, canvas.Plain)
	}
}
