package figure

// This file draws the cells of a terminal picture as a figure. Lines, blocks and marks become
// shapes, so that they join and need no font.

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"bass/views/internal/boxes"

	terminal "bass/views/canvas"
)

// A Screen is a picture for a terminal, in a theme of true colour for a light background.
type Screen struct {
	Title  string // one line, without users' text
	Canvas terminal.Canvas
}

const (
	screenFont                = 10
	cellWidth, cellHeight     = 0.6 * screenFont, 12.5
	screenMargin, seamOverlap = 8, 0.5
)

// SVG returns the picture as an SVG document.
func (s Screen) SVG() []byte { return s.draw(&svg{}) }

// TikZ returns the picture as a LaTeX document.
func (s Screen) TikZ() []byte { return s.draw(&texScreen{}) }

func (s Screen) draw(c canvas) []byte {
	var extent point
	for _, pass := range []func(c canvas, x, y int) (cells int){s.ground, s.glyphs} {
		for y := range s.Canvas.H {
			for x := 0; x < s.Canvas.W; x++ {
				if cells := pass(c, x, y); cells > 0 {
					x += cells - 1
					end := cellCorner(x+1, y+1)
					extent = point{x: max(extent.x, end.x), y: max(extent.y, end.y)}
				}
			}
		}
	}
	return c.document(s.Title, extent.plus(screenMargin, screenMargin))
}

func cellCorner(x, y int) point {
	return point{x: screenMargin + float64(x)*cellWidth, y: screenMargin + float64(y)*cellHeight}
}

func (s Screen) ink(i terminal.Ink) ink {
	rgb, _ := strconv.ParseUint(strings.TrimPrefix(s.Canvas.Theme.Name(i), "#"), 16, 32)
	return ink(rgb) // The terminal's own ink has no name, and is black.
}

// run returns how many cells from x on are like the first.
func (s Screen) run(x, y int, like func(text string, style terminal.Style) bool) (cells int) {
	for x+cells < s.Canvas.W && like(s.Canvas.At(x+cells, y)) {
		cells++
	}
	return cells
}

// ground fills the cells from x on that share a background, and returns their number.
func (s Screen) ground(c canvas, x, y int) int {
	_, first := s.Canvas.At(x, y)
	if first.Bg == 0 {
		return 0
	}
	cells := s.run(x, y, func(_ string, style terminal.Style) bool { return style.Bg == first.Bg })
	height := cellHeight + seamOverlap
	if first.Underline {
		height = cellHeight - 1 // The gap parts a bar from the one below, as the line does.
	}
	c.polygon(rectangle(cellCorner(x, y), float64(cells)*cellWidth+seamOverlap, height), s.ink(first.Bg))
	return cells
}

// blocks gives the top and the bottom of each block glyph, as parts of a cell's height.
var blocks = map[string][2]float64{"▀": {0, 0.5}, "▄": {0.5, 1}, "▆": {0.25, 1}}

// outlines gives the corners of each pointed glyph, in a cell whose middle is (0,0).
var outlines = map[string][]point{
	"◀": {{x: -2.6}, {x: 2.6, y: -3}, {x: 2.6, y: 3}},
	"▸": {{x: 2}, {x: -1.5, y: -2}, {x: -1.5, y: 2}},
}

// dashes gives the half length of each dashed glyph, across and down.
var dashes = map[string]point{"┊": {y: cellHeight / 2}, "┆": {y: cellHeight / 2}, "┄": {x: cellWidth / 2}}

