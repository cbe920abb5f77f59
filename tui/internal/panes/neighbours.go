// This file is the Neighbours pane, which stands under the trees.

package panes

import (
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/views"
	"bass/views/canvas"
)

// Neighbours is the pane of the classes that touch the cursor's.
type Neighbours struct{ ui.Base }

// NewNeighbours returns the pane.
func NewNeighbours(s *scene.Scene) *Neighbours { return &Neighbours{ui.Base{Scene: s}} }

func (*Neighbours) Title() string { return "Neighbours" }

func (p *Neighbours) Labels() (detail, note string) {
	return "of " + p.Subject().Spell(p.Index.Locate(p.Window).Ext, 14), "edges of the CDAWG"
}

func (p *Neighbours) Draw(c canvas.Canvas) {
	if !p.TreesReady {
		ui.DrawMessage(c, p.Waiting)
		return
	}
	views.Neighbours{Subject: p.Subject()}.Draw(c)
}
