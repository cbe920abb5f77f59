package panes

import (
	"bass/engine"
	"bass/views"
	"bass/views/canvas"
)

const noOther = `A longest common substring needs a second string S. Type :other "babba" or :other file FILE.`

// Common is the pane of the longest common substring of S and the window.
type Common struct{ box }

// NewCommon returns the pane.
func NewCommon(s *Scene) *Common { return &Common{box{Scene: s}} }

func (*Common) Title() string { return "LCS" }

func (p *Common) Labels() (detail, note string) {
	if p.Other.Symbols == nil {
		return "", ""
	}
	if p.Window.Len() < p.Index.Len() {
		note = "w takes the whole text"
	}
	return "with S = " + p.Other.Name, note
}

func (p *Common) Bindings() []Binding {
	return []Binding{
		Bind(arrows, "←→ ↑↓", "move l, move r", p.resize).Hint("window"),
		Bind("e", "e", "explain it", func(string) Action { return Run("view steps lcs") }),
	}
}

func (p *Common) Draw(c canvas.Canvas) {
	v := views.Common{Subject: p.Subject(), Other: p.Other.Symbols, InS: engine.Range{L: 1, R: len(p.Other.Symbols)}, InT: p.Window}
	switch {
	case p.Other.Symbols == nil:
		say(c, noOther)
	case p.Compared != nil && p.Compared.Text == p.Window:
		v.InS, v.Match = p.Compared.Other, p.Compared.Match
		v.Draw(c)
	case p.Pair == nil:
		say(c, p.Waiting)
	default:
		v.Match = p.Pair.LCS(p.Window)
		v.Draw(c)
	}
}
