// This file is what the keys and the mouse do in the Dictionary pane.

package panes

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
	"bass/views"
)

func (d *Dictionary) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.Bind(ui.ListKeys, "↑↓", "pick a pattern; a heat map shows it alone", func(key string) ui.Action {
			d.Move(key, d.size(), d.rows())
			return d.pick()
		}).Hint("pick"),
		ui.BindFunc("enter", "enter", "its next occurrence", d.toNextOccurrence).Hint("next place"),
		ui.BindFunc("<", "<", "sort by count here or in T, length, spelling", func() ui.Action {
			return ui.Run("sort " + ui.Cycle(workspace.Orders, d.Order, 1).String())
		}).Hint("sort"),
		ui.BindFunc("/", "/", "filter by spelling or name", func() ui.Action {
			d.filtering = true
			return ui.Action{}
		}).Hint("filter"),
		ui.BindFunc("x delete", "x", "remove the picked pattern", d.remove).Hint("remove"),
	}
}

// selectedEntry returns the selected entry, which it first scrolls into view.
func (d *Dictionary) selectedEntry() (views.Entry, bool) {
	if d.size() == 0 {
		return views.Entry{}, false
	}
	d.Reveal(d.size(), d.rows())
	d.readEntries()
	return d.entries[d.Selected-d.Top], true
}

// pick shows the selected pattern alone, and moves the window to it. A list that is sorted by the counts
// in the window would then change under the selection, so there the window stays.
func (d *Dictionary) pick() ui.Action {
	entry, ok := d.selectedEntry()
	if !ok || entry.Absent != nil {
		d.picked = pickKey{}
		return ui.Action{}
	}
	row := d.presentRows(d.Selected, d.Selected+1)[0]
	d.picked = pickKey{dict: d.Dict, first: row.First, given: row.Given}
	if d.wanted.order == workspace.ByWindow {
		return ui.Action{}
	}
	return ui.Select(entry.Pattern)
}

func (d *Dictionary) toNextOccurrence() ui.Action {
	entry, ok := d.selectedEntry()
	switch {
	case !ok || entry.Absent != nil:
		return ui.Action{}
	case entry.Group != nil:
		return ui.Run("find " + d.literal(entry.Group.Given))
	case entry.Pattern == d.Index.First(d.Window):
		return mover{d.Scene}.toOccurrence(1)
	case d.wanted.order == workspace.ByWindow && d.Index.CountIn(entry.Pattern, d.Window) > 0:
		return ui.Select(d.firstInWindow(entry.Pattern))
	}
	return ui.Select(entry.Pattern)
}

// firstInWindow returns the first occurrence of a pattern that does not start before the window.
func (d *Dictionary) firstInWindow(pattern engine.Range) engine.Range {
	// An occurrence that starts before the window lies in this prefix of the text.
	prefix := engine.Range{L: 1, R: d.Window.L + pattern.Len() - 2}
	earlier := 0
	if prefix.R > 0 {
		earlier = d.Index.CountIn(pattern, prefix)
	}
	return d.Index.Occurrence(pattern, earlier)
}

func (d *Dictionary) remove() ui.Action {
	entry, ok := d.selectedEntry()
	switch {
	case !ok:
		return ui.Action{}
	case entry.Group != nil:
		return ui.Show("remove " + d.literal(entry.Group.Given))
	case entry.Absent != nil:
		return ui.Show("remove " + d.literal(entry.Absent))
	}
	return ui.Show(fmt.Sprintf("remove %d %d", entry.Pattern.L, entry.Pattern.R))
}

func (d *Dictionary) literal(symbols []rune) string {
	return console.Quote(d.Text.Rules.String(symbols))
}

func (d *Dictionary) Typing() bool { return d.filtering }

func (d *Dictionary) Type(k tea.KeyMsg) ui.Action {
	switch k.Type {
	case tea.KeyEsc:
		d.filter.Reset()
		d.filtering = false
	case tea.KeyEnter, tea.KeyDown, tea.KeyTab:
		d.filtering = false
		return d.pick()
	default:
		d.filter.Press(k)
		d.List = ui.List{}
	}
	return ui.Action{}
}

func (d *Dictionary) Mouse(m tea.MouseMsg) ui.Action {
	d.ScrollByWheel(m, d.size(), d.rows())
	if ui.Held(m) && m.Y >= 1 && m.Y <= len(d.entries) {
		d.Selected = d.Top + m.Y - 1
		return d.pick()
	}
	return ui.Action{}
}
