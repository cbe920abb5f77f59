// This file is the pane that fills the screen until the first text is open.

package panes

import (
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/views"
	"bass/views/canvas"
)

// Purpose says in one line what bass answers.
const Purpose = "BASS (Basic Substring Structure) finds the patterns in any part of a text."

// Loading shows the first text as soon as it has been read, while its index is being built.
type Loading struct {
	ui.Base
	page views.Page // empty until the text is read
}

// NewLoading returns the pane.
func NewLoading(s *scene.Scene) *Loading { return &Loading{Base: ui.Base{Scene: s}} }

func (*Loading) Title() string { return "Text" }

// Show takes the page to show. The pane gives it its size.
func (p *Loading) Show(page views.Page) {
	p.page = page
	p.page.Setting = page.BestSetting()
}

func (p *Loading) Hide() { p.page = views.Page{} }

func (p *Loading) Draw(c canvas.Canvas) {
	if len(p.page.Symbols) == 0 {
		ui.DrawMessage(c, "Reading "+p.Name+"…")
		return
	}
	c.Line(1, 0, Purpose, canvas.Strong)
	c.Line(1, 1, "It is being built for "+p.Name+".", canvas.Faint)
	below := c.From(0, 3)
	page := p.page
	page.W, page.H = below.W, below.H
	page.Draw(below)
}
