package panes

import (
	"context"
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/views"
	"bass/views/canvas"
	"bass/views/glyph"
)

// A filter stops at this many matches, or after trying this many patterns.
const (
	filterMatches = 100_000
	filterTries   = 20_000_000
)

// Dictionary is the pane of patterns. Those that do not occur in the text come last.
type Dictionary struct {
	box
	list
	filter    field
	filtering bool

	asked   filterKey
	cancel  context.CancelFunc
	matches []engine.Range
	cut     bool // the filter stopped early
	absent  []string

	shown   shownKey
	entries []views.Entry
}

type filterKey struct {
	dict *engine.Dictionary
	part string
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
	if d.asked.part != "" {
		detail = "/" + d.asked.part
	}
	if size := d.size(); size > d.rows() {
		note = glyph.Number(d.selected+1) + " of " + glyph.Number(size)
		if d.cut {
			note += " or more"
		}
	}
	return detail, note
}

func (d *Dictionary) present() int {
	if d.asked.part != "" {
		return len(d.matches)
	}
	return int(d.Dict.Len())
}

func (d *Dictionary) size() int { return d.present() + len(d.absent) }

func (d *Dictionary) rows() int {
	if d.filtering {
		return max(d.h-2, 1)
	}
	return max(d.h-1, 1)
}

func (d *Dictionary) Sync(w, h int, focused bool) (cmd tea.Cmd) {
	d.box.Sync(w, h, focused)
	d.filtering = d.filtering && focused
	if key := (filterKey{d.Dict, d.filter.Value()}); key != d.asked {
		cmd = d.search(key)
	}
	d.absent = d.Absent
	if d.asked.part != "" {
		d.absent = nil
		for _, s := range d.Absent {
			if strings.Contains(strings.ToLower(s), strings.ToLower(d.asked.part)) {
				d.absent = append(d.absent, s)
			}
		}
	}
	d.selected = clamp(d.selected, 0, d.size()-1)
	d.scroll(0, d.size(), d.rows())
	d.fetch()
	return cmd
}

// search finds the patterns that contain a string, with one internal pattern
// matching query each, so their lengths do not matter.
func (d *Dictionary) search(key filterKey) tea.Cmd {
	d.cancel()
	d.asked, d.matches, d.cut = key, nil, false
	symbols, _ := d.Text.Rules.Symbols(key.part)
	part, found := d.Index.Find(symbols)
	if !found {
		return nil
	}
	var ctx context.Context
	ctx, d.cancel = context.WithCancel(context.Background())
	return func() tea.Msg {
		var matches []engine.Range
		tries, cut := 0, false
		for w := range key.dict.Patterns(0) {
			if tries++; tries > filterTries || len(matches) == filterMatches || ctx.Err() != nil {
				cut = true
				break
			}
			if key.dict.Index().CountIn(part, w) > 0 {
				matches = append(matches, w)
			}
		}
		return Arrived(func() {
			if ctx.Err() == nil {
				d.matches, d.cut = matches, cut
			}
		})
	}
}

// fetch reads the entries in view. It keeps the patterns while the view stays.
func (d *Dictionary) fetch() {
	from, to := min(d.top, d.present()), min(d.top+d.rows(), d.present())
	if d.asked.part != "" {
		d.shown, d.entries = shownKey{}, nil
		for _, w := range d.matches[from:to] {
			d.entries = append(d.entries, views.Entry{Pattern: w})
		}
	} else if key := (shownKey{d.Dict, from, to}); key != d.shown {
		d.shown, d.entries = key, nil
		for w := range d.Dict.Patterns(int64(from)) {
			if len(d.entries) == to-from {
				break
			}
			d.entries = append(d.entries, views.Entry{Pattern: w})
		}
	}
	d.entries = d.entries[:to-from]
	for i := max(d.top, d.present()); i < min(d.top+d.rows(), d.size()); i++ {
		symbols, _ := d.Text.Rules.Symbols(d.absent[i-d.present()])
		d.entries = append(d.entries, views.Entry{Absent: symbols})
	}
}

// chosen returns the selected entry, which it first scrolls into view.
func (d *Dictionary) chosen() (views.Entry, bool) {
	if d.size() == 0 {
		return views.Entry{}, false
	}
	d.reveal(d.size(), d.rows())
	d.fetch()
	return d.entries[d.selected-d.top], true
}

func (d *Dictionary) pick() Action {
	if e, ok := d.chosen(); ok && e.Absent == nil {
		return Select(e.Pattern)
	}
	return Action{}
}

func (d *Dictionary) Bindings() []Binding {
	return []Binding{
		Bind(listKeys, "↑↓", "pick a pattern", func(key string) Action {
			d.move(key, d.size(), d.rows())
			return d.pick()
		}).Hint("pick"),
		Bind("enter", "enter", "its next occurrence", func(string) Action {
			if e, ok := d.chosen(); ok && e.Pattern == d.Index.First(d.Window) {
				return d.toOccurrence(1)
			}
			return d.pick()
		}).Hint("next place"),
		Bind("/", "/", "filter", func(string) Action {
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

func (d *Dictionary) Draw(c canvas.Canvas) {
	v := views.Dictionary{Subject: d.Subject(), Entries: d.entries, Selected: -1, Empty: "No patterns yet. Press a to add the window's string, or A to type one."}
	if d.focused {
		v.Selected = d.selected - d.top
	}
	if d.asked.part != "" {
		v.Empty = "No pattern contains that."
	}
	v.Draw(c)
	if d.filtering {
		d.filter.draw(c.From(1, d.h-1), "/", true)
	}
}
