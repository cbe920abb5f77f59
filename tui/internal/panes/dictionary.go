// This file is the Dictionary pane: which patterns are in view, and how they are drawn.

package panes

import (
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/grid"
)

// Dictionary is the pane of patterns. Those that do not occur in the text come last.
type Dictionary struct {
	ui.Base
	ui.List
	filter    ui.Field
	filtering bool // the filter is being typed

	wanted  listKey
	made    work.Latest[listKey, patternList]     // for wanted, or for an earlier window
	page    work.Latest[pageKey, []workspace.Row] // the rows in view, if the list is in the engine's order
	entries []views.Entry                         // what is in view

	picked  pickKey                                  // zero until a pattern is picked, and again when the focus leaves
	preview work.Latest[pickKey, *engine.Dictionary] // the picked pattern alone
}

// A pickKey names one pattern of a dictionary, as the fields of a workspace.Row do.
type pickKey struct {
	dict  *engine.Dictionary
	first engine.Range
	given string
}

// A pageKey names some consecutive patterns of a dictionary.
type pageKey struct {
	dict     *engine.Dictionary
	from, to int
}

// NewDictionary returns the pane.
func NewDictionary(s *scene.Scene) *Dictionary {
	return &Dictionary{Base: ui.Base{Scene: s}, filter: ui.NewField()}
}

func (*Dictionary) Title() string { return "Dictionary" }

func (d *Dictionary) Labels() (detail, note string) {
	switch d.wanted.order {
	case workspace.ByPosition:
	case workspace.ByWindow:
		detail = "by count here"
	case workspace.ByText:
		detail = "by count in T"
	default:
		detail = "by " + d.wanted.order.String()
	}
	if d.wanted.filter != "" {
		detail += " /" + d.wanted.filter
	}
	if size := d.size(); size > d.rows() {
		note = glyph.Number(d.Selected+1) + " of " + glyph.Number(size)
		if d.made.Value.cut {
			note += " or more"
		}
	}
	return strings.TrimSpace(detail), note
}

// pending reports whether there is no list to show yet.
func (d *Dictionary) pending() bool {
	return !d.wanted.inEngineOrder() && !d.made.Key.samePatterns(d.wanted)
}

// present returns how many of the listed patterns occur in the text.
func (d *Dictionary) present() int {
	if d.wanted.inEngineOrder() {
		return int(d.Dict.Len())
	}
	return len(d.made.Value.rows)
}

// size returns the length of the list.
func (d *Dictionary) size() int {
	switch {
	case d.pending():
		return 0
	case d.wanted.filter != "":
		return d.present() + len(d.made.Value.absent)
	}
	return d.present() + d.AbsentLen()
}

// rows returns how many patterns fit under the headings, and above the filter.
func (d *Dictionary) rows() int {
	if d.filtering {
		return max(d.H-2, 1)
	}
	return max(d.H-1, 1)
}

func (d *Dictionary) Sync(w, h int, focused bool) tea.Cmd {
	d.Base.Sync(w, h, focused)
	d.filtering = d.filtering && focused
	key := listKeyOf(d.Scene, d.filter.Value())
	if key.order != d.wanted.order {
		d.List = ui.List{}
	}
	d.wanted = key
	cmd := d.askForList()
	if d.size() > 0 {
		d.Selected = ui.Clamp(d.Selected, 0, d.size()-1)
		d.Scroll(0, d.size(), d.rows())
	}
	d.readEntries()
	return tea.Batch(cmd, d.askForPreview())
}

func (d *Dictionary) Hide() {
	d.made.Cancel()
	d.preview.Clear()
}

// askForPreview sees to it that the picked pattern gets a dictionary of its own, if the grid has a heat map to show for it.
func (d *Dictionary) askForPreview() tea.Cmd {
	skyline, overview := grid.DefaultView(d.Index)
	heatMap := d.View.Colouring.Queries() || d.View.Colouring == colouring.Auto && skyline && overview
	if !d.Focused || d.picked.dict != d.Dict || d.Dict.Len() < 2 || !heatMap || d.View.Tab != workspace.GridTab {
		d.picked = pickKey{}
		d.preview.Clear()
		return nil
	}
	key, ws := d.picked, d.State
	return d.preview.Ask(key, func(ctx context.Context) (*engine.Dictionary, error) { return alone(ctx, ws, key.first, key.given) })
}

