// This file is what the lists beside the grid have in common. Each row is a string of the text
// with some numbers, and the window follows the selected row.

package panes

import (
	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/grid"
)

// A SideList stands by the grid for as long as it has the focus.
type SideList interface {
	ui.Pane
	// Applies reports whether the scene still shows the grid of the list's text.
	Applies() bool
	GridMode() GridMode
}

// A GridMode is what the grid shows for the sake of the pane that has the focus.
type GridMode struct {
	Focus   grid.Focus
	Repeats bool               // the skyline in place of a heat map, for a list of repeats
	Preview *engine.Dictionary // the dictionary of a heat map to show instead, or nil
	Picked  engine.Range       // the cursor's cell in place of the window, or zero
}

// A placeTable is the part of a side list that holds, draws and moves through its rows.
type placeTable struct {
	ui.Base
	ui.List                // with no row selected at first
	index    *engine.Index // of the text that the rows are from
	headings []string      // of the numbers, and last of the string
	rows     []placeRow
}

type placeRow struct {
	numbers []string
	place   engine.Range
}

func newPlaceTable(s *scene.Scene) placeTable {
	return placeTable{Base: ui.Base{Scene: s}, List: ui.List{Selected: -1}, index: s.Index}
}

func (t *placeTable) Applies() bool { return t.index == t.Index && t.View.Tab == workspace.GridTab }

// height returns how many rows fit under the headings.
func (t *placeTable) height() int { return max(t.H-1, 1) }

// selection returns the place of the selected row, if there is one.
func (t *placeTable) selection() (engine.Range, bool) {
	if t.Selected < 0 || t.Selected >= len(t.rows) {
		return engine.Range{}, false
	}
	return t.rows[t.Selected].place, true
}

// visit moves the window to the selected row.
func (t *placeTable) visit() ui.Action {
	if place, ok := t.selection(); ok {
		return ui.Select(place)
	}
	return ui.Action{}
}

// move takes one of ui.ListKeys. Before there are rows, it selects the first one to come.
func (t *placeTable) move(key string) ui.Action {
	t.Move(key, len(t.rows), t.height())
	return t.visit()
}

// accept closes the list. If no row has been selected, it goes to the first.
func (t *placeTable) accept() ui.Action {
	if t.Selected >= 0 {
		return ui.Action{Leave: true}
	}
	return t.move("down").AndLeave()
}

func (t *placeTable) Mouse(m tea.MouseMsg) ui.Action {
	t.ScrollByWheel(m, len(t.rows), t.height())
	if row := t.Top + m.Y - 1; ui.Clicked(m) && m.Y >= 1 && row < len(t.rows) {
		t.Selected = row
		return t.visit()
	}
	return ui.Action{}
}

// Draw aligns the numbers to the right, and gives the string all the width that they leave.
func (t *placeTable) Draw(c canvas.Canvas) {
	visible := ui.Visible(t.rows, t.Top, t.height())
	style := func(i int) canvas.Style {
		if t.Top+i == t.Selected {
			return canvas.Chosen
		}
		return canvas.Plain
	}
	if i := t.Selected - t.Top; i >= 0 && i < len(visible) {
		c.Run(0, c.W, i+1, "", canvas.Chosen)
		c.Set(0, i+1, "›", canvas.Chosen)
	}
	x := 1
	last := len(t.headings) - 1
	for column, heading := range t.headings[:last] {
		width := canvas.Width(heading)
		for _, row := range visible {
			width = max(width, canvas.Width(row.numbers[column]))
		}
		x += width
		c.Right(x, 0, heading, canvas.Faint)
		for i, row := range visible {
			c.Right(x, i+1, row.numbers[column], style(i))
		}
		x++
	}
	spelling := t.Spelling()
	spelling.Spaces = true
	c.Line(x, 0, t.headings[last], canvas.Faint)
	for i, row := range visible {
		c.Put(x, i+1, spelling.Start(t.Index.Substring(row.place), c.W-x), style(i))
	}
}
