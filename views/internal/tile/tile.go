// Package tile is the look of the grid close up, where a cell is a tile of several characters. The
// explorer, the steps and the figures all draw their cells with it:
//
//	·   ·   ·  issi  ·   s   6
//	·  issi ·   ·   ●i   5
//
// A tile has its block's colour and a dot to count it by. A letter, a number or a mark takes the
// place of the dot.
package tile

import (
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/glyph"
)

// The marks that every grid has.
const (
	Pattern = "●"
	Window  = "◆"
	dot     = "·"
)

// A Fill is an ink, and the glyph that stands for it where there is no colour.
type Fill struct {
	Ink     canvas.Ink // zero for no cell
	Texture string
}

// BlockFill returns the fill of one of the colouring's colours.
func BlockFill(colour int) Fill {
	return Fill{Ink: canvas.Block(colour), Texture: canvas.Texture(colour)}
}

// An Arm is a part of the window's corner: its column or its row, down to the diagonal.
type Arm int

// The arms.
const (
	NoArm Arm = iota
	Column
	Row
)

// Line returns the glyph that shows an arm on a terminal that cannot tint a colour.
func (a Arm) Line() string { return [...]string{Column: "│", Row: "─"}[a] }

// A Tile is one cell.
type Tile struct {
	Fill
	DotInk   canvas.Ink
	Label    string // in the middle
	Bold     bool
	IsWindow bool
	Arm      Arm

	EdgeRight, EdgeBelow bool // a thin line runs along that side
}

// OfClass returns a tile in one of the colouring's colours.
func OfClass(colour int) Tile { return Tile{Fill: BlockFill(colour), DotInk: canvas.Deep(colour)} }

// LabelLine returns the line on which a tile of some height has its label, counted from 0.
func LabelLine(height int) int { return (height - 1) / 2 }

// Style returns the style of what is written on a line of a tile.
func (t Tile) Style(c canvas.Canvas, y int) canvas.Style {
	style := canvas.Style{Bg: t.Ink, Bold: t.Bold || t.IsWindow, Underline: t.EdgeBelow && y == c.H-1}
	if t.IsWindow {
		style.Bg = canvas.Contrast
	}
	if style.Underline {
		style.Fg = c.Theme.Pen(style) // A figure draws an underline in its ink, and one without as a gap.
	}
	return style
}

// Draw fills c with the tile.
func (t Tile) Draw(c canvas.Canvas) {
	texture := ""
	if c.Theme.Plain() && t.Texture != canvas.Texture(colouring.Neutral) {
		texture = t.Texture
	}
	for y := range c.H {
		c.Run(0, c.W-1, y, texture, t.Style(c, y))
	}
	x, y := (c.W-1)/2, LabelLine(c.H)
	switch {
	case t.Arm == Column && !c.Theme.Fades():
		for y := range c.H {
			c.Set(x, y, t.Arm.Line(), t.Style(c, y))
		}
	case t.Arm == Row && !c.Theme.Fades():
		c.Run(0, c.W-1, y, t.Arm.Line(), t.Style(c, y))
	case t.Label == "" && t.DotInk != 0 && !t.IsWindow:
		style := t.Style(c, y)
		style.Fg = t.DotInk
		c.Set(x, y, dot, style)
	}
	for y := 0; t.EdgeRight && y < c.H; y++ {
		c.Set(c.W-1, y, rightEdge(c.Theme), t.Style(c, y))
	}
	label := t.shownLabel(c)
	c.Put((c.W-canvas.Width(label))/2, y, label, t.Style(c, y))
}

func rightEdge(theme *canvas.Theme) string {
	if theme.Plain() {
		return "│"
	}
	return "▕"
}

// shownLabel adds to the label what it needs where there is no colour.
func (t Tile) shownLabel(c canvas.Canvas) string {
	width := canvas.Width(t.Label)
	switch {
	case !c.Theme.Plain() || !t.IsWindow && width <= 2:
		return t.Label
	case !t.IsWindow:
		return c.Theme.Clear(t.Label, c.W)
	case width == 0:
		return Window
	case width+2 <= c.W:
		return "[" + t.Label + "]"
	case width+1 <= c.W:
		return Window + t.Label
	}
	return Window
}

// WriteName writes a block's name in a row of its tiles, in the first place where it touches no
// letter and no mark. If there is no such place it writes nothing.
func WriteName(row canvas.Canvas, name, texture string) {
	padded := " " + name + " "
	width := canvas.Width(padded)
	for y := range row.H {
		free := 0
		for x := range row.W {
			text, _ := row.At(x, y)
			if text != "" && text != texture && text != dot && text != Row.Line() {
				free = 1 - canvas.Width(text) // The rest of a wide letter looks empty.
				continue
			}
			free++
			if free == width {
				writeOnColours(row.From(x+1-width, y), padded)
				return
			}
		}
	}
}

// writeOnColours writes a text, and leaves each character the background that it has.
func writeOnColours(c canvas.Canvas, text string) {
	x := 0
	for cluster := range glyph.Clusters(glyph.Clean(text)) {
		_, under := c.At(x, 0)
		style := canvas.Style{Bg: under.Bg, Underline: under.Underline}
		if style.Underline {
			style.Fg = c.Theme.Pen(style)
		}
		x = c.Put(x, 0, cluster, style)
	}
}

// WritePosition writes beside the diagonal the number of a stretch of positions, or which ends of
// the window lie in it. number gives a position's number. It returns the x after what it wrote.
func WritePosition(c canvas.Canvas, x, y int, positions, window engine.Range, number func(int) int) int {
	var ends []string
	last := positions.R
	for i, end := range []int{window.L, window.R} {
		if positions.L <= end && end <= positions.R {
			ends = append(ends, "lr"[i:i+1]+" = "+strconv.Itoa(number(end)))
			last = end
		}
	}
	bare := strconv.Itoa(number(last))
	style := canvas.Faint
	labels := []string{bare}
	if ends != nil {
		full := strings.Join(ends, ", ")
		if window.Len() == 1 {
			full = "l = r = " + bare
		}
		style = canvas.Strong
		labels = []string{full, strings.ReplaceAll(full, " = ", "="), bare}
	}
	for _, label := range labels {
		if x+len(label) <= c.W { // A number that is cut would be a wrong one.
			return c.Put(x, y, label, style)
		}
	}
	return x
}