// GridMode has the grid show the picked pattern alone.
func (d *Dictionary) GridMode() GridMode {
	if d.picked.dict != d.Dict || d.preview.Key.dict != d.Dict || d.Hidden {
		return GridMode{}
	}
	return GridMode{Preview: d.preview.Value}
}

// askForList sees to it that the wanted list is made. Until then, one that differs only by its
// window stays in view, so that the pane does not flicker while the cursor moves.
func (d *Dictionary) askForList() tea.Cmd {
	key, ws := d.wanted, d.State
	if key.inEngineOrder() {
		d.made.Clear()
		return nil
	}
	if !d.made.Key.samePatterns(key) {
		d.made.Forget()
	}
	list := func(ctx context.Context) (patternList, error) { return listPatterns(ctx, ws, key) }
	if ws.Dict.Len()+int64(ws.AbsentLen()) <= instantRows && ws.Dict.Ready(engine.ForOccurrences) {
		d.made.AskNow(key, list)
		return nil
	}
	return d.made.Ask(key, list)
}

// presentRows returns the rows from..to-1 of the patterns that occur.
func (d *Dictionary) presentRows(from, to int) []workspace.Row {
	if !d.wanted.inEngineOrder() {
		return d.made.Value.rows[from:to]
	}
	d.page.AskNow(pageKey{dict: d.Dict, from: from, to: to}, func(context.Context) (rows []workspace.Row, _ error) {
		for pattern := range d.Dict.Patterns(int64(from)) {
			if len(rows) == to-from {
				break
			}
			rows = append(rows, workspace.Row{First: pattern})
		}
		return rows, nil
	})
	return d.page.Value
}

// readEntries collects what is in view: first patterns that occur, and then some that do not.
func (d *Dictionary) readEntries() {
	d.entries = nil
	present := d.present()
	end := min(d.Top+d.rows(), d.size())
	for _, row := range d.presentRows(min(d.Top, present), min(d.Top+d.rows(), present)) {
		d.entries = append(d.entries, d.entryOf(row))
	}
	skipped := max(d.Top-present, 0)
	absent := d.Absent(skipped)
	if d.wanted.filter != "" {
		absent = slices.Values(ui.Visible(d.made.Value.absent, skipped, d.rows()))
	}
	for pattern := range absent {
		if d.Top+len(d.entries) >= end {
			break
		}
		symbols, _ := d.Text.Rules.Symbols(pattern.Spelling)
		d.entries = append(d.entries, views.Entry{Absent: symbols, Name: pattern.Name})
	}
}

func (d *Dictionary) entryOf(row workspace.Row) views.Entry {
	name, symbols := d.Describe(row)
	entry := views.Entry{Pattern: row.First, Name: name}
	if row.Given == "" {
		return entry
	}
	entry.Group = &views.Group{Given: symbols, InText: row.InText, InWindow: row.InWindow}
	if !d.made.Has(d.wanted) {
		entry.Group.InWindow = -1 // The row has the count of an earlier window, so none is shown.
	}
	return entry
}

func (d *Dictionary) Draw(c canvas.Canvas) {
	view := views.Dictionary{Subject: d.Subject(), Entries: d.entries, Selected: -1}
	if d.Focused {
		view.Selected = d.Selected - d.Top
	}
	switch {
	case d.pending():
		view.Empty = "Listing…"
	case d.made.Err != nil:
		view.Entries = nil
		view.Empty = d.made.Err.Error()
	case d.wanted.filter != "":
		view.Empty = "No pattern contains that."
	case !d.Hidden && grid.SkylineSuits(d.Index.Len()):
		view.Empty = "No patterns yet. Press P for suggestions, A to type one."
	default:
		view.Empty = "No patterns yet. Press a to add the window's string, or A to type one."
	}
	view.Draw(c)
	if d.filtering {
		d.filter.Draw(c.From(1, d.H-1), "/", true)
	}
}
