// This file draws a pane in its border, with its title and its labels.

package tui

import (
	"fmt"

	"github.com/charmbracelet/lipgloss"

	"bass/views/canvas"
)

// drawPane draws a pane on a canvas of its box. The border of the focused pane is heavy.
func (s *screen) drawPane(c canvas.Canvas, b box) {
	if b.borderless {
		b.pane.Draw(c)
		return
	}
	titleStyle := canvas.Strong
	if s.hasFocus(b.pane) {
		titleStyle = canvas.Lit
		drawBorder(c, lipgloss.ThickBorder(), canvas.Style{Fg: canvas.Accent})
	} else {
		drawBorder(c, lipgloss.RoundedBorder(), canvas.Faint)
	}
	b.pane.Draw(c.Sub(1, 1, c.W-border, c.H-border))

	detail, note := b.pane.Labels()
	top := c.Sub(1, 0, c.W-border, 1)
	x := top.Line(0, 0, " "+b.pane.Title()+" ", titleStyle)
	if detail != "" && x+4 < top.W {
		top.Line(x, 0, detail+" ", canvas.Plain)
	}
	bottom := c.Sub(1, c.H-1, c.W-border, 1)
	if note != "" && canvas.Width(" "+note+" ") <= bottom.W {
		bottom.Right(bottom.W, 0, " "+note+" ", canvas.Faint)
	}
	if b.pane == s.panes.grid {
		s.panes.grid.DrawLegend(bottom)
	}
}

func drawBorder(c canvas.Canvas, lines lipgloss.Border, style canvas.Style) {
	right, bottom := c.W-1, c.H-1
	c.Run(0, right, 0, lines.Top, style)
	c.Run(0, right, bottom, lines.Bottom, style)
	for y := range c.H {
		c.Set(0, y, lines.Left, style)
		c.Set(right, y, lines.Right, style)
	}
	c.Set(0, 0, lines.TopLeft, style)
	c.Set(right, 0, lines.TopRight, style)
	c.Set(0, bottom, lines.BottomLeft, style)
	c.Set(right, bottom, lines.BottomRight, style)
}

// drawTooSmall fills a screen on which the panes do not fit.
func drawTooSmall(c canvas.Canvas) {
	const complaint = "The window is too small: %d×%d, and bass needs %d×%d. Press q to quit."
	c.Paragraph(0, fmt.Sprintf(complaint, c.W, c.H, minWidth, minHeight), canvas.Plain)
}
