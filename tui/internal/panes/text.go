// This file is the Text pane.

package panes

import (
	"cmp"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/picture"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/views"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Text is the pane of the text. Under a long one, a line maps the patterns along all of it.
type Text struct {
	ui.Base
	Picked engine.Range // the place of a list's selected line, or zero

	page      views.Page
	setting   views.Setting
	settingOf *engine.Index
	editor    *editor      // nil unless the text is being edited
	dragStart int          // the position at which a drag began; 0 for a drag along the map
	revealed  engine.Range // the window that was last scrolled into view
	followed  engine.Range // the same for Picked

	density   views.Density // the map
	densityOf densityKey
}

type densityKey struct {
	dict  *engine.Dictionary
	width int
}

// NewText returns the pane.
func NewText(s *scene.Scene) *Text { return &Text{Base: ui.Base{Scene: s}} }

func (*Text) Title() string { return "Text" }

func (t *Text) Labels() (detail, note string) {
	if t.editor != nil {
		return "editing", "enter done · ctrl+u clear"
	}
	if t.hasMap() {
		note = fmt.Sprintf("patterns along 1..%d", t.Index.Len())
	}
	if records := t.Subject().Records; records != nil {
		detail = locus(records, cmp.Or(t.Picked, t.Window), t.W-len(" Text  "))
	} else if t.page.Setting == views.AsProse {
		shown := t.page.Shown()
		detail = glyph.Number(shown.L) + "–" + glyph.Number(shown.R)
	}
	return detail, note
}

// locus writes a window in the coordinates of its records, as in "chr1:5-9" or "chr1:5 to chr2:3".
// To fit a width it shortens their names.
func locus(records views.Records, w engine.Range, width int) string {
	first, l := records.Locus(w.L)
	last, r := records.Locus(w.R)
	from, to := glyph.Number(l), glyph.Number(r)
	short := func(name string, room int) string { return glyph.Short([]rune(name), false, max(room, 1)) }
	if inOneRecord := r-l == w.R-w.L; inOneRecord {
		numbers := ":" + from + "-" + to
		return short(first, width-len(numbers)) + numbers
	}
	room := (width - len(":"+from+" to :"+to)) / 2
	return short(first, room) + ":" + from + " to " + short(last, room) + ":" + to
}

// Setting returns how the text is set while it is not being edited.
func (t *Text) Setting() views.Setting {
	if t.settingOf != t.Index {
		t.settingOf = t.Index
		t.setting = picture.Page(&t.State, 1, 0, 0).BestSetting()
	}
	return t.setting
}

// Rows returns the height that the pane would like inside a width, given at most so many rows for
// the text. One that does not fit has the map as well.
func (t *Text) Rows(width, rows int) int {
	page := picture.Page(&t.State, 1, width, rows)
	page.Setting = t.Setting()
	if page.Shown() == t.Whole() {
		return page.Rows()
	}
	return rows + 1
}

// hasMap reports whether the text does not fit, and its lines leave a row over.
func (t *Text) hasMap() bool {
	spareRow := t.page.H < t.H || t.page.Setting == views.UnderRulers && t.H%2 == 1
	return t.H > 2 && spareRow && t.page.Shown().Len() < t.Index.Len()
}

func (t *Text) Sync(w, h int, focused bool) tea.Cmd {
	resized := w != t.W || h != t.H
	wasEditing := t.page.Editing
	t.Base.Sync(w, h, focused)
	t.page = picture.Page(&t.State, t.page.Start, w, h)
	if !focused {
		t.editor = nil
	}
	if t.editor != nil {
		t.showEditor(resized)
		return nil
	}
	t.page.Setting = t.Setting()
	if t.page.Setting != views.UnderRulers && h > 2 && !t.fitsWhole() {
		t.page.H-- // for the map
	}
	newText := t.densityOf.dict == nil || t.densityOf.dict.Index() != t.Index
	if newText {
		t.revealed = engine.Range{} // No end of the window has moved on this text.
	}
	switch repicked := t.followed != t.Picked; {
	case t.Picked != (engine.Range{}) && (repicked || resized):
		t.revealPicked()
	case t.revealed != t.Window || repicked || resized || wasEditing:
		t.revealWindow()
	}
	t.revealed, t.followed = t.Window, t.Picked
	if key := (densityKey{dict: t.Dict, width: w - 2}); key != t.densityOf {
		t.densityOf = key
		t.density = views.NewDensity(t.Dict, key.width)
	}
	return nil
}

// fitsWhole reports whether the page can show all of the text at once.
func (t *Text) fitsWhole() bool {
	page := t.page
	page.Start = 1
	return page.Shown() == t.Whole()
}

// showEditor puts the editor's symbols on the page, with a place for the caret after the last.
func (t *Text) showEditor(resized bool) {
	e := t.editor
	t.page.Symbols = append(slices.Clip(e.symbols), '▏')
	t.page.Prose = e.prose
	t.page.Editing = true
	if e.revealCaret || resized {
		caret := e.caret + 1
		t.page.Start = t.page.Following(engine.Range{L: caret, R: caret}, caret)
		e.revealCaret = false
	}
}

// revealWindow scrolls to the window. Of one that does not fit, it shows the end that has moved.
func (t *Text) revealWindow() {
	end := t.Window.L
	if t.revealed.L == t.Window.L && t.revealed.R != t.Window.R {
		end = t.Window.R
	}
	t.page.Start = t.page.Following(t.Window, end)
}

// revealPicked scrolls to the picked place. Of one that does not fit, it shows the start of prose, and
// the end of a sequence, which is where two genomes differ.
func (t *Text) revealPicked() {
	end := t.Picked.L
	if t.page.Setting == views.InRows {
		end = min(t.Picked.R+1, t.Index.Len())
	}
	t.page.Start = t.page.Following(t.Picked, end)
}

// turnPage scrolls by a page. Under rulers it slides the window as far instead.
func (t *Text) turnPage(key string) ui.Action {
	direction := ui.Direction(key, "pgup")
	if t.page.Setting == views.UnderRulers || t.page.H < 2 {
		return mover{t.Scene}.slide(direction * t.page.Shown().Len())
	}
	t.page.Start = t.page.Scrolled(direction * (t.page.H - 1))
	return ui.Action{}
}

func (t *Text) Bindings() []ui.Binding {
	window := mover{t.Scene}
	turn := ui.Bind("pgup pgdown", "pgdn pgup", "next page of the text, or previous", t.turnPage)
	if t.Setting() != views.UnderRulers {
		turn = turn.Hint("read")
	}
	return []ui.Binding{
		turn,
		ui.Bind("left right h l", "←→", "slide the window", func(key string) ui.Action {
			return window.slide(ui.Direction(key, "left", "h"))
		}).Hint("slide"),
		ui.Bind("up down k j", "↑↓", "lengthen, shorten it", window.resize).Hint("resize"),
		ui.Bind("home end", "home end", "start, end of the text", func(key string) ui.Action {
			return window.slide(ui.Direction(key, "home") * t.Index.Len())
		}),
	}
}

// Edit begins editing, with the caret after the window.
func (t *Text) Edit() ui.Action {
	if len(t.Written()) > work.EditLimit {
		const tooLong = "Only texts of up to %s characters can be edited here. Paste over this one, or open a file."
		return ui.Notify(fmt.Sprintf(tooLong, glyph.Number(work.EditLimit)))
	}
	t.editor = newEditor(t.Scene)
	return ui.Action{}
}

func (t *Text) Typing() bool { return t.editor != nil }

func (t *Text) Type(k tea.KeyMsg) ui.Action {
	action := t.editor.press(k)
	if action.Leave {
		t.editor = nil
	}
	return action
}

func (t *Text) Mouse(m tea.MouseMsg) ui.Action {
	switch {
	case ui.Wheel(m) != 0:
		t.page.Start = t.page.Scrolled(ui.Wheel(m))
	case !ui.Held(m):
	case t.editor != nil:
		t.editor.caret = t.page.At(m.X, m.Y) - 1
	case t.onMap(m):
		t.dragStart = 0
		column := ui.Clamp(m.X-1, 0, len(t.density)-1)
		return mover{t.Scene}.slide(t.density.Start(column, t.Index.Len()) - t.Window.L)
	default:
		at := t.page.At(m.X, m.Y)
		if ui.Clicked(m) || t.dragStart == 0 || t.dragStart > t.Index.Len() {
			t.dragStart = at
		}
		return ui.Select(engine.Range{L: min(t.dragStart, at), R: max(t.dragStart, at)})
	}
	return ui.Action{}
}

// onMap reports whether an event is a click on the map, or part of a drag that began there.
func (t *Text) onMap(m tea.MouseMsg) bool {
	if ui.Clicked(m) {
		return t.hasMap() && m.Y == t.H-1
	}
	return t.hasMap() && t.dragStart == 0
}

func (t *Text) Draw(c canvas.Canvas) {
	if t.editor != nil {
		t.page.DrawEditor(c, t.editor.caret+1)
		return
	}
	views.Text{Subject: t.Subject(), Page: t.page, Results: t.Results, Picked: t.Picked}.Draw(c)
	if t.hasMap() {
		marked := t.Subject()
		marked.Window = cmp.Or(t.Picked, t.Window)
		t.density.Draw(c.From(1, t.H-1), marked)
	}
}