// glyphs draws the glyph at x, with those after it that can go with it, and returns their cells.
func (s Screen) glyphs(c canvas, x, y int) int {
	text, style := s.Canvas.At(x, y)
	colour, corner := s.ink(s.Canvas.Theme.Pen(style)), cellCorner(x, y)
	centre := corner.plus(cellWidth/2, cellHeight/2)
	if block, ok := blocks[text]; ok {
		cells := s.run(x, y, func(t string, st terminal.Style) bool { return t == text && st == style })
		width, height := float64(cells)*cellWidth+seamOverlap, (block[1]-block[0])*cellHeight+seamOverlap
		c.polygon(rectangle(corner.plus(0, block[0]*cellHeight), width, height), colour)
		return cells
	}
	arms, isLine := boxes.Of(text)
	half, isDashed := dashes[text]
	switch {
	case text == "":
		return 0
	case isLine:
		drawArms(c, centre, arms, colour)
	case isDashed:
		c.line([]point{centre.plus(-half.x, -half.y), centre.plus(half.x, half.y)},
			pen{ink: colour, width: 0.5, dash: 1.5})
	case outlines[text] != nil:
		var corners []point
		for _, p := range outlines[text] {
			corners = append(corners, centre.plus(p.x, p.y))
		}
		c.polygon(corners, colour)
	case text == "●":
		c.disc(centre, 2.6, colour)
	case text == "·":
		c.disc(centre, 0.7, colour)
	case text == "▏":
		c.polygon(rectangle(corner, 0.8, cellHeight), colour)
	case len(text) == 1:
		var word strings.Builder
		cells := s.run(x, y, func(t string, st terminal.Style) bool {
			same := len(t) == 1 && s.Canvas.Theme.Pen(st) == s.Canvas.Theme.Pen(style)
			if same {
				word.WriteString(t)
			}
			return same
		})
		c.text(label{text: word.String(), at: corner.plus(0, cellHeight/2), size: screenFont, anchor: start, ink: colour})
		return cells
	default:
		cells := max(terminal.Width(text), 1)
		c.text(label{text: text, at: corner.plus(float64(cells)*cellWidth/2, cellHeight/2),
			size: screenFont, ink: colour})
		return cells
	}
	return 1
}

func drawArms(c canvas, centre point, arms boxes.Arms, colour ink) {
	ends := []point{{y: -cellHeight / 2}, {y: cellHeight / 2}, {x: -cellWidth / 2}, {x: cellWidth / 2}}
	widths := [...]float64{boxes.Light: 0.6, boxes.Heavy: 1.7}
	for i, weight := range []boxes.Weight{arms.Up, arms.Down, arms.Left, arms.Right} {
		if weight != boxes.None {
			c.line([]point{centre, centre.plus(ends[i].x, ends[i].y)}, pen{ink: colour, width: widths[weight]})
		}
	}
}

// texScreen is the TikZ canvas for the signs of a screen, which the typewriter font lacks.
type texScreen struct{ tikz }

var screenSigns = map[string]string{
	"−": `$-$`, "×": `$\times$`, "≤": `$\leq$`, "∈": `$\in$`, "∪": `$\cup$`, "Σ": `$\Sigma$`, "′": `$'$`, "₂": `$_2$`,
	"½": `$\frac12$`, "○": `$\circ$`, "→": `$\scriptstyle\rightarrow$`,
	"↑": `$\uparrow$`, "↵": `$\scriptstyle\hookleftarrow$`,
	"⇥": `$\scriptstyle\mapsto$`, "∙": `$\cdot$`, "“": "\\textrm{``}", "”": `\textrm{''}`,
}

func (k *texScreen) text(t label) {
	first, _ := utf8.DecodeRuneInString(t.text)
	switch sign := screenSigns[t.text]; {
	case sign != "":
		fmt.Fprintf(&k.body, "\\node[mono, text=%s, anchor=base, scale=0.9] at %s {%s};\n",
			k.colour(t.ink), tikzPoints(t.at.plus(0, baseline*t.size)), sign)
	case escapeTeX(string(first)) == "":
		// A symbol that pdflatex cannot set is named by its code, in two small lines.
		code := fmt.Sprintf("%04X", first)
		t.size /= 2.2
		for i, digits := range []string{code[:len(code)/2], code[len(code)/2:]} {
			line := t
			line.text, line.at = digits, t.at.plus(0, (float64(i)-0.5)*t.size)
			k.tikz.text(line)
		}
	default:
		k.tikz.text(t)
	}
}
