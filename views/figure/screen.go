// The figure of a terminal picture, such as a step. Every symbol keeps the cell that it has on the
// screen, so it stands under its position in any font and any script.

package figure

import (
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/muesli/termenv"

	"bass/views/canvas"
)

// A Screen is a picture for a terminal, in a theme of true colour for a light background.
type Screen struct {
	Title  string // one line
	Canvas canvas.Canvas
	// Words says that the symbols are words. A Hebrew or Arabic word is then written as it is
	// read. Otherwise each letter is a symbol, and they go from left to right as their positions do.
	Words bool
}

// PaperTheme returns the theme of a Screen's canvas.
func PaperTheme() *canvas.Theme { return paperTheme() }

var paperTheme = sync.OnceValue(func() *canvas.Theme { return canvas.NewTheme(termenv.TrueColor, false) })

const (
	screenFont   = 10
	cellWidth    = monoAdvance * screenFont
	cellHeight   = 12.5
	screenMargin = 8
	underline    = 1.25
	seamOverlap  = 0.5 // by which a fill reaches under its neighbour, so that no seam shows
)

// SVG returns the picture as an SVG document.
func (s Screen) SVG() []byte { return s.draw(&svg{}) }

// TikZ returns the picture as a document for pdflatex or lualatex, whose tikzpicture can also be
// pasted into another. See [TeXNotice] for the letters that TeX may lack.
func (s Screen) TikZ() []byte { return s.draw(&tikz{}) }

// draw draws all the backgrounds, then the underlines and then the glyphs, and crops the picture at the right and
// at the bottom.
func (s Screen) draw(out surface) []byte {
	var extent point
	for _, drawRun := range []func(out surface, x, y int) (cells int){s.drawBackground, s.drawUnderline, s.drawGlyphs} {
		for y := range s.Canvas.H {
			for x := 0; x < s.Canvas.W; {
				cells := drawRun(out, x, y)
				if cells > 0 {
					end := cellCorner(x+cells, y+1)
					extent = point{x: max(extent.x, end.x), y: max(extent.y, end.y)}
				}
				x += max(cells, 1)
			}
		}
	}
	return out.document(s.Title, extent.plus(screenMargin, screenMargin))
}

func cellCorner(x, y int) point {
	return point{x: screenMargin + float64(x)*cellWidth, y: screenMargin + float64(y)*cellHeight}
}

// ink returns the colour of an ink of the theme. The terminal's own ink has no name, and is black.
func (s Screen) ink(i canvas.Ink) ink {
	colour, _ := strconv.ParseUint(strings.TrimPrefix(s.Canvas.Theme.Name(i), "#"), 16, 32)
	return ink(colour)
}

// run returns the number of cells from x on that pass a test, and their text.
func (s Screen) run(x, y int, passes func(text string, style canvas.Style) bool) (cells int, text string) {
	for x+cells < s.Canvas.W && passes(s.Canvas.At(x+cells, y)) {
		glyph, _ := s.Canvas.At(x+cells, y)
		text += glyph
		cells++
	}
	return cells, text
}

// drawBackground fills the cells from x on that share a background, and returns their number.
func (s Screen) drawBackground(out surface, x, y int) int {
	_, first := s.Canvas.At(x, y)
	if first.Bg == 0 {
		return 0
	}
	cells, _ := s.run(x, y, func(_ string, style canvas.Style) bool { return style.Bg == first.Bg })
	width := float64(cells) * cellWidth
	out.polygon(rectangle(cellCorner(x, y), width+seamOverlap, cellHeight+seamOverlap), s.ink(first.Bg))
	return cells
}

// underlineOf returns the ink of a cell's underline. On a fill, one without an ink of its own is a gap.
func (s Screen) underlineOf(style canvas.Style) ink {
	if style.Fg == 0 && style.Bg != 0 {
		return white
	}
	return s.ink(s.Canvas.Theme.Pen(canvas.Style{Bg: style.Bg}))
}

// drawUnderline draws the underline that the cells from x on share, and returns their number.
func (s Screen) drawUnderline(out surface, x, y int) int {
	_, first := s.Canvas.At(x, y)
	colour := s.underlineOf(first)
	cells, _ := s.run(x, y, func(_ string, style canvas.Style) bool { return style.Underline && s.underlineOf(style) == colour })
	if cells > 0 {
		out.polygon(rectangle(cellCorner(x, y+1).plus(0, seamOverlap-underline), float64(cells)*cellWidth+seamOverlap, underline), colour)
	}
	return cells
}

// drawGlyphs draws the glyph at x, with those after it that can be drawn as one with it, and
// returns the cells that they take.
func (s Screen) drawGlyphs(out surface, x, y int) int {
	text, style := s.Canvas.At(x, y)
	if text == "" {
		return 0
	}
	colour := s.ink(s.Canvas.Theme.Pen(style))
	corner := cellCorner(x, y)
	runOf := func(joins func(text string) bool) (int, string) {
		return s.run(x, y, func(next string, nextStyle canvas.Style) bool { return nextStyle == style && joins(next) })
	}

	first, _ := utf8.DecodeRuneInString(text)
	if part, isBlock := blockPart(first); isBlock {
		cells := 1
		if part.w == 1 {
			cells, _ = runOf(func(next string) bool { return next == text })
		}
		topLeft := corner.plus(part.corner.x*cellWidth, part.corner.y*cellHeight)
		out.polygon(rectangle(topLeft, float64(cells)*part.w*cellWidth+seamOverlap, part.h*cellHeight+seamOverlap), colour)
		return cells
	}
	if width, isRule := ruleWidths[text]; isRule { // One long line is smoother than a piece in each cell.
		cells, _ := runOf(func(next string) bool { return next == text })
		left := corner.plus(0, cellHeight/2)
		out.line([]point{left, left.plus(float64(cells)*cellWidth, 0)}, pen{ink: colour, width: width})
		return cells
	}
	if drawShape(out, text, corner, colour) {
		return 1
	}

	cells := max(canvas.Width(text), 1)
	switch {
	case isASCII(text):
		cells, text = runOf(isASCII)
	case s.Words && readsFromRight(text):
		cells, text = runOf(readsFromRight)
	}
	centre := corner.plus(float64(cells)*cellWidth/2, cellHeight/2)
	out.text(label{text: text, at: centre, size: screenFont, ink: colour, bold: style.Bold})
	return cells
}

func isASCII(glyph string) bool { return len(glyph) == 1 }
