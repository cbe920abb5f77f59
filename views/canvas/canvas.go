// Package canvas is the surface that the terminal views draw on: a rectangle of
// cells that clips what is written, keeps wide symbols aligned, and lets no
// control character through.
package canvas

import (
	"strings"

	"github.com/rivo/uniseg"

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
	text  string // empty for a space
	style Style
	tail  bool // the second half of a wide symbol
}

// A Canvas is W×H cells. Copies, and the canvases made by Sub, share them.
type Canvas struct {
	W, H   int
	Theme  *Theme
	cells  []cell
	stride int
}

// New returns a blank canvas. A negative size counts as zero.
func New(w, h int, theme *Theme) Canvas {
	w, h = max(w, 0), max(h, 0)
	return Canvas{w, h, theme, make([]cell, w*h), w}
}

// Sub returns a part of c, cut to fit.
func (c Canvas) Sub(x, y, w, h int) Canvas {
	x, y = max(x, 0), max(y, 0)
	w, h = min(w, c.W-x), min(h, c.H-y)
	if w <= 0 || h <= 0 {
		return Canvas{Theme: c.Theme}
	}
	return Canvas{w, h, c.Theme, c.cells[y*c.stride+x:], c.stride}
}

// From returns the part of c to the right of x and below y.
func (c Canvas) From(x, y int) Canvas { return c.Sub(x, y, c.W, c.H) }

// Width returns the number of cells that Put uses for s.
func Width(s string) int { return uniseg.StringWidth(glyph.Clean(s)) }

// Put writes s and returns the x after it.
func (c Canvas) Put(x, y int, s string, style Style) int {
	s = glyph.Clean(s)
	for state := -1; s != ""; {
		var cluster string
		var width int
		if s[0] < 0x80 && (len(s) == 1 || s[1] < 0x80) {
			cluster, s, width, state = s[:1], s[1:], 1, -1
		} else {
			cluster, s, width, state = uniseg.FirstGraphemeClusterInString(s, state)
		}
		if width == 1 {
			c.Set(x, y, cluster, style)
		} else if width > 1 && x >= 0 && x+1 < c.W && y >= 0 && y < c.H {
			c.Set(x+1, y, "", style)
			c.Set(x, y, cluster, style)
			c.cells[y*c.stride+x+1].tail = true
		}
		x += min(width, 2)
	}
	return x
}

// Set writes one of the program's own glyphs, which is one cell wide.
func (c Canvas) Set(x, y int, mark string, style Style) {
	if x < 0 || x >= c.W || y < 0 || y >= c.H {
		return
	}
	i := y*c.stride + x
	if c.cells[i].tail && i > 0 {
		c.cells[i-1].text = ""
	}
	if i+1 < len(c.cells) {
		c.cells[i+1].tail = false
	}
	c.cells[i] = cell{text: mark, style: style}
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
	var line string
	used := 0
	for word := range strings.SplitSeq(glyph.Clean(s), " ") {
		if used > 0 && used+Width(word) > width {
			lines, line, used = append(lines, strings.TrimRight(line, " ")), "", 0
		}
		for g := uniseg.NewGraphemes(word); g.Next(); used += g.Width() {
			if used > 0 && used+g.Width() > width {
				lines, line, used = append(lines, line), "", 0
			}
			line += g.Str()
		}
		line, used = line+" ", used+1
	}
	return append(lines, strings.TrimRight(line, " "))
}

// Paragraph writes s wrapped from row y, and returns the row after it.
func (c Canvas) Paragraph(y int, s string, style Style) int {
	for _, line := range Wrap(s, c.W) {
		c.Put(0, y, line, style)
		y++
	}
	return y
}

// String returns the rows, each W cells wide, with the theme's escapes.
func (c Canvas) String() string {
	var b strings.Builder
	for y := range c.H {
		if y > 0 {
			b.WriteByte('\n')
		}
		var current Style
		for _, cell := range c.cells[y*c.stride:][:c.W] {
			if cell.tail {
				continue
			}
			if cell.style != current {
				c.Theme.change(&b, current, cell.style)
				current = cell.style
			}
			if cell.text == "" {
				b.WriteByte(' ')
			}
			b.WriteString(cell.text)
		}
		if current != Plain {
			c.Theme.change(&b, current, Plain)
		}
	}
	return b.String()
}
