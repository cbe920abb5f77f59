package panes

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/views"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Profile is the chart of Count or CountDistinct along the text.
type Profile struct {
	box
	charted chartKey
	chart   views.Profile
}

type chartKey struct {
	dict          *engine.Dictionary
	distinct      bool
	length, width int
}

// NewProfile returns the pane.
func NewProfile(s *Scene) *Profile { return &Profile{box: box{Scene: s}} }

func (*Profile) Title() string { return "Profile" }

func measure(distinct bool) string {
	if distinct {
		return "countdistinct"
	}
	return "count"
}

func (p *Profile) ready() bool { return len(p.chart.Windows) > 0 }

func (p *Profile) Labels() (detail, note string) {
	if detail = measure(p.View.Profile.Distinct); !p.ready() {
		return detail, ""
	}
	bar := p.chart.Bar(p.Window.L)
	w := p.chart.Windows[bar]
	detail, where := detail+" in windows of "+glyph.Number(w.Len()), fmt.Sprintf("%d..%d", w.L, w.R)
	if p.Spelling().Words != nil {
		detail += " words"
	}
	if values := p.chart.Values; !p.charted.distinct && len(values) > 1 && slices.Min(values) == slices.Max(values) {
		return detail, "always " + glyph.Number(values[0]) + "; d counts different ones"
	}
	if records := p.chart.Records; records != nil {
		record, at := records.Locus(w.L)
		where = fmt.Sprintf("the window from %s:%d", record, at)
	}
	return detail, "▲ " + glyph.Number(p.chart.Values[bar]) + " in " + where
}

func (p *Profile) Sync(w, h int, focused bool) tea.Cmd {
	p.box.Sync(w, h, focused)
	key := chartKey{dict: p.Dict, distinct: p.View.Profile.Distinct, length: p.View.Profile.Width, width: w - 1}
	if p.Hidden || key.distinct && !p.Dict.Ready(engine.ForCountDistinct) {
		p.charted, p.chart = chartKey{}, views.Profile{}
	} else if key != p.charted {
		p.charted, p.chart = key, views.NewProfile(p.Dict, key.distinct, key.length, key.width)
		p.chart.Records = p.Subject().Records
	}
	return nil
}

func (p *Profile) Bindings() []Binding {
	when := func(do func(key string) Action) func(string) Action {
		return func(key string) Action {
			if !p.ready() {
				return Action{}
			}
			return do(key)
		}
	}
	return []Binding{
		Bind("left right h l", "←→", "pick a window", when(func(key string) Action {
			return Select(p.chart.Windows[clamp(p.chart.Bar(p.Window.L)+direction(key, "left", "h"), 0, len(p.chart.Windows)-1)])
		})).Hint("pick"),
		Bind("enter", "enter", "see it on the grid", when(func(string) Action {
			a := Select(p.chart.Windows[p.chart.Bar(p.Window.L)])
			a.Lines = append(a.Lines, "view grid")
			return a
		})).Hint("jump"),
		Bind("+ = - _", "+/-", "longer, shorter windows", when(func(key string) Action {
			length := p.chart.Windows[0].Len()
			if length *= 2; direction(key, "-", "_") < 0 {
				length /= 4
			}
			return Run(fmt.Sprintf("view profile %s %d", measure(p.charted.distinct), clamp(length, 1, p.Index.Len())))
		})).Hint("width"),
		Bind("d", "d", "Count or CountDistinct", func(string) Action {
			line := "view profile " + measure(!p.View.Profile.Distinct)
			if width := p.View.Profile.Width; width > 0 {
				line += fmt.Sprint(" ", width)
			}
			return Run(line)
		}).Hint("distinct"),
	}
}

func (p *Profile) Mouse(m tea.MouseMsg) Action {
	if pointed(m) && p.ready() {
		return Select(p.chart.Windows[p.chart.BarAt(m.X, p.charted.width)])
	}
	return Action{}
}

func (p *Profile) Draw(c canvas.Canvas) {
	switch {
	case p.Hidden:
		say(c, "Guess first.")
	case p.Dict.Len() == 0:
		say(c, "A profile counts patterns along the text, and there are none yet. "+
			"To see where the text is repetitive, type :generate all, then press d.")
	case !p.ready():
		say(c, p.Waiting)
	default:
		p.chart.Draw(c.Sub(0, 0, p.charted.width, c.H), p.Window)
	}
}
