package panes

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/places"
	"bass/views/canvas"
	"bass/views/glyph"
)

// placesListed is the length of a list of places.
const placesListed = 200

// Places is the ranked list of repeats. It stands beside the grid while it is open, and the
// window follows the selected line.
type Places struct {
	box
	list
	asked, listed ranking
	repeats       []places.Repeat
	cancel        context.CancelFunc // nil unless a list is being made
}

type ranking struct {
	text     places.Text
	frequent bool
	shortest int // of the frequent ones; single letters would win otherwise
}

// NewPlaces returns the pane, with no line selected.
func NewPlaces(s *Scene) *Places { return &Places{box: box{Scene: s}} }

func (*Places) Title() string { return "Repeats" }

func (p *Places) Labels() (detail, note string) {
	if detail = "longest"; p.asked.frequent {
		detail = "commonest of " + glyph.Number(p.asked.shortest) + "+"
	}
	return detail, "without runs and blanks"
}

func (p *Places) rows() int { return max(p.h-1, 1) }

func (p *Places) Sync(w, h int, focused bool) tea.Cmd {
	p.box.Sync(w, h, focused)
	if text := (places.Text{Index: p.Index, Words: p.Spelling().Words != nil}); text != p.asked.text {
		p.asked.text, p.asked.shortest = text, text.TellingLength()
	}
	if p.asked == p.listed || p.cancel != nil {
		return nil
	}
	ctx, cancel := context.WithCancel(context.Background())
	asked := p.asked
	p.cancel = cancel
	return func() tea.Msg {
		repeats, err := asked.find(ctx)
		return Arrived(func() {
			if p.stop(); err == nil {
				p.listed, p.repeats, p.list = asked, repeats, list{selected: -1}
			}
			p.cancel = nil
		})
	}
}

func (p *Places) stop() {
	if p.cancel != nil {
		p.cancel()
	}
}

func (r ranking) find(ctx context.Context) ([]places.Repeat, error) {
	if !r.frequent {
		return places.Top(ctx, r.text.Index, places.Longest, placesListed, r.text.Readable)
	}
	return places.Top(ctx, r.text.Index, places.MostFrequent, placesListed, func(w engine.Range) bool {
		return w.Len() >= r.shortest && r.text.Readable(w)
	})
}

func (p *Places) Bindings() []Binding {
	rerank := func(change func(key string)) func(string) Action {
		return func(key string) Action {
			change(key)
			p.stop()
			return Action{}
		}
	}
	length := Bind("+ = - _", "+/-", "count only longer, or also shorter ones", rerank(func(key string) {
		by := direction(key, "-", "_") * max(p.asked.shortest/4, 1)
		p.asked.frequent, p.asked.shortest = true, clamp(p.asked.shortest+by, 1, p.Index.Len())
	}))
	other := "commonest"
	if p.asked.frequent {
		other, length = "longest", length.Hint("length")
	}
	return []Binding{
		Bind(listKeys, "↑↓", "go to a repeat", func(key string) Action {
			p.move(key, len(p.repeats), p.rows())
			return p.visit()
		}).Hint("go"),
		Bind("left right h l tab", "←→", "the longest or the most frequent", rerank(func(string) {
			p.asked.frequent = !p.asked.frequent
		})).Hint(other),
		length,
		Bind("n N", "n", "its next copy", func(key string) Action { return p.toOccurrence(direction(key, "N")) }).Hint("next copy"),
		Bind("enter esc q P", "enter", "close the list", func(key string) (a Action) {
			if key == "enter" && p.selected < 0 {
				p.selected = 0
				a = p.visit()
			}
			p.stop()
			a.Leave = true
			return a
		}).Hint("close"),
	}
}

func (p *Places) visit() Action {
	if p.asked != p.listed || p.selected < 0 || p.selected >= len(p.repeats) {
		return Action{}
	}
	return Select(p.repeats[p.selected].First)
}

func (p *Places) Mouse(m tea.MouseMsg) Action {
	p.scroll(3*wheel(m), len(p.repeats), p.rows())
	if i := p.top + m.Y - 1; pressed(m) && m.Y >= 1 && i < len(p.repeats) {
		p.selected = i
		return p.visit()
	}
	return Action{}
}

func (p *Places) Draw(c canvas.Canvas) {
	switch {
	case p.asked != p.listed:
		say(c, "Ranking the repeats…")
		return
	case len(p.repeats) == 0:
		say(c, "There are none.")
		return
	}
	lengths, times := len("len"), len("times")
	for _, r := range p.repeats {
		lengths, times = max(lengths, len(glyph.Number(r.First.Len()))), max(times, len(glyph.Number(r.Occurrences)))
	}
	line := func(y int, length, count, text string, style canvas.Style) {
		c.Right(1+lengths, y, length, style)
		c.Right(2+lengths+times, y, count, style)
		c.Line(3+lengths+times, y, text, style)
	}
	line(0, "len", "times", "repeat", canvas.Faint)
	for i, r := range p.repeats[p.top:min(p.top+p.rows(), len(p.repeats))] {
		style := canvas.Plain
		if p.top+i == p.selected {
			style = canvas.Chosen
			c.Run(0, c.W, i+1, "", style)
			c.Set(0, i+1, "›", style)
		}
		line(i+1, glyph.Number(r.First.Len()), glyph.Number(r.Occurrences), p.head(r.First), style)
	}
}

// head spells more of a repeat than a line holds. Its start reads better than its two ends.
func (p *Places) head(w engine.Range) string {
	return p.Spelling().Text(p.Index.Substring(w)[:min(w.Len(), p.w)])
}

func (s *Scene) openPlaces(string) Action {
	if s.Hidden {
		return Action{Notice: "The list of repeats would give answers away. Guess first."}
	}
	return Action{Open: NewPlaces(s), Lines: []string{"view grid"}}
}
