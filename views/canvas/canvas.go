// Package canvas is the surface that the terminal views draw on: a rectangle of
// cells that clips what is written, keeps wide characters aligned, and lets no
// control character through.
//
//	canvas.go   the cells, and writing on them
//	output.go   the cells as text for a terminal
//	theme.go    the inks, and their colours on each kind of terminal
//	blocks.go   the inks and textures of the blocks
//	marker.go   the strong inks of the explanations
package canvas

import (
	"strings"

	"bass/views/glyph"
)

// A Style is the look of a cell. With a Bg and no Fg, text takes a colour that
// is legible on it.
type Style struct {
	Fg, Bg          Ink
	Bold, Underline bool
}

// The styles of ordinary text.
var (
	Plain  = Style{}
	Faint  = Style{Fg: Dim}
	Strong = Style{Bold: true}
	Lit    = Style{Fg: Accent, Bold: true}
	Chosen = Style{Bg: Accent, Bold: true}
)

type cell struct {
	text    string // empty for a space
	style   Style
	covered bool // a wide character that starts further left reaches over it
}

// A Canvas is W×H cells. Copies, and the canvases made by Sub, share them.
type Canvas struct {
	W, H   int
	Theme  *Theme
	cells  []cell // those of the whole canvas, by rows
	origin int    // the index of this part's top-left cell
	stride int    // the width of the whole canvas
}

// New returns a blank canvas. A negative size counts as zero.
func New(w, h int, theme *Theme) Canvas {
	w, h = max(w, 0), max(h, 0)
	return Canvas{W: w, H: h, Theme: theme, cells: make([]cell, w*h), stride: w}
}

// Sub returns a part of c, cut to fit.
func (c Canvas) Sub(x, y, w, h int) Canvas {
	x, y = max(x, 0), max(y, 0)
	c.W, c.H = min(w, c.W-x), min(h, c.H-y)
	if c.W <= 0 || c.H <= 0 {
		return Canvas{Theme: c.Theme}
	}
	c.origin = c.index(x, y)
	return c
}

// From returns the part of c to the right of x and below y.
func (c Canvas) From(x, y int) Canvas { return c.Sub(x, y, c.W, c.H) }

func (c Canvas) has(x, y int) bool { return 0 <= x && x < c.W && 0 <= y && y < c.H }

func (c Canvas) index(x, y int) int { return c.origin + y*c.stride + x }

// At returns what a cell shows, and its style. The text is empty for a space, and for the rest
// of a wide character.
func (c Canvas) At(x, y int) (text string, style Style) {
	if !c.has(x, y) {
		return "", Plain
	}
	at := c.cells[c.index(x, y)]
	if at.text == " " {
		return "", at.style
	}
	return at.text, at.style
}

// Set writes one of the program's own glyphs, which is one cell wide.
func (c Canvas) Set(x, y int, mark string, style Style) {
	if !c.has(x, y) {
		return
	}
	i := c.index(x, y)
	if c.cells[i].covered || i+1 < len(c.cells) && c.cells[i+1].covered {
		c.eraseWide(i)
	}
	c.cells[i] = cell{text: mark, style: style}
}

// eraseWide turns the wide character that lies on cell i into spaces.
func (c Canvas) eraseWide(i int) {
	for c.cells[i].covered {
		i--
	}
	c.cells[i].text = ""
	for i++; i < len(c.cells) && c.cells[i].covered; i++ {
		c.cells[i].covered = false
	}
}

// Width returns the number of cells that Put uses for s.
func Width(s string) int { return glyph.Width(glyph.Clean(s)) }

// Put writes s and returns the x after it. A wide character that fits only in part is left out.
func (c Canvas) Put(x, y int, s string, style Style) int {
	for cluster, width := range glyph.Clusters(glyph.Clean(s)) {
		if width > 0 && c.has(x, y) && c.has(x+width-1, y) {
			c.Set(x, y, cluster, style)
			for rest := x + 1; rest < x+width; rest++ {
				c.Set(rest, y, "", style)
				c.cells[c.index(rest, y)].covered = true
			}
		}
		x += width
	}
	return x
}

// Run repeats a glyph from x0 to x1, both included.
func (c Canvas) Run(x0, x1, y int, mark string, style Style) {
	for x := max(x0, 0); x <= min(x1, c.W-1); x++ {
		c.Set(x, y, mark, style)
	}
}

// Line writes s from x, and ends it with an ellipsis if it does not fit.
func (c Canvas) Line(x, y int, s string, style Style) int {
	end := c.Put(x, y, s, style)
	if end > c.W {
		c.Set(c.W-1, y, "…", style)
	}
	return end
}

// Right writes s so that it ends just before x.
func (c Canvas) Right(x, y int, s string, style Style) { c.Put(x-Width(s), y, s, style) }

// Centre writes s in the middle of a row.
func (c Canvas) Centre(y int, s string, style Style) { c.Put((c.W-Width(s))/2, y, s, style) }

// Wrap breaks s into lines of at most width cells, at spaces where it can.
func Wrap(s string, width int) (lines []string) {
	var line []byte
	used := 0
	endLine := func() {
		lines = append(lines, strings.TrimRight(string(line), " "))
		line = line[:0]
		used = 0
	}
	for word := range strings.SplitSeq(glyph.Clean(s), " ") {
		if used > 0 && used+Width(word) > width {
			endLine()
		}
		for cluster, cells := range glyph.Clusters(word) {
			if used > 0 && used+cells > width {
				endLine()
			}
			line = append(line, cluster...)
			used += cells
		}
		line = append(line, ' ')
		used++
	}
	endLine()
	return lines
}

// Paragraph writes s wrapped from row y, and returns the row after it.
func (c Canvas) Paragraph(y int, s string, style Style) int {
	for _, line := range Wrap(s, c.W) {
		c.Put(0, y, line, style)
		y++
	}
	return y
}
