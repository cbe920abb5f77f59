// This file is the list of repeats.

package panes

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/places"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/views/canvas"
	"bass/views/glyph"
)

// placesListed is the length of a list of places.
const placesListed = 200

// Places is the ranked list of repeats. It stands beside the grid while it is open, and the
// window follows the selected line.
type Places struct {
	ui.Base
	ui.List
	wanted ranking
	ranked work.Latest[ranking, []places.Repeat]
}

// A ranking says which repeats are listed.
type ranking struct {
	text     places.Text
	frequent bool // the most frequent, and not the longest
	shortest int  // of the frequent ones, since single letters would otherwise win
}

func openPlaces(s *scene.Scene) ui.Action {
	if s.Hidden {
		return ui.Notify("The list of repeats would give answers away. Guess first.")
	}
	return ui.Action{Open: &Places{Base: ui.Base{Scene: s}}, Lines: []string{"view grid"}}
}

func (*Places) Title() string { return "Repeats" }

func (p *Places) Labels() (detail, note string) {
	detail = "longest"
	if p.wanted.frequent {
		detail = "commonest of " + glyph.Number(p.wanted.shortest) + "+"
	}
	return detail, "without runs and blanks"
}

func (p *Places) rows() int { return max(p.H-1, 1) }

// repeats returns the wanted list, or nil while it is being made.
func (p *Places) repeats() []places.Repeat {
	if !p.ranked.Has(p.wanted) {
		return nil
	}
	return p.ranked.Value
}

func (p *Places) Sync(w, h int, focused bool) tea.Cmd {
	p.Base.Sync(w, h, focused)
	if text := (places.Text{Index: p.Index, Words: p.Spelling().Words != nil}); text != p.wanted.text {
		p.wanted.text = text
		p.wanted.shortest = text.TellingLength()
	}
	if !p.ranked.Has(p.wanted) {
		p.List = ui.List{Selected: -1}
	}
	return p.ranked.Ask(p.wanted, p.wanted.find)
}

func (p *Places) Hide() { p.ranked.Cancel() }

func (r ranking) find(ctx context.Context) ([]places.Repeat, error) {
	if !r.frequent {
		return places.Top(ctx, r.text.Index, places.Longest, placesListed, r.text.Readable)
	}
	return places.Top(ctx, r.text.Index, places.MostFrequent, placesListed, func(w engine.Range) bool {
		return w.Len() >= r.shortest && r.text.Readable(w)
	})
}

func (p *Places) Bindings() []ui.Binding {
	length := ui.Bind("+ = - _", "+/-", "count only longer, or also shorter ones", func(key string) ui.Action {
		by := ui.Direction(key, "-", "_") * max(p.wanted.shortest/4, 1)
		p.wanted.frequent = true
		p.wanted.shortest = ui.Clamp(p.wanted.shortest+by, 1, p.Index.Len())
		return ui.Action{}
	})
	other := "commonest"
	if p.wanted.frequent {
		other = "longest"
		length = length.Hint("length")
	}
	return []ui.Binding{
		ui.Bind(ui.ListKeys, "↑↓", "go to a repeat", func(key string) ui.Action {
			p.Move(key, len(p.repeats()), p.rows())
			return p.visit()
		}).Hint("go"),
		ui.BindFunc("left right h l tab", "←→", "the longest or the most frequent", func() ui.Action {
			p.wanted.frequent = !p.wanted.frequent
			return ui.Action{}
		}).Hint(other),
		length,
		ui.Bind("n N", "n", "its next copy", func(key string) ui.Action {
			return mover{p.Scene}.toOccurrence(ui.Direction(key, "N"))
		}).Hint("next copy"),
		ui.Bind("enter esc q P", "enter", "close the list", func(key string) ui.Action {
			if key == "enter" && p.Selected < 0 {
				p.Selected = 0
				return p.visit().AndLeave()
			}
			return ui.Action{Leave: true}
		}).Hint("close"),
	}
}

func (p *Places) visit() ui.Action {
	if p.Selected < 0 || p.Selected >= len(p.repeats()) {
		return ui.Action{}
	}
	return ui.Select(p.repeats()[p.Selected].First)
}

func (p *Places) Mouse(m tea.MouseMsg) ui.Action {
	p.ScrollByWheel(m, len(p.repeats()), p.rows())
	if i := p.Top + m.Y - 1; ui.Clicked(m) && m.Y >= 1 && i < len(p.repeats()) {
		p.Selected = i
		return p.visit()
	}
	return ui.Action{}
}

func (p *Places) Draw(c canvas.Canvas) {
	switch {
	case !p.ranked.Has(p.wanted):
		ui.DrawMessage(c, "Ranking the repeats…")
	case p.ranked.Err != nil:
		ui.DrawMessage(c, p.ranked.Err.Error())
	case len(p.repeats()) == 0:
		ui.DrawMessage(c, "There are none.")
	default:
		p.drawList(c)
	}
}

func (p *Places) drawList(c canvas.Canvas) {
	lengthWidth, timesWidth := len("len"), len("times")
	for _, r := range p.repeats() {
		lengthWidth = max(lengthWidth, len(glyph.Number(r.First.Len())))
		timesWidth = max(timesWidth, len(glyph.Number(r.Occurrences)))
	}
	row := func(y int, length, times, text string, style canvas.Style) {
		c.Right(1+lengthWidth, y, length, style)
		c.Right(2+lengthWidth+timesWidth, y, times, style)
		c.Line(3+lengthWidth+timesWidth, y, text, style)
	}
	row(0, "len", "times", "repeat", canvas.Faint)
	for i, r := range ui.Visible(p.repeats(), p.Top, p.rows()) {
		style := canvas.Plain
		if p.Top+i == p.Selected {
			style = canvas.Chosen
			c.Run(0, c.W, i+1, "", style)
			c.Set(0, i+1, "›", style)
		}
		row(i+1, glyph.Number(r.First.Len()), glyph.Number(r.Occurrences), p.head(r.First), style)
	}
}

// head spells more of a repeat than a line holds. Its start reads better than its two ends.
func (p *Places) head(w engine.Range) string {
	return p.Spelling().Text(p.Index.Substring(w)[:min(w.Len(), p.W)])
}
