package panes

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/views"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Text is the pane of the text. Under a long one, a line maps the patterns along all of it.
type Text struct {
	box
	page    views.Page
	editor  *editor // nil unless the text is being edited
	anchor  int     // where a drag began; 0 on the map
	window  engine.Range
	density views.Density
	mapped  mapKey
}

type mapKey struct {
	dict  *engine.Dictionary
	width int
}

// NewText returns the pane.
func NewText(s *Scene) *Text { return &Text{box: box{Scene: s}} }

func (*Text) Title() string { return "Text" }

func (t *Text) Labels() (detail, note string) {
	if t.editor != nil {
		return "editing", "enter done · ctrl+u clear"
	}
	if t.hasMap() {
		return "", fmt.Sprintf("patterns along 1..%d", t.Index.Len())
	}
	return "", ""
}

// Rows returns the height that the pane would like inside a width, up to a limit.
func (t *Text) Rows(width, lines int) int {
	n := t.Index.Len()
	across := views.Page{Symbols: t.Index.Text(), Bytes: t.Text.Rules.Bytes, W: width, H: 2 * lines, Start: 1}.Across()
	if needed := (n + across - 1) / across; needed <= lines {
		return 2 * needed
	}
	return 2*lines + 1
}

func (t *Text) hasMap() bool { return t.h%2 == 1 && t.h > 2 && t.page.Shown().Len() < t.Index.Len() }

func (t *Text) Sync(w, h int, focused bool) tea.Cmd {
	resized := w != t.w || h != t.h
	t.box.Sync(w, h, focused)
	t.page.Symbols, t.page.Bytes, t.page.W, t.page.H = t.Index.Text(), t.Text.Rules.Bytes, w, h
	if !focused {
		t.editor = nil
	}
	if e := t.editor; e != nil {
		t.page.Symbols = append(e.symbols[:len(e.symbols):len(e.symbols)], '▏')
		t.page.Start = t.page.Following(engine.Range{L: e.caret + 1, R: e.caret + 1}, e.caret+1)
		return nil
	}
	if t.window != t.Window || resized || t.mapped.dict == nil || t.mapped.dict.Index() != t.Index {
		end := t.Window.L
		if t.window.L == t.Window.L && t.window.R != t.Window.R {
			end = t.Window.R
		}
		t.page.Start, t.window = t.page.Following(t.Window, end), t.Window
	}
	if key := (mapKey{t.Dict, w - 2}); key != t.mapped {
		t.mapped, t.density = key, views.NewDensity(t.Dict, key.width)
	}
	return nil
}

func (t *Text) Bindings() []Binding {
	return []Binding{
		Bind("left right h l", "←→", "slide the window", func(key string) Action { return t.slide(direction(key, "left", "h")) }).Hint("slide"),
		Bind("up down k j", "↑↓", "lengthen, shorten it", t.resize).Hint("resize"),
		Bind("pgup pgdown", "pgup pgdn", "a screen along the text", func(key string) Action { return t.slide(direction(key, "pgup") * t.page.Shown().Len()) }),
		Bind("home end", "home end", "start, end of the text", func(key string) Action { return t.slide(direction(key, "home") * t.Index.Len()) }),
		Bind("enter", "enter", "edit the text", func(string) Action { return t.Edit() }).Hint("edit"),
	}
}

// Edit begins editing, with the caret after the window.
func (t *Text) Edit() Action {
	if t.Index.Len() > editLimit {
		return Action{Notice: "Only texts of up to " + glyph.Number(editLimit) + " symbols can be edited here. Paste over this one, or open a file."}
	}
	t.editor = newEditor(t.Scene)
	return Action{}
}

func (t *Text) Typing() bool { return t.editor != nil }

func (t *Text) Type(k tea.KeyMsg) Action {
	a := t.editor.press(k)
	if a.Leave {
		t.editor = nil
	}
	return a
}

func (t *Text) Mouse(m tea.MouseMsg) Action {
	switch {
	case wheel(m) != 0:
		t.page.Start = max(t.page.Shown().L+wheel(m)*max(t.page.Across()/4, 1), 1)
	case !pointed(m):
	case t.editor != nil:
		t.editor.caret = t.page.At(m.X, m.Y) - 1
	case t.hasMap() && (pressed(m) && m.Y == t.h-1 || !pressed(m) && t.anchor == 0):
		t.anchor = 0
		return t.slide(t.density.Start(clamp(m.X-1, 0, len(t.density)-1), t.Index.Len()) - t.Window.L)
	default:
		at := t.page.At(m.X, m.Y)
		if pressed(m) || t.anchor == 0 || t.anchor > t.Index.Len() {
			t.anchor = at
		}
		return Select(engine.Range{L: min(t.anchor, at), R: max(t.anchor, at)})
	}
	return Action{}
}

func (t *Text) Draw(c canvas.Canvas) {
	if t.editor != nil {
		t.page.DrawEditor(c, t.editor.caret+1)
		return
	}
	views.Text{Subject: t.Subject(), Page: t.page, Results: t.Results}.Draw(c)
	if t.hasMap() {
		t.density.Draw(c.From(1, t.h-1), t.Subject())
	}
}
