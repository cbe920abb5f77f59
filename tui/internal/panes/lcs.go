// This file is the LCS pane.

package panes

import (
	"bass/engine"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/views"
	"bass/views/canvas"
)

const noOther = `A longest common substring needs a second string S. Type :other "babba" or :other file FILE.`

// LCS is the pane of the longest common substring of S and the window.
type LCS struct{ ui.Base }

// NewLCS returns the pane.
func NewLCS(s *scene.Scene) *LCS { return &LCS{ui.Base{Scene: s}} }

func (*LCS) Title() string { return "LCS" }

func (p *LCS) Labels() (detail, note string) {
	if p.Other.Symbols == nil {
		return "", ""
	}
	if p.Window != p.Whole() {
		note = "w takes the whole text"
	}
	return "with S = " + p.Other.Name, note
}

func (p *LCS) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.Bind(ui.Arrows, "←→ ↑↓", "move l, move r", mover{p.Scene}.resize).Hint("window"),
		ui.BindAction("e", "e", "explain it", ui.Run("view steps lcs")),
	}
}

func (p *LCS) Draw(c canvas.Canvas) {
	view := views.Common{
		Subject: p.Subject(),
		Other:   p.Other.Symbols,
		InS:     engine.Range{L: 1, R: len(p.Other.Symbols)},
		InT:     p.Window,
	}
	switch {
	case p.Other.Symbols == nil:
		ui.DrawMessage(c, noOther)
	case p.Compared != nil && p.Compared.Text == p.Window:
		view.InS = p.Compared.Other
		view.Match = p.Compared.Match
		view.Draw(c)
	case p.LCS == nil:
		ui.DrawMessage(c, p.Waiting)
	default:
		view.Match = p.LCS.LCS(p.Window)
		view.Draw(c)
	}
}
