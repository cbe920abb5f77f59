package panes

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/views"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Text is the pane of the text. Under a long one, a line maps the patterns along all of it.
type Text struct {
	box
	page     views.Page
	editor   *editor // nil unless the text is being edited
	anchor   int     // where a drag began; 0 on the map
	followed engine.Range
	density  views.Density
	mapped   mapKey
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
		note = fmt.Sprintf("patterns along 1..%d", t.Index.Len())
	}
	if records := t.Subject().Records; records != nil {
		detail = locus(records, t.Window, t.w-len(" Text  "))
	}
	return detail, note
}

// locus writes a window in the coordinates of its records. To fit a width it cuts their names.
func locus(records views.Records, w engine.Range, width int) string {
	first, l := records.Locus(w.L)
	last, r := records.Locus(w.R)
	from, to := ":"+glyph.Number(l), glyph.Number(r)
	short := func(name string, room int) string { return glyph.Short([]rune(name), false, max(room, 1)) }
	if r-l == w.R-w.L {
		return short(first, width-len(from+"-"+to)) + from + "-" + to
	}
	room := (width - len(from+" to :"+to)) / 2
	return short(first, room) + from + " to " + short(last, room) + ":" + to
}

// pageOf returns the page of the scene's text.
func pageOf(s *Scene, w, h, start int) views.Page {
	return views.Page{
		Symbols: written(s), Bytes: s.Text.Rules.Bytes, Prose: s.Text.Prose, Records: s.Subject().Records,
		W: w, H: h, Start: start,
	}
}

// Rows returns the height that the pane would like inside a width, up to a limit.
func (t *Text) Rows(width, lines int) int {
	if page := pageOf(t.Scene, width, 2*lines, 1); page.Shown() == t.Whole() {
		return page.Rows()
	}
	return 2*lines + 1
}

func (t *Text) hasMap() bool { return t.h%2 == 1 && t.h > 2 && t.page.Shown().Len() < t.Index.Len() }

func (t *Text) Sync(w, h int, focused bool) tea.Cmd {
	wasEditing, resized := t.page.Editing, w != t.w || h != t.h
	t.box.Sync(w, h, focused)
	t.page = pageOf(t.Scene, w, h, t.page.Start)
	if !focused {
		t.editor = nil
	}
	if e := t.editor; e != nil {
		t.page.Symbols, t.page.Prose, t.page.Editing = append(slices.Clip(e.symbols), '▏'), e.prose, true
		if caret := e.caret + 1; e.stirred || resized {
			t.page.Start, e.stirred = t.page.Following(engine.Range{L: caret, R: caret}, caret), false
		}
		return nil
	}
	if t.followed != t.Window || resized || wasEditing || t.mapped.dict == nil || t.mapped.dict.Index() != t.Index {
		end := t.Window.L
		if t.followed.L == t.Window.L && t.followed.R != t.Window.R {
			end = t.Window.R
		}
		t.page.Start, t.followed = t.page.Following(t.Window, end), t.Window
	}
	if key := (mapKey{dict: t.Dict, width: w - 2}); key != t.mapped {
		t.mapped, t.density = key, views.NewDensity(t.Dict, key.width)
	}
	return nil
}

func (t *Text) Bindings() []Binding {
	return []Binding{
		Bind("left right h l", "←→", "slide the window", func(key string) Action {
			return t.slide(direction(key, "left", "h"))
		}).Hint("slide"),
		Bind("up down k j", "↑↓", "lengthen, shorten it", t.resize).Hint("resize"),
		Bind("pgup pgdown", "pgup pgdn", "a screen along the text", func(key string) Action {
			return t.slide(direction(key, "pgup") * t.page.Shown().Len())
		}),
		Bind("home end", "home end", "start, end of the text", func(key string) Action {
			return t.slide(direction(key, "home") * t.Index.Len())
		}),
		Bind("enter", "enter", "edit the text", func(string) Action { return t.Edit() }).Hint("edit"),
	}
}

// Edit begins editing, with the caret after the window.
func (t *Text) Edit() Action {
	if len(written(t.Scene)) > editLimit {
		const limit = "Only texts of up to %s characters can be edited here. Paste over this one, or open a file."
		return Action{Notice: fmt.Sprintf(limit, glyph.Number(editLimit))}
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
		t.page.Start = t.page.Scrolled(wheel(m))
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
