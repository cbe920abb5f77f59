// This file is the Inspector pane.

package panes

import (
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/views"
	"bass/views/canvas"
)

// Inspector is the pane of the window's answers and its cell.
type Inspector struct{ ui.Base }

// NewInspector returns the pane.
func NewInspector(s *scene.Scene) *Inspector { return &Inspector{ui.Base{Scene: s}} }

// Title names the window, and spells it if there is room.
func (p *Inspector) Title() string {
	subject := p.Subject()
	if room := p.W - len(subject.Name()) - 6; room >= 3 {
		return subject.Name() + " = " + subject.Spell(p.Window, room)
	}
	return subject.Name()
}

func (p *Inspector) Draw(c canvas.Canvas) {
	view := views.Inspector{Subject: p.Subject()}
	if p.DistinctOnDemand() {
		view.Unbuilt = "press " + tablesKey
	}
	view.Draw(c)
}
