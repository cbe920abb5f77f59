package panes

import (
	"cmp"
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/memory"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Dictionary is the pane of patterns. Those that do not occur in the text come last.
type Dictionary struct {
	box
	list
	filter    field
	filtering bool

	asked  listingKey
	cancel context.CancelFunc
	made   listing // for asked, or for an earlier window

	shown   shownKey
	visible []workspace.Row // of a direct list
	entries []views.Entry
}

type shownKey struct {
	dict     *engine.Dictionary
	from, to int
}

// NewDictionary returns the pane.
func NewDictionary(s *Scene) *Dictionary {
	return &Dictionary{box: box{Scene: s}, filter: newField(), cancel: func() {}}
}

func (*Dictionary) Title() string { return "Dictionary" }

func (d *Dictionary) Labels() (detail, note string) {
	if d.asked.order != workspace.ByPosition {
		counts := map[workspace.Order]string{workspace.ByWindow: "count here", workspace.ByText: "count in T"}
		detail = "by " + cmp.Or(counts[d.asked.order], d.asked.order.String())
	}
	if d.asked.part != "" {
		detail += " /" + d.asked.part
	}
	if size := d.size(); size > d.rows() {
		note = glyph.Number(d.selected+1) + " of " + glyph.Number(size)
		if d.made.cut {
			note += " or more"
		}
	}
	return strings.TrimSpace(detail), note
}

func (d *Dictionary) present() int {
	if d.asked.direct() {
		return int(d.Dict.Len())
	}
	return len(d.made.rows)
}

func (d *Dictionary) size() int {
	switch {
	case !d.asked.direct() && !d.made.key.samePatterns(d.asked):
		return 0
	case d.asked.part != "":
		return d.present() + len(d.made.absent)
	}
	return d.present() + d.AbsentLen()
}

func (d *Dictionary) rows() int {
	if d.filtering {
		return max(d.h-2, 1)
	}
	return max(d.h-1, 1)
}

func (d *Dictionary) Sync(w, h int, focused bool) (cmd tea.Cmd) {
	d.box.Sync(w, h, focused)
	d.filtering = d.filtering && focused
	key := keyOf(&d.Workspace, d.filter.Value())
	if d.Hidden && key.order == workspace.ByWindow {
		key.order = workspace.ByPosition // the order would give an answer away
	}
	if key != d.asked {
		cmd = d.ask(key)
	}
	if d.size() > 0 {
		d.selected = clamp(d.selected, 0, d.size()-1)
		d.scroll(0, d.size(), d.rows())
	}
	d.fetch()
	return cmd
}

func (d *Dictionary) ask(key listingKey) tea.Cmd {
	d.cancel()
	if key.order != d.asked.order {
		d.list = list{}
	}
	if d.asked = key; !d.made.key.samePatterns(key) {
		d.made = listing{}
	}
	ctx, ws := memory.Guarded(context.Background()), d.Workspace
	switch {
	case key.direct():
		return nil
	case ws.Dict.Len()+int64(ws.AbsentLen()) <= instantRows && ws.Dict.Ready(engine.ForOccurrences):
		d.made = makeListing(ctx, ws, key)
		return nil
	}
	ctx, d.cancel = context.WithCancel(ctx)
	return func() tea.Msg {
		made := makeListing(ctx, ws, key)
		return Arrived(func() {
			if ctx.Err() == nil {
				d.made = made
			}
		})
	}
}

// rowsBetween keeps the patterns of a direct list while the view stays.
func (d *Dictionary) rowsBetween(from, to int) []workspace.Row {
	if !d.asked.direct() {
		return d.made.rows[from:to]
	}
	if key := (shownKey{dict: d.Dict, from: from, to: to}); key != d.shown {
		d.shown, d.visible = key, nil
		for w := range d.Dict.Patterns(int64(from)) {
			if len(d.visible) == to-from {
				break
			}
			d.visible = append(d.visible, workspace.Row{First: w})
		}
	}
	return d.visible
}

// fetch reads the entries in view.
func (d *Dictionary) fetch() {
	d.entries = nil
	present, end := d.present(), min(d.top+d.rows(), d.size())
	for _, row := range d.rowsBetween(min(d.top, present), min(d.top+d.rows(), present)) {
		name, symbols := d.Describe(row)
		e := views.Entry{Pattern: row.First, Name: name}
		if row.Given != "" {
			if e.Group = (&views.Group{Given: symbols, InText: row.InText, InWindow: row.InWindow}); d.made.key != d.asked {
				e.Group.InWindow = -1
			}
		}
		d.entries = append(d.entries, e)
	}
	skip := max(d.top-present, 0)
	absent := d.Absent(skip)
	if d.asked.part != "" {
		absent = slices.Values(d.made.absent[min(skip, len(d.made.absent)):])
	}
	for p := range absent {
		if d.top+len(d.entries) >= end {
			break
		}
		symbols, _ := d.Text.Rules.Symbols(p.Spelling)
		d.entries = append(d.entries, views.Entry{Absent: symbols, Name: p.Name})
	}
}

func (d *Dictionary) Draw(c canvas.Canvas) {
	v := views.Dictionary{Subject: d.Subject(), Entries: d.entries, Selected: -1}
	if d.focused {
		v.Selected = d.selected - d.top
	}
	switch {
	case !d.asked.direct() && !d.made.key.samePatterns(d.asked):
		v.Empty = "Listing…"
	case d.made.err != nil:
		v.Entries, v.Empty = nil, d.made.err.Error()
	case d.asked.part != "":
		v.Empty = "No pattern contains that."
	default:
		v.Empty = "No patterns yet. Press a to add the window's string, or A to type one."
	}
	v.Draw(c)
	if d.filtering {
		d.filter.draw(c.From(1, d.h-1), "/", true)
	}
}
