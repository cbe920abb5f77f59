package panes

import (
	tea "github.com/charmbracelet/bubbletea"

	"fmt"
	"slices"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/workspace"
	"bass/views"
)

// This file is what the keys and the mouse do in the dictionary pane.

// chosen returns the selected entry, which it first scrolls into view.
func (d *Dictionary) chosen() (views.Entry, bool) {
	if d.size() == 0 {
		return views.Entry{}, false
	}
	d.reveal(d.size(), d.rows())
	d.fetch()
	return d.entries[d.selected-d.top], true
}

// pick moves the window to the selected pattern, unless the list is of that very window.
func (d *Dictionary) pick() Action {
	if e, ok := d.chosen(); ok && e.Absent == nil && d.asked.order != workspace.ByWindow {
		return Select(e.Pattern)
	}
	return Action{}
}

func (d *Dictionary) visit(string) Action {
	e, ok := d.chosen()
	switch {
	case !ok || e.Absent != nil:
		return Action{}
	case e.Group != nil:
		return Run("find " + console.Quote(d.Text.Rules.String(e.Group.Given)))
	case e.Pattern == d.Index.First(d.Window):
		return d.toOccurrence(1)
	case d.asked.order == workspace.ByWindow && d.Index.CountIn(e.Pattern, d.Window) > 0:
		earlier := 0
		if end := d.Window.L + e.Pattern.Len() - 2; end > 0 {
			earlier = d.Index.CountIn(e.Pattern, engine.Range{L: 1, R: end})
		}
		return Select(d.Index.Occurrence(e.Pattern, earlier))
	}
	return Select(e.Pattern)
}

func (d *Dictionary) Bindings() []Binding {
	return []Binding{
		Bind(listKeys, "↑↓", "pick a pattern", func(key string) Action {
			d.move(key, d.size(), d.rows())
			return d.pick()
		}).Hint("pick"),
		Bind("enter", "enter", "its next occurrence", d.visit).Hint("next place"),
		Bind("s", "s", "sort by count here or in T, length, spelling", func(string) Action {
			next := (slices.Index(workspace.Orders, d.Order) + 1) % len(workspace.Orders)
			return Run("sort " + workspace.Orders[next].String())
		}).Hint("sort"),
		Bind("/", "/", "filter by spelling or name", func(string) Action {
			d.filtering = true
			return Action{}
		}).Hint("filter"),
		Bind("x delete", "x", "remove the picked pattern", d.remove).Hint("remove"),
	}
}

func (d *Dictionary) remove(string) Action {
	e, ok := d.chosen()
	switch {
	case !ok:
		return Action{}
	case e.Group != nil:
		return Show("remove " + console.Quote(d.Text.Rules.String(e.Group.Given)))
	case e.Absent != nil:
		return Show("remove " + console.Quote(d.Text.Rules.String(e.Absent)))
	}
	return Show(fmt.Sprintf("remove %d %d", e.Pattern.L, e.Pattern.R))
}

func (d *Dictionary) Typing() bool { return d.filtering }

func (d *Dictionary) Type(k tea.KeyMsg) Action {
	switch k.Type {
	case tea.KeyEsc:
		d.filter.Reset()
		d.filtering = false
	case tea.KeyEnter, tea.KeyDown, tea.KeyTab:
		d.filtering = false
		return d.pick()
	default:
		d.filter.press(k)
		d.list = list{}
	}
	return Action{}
}

func (d *Dictionary) Mouse(m tea.MouseMsg) Action {
	d.scroll(3*wheel(m), d.size(), d.rows())
	if pointed(m) && m.Y >= 1 && m.Y <= len(d.entries) {
		d.selected = d.top + m.Y - 1
		return d.pick()
	}
	return Action{}
}
