// This file is the LCS view: the pane of the map of what T and S share, and the pane of its list.

package panes

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/views"
	"bass/views/canvas"
	"bass/views/glyph"
)

const noOther = `A map of what two texts share needs a second string S. Type :other file FILE to open one, ` +
	`or :other file FILE record 2 for a file's second record, or :other "babba".`

// LCS is the pane of the map. It has the keys of the list too, which never takes the focus.
type LCS struct {
	ui.Base
	List *PassageList

	passages work.Latest[*engine.LCSIndex, engine.Passages]
}

// PassageList is the pane of the shared passages, the longest first.
type PassageList struct {
	ui.Base
	ui.List
	lcs *LCS
}

// NewLCS returns the pane.
func NewLCS(s *scene.Scene) *LCS {
	p := &LCS{Base: ui.Base{Scene: s}}
	p.List = &PassageList{Base: ui.Base{Scene: s}, lcs: p}
	return p
}

func (*LCS) Title() string { return "LCS" }

func (p *LCS) Labels() (detail, note string) {
	if p.Other.Symbols == nil {
		return "", ""
	}
	if view, ok := p.shared(); ok && view.Mapped() < view.Passages.Len() {
		note = "the " + glyph.Number(view.Mapped()) + " longest"
	}
	if p.Window != p.Whole() {
		note = strings.TrimPrefix(note+" · w takes the whole text", " · ")
	}
	return "with S = " + p.Other.Name, note
}

// ShowsMap reports whether the view has a map and a list. It has none without S, in a lesson's
// question, or for the result of affixlcs.
func (p *LCS) ShowsMap() bool { return p.Other.Symbols != nil && !p.Hidden && !p.comparedAffixes() }

func (p *LCS) comparedAffixes() bool { return p.Compared != nil && p.Compared.Text == p.Window }

// common returns the longest common substring that the view is about.
func (p *LCS) common() views.Common {
	view := views.Common{
		Subject: p.Subject(),
		Other:   p.Other.Symbols,
		InS:     engine.Range{L: 1, R: len(p.Other.Symbols)},
		InT:     p.Window,
	}
	if p.comparedAffixes() {
		view.InS = p.Compared.Other
		view.Match = p.Compared.Match
	} else if p.LCS != nil {
		view.Match = p.LCS.LCS(p.Window)
	}
	return view
}

// shared returns the map and the list, if they are ready.
func (p *LCS) shared() (view views.Shared, ok bool) {
	if !p.ShowsMap() || p.LCS == nil || !p.passages.Has(p.LCS) || p.passages.Err != nil {
		return view, false
	}
	return views.Shared{Common: p.common(), Passages: p.passages.Value, Selected: p.List.Selected}, true
}

// Picked returns the selected passage's place in the text, or zero.
func (p *LCS) Picked() engine.Range {
	if view, ok := p.shared(); ok && view.Passages.Len() > 0 {
		return view.Passages.At(view.Selected).Text
	}
	return engine.Range{}
}

func (p *LCS) Sync(w, h int, focused bool) tea.Cmd {
	p.Base.Sync(w, h, focused)
	if !p.passages.Has(p.LCS) {
		p.passages.Forget()
		p.List.List = ui.List{}
	}
	if p.LCS == nil {
		p.passages.Clear()
		return nil
	}
	return p.passages.Ask(p.LCS, p.LCS.Shared)
}

// Hide lets go of the passages once they are those of other strings.
func (p *LCS) Hide() {
	p.passages.Cancel()
	if !p.passages.Has(p.LCS) {
		p.passages.Forget()
	}
}

func (p *LCS) Bindings() []ui.Binding {
	bindings := []ui.Binding{
		ui.Bind(ui.ListKeys, "↑↓", "pick a passage, the longest first", func(key string) ui.Action {
			return p.pick(p.List.Selected + ui.Distance(key, p.passages.Value.Len(), p.List.height()))
		}).Hint("by length"),
		ui.Bind("left right h l", "←→", "pick the next one on the map, along the text", func(key string) ui.Action {
			return p.pickNext(p.Picked().L, ui.Direction(key, "left", "h"))
		}).Hint("along the text"),
		ui.BindFunc("enter", "enter", "make it the window", func() ui.Action {
			if p.Picked() == (engine.Range{}) {
				return ui.Action{}
			}
			return ui.Select(p.Picked())
		}).Hint("window"),
		ui.BindAction("e", "e", "explain the window's longest common substring", ui.Run("view steps lcs")),
	}
	if !p.ShowsMap() {
		for i := range bindings {
			bindings[i].Brief = ""
		}
	}
	return bindings
}

// pick selects passage number k, or the nearest.
func (p *LCS) pick(k int) ui.Action {
	if view, ok := p.shared(); ok && view.Passages.Len() > 0 {
		p.List.Selected = k
		p.List.Reveal(view.Passages.Len(), p.List.height())
	}
	return ui.Action{}
}

// pickNext selects the passage of the map that starts nearest after (+1) or before (−1) a position.
func (p *LCS) pickNext(position, direction int) ui.Action {
	if view, ok := p.shared(); ok {
		if k, found := view.Nearest(position, direction); found {
			return p.pick(k)
		}
	}
	return ui.Action{}
}

func (p *LCS) Mouse(m tea.MouseMsg) ui.Action {
	if view, ok := p.shared(); ok && ui.Held(m) {
		return p.pickNext(view.PositionAt(m.X, p.W, p.H)+1, -1)
	}
	return ui.Action{}
}

func (p *LCS) Draw(c canvas.Canvas) {
	switch view, ok := p.shared(); {
	case ok:
		view.DrawMap(c)
	case p.Other.Symbols == nil:
		ui.DrawMessage(c, noOther)
	case p.comparedAffixes() || p.Hidden:
		p.common().Draw(c)
	case p.passages.Err != nil:
		ui.DrawMessage(c, p.passages.Err.Error())
	default:
		ui.DrawMessage(c, p.Waiting)
	}
}

func (*PassageList) Title() string { return "Shared" }

// height returns how many passages fit. Each takes two lines.
func (l *PassageList) height() int { return max(l.H/2, 1) }

func (l *PassageList) Labels() (detail, note string) {
	view, ok := l.lcs.shared()
	if !ok {
		return "", ""
	}
	detail = glyph.Count(view.Passages.Len(), "passage", "passages") + " of T that S has too, by length"
	if view.Passages.Len() > 0 {
		note = view.Ending()
	}
	return detail, note
}

func (l *PassageList) Mouse(m tea.MouseMsg) ui.Action {
	l.ScrollByWheel(m, l.lcs.passages.Value.Len(), l.height())
	if ui.Clicked(m) {
		return l.lcs.pick(l.Top + m.Y/2)
	}
	return ui.Action{}
}

func (l *PassageList) Draw(c canvas.Canvas) {
	if view, ok := l.lcs.shared(); ok {
		view.DrawList(c.Sub(0, 0, c.W, 2*l.height()), l.Top)
	}
}
