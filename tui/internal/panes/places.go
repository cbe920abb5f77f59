// This file is Places, the side list of what is worth a look in a long text.

package panes

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/places"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/views/canvas"
	"bass/views/glyph"
)

// How many rows the lists have.
const (
	suggestionsListed = 50
	repeatsListed     = 200
)

// Places has three lists: patterns to suggest, the longest repeats and the commonest repeats.
// The grid previews the heat map of the selected suggestion. Only Enter adds it to the dictionary.
type Places struct {
	placeTable
	wanted  ranking
	ranked  work.Latest[ranking, []placeRow]
	preview work.Latest[engine.Range, *engine.Dictionary]
}

// A ranking says which list is shown.
type ranking struct {
	kind     rankingKind
	shortest int // of the commonest repeats, since single letters would otherwise win
}

type rankingKind string

const (
	suggested rankingKind = "suggestions"
	longest   rankingKind = "longest"
	commonest rankingKind = "commonest"
)

var rankingKinds = []rankingKind{suggested, longest, commonest}

// NewPlaces returns the pane. It begins with the suggestions if there are no patterns yet.
func NewPlaces(s *scene.Scene) *Places {
	p := &Places{placeTable: newPlaceTable(s), wanted: ranking{kind: longest, shortest: s.PlaceFinder.SignificantLength()}}
	if s.Dict.Len() == 0 {
		p.wanted.kind = suggested
	}
	return p
}

func openPlaces(s *scene.Scene) ui.Action {
	if s.Hidden {
		return ui.Notify("The list of repeats would give answers away. Guess first.")
	}
	return ui.Action{Focus: NewPlaces(s), Lines: []string{"view grid"}}
}

func (*Places) Title() string { return "Places" }

func (p *Places) Labels() (detail, note string) {
	switch p.wanted.kind {
	case suggested:
		if pattern, selected := p.selection(); selected && !p.preview.Has(pattern) {
			return "suggestions", "making the preview…"
		}
		if p.PlaceFinder.IsProseInLetters() {
			return "suggestions", "counted in longer words too"
		}
		return "suggestions", "spread most unevenly"
	case longest:
		return "longest repeats", "without runs and blanks"
	}
	return "commonest of " + glyph.Number(p.wanted.shortest) + "+", "without runs and blanks"
}

func (p *Places) GridMode() GridMode {
	if p.wanted.kind == suggested {
		return GridMode{Preview: p.preview.Value}
	}
	return GridMode{Repeats: true}
}

func (p *Places) Sync(w, h int, focused bool) tea.Cmd {
	p.Base.Sync(w, h, focused)
	wanted, text := p.wanted, p.PlaceFinder
	listing := p.ranked.Ask(wanted, func(ctx context.Context) ([]placeRow, error) { return wanted.rows(ctx, text) })
	if p.ranked.Has(wanted) {
		p.rows = p.ranked.Value
	}
	p.headings = []string{"len", "times", "repeat"}
	if wanted.kind != suggested {
		return listing
	}
	p.headings = []string{"times", "pattern"}
	pattern, selected := p.selection()
	if !selected {
		return listing
	}
	previewing := p.preview.Ask(pattern, func(ctx context.Context) (*engine.Dictionary, error) {
		return dictionaryOfOne(ctx, text.Index, pattern)
	})
	return tea.Batch(listing, previewing)
}

func (p *Places) Hide() {
	p.ranked.Cancel()
	p.preview.Cancel()
}

// show changes to another list.
func (p *Places) show(wanted ranking) ui.Action {
	p.wanted = wanted
	p.rows = nil
	p.List = ui.List{Selected: -1}
	p.preview.Clear()
	return ui.Action{}
}

// rows makes the list.
func (r ranking) rows(ctx context.Context, text places.Text) (rows []placeRow, err error) {
	if r.kind == suggested {
		suggestions, err := text.Suggest(ctx, suggestionsListed)
		for _, s := range suggestions {
			rows = append(rows, placeRow{numbers: []string{glyph.Number(s.Count)}, place: occurrenceAtPeak(text, s)})
		}
		return rows, err
	}
	order, listed := places.Longest, text.Readable
	if r.kind == commonest {
		order = places.MostFrequent
		listed = func(w engine.Range) bool { return w.Len() >= r.shortest && text.Readable(w) }
	}
	repeats, err := places.Top(ctx, text.Index, order, repeatsListed, listed)
	for _, repeat := range repeats {
		numbers := []string{glyph.Number(repeat.First.Len()), glyph.Number(repeat.Occurrences)}
		rows = append(rows, placeRow{numbers: numbers, place: repeat.First})
	}
	return rows, err
}

// occurrenceAtPeak returns an occurrence of a suggestion in the stretch that has the most of them.
// One comes soon there, so reading up to it is quicker than building the table of occurrences.
func occurrenceAtPeak(text places.Text, s places.Suggestion) engine.Range {
	pattern := text.Substring(s.First)
	for w := shifted(s.First, s.Peak.L-s.First.L); w.L <= s.Peak.R && w.R <= text.Len(); w = shifted(w, 1) {
		if slices.Equal(text.Substring(w), pattern) {
			return w
		}
	}
	return s.First
}

func (p *Places) Bindings() []ui.Binding {
	next := ui.Cycle(rankingKinds, p.wanted.kind, 1)
	move := ui.Bind(ui.ListKeys, "↑↓", "preview a suggestion, or go to a repeat", p.move)
	change := ui.Bind("left right h l", "←→", "suggestions, longest or commonest repeats", func(key string) ui.Action {
		kind := ui.Cycle(rankingKinds, p.wanted.kind, ui.Direction(key, "left", "h"))
		return p.show(ranking{kind: kind, shortest: p.wanted.shortest})
	}).Hint(string(next))
	leave := ui.BindAction("esc P", "esc", "close the list", ui.Action{Leave: true}).Hint("close")
	if p.wanted.kind == suggested {
		add := ui.BindFunc("enter", "enter", "add the suggestion to the patterns", p.addSuggestion).Hint("add")
		return []ui.Binding{move.Hint("preview"), add, leave, change}
	}
	bindings := []ui.Binding{move.Hint("go"), change, leave, ui.BindFunc("enter", "enter", "stay there", p.accept)}
	if p.wanted.kind == commonest {
		bindings = append(bindings, ui.Bind("+ = - _", "+/-", "count only longer, or also shorter ones", p.changeShortest).Hint("length"))
	}
	return bindings
}

func (p *Places) changeShortest(key string) ui.Action {
	shortest := p.wanted.shortest
	shortest += ui.Direction(key, "-", "_") * max(shortest/4, 1)
	return p.show(ranking{kind: commonest, shortest: ui.Clamp(shortest, 1, p.Index.Len())})
}

// addSuggestion adds the selected suggestion. With none selected it only previews the first.
func (p *Places) addSuggestion() ui.Action {
	pattern, selected := p.selection()
	if !selected {
		return p.move("down")
	}
	action := ui.Show("add " + console.Quote(p.Spell(pattern)))
	return action.AndLeave()
}

func (p *Places) Draw(c canvas.Canvas) {
	switch {
	case !p.ranked.Has(p.wanted):
		ui.DrawMessage(c, "Looking through the text…")
	case p.ranked.Err != nil:
		ui.DrawMessage(c, p.ranked.Err.Error())
	case p.preview.Err != nil:
		ui.DrawMessage(c, p.preview.Err.Error())
	case len(p.rows) == 0:
		ui.DrawMessage(c, "There are none. Press → for another list, or esc to close this one.")
	default:
		p.placeTable.Draw(c)
	}
}
