// This file exports one step as SVG or TikZ.

package steps

import (
	"fmt"

	"bass/views/canvas"
	"bass/views/figure"
)

// SVG returns step i as a figure for a slide.
func (s Story) SVG(i int) []byte { return s.figure(i).SVG() }

// TikZ returns step i as a LaTeX document with one TikZ picture.
func (s Story) TikZ(i int) []byte { return s.figure(i).TikZ() }

// figure draws a step as a screen with a light background would.
func (s Story) figure(i int) figure.Screen {
	const width, height = 120, 36
	c := canvas.New(width, height, figure.PaperTheme())
	title := fmt.Sprintf("%s  Step %d of %d", s.Title, i+1, len(s.Steps))
	c.Put(1, 0, title, canvas.Faint)
	s.Draw(c.From(0, 2), i)
	return figure.Screen{Title: title, Canvas: c, Words: s.Steps[i].scene.Text.Spelling.Words != nil}
}
