// Trees are drawn with box lines. Where lines meet, the glyph joins them all.

package stage

import "bass/views/canvas"

type point struct{ x, y int }

// sides is the set of directions in which lines leave a cell.
type sides int

const (
	up sides = 1 << iota
	down
	left
	right
)

// The glyphs for each set of sides.
var (
	thinGlyphs  = []rune(" ╵╷│╴┘┐┤╶└┌├─┴┬┼")
	heavyGlyphs = []rune(" ╹╻┃╸┛┓┫╺┗┏┣━┻┳╋")
)

// lines is a drawing of horizontal and vertical lines.
type lines map[point]sides

// across adds the line from x0 to x1 in row y.
func (l lines) across(x0, x1, y int) {
	for x := x0; x < x1; x++ {
		l[point{x, y}] |= right
		l[point{x + 1, y}] |= left
	}
}

// downward adds the line from y0 to y1 in column x.
func (l lines) downward(x, y0, y1 int) {
	for y := y0; y < y1; y++ {
		l[point{x, y}] |= down
		l[point{x, y + 1}] |= up
	}
}

// drawLines draws thin lines, and over them heavy ones.
func drawLines(c canvas.Canvas, thin, heavy lines) {
	for at, leaving := range thin {
		c.Set(at.x, at.y, string(thinGlyphs[leaving]), canvas.Faint)
	}
	for at, leaving := range heavy {
		c.Set(at.x, at.y, string(heavyGlyphs[leaving|thin[at]]), canvas.Strong)
	}
}
